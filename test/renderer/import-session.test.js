import { describe, expect, test } from "vitest";
import { answered, restructured, withColumn } from "../../src-renderer/screens/import/choices.ts";
import {
  firstToShow,
  looksBooked,
  nextStep,
  standingOf,
  overlapEachOther,
} from "../../src-renderer/screens/import/readiness.ts";
import { ImportSession } from "../../src-renderer/screens/import/session.ts";
import { csv, log, openApp } from "../service/support.js";

const file = (name, bytes) => new File([bytes], name);
const clean = () => file("clean.csv", log("2026-02-13,Major,3"));

/** The dialog's state, over a real service. */
function start() {
  const app = openApp();
  const session = new ImportSession(async (name, input) => {
    const { ok, value, error } = await app.reply(name, input);
    if (!ok) throw Object.assign(new Error(error.message), { kind: error.kind });
    return value;
  });
  return { app, session, standings: () => session.state.entries.map(standingOf) };
}

describe("an import session", () => {
  test("stores nothing until it is told to", async () => {
    const { app, session } = start();
    await session.addFiles([clean()]);
    expect(nextStep(session.state, false)).toBeNull();
    expect(await app.use()).toEqual([]);
    await session.store(false);
    expect(session.state).toMatchObject({ stored: { uses: 3 }, working: null });
    expect(await app.use()).toEqual(["2026-02-13,Major,3"]);
  });

  test("checks the other files while one is refused, and goes on once it is removed", async () => {
    const { session, standings } = start();
    const tooMany = file("old clean.csv", log("2026-02-13,Eye,9000", "2026-02-13,Eye,9000"));
    await session.addFiles([clean(), tooMany, file("scan.pdf", "%PDF-1.4")]);
    expect(standings()).toEqual(["ready", "refused", "refused"]);
    expect(firstToShow(session.state.entries).name).toBe("old clean.csv");
    expect(nextStep(session.state, false)).toBe("Remove old clean.csv to import the rest.");
    for (const { key } of session.state.entries.slice(1)) await session.remove(key);
    expect(nextStep(session.state, false)).toBeNull();
  });

  test("a question is answered by its choice, and the answer can be taken back", async () => {
    const { session, standings } = start();
    await session.addFiles([file("a.csv", log("02/03/2026,Major,3"))]);
    const [{ key, options, preview }] = session.state.entries;
    expect(nextStep(session.state, false)).toBe("Answer the question to go on.");
    const dayFirst = preview.questions[0].choices.find((choice) => choice.options.dateOrder === "dmy");
    await session.choose(key, answered(options, dayFirst.options));
    expect(session.state.entries[0].preview.period.from).toBe("2026-03-02");
    await session.stepBack(key);
    expect(standings()).toEqual(["question"]);
  });

  test("bad rows hold the import back until they are skipped", async () => {
    const { app, session } = start();
    await session.addFiles([file("a.csv", log("2026-02-13,Major,3", "2026-02-16,Major,2", "2026-02-17,Major,-1"))]);
    expect([nextStep(session.state, false), nextStep(session.state, true)]).toEqual([
      expect.stringMatching(/skip/),
      null,
    ]);
    await session.store(false);
    expect(session.state).toMatchObject({ stored: null, problem: expect.stringContaining("a.csv") });
    await session.store(true);
    expect(await app.use()).toHaveLength(2);
  });

  test.each(["log", "bookings"])("future dates hold the import back until the file is called %s", async (kind) => {
    const { session } = start();
    await session.addFiles([file("a.csv", log("2026-02-13,Major,3", "2026-02-16,Major,2"))]);
    expect(nextStep(session.state, true, "2026-02-16")).toBeNull();
    expect(nextStep(session.state, true, "2026-02-15")).toMatch(/bookings or past use/);
    await session.choose(session.state.entries[0].key, { kind });
    expect(nextStep(session.state, false, "2026-02-15")).toBeNull();
  });

  test.each([
    [false, "2026-02-13,Major,2"],
    [true, "2026-02-13,Major,5"],
  ])("of two files that share a day the later wins, unless they are added (%s)", async (add, stored) => {
    const { app, session } = start();
    await session.addFiles([clean(), file("other.csv", log("2026-02-13,Major,2"))]);
    expect(overlapEachOther(session.state.entries)).toBe(true);
    await session.decide({ add });
    await session.store(false);
    expect(await app.use()).toEqual([stored]);
  });

  test("of two quick corrections the later one holds, and swapped columns are read swapped", async () => {
    const { session } = start();
    await session.addFiles([file("a.csv", csv("Date,Set,Quantity,Other", "2026-02-13,Major,3,7"))]);
    const [{ key, options, preview }] = session.state.entries;
    await Promise.all(
      [null, "Other"].map((heading) => session.choose(key, withColumn(options, preview, "quantity", heading))),
    );
    expect(session.state).toMatchObject({ effect: { uses: 7 }, working: null });
    expect(withColumn({}, preview, "date", "Set").columns).toEqual({ date: "Set", set: "Date" });
    expect(withColumn({}, preview, "set", "Quantity").columns).toEqual({ set: "Quantity", quantity: null });
  });

  test("choosing the column of the dates keeps the times that it also holds", async () => {
    const { session } = start();
    await session.addFiles([file("a.csv", csv("Start,End,Set", "2026-02-13 08:00,2026-02-13 09:00,Major"))]);
    const [{ key, options, preview }] = session.state.entries;
    await session.choose(key, withColumn(options, preview, "date", "Start"));
    expect(session.state.entries[0].preview.hasTimes).toBe(true);
  });

  test("closing lets go of the files", async () => {
    const { app, session } = start();
    await session.addFiles([clean()]);
    const files = [{ fileId: session.state.entries[0].fileId, options: {} }];
    session.close();
    await expect.poll(async () => (await app.reply("imports.preview", { files })).ok).toBe(false);
  });
});

test("an answer about one status or rule keeps the answers about the others", () => {
  const before = {
    statuses: { Status: { Parked: "count" }, Type: { Repair: "leave-out" } },
    rules: { struck: "count" },
  };
  expect(answered(before, { statuses: { Status: { Held: "subtract" } }, rules: { hidden: "count" } })).toEqual({
    statuses: { Status: { Parked: "count", Held: "subtract" }, Type: { Repair: "leave-out" } },
    rules: { struck: "count", hidden: "count" },
  });
});

test("another kind of file starts with no columns chosen", () => {
  const options = { columns: { set: "A" }, shape: "rows", useCards: true, dateOrder: "dmy" };
  expect(restructured(options, { kind: "sets" })).toEqual({ kind: "sets", dateOrder: "dmy" });
  expect(restructured(options, { kind: "bookings" })).toEqual({ kind: "bookings", useCards: true, dateOrder: "dmy" });
});

test("only a log that runs past today looks like bookings", () => {
  const until = (kind, to) =>
    looksBooked({ preview: { kind, period: { from: "2026-01-01", to } }, options: {} }, "2026-02-13");
  expect([until("log", "2026-02-14"), until("log", "2026-02-13"), until("bookings", "2026-02-14")]).toEqual([
    true,
    false,
    false,
  ]);
});
