// The recipe is the user's: they can correct it, print it, give it back, and have it remembered.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { requireClean } from "../../src-main/importing/index.ts";
import { toDay } from "../../src-shared/days.ts";
import { readOptions } from "../../src-shared/model/reading.ts";
import { recipe as recipeSchema } from "../../src-shared/model/recipe.ts";
import { commandLine } from "../support/cli.js";
import { randomLog } from "./random-logs.js";
import { accept, codesOf, lines, read, recordRows, sorted, workbook } from "./support.js";
import { mon, tue } from "./usual-log.js";

const withStatuses = (...statuses) => lines("Date,Set,Status", ...statuses.map((status) => `${mon},Basic,${status}`));
const printed = ({ preview }) => recipeSchema.parse(JSON.parse(JSON.stringify(preview.recipe)));

describe("a status that is not known", () => {
  const file = withStatuses("Completed", "Parked", "PARKED", "Parked", "Void");

  test("counts, is asked about, and is refused when strict", () => {
    const { preview } = accept(file);
    expect(preview.statuses.map(({ value, action, rows, known }) => [value, action, rows, known])).toEqual([
      ["Parked", "count", 3, false],
      ["Completed", "count", 1, true],
      ["Void", "leave-out", 1, true],
    ]);
    expect(() => requireClean(preview, { skipBadRows: false, strict: true })).toThrow(/3 rows have "Parked"/);
    const answers = preview.doubts[0].choices.map(({ options }) => accept(file, readOptions.parse(options)).preview);
    expect(answers.map(({ uses, doubts }) => [uses, doubts.length])).toEqual([
      [4, 0],
      [1, 0],
      [0, 0],
    ]);
  });

  test("is remembered once it is answered, while a new one is a question again", () => {
    const next = (first) =>
      read(withStatuses("Done", "parked", "Limbo"), {}, { remembered: () => first.confirmed }).preview;
    expect(next(accept(file)).doubts).toHaveLength(2);
    const answered = next(accept(file, { statuses: { Status: { Parked: "leave-out" } } }));
    expect(answered).toMatchObject({ uses: 2, doubts: [{ message: expect.stringContaining('"Limbo"') }] });
  });

  test("is corrected in a recipe, which then serves another month's file", () => {
    const recipe = printed(accept(file));
    recipe.tables[0].statuses[0].values.Parked = "leave-out";
    const later = lines("March export", "Status,Set,Date", `Parked,Basic,${tue}`, `Limbo,Eye,${tue}`);
    expect(accept(later, { recipe })).toMatchObject({ rows: [[tue, "Eye", 1]], preview: { doubts: [{}] } });
    expect(() => accept(lines("Date,Tray", `${mon},Basic`), { recipe })).toThrow(/no column "Set"/);
  });
});

test("a day whose rows are all cancelled is still known to be covered", () => {
  const { cancelledDays } = accept(lines("Date,Set,Status", `${mon},Basic,Done`, `${tue},Basic,Cancelled`));
  expect([...cancelledDays].map(toDay)).toEqual([tue]);
});

test("a mapping of the first release still applies, and gains the times", () => {
  const mapping = {
    kind: "log",
    columns: { date: "When", set: "Team" },
    shape: "rows",
    useCards: false,
    dateOrder: "dmy",
  };
  const reading = accept(lines("When,Team,Start,End", "02/03/2026,Gyn,07:30,08:00"), {}, { remembered: () => mapping });
  expect(recordRows(reading)).toEqual([["2026-03-02 07:30", "2026-03-02 08:00", "Gyn", 1]]);
});

describe("sites", () => {
  const file = (heading, ...sites) => lines(`Date,Set,${heading}`, ...sites.map((site) => `${mon},Basic,${site}`));
  const campuses = file("Campus", "North", "NORTH", "South");

  test("are asked about, and the answer is remembered", () => {
    const { preview } = accept(campuses);
    expect(preview.sites).toEqual([
      { name: "North", rows: 2 },
      { name: "South", rows: 1 },
    ]);
    const answers = preview.doubts[0].choices.map(({ options }) => accept(campuses, options));
    expect(answers.map(({ preview }) => preview.uses)).toEqual([2, 1, 3]);
    expect(accept(campuses, {}, { remembered: () => answers[1].confirmed }).preview).toMatchObject({
      uses: 1,
      doubts: [],
    });
  });

  test("may be the sheets of a workbook", () => {
    const sheet = (set) => [
      ["Date", "Set"],
      [mon, set],
    ];
    const file = workbook({ "North campus": sheet("Basic"), "South campus": sheet("Eye") });
    expect(read(file).preview.doubts[0].choices.map(({ options }) => accept(file, options).preview.uses)).toEqual([
      1, 1, 2,
    ]);
  });

  test("that the file lacks are refused", () => {
    expect(() => accept(campuses, { site: "East" })).toThrow(/no site "East".*"North", "South"/);
    expect(() => accept(file("Room", "1"), { site: "East" })).toThrow(/No column names sites/);
  });

  test.each([
    ["Location", ["Main Hospital", "Surgery Center"], 2],
    ["Location", ["OR 1", "OR 2"], 0],
    ["Site", ["Left knee", "Abdomen"], 0],
    ["Facility ID", ["101", "102"], 2],
  ])("under %s may be %j", (heading, values, sites) =>
    expect(accept(file(heading, ...values)).preview.sites).toHaveLength(sites),
  );
});

