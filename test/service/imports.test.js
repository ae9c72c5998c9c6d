import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import { root } from "../support/files.js";
import { csv, log, openApp } from "./support.js";

describe("importing logs", () => {
  test("replaces the named set types on every day of the file, as the preview says", async () => {
    const app = openApp();
    await app.store({ "a.csv": log("2026-02-02,A,1", "2026-02-03,A,2", "2026-02-03,B,3", "2026-02-04,A,4") });
    const files = await app.hold({ "b.csv": log("2026-02-02,a,9", "2026-02-03,C,1") });
    const before = await app.use();
    const { effect } = await app.call("imports.preview", { files });
    expect(effect).toMatchObject({
      uses: 10,
      overlap: { uses: 3, days: 2 },
      newSetTypes: ["C"],
      notices: ["This import replaces 3 uses already stored on 2 days."],
    });
    expect([await app.use(), await app.names()]).toEqual([before, ["A", "B"]]);

    const stored = await app.call("imports.commit", { files });
    expect(stored).toMatchObject(effect);
    expect(await app.use()).toEqual(["2026-02-02,A,9", "2026-02-03,B,3", "2026-02-03,C,1", "2026-02-04,A,4"]);
    const summary = 'Imported 10 uses of 2 set types (2026-02-02 to 2026-02-03) from "b.csv", replacing 3 stored uses.';
    expect((await app.call("imports.list"))[0]).toMatchObject({ id: stored.id, files: ["b.csv"], summary });
    expect((await app.history())[0]).toBe(summary);
  });

  test("counts a use twice only when asked to add, and never for a double click", async () => {
    const app = openApp();
    const file = { "a.csv": log("2026-02-02,A,2") };
    await app.store(file);
    await app.store(file);
    expect(await app.use()).toEqual(["2026-02-02,A,2"]);
    const input = { files: await app.hold(file), add: true };
    const replies = await Promise.all([app.reply("imports.commit", input), app.reply("imports.commit", input)]);
    expect(replies.filter(({ ok }) => ok)).toHaveLength(1);
    expect(await app.use()).toEqual(["2026-02-02,A,4"]);
  });

  test("refuses two files that share a day and a set type, unless they are added", async () => {
    const app = openApp();
    const files = await app.hold({ "a.csv": log("2026-02-02,A,1"), "b.csv": log("2026-02-02,a,2") });
    const { effect, conflict } = await app.call("imports.preview", { files });
    expect(effect).toBeNull();
    expect(conflict).toMatch(/"a.csv" and "b.csv".*"a" on 2026-02-02/);
    expect(await app.refusal("imports.commit", { files })).toBe(conflict);
    expect(await app.refusal("imports.commit", { files: [files[0], files[0]], add: true })).toMatch(/twice/);
    await app.call("imports.commit", { files, add: true });
    expect(await app.use()).toEqual(["2026-02-02,A,3"]);
  });

  test("never lets one file of a batch erase another's rows", async () => {
    const app = openApp();
    await app.store({ "a.csv": log("2026-02-02,A,1"), "b.csv": log("2026-02-02,B,2", "2026-02-03,A,3") });
    expect(await app.use()).toEqual(["2026-02-02,A,1", "2026-02-02,B,2", "2026-02-03,A,3"]);
  });

  test("stores nothing past the daily limit, with bad rows, or when cancelled at the last moment", async () => {
    const app = openApp();
    await app.enter("2026-02-02", "A", 6000);
    const big = await app.hold({ "big.csv": log("2026-02-02,B,1", "2026-02-02,A,6000") });
    expect(await app.refusal("imports.commit", { files: big, add: true })).toMatch(/12,000 uses on 2026-02-02/);

    const files = await app.hold({ "good.csv": log("2026-02-03,B,1"), "bad.csv": log("2026-02-03,C,1", "soon,C,1") });
    expect(await app.refusal("imports.commit", { files })).toMatch(/bad\.csv[^]*row 3/);
    let isStoring = false;
    const report = ({ label }) => (isStoring = label === "Storing");
    const check = () => {
      if (isStoring) throw new Cancelled();
    };
    const { error } = await app.reply("imports.commit", { files, skipBadRows: true }, { ...unwatched, report, check });
    expect(error.kind).toBe("cancelled");
    expect([await app.names(), await app.call("imports.list")]).toEqual([["A"], []]);

    expect((await app.call("imports.commit", { files, skipBadRows: true })).notices.join()).toMatch(/Skipped 1/);
    expect(await app.names()).toEqual(["A", "B", "C"]);
  });

  test("keeps bookings apart from use", async () => {
    const app = openApp();
    await app.enter("2026-02-02", "A", 1);
    const book = (...rows) => app.store({ "next.csv": [log(...rows), { kind: "bookings" }] });
    await book("2026-02-02,A,5", "2026-02-03,A,6");
    const { id } = await book("2026-02-03,A,7");
    expect((await app.call("bookings.list")).map(({ quantity }) => quantity)).toEqual([5, 7]);
    await app.call("bookings.clear");
    await app.call("imports.undo", { id });
    expect([await app.call("bookings.list"), await app.use()]).toEqual([[], ["2026-02-02,A,1"]]);
  });

  test("remembers an answer for the next file of that layout, until the import is undone", async () => {
    const app = openApp();
    const unclear = { "next.csv": log("03/04/2026,A,1", "05/06/2026,A,1") };
    const preview = async () => app.call("imports.preview", { files: await app.hold(unclear) });
    expect(await preview()).toMatchObject({ effect: null, conflict: null });
    const { id } = await app.store({ "first.csv": [log("01/02/2026,A,1"), { dateOrder: "dmy" }] });
    expect((await preview()).files[0].period).toEqual({ from: "2026-04-03", to: "2026-06-05" });
    await app.call("imports.undo", { id });
    expect((await preview()).files[0].questions).toHaveLength(1);
  });

  test("lets no other column, and no folder's name, reach the data folder", async () => {
    const app = openApp();
    const bytes = csv(
      "Patient,MRN,Date,Set",
      "Zebedee Quux,8675309,2026-02-02,Lap Chole",
      "Xanthe Quux,8675310,?,Lap Chole",
    );
    await app.store({ "C:\\Users\\Quux\\cases.csv": bytes }, { skipBadRows: true });
    const stored = readdirSync(app.dataDir, { recursive: true })
      .filter((name) => name.endsWith(".sqlite"))
      .map((name) => readFileSync(join(app.dataDir, name), "latin1"));
    expect(stored).toHaveLength(2);
    for (const text of stored) expect([/Lap Chole/.test(text), /quux|86753/i.test(text)]).toEqual([true, false]);
  });
});

