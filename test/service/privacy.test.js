import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { withDatabase } from "../../src-main/store/sql.ts";
import { toMoment } from "../../src-shared/minutes.ts";
import { cardLines, caseNumber } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";
import { csv, log, openApp } from "./support.js";

const hospital = onSite({ weeks: 2 });
const { cases } = hospital;
const rows = Array.from(cases.day, (_, row) => ({
  secrets: [
    row % 2 ? caseNumber(cases, row) : String(731_900_000 + 7 * row),
    `Quillfeather${row}`,
    `MRN90${row}77`,
    `19${40 + (row % 50)}-03-1${row % 10}`,
  ],
  rest: [
    toMoment(cases.start[row]),
    toMoment(cases.end[row]),
    cases.names.procedure[cases.procedure[row]],
    cases.names.surgeon[cases.surgeon[row]],
  ],
}));
const caseLog = csv(
  "Case ID,Patient name,MRN,Birth date,Start,End,Procedure,Surgeon",
  ...rows.map(({ secrets, rest }) => [...secrets, ...rest].join()),
);
const cards = csv(...cardLines(hospital));

/** The files of the data folder whose bytes hold any of the values, as UTF-8 or UTF-16 or, for a number, in binary. */
function filesWith({ dataDir }, values) {
  const forms = [...new Set(values)].flatMap((value) => {
    const binary = /^\d{9}$/.test(value) ? [Buffer.from(Int32Array.of(Number(value)).buffer)] : [];
    return [
      Buffer.from(value),
      Buffer.from(value, "utf16le"),
      ...binary,
      ...binary.map((bytes) => Buffer.from(bytes).reverse()),
    ];
  });
  return readdirSync(dataDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => {
      const bytes = readFileSync(path);
      return forms.some((form) => bytes.includes(form));
    })
    .map((path) => relative(dataDir, path))
    .sort();
}

const pathsOf = (backups) => backups.map(({ id }) => join("backups", id)).sort();

test.each([true, false])(
  "no byte of the data folder holds a case number or a patient's value (cases kept: %s)",
  async (keepCases) => {
    const app = openApp();
    await app.store(
      { "cards.csv": cards, "cases.csv": caseLog, "next.csv": [caseLog, { kind: "bookings" }] },
      { keepCases, replace: "period" },
    );
    await app.call("approvals.add", {});
    await app.call("backups.create");
    expect((await app.call("app.status")).kept?.cases).toBe(keepCases ? rows.length : undefined);
    expect(
      filesWith(
        app,
        rows.flatMap(({ secrets }) => secrets),
      ),
    ).toEqual([]);
    // The search does find what is kept.
    expect(filesWith(app, cases.names.surgeon)).toHaveLength(keepCases ? 3 : 0);
  },
);

test("the stored days are the same whatever the cases were numbered", async () => {
  const renumbered = Buffer.from(String(caseLog).replace(/^(CN|7319)/gm, "Z$1"));
  const digests = [];
  for (const file of [caseLog, renumbered]) {
    const app = openApp();
    await app.store({ "cards.csv": cards, "cases.csv": file }, { keepCases: true });
    digests.push(
      withDatabase(join(app.dataDir, "trayplan.sqlite"), (sql) => sql.column("SELECT digest FROM record_days")),
    );
  }
  expect(digests[0]).toHaveLength(new Set(cases.day).size);
  expect(digests[1]).toEqual(digests[0]);
});

test("dropped cases are gone from the file, their counts stay, and the backups that hold them can be deleted", async () => {
  const app = openApp();
  await app.store({ "cards.csv": cards });
  const { id } = await app.store({ "cases.csv": caseLog }, { keepCases: true });
  const [surgeon] = cases.names.surgeon;
  await app.call("settings.update", { blockRules: [{ block: surgeon, weekday: 0, pinned: true }] });
  const counts = await app.use();
  expect(await app.call("app.status")).toMatchObject({ keepCases: true, kept: { hasTimes: true } });

  await app.call("cases.drop");
  expect([await app.use(), await app.call("app.status")]).toMatchObject([counts, { keepCases: false, kept: null }]);
  const holding = await app.call("backups.holding");
  expect([holding.length, filesWith(app, cases.names.surgeon)]).toEqual([1, pathsOf(holding)]);

  await app.call("backups.delete", { ids: holding.map((backup) => backup.id) });
  expect([filesWith(app, cases.names.surgeon), await app.call("backups.holding")]).toEqual([[], []]);
  expect((await app.call("backups.list"))[0].holds).toMatchObject({ hasCases: false, period: expect.anything() });
  await app.call("imports.undo", { id });
  expect(await app.use()).toEqual([]);
});

test("the names of an undone import are gone from the file, and the backups that hold them are named", async () => {
  const app = openApp();
  await app.store({ "good.csv": log("2026-02-02,Major,1") });
  const wrong = Array.from({ length: 600 }, (_, at) => `Wrongly read ${at}`);
  const { id } = await app.store({ "wrong.csv": log(...wrong.map((name) => `2026-02-03,${name},1`)) });
  await app.store({ "later.csv": log("2026-02-04,Major,1") });
  await app.call("imports.undo", { id });
  await app.call("backups.create");
  const holding = await app.call("backups.holding", { importId: id });
  expect([holding.length, filesWith(app, ["Wrongly read", "wrongly read"])]).toEqual([2, pathsOf(holding)]);
});