test("the preview gives the use by set type and by month, and what changes the numbers first", () => {
  const reading = accept(
    lines("Date;Set;Qty;Status", "02.01.2026;Eye;1;Done", "03.03.2026;Basic;4;Parked", "03.03.2026;Eye;2;Done"),
  );
  expect(reading.preview).toMatchObject({
    useBySet: [
      { name: "Basic", uses: 4 },
      { name: "Eye", uses: 3 },
    ],
    useByMonth: [
      { month: "2026-01", uses: 1 },
      { month: "2026-02", uses: 0 },
      { month: "2026-03", uses: 6 },
    ],
    busiestDay: { date: "2026-03-03", uses: 6 },
  });
  expect(codesOf(reading)).toEqual(["unknown-status", "date-order"]);
});

test("the command line prints a recipe, takes it back, and prints records from files and from the store", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", [
    "Case ID,Start,End,Set,Status",
    `Z9001,${mon} 07:30,${mon} 09:00,Basic,Done`,
    `Z9001,${mon} 07:30,${mon} 09:00,Eye,Done`,
    `Z9002,${mon} 10:00,,Eye,Parked`,
  ]);
  expect(cli.run(["read", log, "--strict"])).toMatchObject({ status: 1, stdout: "" });
  const recipe = cli.file("recipe.json", [cli.succeed(["recipe", log]).stdout]);
  const records = lines(
    "start,end,set,quantity,case",
    `${mon} 07:30,${mon} 09:00,Basic,1,1`,
    `${mon} 07:30,${mon} 09:00,Eye,1,1`,
    `${mon} 10:00,,Eye,1,2`,
  );
  expect(cli.succeed(["read", log, "--records", "--recipe", recipe, "--strict"]).stdout).toBe(records);
  cli.succeed(["import", log, "--keep-cases"]);
  cli.succeed(["import", cli.file("tally.csv", ["Date,Set,Qty", `${tue},Hip,3`])]);
  expect(cli.succeed(["read", "--records"]).stdout).toBe(`${records}${tue},,Hip,3,\n`);
  expect(cli.run(["read", log, "--recipe", cli.file("other.json", ["{}"])]).stderr).toMatch(
    /other.json is not a recipe/,
  );
});

describe("whatever the log", () => {
  const runs = (usual) => ({ numRuns: Number(process.env.RUNS ?? usual), endOnFailure: true });
  const headings = "Case ID,Date,Start,End,Set,Qty,Status,Facility";
  const clock = fc.oneof(
    fc.integer({ min: 360, max: 1439 }).map((time) => `${Math.floor(time / 60)}:${String(time % 60).padStart(2, "0")}`),
    fc.constantFrom("7:30", "12:00", ""),
  );
  const row = fc.tuple(
    fc.integer({ min: 1000, max: 1030 }),
    fc.constantFrom(mon, tue, "2026-02-04", "2026-03-13", "2026-02-30"),
    clock,
    clock,
    fc.constantFrom("Major Basic", "MAJOR BASIC", "Total Knee", "Lap Chole", "Césarienne"),
    fc.constantFrom(1, 1, 2, 3, 0, -1),
    fc.constantFrom("Completed", "Completed", "Completed", "Voided", "Parked", "Reversal"),
    fc.constantFrom("North", "South"),
  );
  const rows = fc.array(
    row.map((cells) => cells.join()),
    { minLength: 25, maxLength: 80 },
  );
  const named = { columns: { start: "Start", end: "End" } };

  test("shuffling its rows changes nothing", () => {
    const shuffled = rows.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    const outcome = (all) => {
      const reading = read(lines(headings, ...all), named);
      const { rowsRead, badRowCount, leftOut } = reading.preview;
      const records = recordRows(reading, ["case", "day", "start", "end", "set", "quantity", "site"]);
      const cases = Array.from(Map.groupBy(records, ([key]) => key).values(), (own) =>
        sorted(own.map(([, ...rest]) => rest)),
      );
      return [sorted(cases), rowsRead, badRowCount, sorted(leftOut.map(Object.values))];
    };
    fc.assert(
      fc.property(shuffled, ([one, other]) => void expect(outcome(other)).toEqual(outcome(one))),
      runs(100),
    );
  });

  test("every row is counted, left out or bad, exactly once", () => {
    const aside = fc.constantFrom(
      headings,
      "Page 2 of 9",
      ",,,,Total,40,,",
      `,${mon},,,Ortho Total,3,,North`,
      "a,b,c,d,e,f,g,h,i,j",
    );
    const options = fc.record(
      { site: fc.constant("North"), lastDate: fc.constant(tue), rules: fc.constant({ repeats: "leave-out" }) },
      { requiredKeys: [] },
    );
    const property = fc.property(
      rows,
      fc.array(aside, { maxLength: 4 }),
      fc.boolean(),
      options,
      (all, asides, isTwice, given) => {
        const body = [...all, ...asides, ...(isTwice ? all : [])];
        const { rowsRead, badRowCount, leftOut } = read(lines(headings, ...body), { ...named, ...given }).preview;
        expect(leftOut.reduce((total, { rows }) => total + rows, rowsRead + badRowCount)).toBe(body.length);
      },
    );
    fc.assert(property, runs(100));
  });

  test("its printed recipe gives the same records, and the same recipe", () => {
    const files = fc.oneof(
      randomLog.map(({ bytes }) => bytes),
      rows.map((all) => lines(headings, ...all)),
    );
    const property = fc.property(files, (file) => {
      const first = read(file);
      const again = read(file, { recipe: printed(first) });
      expect(again.records).toEqual(first.records);
      expect(again.preview.recipe.tables.map(({ found }) => found)).toEqual(
        first.preview.recipe.tables.map(({ found }) => found),
      );
    });
    fc.assert(property, runs(100));
  });
});
