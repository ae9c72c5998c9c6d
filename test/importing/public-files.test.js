import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { unwatched } from "../../src-shared/task.ts";
import { fixture, hasOutside, outside } from "../support/files.js";
import { accept, fileAt, inFarTimeZones, open } from "./support.js";

const day = (text) => ({ kind: "date", text });
const time = { kind: "time" };
const fault = (pattern) => ({ kind: "fault", text: expect.stringMatching(pattern) });
const _ = undefined;

const dates = [
  [day("2021-01-01"), 15],
  [day("2021-01-02"), 16],
  [time, 17],
];

/** The first rows of each file's first sheet, or the cause of its refusal. */
const spreadsheets = {
  "calamine-date.ods": [
    [day("2021-01-01"), 15],
    [day("2021-01-01"), 16],
    [time, 17],
    [time, 18],
  ],
  "calamine-date.xlsx": dates,
  "calamine-date_1904.xls": dates,
  "calamine-date_1904.xlsb": dates,
  "calamine-date_1904.xlsx": dates,
  "calamine-date_iso.xlsx": [[day("2021-01-01")], [day("2021-01-01")], [time]],
  "calamine-errors.xlsx": ["#DIV/0", "#NAME", "#VALUE", "#NULL", "#REF", "#NUM", "#N/A"].map((code) => [fault(code)]),
  "calamine-pass_protected.xlsx": /password/,
  "edr-LowerCaseReferenceAttribute.xlsx": [
    ["A1", "B1", _, "D1", "E1"],
    ["A2", _, "C2", _, "E2"],
  ],
  "edr-NoDimensionOrCellReferenceAttribute.xlsx": [
    ["Date", "Name", ...Array(6).fill(expect.any(String))],
    [day("2017-03-06"), expect.any(String), 588.492524864606, ...Array(5).fill(expect.any(Number))],
  ],
  "edr-Test_MergedCell.xlsx": [
    ["Test Column 1", "Test Column 2", "Test Column 3"],
    ["Merge Cell 1", _, "Merge Cell 2"],
    [],
    ["Merge Cell 3", "B4", "Merge Cell 2"],
    ["Merge Cell 3", "B5", "Merge Cell 2"],
  ],
  "edr-Test_git_issue_271_InvalidDimension.xlsx": [[], [], [expect.any(String)], expect.any(Array), [1], [2, 3]],
  "edr-Uncalculated.xls": [
    ["A", "+", "B", "=", "C"],
    [1, "+", 3, "=", fault("formula")],
  ],
  "edr-strict-roo_1904_base.xlsx": [[day("2009-06-15")], [day("2013-04-19")]],
  "phpss-CSV-sep.csv": [
    ["sep=", ""],
    ["A", "1"],
    ["2", "3"],
  ],
  "phpss-XLSX-outline.xlsx": [
    ["Month", "Sales"],
    ["Jan", 100],
    ["Jan", 200],
    ["Jan", 300],
    ["Jan Total", 600],
    ["Feb", 101],
  ],
  "readxl-datetime-rounding.xlsx": [
    ["dttm", "dttm_string"],
    [day("2016-04-28"), "2016-04-28 11:30:00"],
    [day("2016-03-23"), "2016-03-23 09:50:00"],
  ],
  "readxl-missing-v-node-xlsx.xlsx": [
    ["A", "B", "A + B"],
    [1, 2, fault("formula")],
  ],
};

describe.skipIf(!hasOutside("spreadsheets"))("the test files of other spreadsheet readers", () => {
  test("are all listed here", () => {
    expect(Object.keys(spreadsheets).sort()).toEqual(readdirSync(outside("spreadsheets")).sort());
  });

  test.each(Object.entries(spreadsheets))("%s", (name, expected) => {
    const sheet = () => open(fileAt(outside("spreadsheets", name))).contents(undefined, unwatched).sheets[0];
    inFarTimeZones(() => {
      if (expected instanceof RegExp) return expect(sheet).toThrow(expected);
      const rows = sheet().head.slice(0, expected.length);
      expect(rows.map((cells) => [...cells])).toMatchObject(expected);
    });
  });
});

describe.skipIf(!hasOutside("logs"))("public case logs", () => {
  test("SINTEF's has 11,390 cases of 6 teams", () => {
    const file = fileAt(outside("logs/sintef-surgery-2006-2008.xls"));
    const { preview } = accept(file, { columns: { date: "Arive at OR", set: "surgery  team" } });
    expect(preview).toMatchObject({ uses: 11_390, rowsRead: 11_390, setTypes: 6, leftOut: [] });
    expect(preview.period).toEqual({ from: "2006-01-01", to: "2008-12-30" });
  });

  test("a log of procedures asks for cards, and reads through them", () => {
    const file = fileAt(outside("logs/or-utilization-2022q1.csv"));
    expect(() => accept(file)).toThrow(/procedures.*--cards/);
    const { cards } = accept(fileAt(fixture("imports/or-cards.csv")));
    const { preview, rows } = accept(file, { useCards: true }, { cards });
    expect(preview).toMatchObject({ rowsRead: 2172, proceduresWithoutCard: [] });
    const usesOf = (name) => rows.reduce((sum, [, set, count]) => sum + (set === name ? count : 0), 0);
    expect([usesOf("Cataract"), usesOf("Phaco Handpiece"), usesOf("Large Drill")]).toEqual([334, 668, 23 + 2 * 82]);
  });
});