describe("importing sets and cards", () => {
  test("a batch's cards serve its case log, wherever they stand", async () => {
    const app = openApp();
    const cards = csv("Procedure,Set,Quantity", "Hip replacement,Ortho Basic,2", "Hip replacement,Power Drill,1");
    await app.store({ "cases.csv": csv("Date,Procedure", "2026-02-02,Hip replacement"), "cards.csv": cards });
    expect(await app.use()).toEqual(["2026-02-02,Ortho Basic,2", "2026-02-02,Power Drill,1"]);
    expect((await app.call("imports.list"))[0].kinds).toEqual(["log", "cards"]);
  });

  test("a blank cell erases nothing, and an unknown substitute is refused", async () => {
    const app = openApp();
    await app.save({ name: "A", owned: 1, price: 100 });
    await app.store({ "sets.csv": csv("Set,Owned,Price,Can cover", "A,4,,B"), "log.csv": log("2026-02-02,B,1") });
    expect(await app.setType("A")).toMatchObject({ owned: 4, price: 100, canCover: "B" });
    const files = await app.hold({ "sets.csv": csv("Set,Owned,Can cover", "C,1,Typo") });
    expect((await app.call("imports.preview", { files })).conflict).toMatch(/"C" cannot cover "Typo"/);
  });
});

describe("undoing an import", () => {
  test("removes the set types that only it brought, once", async () => {
    const app = openApp();
    const { id } = await app.store({ "a.csv": log("2026-02-02,Gone,1", "2026-02-02,Priced,1", "2026-02-02,Later,1") });
    await app.store({ "b.csv": log("2026-02-03,Later,1") });
    await app.save({ name: "Priced", price: 5 });
    await app.call("imports.undo", { id });
    expect([await app.names(), await app.use()]).toEqual([["Later", "Priced"], ["2026-02-03,Later,1"]]);
    expect((await app.call("imports.list")).map(({ undone }) => undone)).toEqual([false, true]);
    expect(await app.refusal("imports.undo", { id })).toMatch(/already undone/);
    expect(await app.refusal("imports.undo", { id: 99 })).toMatch(/no such import/);
  });

  test("is refused only where the result could not stand", async () => {
    const app = openApp();
    await app.save({ name: "A", owned: 1 });
    const { id } = await app.store({ "sets.csv": csv("Set,Owned", "A,5") });
    await app.save({ name: "A", outOfService: 3 });
    expect(await app.refusal("imports.undo", { id })).toMatch(/cannot be undone.*3 out of service with only 1 owned/);
    await app.save({ name: "A", outOfService: 0 });
    await app.call("imports.undo", { id });
    expect((await app.setType("A")).owned).toBe(1);
  });

  test("takes back the details of set types that were merged since", async () => {
    const app = openApp();
    await app.save({ name: "A", owned: 1 }, { name: "B", owned: 2 });
    const { id } = await app.store({ "sets.csv": csv("Set,Owned,Price", "A,10,", "B,20,500") });
    await app.call("merges.apply", { names: ["B"], into: "A" });
    expect(await app.setType("A")).toMatchObject({ owned: 30, price: 500 });
    await app.call("imports.undo", { id });
    expect(await app.setType("A")).toMatchObject({ owned: 3, price: null });
  });
});

describe("reading in a worker", () => {
  const readerWorker = join(root, "src-main/service/reader-worker.ts");

  test("stores, refuses and discards as reading in place does", async () => {
    const app = openApp(undefined, { readerWorker });
    const files = await app.hold({ "a.csv": log("2026-02-02,A,2"), "b.csv": log("2026-02-02,B,1") });
    const pdf = { name: "x.pdf", bytes: Buffer.from("%PDF-1.4 and more") };
    expect(await app.refusal("imports.open", pdf)).toMatch(/x\.pdf.*PDF/);
    await app.call("imports.discard", { fileIds: [files[1].fileId] });
    expect(await app.refusal("imports.preview", { files })).toMatch(/no longer open/);
    await app.call("imports.commit", { files: [files[0]] });
    expect(await app.use()).toEqual(["2026-02-02,A,2"]);
  });

  test("answers other calls during a read, and a cancelled read loses no file", async () => {
    const app = openApp(undefined, { readerWorker });
    const long = Buffer.from(`Date,Set\n${"2026-02-02,A\n".repeat(1_500_000)}`);
    const [slow, other] = await app.hold({ "long.csv": long, "b.csv": log("2026-02-02,B,1") });
    const started = Promise.withResolvers();
    let isCancelled = false;
    const check = () => {
      if (isCancelled) throw new Cancelled();
    };
    const reading = app.reply("imports.preview", { files: [slow] }, { ...unwatched, report: started.resolve, check });
    await started.promise;
    expect(await Promise.race([app.names(), reading])).toEqual([]);
    isCancelled = true;
    expect((await reading).error.kind).toBe("cancelled");
    await app.call("imports.commit", { files: [other] });
    expect(await app.use()).toEqual(["2026-02-02,B,1"]);
  });
});
