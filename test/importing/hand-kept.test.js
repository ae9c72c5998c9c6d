import { describe, expect, test } from "vitest";
import { setTypesWorkbook } from "../../src-main/reports/stored.ts";
import { accept, dateCell, fileAt, lines, read, sorted, workbook } from "./support.js";
import { body, mon, tue, usual } from "./usual-log.js";

const headings = ["Date", "Set", "Qty"];

describe("the same use", () => {
  test.each(
    Object.entries({
      "in shifts under each set type": [
        "Date,Major Basic,,Total Knee,",
        ",AM,PM,AM,PM",
        `${mon},1,1,,1`,
        `${tue},1,,2,1`,
      ],
      "in shifts under each day": [`,${mon},,${tue},`, "Set,AM,PM,AM,PM", "Major Basic,1,1,1,", "Total Knee,,1,2,1"],
      "as used, short and returned": [
        ",Major Basic,,,Total Knee,,",
        "Date,Used,Short,Returned,Used,Short,Returned",
        `${mon},1,1,1,1,,1`,
        `${tue},1,0,1,3,0,2`,
      ],
      "under months over their days": [
        ",January 2026,,February,",
        "Set,30,31,2,3",
        "Major Basic,,,2,1",
        "Total Knee,,,1,3",
      ],
      "in ticks, between the number owned and the peak": [
        "Date,Major Basic,Total Knee",
        "Owned,8,4",
        `${mon},✓✓,✓`,
        `${tue},✔️,✓ ✓ ✓`,
        "Max,2,3",
      ],
      "in weekdays under their week": [
        "Week of 2/2/2026",
        "Tray,Mon,Tue,Wed,Thu,Fri,Total",
        "Major Basic,2,1,,,,3",
        "Total Knee,1,3,,,,4",
      ],
      "in weekdays beside the week's end": [
        "Week ending,Tray,Mon,Tue,Wed,Thu,Fri",
        "2026-02-08,Major Basic,2,1,,,",
        "2026-02-08,Total Knee,1,3,,,",
      ],
      "in weekdays beside the Sunday before": [
        "Date,Tray,Mon,Tue,Wed,Thu,Fri,Total",
        "2026-02-01,Major Basic,2,1,,,,3",
        "2026-02-01,Total Knee,1,3,,,,4",
      ],
      "in a column for each room": [
        "Date,Tray,OR 1,OR 2",
        ...usual.map(([day, set, count]) => `${day},${set},${count - 1},1`),
      ],
      "beside running figures and over a week's total": [
        "Date,Major Basic,Total Knee,Total cases,MTD,% of total",
        `${mon},2,1,9,3,0.4`,
        `${tue},1,3,9,7,0.6`,
        "Week 6,3,4,18,,",
      ],
      "over a site's total and its cases": [
        `Set,${mon},${tue}`,
        "Major Basic,2,1",
        "Total Knee,1,3",
        "Total Main OR,3,4",
        "Cases,9,9",
        "Initials,AB,CD",
      ],
      "under set types, months, patients and a page break": [
        "Date,Qty",
        ...["Set: Major Basic", "February", `${mon},2`, "Set: Major Basic (continued)", `${tue},1`],
        ...["Set: Total Knee", "Okafor Mary", `${mon},1`, `${tue},3`],
      ],
      "in a pivot table by set type and room": [
        "Row Labels,Sum of Qty",
        ...["Major Basic,3", "OR 1,3", `${mon},2`, `${tue},1`, "Total Knee,4", "OR 2,4", `${mon},1`, `${tue},3`],
      ],
      "in a pivot table by month and day": [
        "Row Labels,Sum of Qty",
        ...["Feb,7", `${mon},3`, "Major Basic,2", "Total Knee,1", `${tue},4`, "Major Basic,1", "Total Knee,3"],
      ],
      "over totals with no label": [`Set,${mon},${tue}`, "Major Basic,2,1", "Total Knee,1,3", ",3,4"],
      "with ditto marks": ["Date,Set,Qty", `${mon},Major Basic,2`, `${tue},″,1`, "″,Total Knee,3", `${mon},'',1`],
      "with a quantity for each tray": [
        "Date,Tray 1,Qty 1,Tray 2,Qty 2",
        `${mon},Major Basic,2,Total Knee,1`,
        `${tue},Major Basic,1,,`,
        `${tue},,,Total Knee,3`,
      ],
      "with counts beside the names": [
        "Date,Trays",
        `${mon},Major Basic x2; Total Knee`,
        `${tue},Major Basic; 3 x Total Knee`,
      ],
      "on the lines of a cell": [
        "Date,Set",
        `${mon},"Major Basic\nMajor Basic\nTotal Knee"`,
        `${tue},"Major Basic\nTotal Knee\nTotal Knee\nTotal Knee"`,
      ],
      "above a dated footer": ["Date,Set,Qty", ...body, "2026-04-01,Page 1 of 1"],
      "with each day's total": [
        "Date,Set,Qty",
        ...body.slice(0, 2),
        `${mon},Total,3`,
        ...body.slice(2),
        `${tue},Total du jour,4`,
      ],
      "beside a summary": [
        "Date,Set,Qty,,Set,Total",
        `${body[0]},,Major Basic,3`,
        `${body[1]},,Total Knee,4`,
        ...body.slice(2),
      ],
      "in a pivot table by set type": [
        "Row Labels,Sum of Qty",
        ...["Major Basic,3", `${mon},2`, `${tue},1`, "Total Knee,4", `${mon},1`, `${tue},3`, "Grand Total,7"],
      ],
      "in a pivot table across": [
        "Row Labels,Major Basic,Total Knee,(blank),Grand Total",
        `${mon},2,1,,3`,
        `${tue},1,3,,4`,
      ],
      "under set types as headings": [
        "Date,Qty",
        "Major Basic",
        `${mon},2`,
        `${tue},1`,
        "Total Knee",
        `${mon},1`,
        `${tue},3`,
      ],
      "in a block for each set type": [
        ...["Total Knee", "Date,Qty", `${mon},1`, `${tue},3`, ""],
        ...["Major Basic", "Date,Qty", `${mon},2`, `${tue},1`],
      ],
    }),
  )("%s", (_, rows) => expect(accept(lines(...rows)).rows).toEqual(usual));

  const sheetOf = (set) => [
    ["Date", "Qty"],
    ...usual.flatMap(([day, name, count]) => (name === set ? [[day, count]] : [])),
  ];

  test("on a sheet for each set type, but not on a sheet for each room or surgeon", () => {
    const [basic, knee] = [sheetOf("Major Basic"), sheetOf("Total Knee")];
    expect(accept(workbook({ "Major Basic": basic, "Total Knee": knee, Total: basic })).rows).toEqual(usual);
    expect(() => accept(workbook({ "OR 1": basic, "OR 2": knee }))).toThrow(/holds the set type/);
    expect(() => accept(workbook({ Ortho: basic, Spine: knee }))).toThrow(/holds the set type/);
    expect(() => accept(workbook({ "Tray log": basic }))).toThrow(/holds the set type/);
    expect(() => accept(workbook({ Okafor: basic, Lindqvist: knee }))).toThrow(/holds the set type/);
  });

  test("beside a sheet of repairs", () => {
    expect(accept(workbook({ Log: [headings, ...usual], "Tray repair": [headings, [mon, "Eye", 1]] })).rows).toEqual(
      usual,
    );
  });

  test("beside a sheet of monthly totals", () => {
    const months = ["2026-01-01", "2026-02-01"].map((day) => dateCell(day, "mmm-yy"));
    const file = workbook({
      Log: [headings, ...usual],
      Sheet2: [
        ["Set", ...months],
        ["Major Basic", 0, 3],
      ],
    });
    expect(accept(file).rows).toEqual(usual);
  });
});

test("a specialty's sums above its set types are no set type", () => {
  const rows = ["General,3,1,1", "General,2,1,0", "Lap,1,0,1", "Ortho,0,2,0", "Hip,0,2,0"];
  expect(accept(lines(`Set,${mon},${tue},2026-02-04`, ...rows)).preview).toMatchObject({ setTypes: 3, uses: 7 });
});

test("a name that starts with Total is a total only if it adds up on every day", () => {
  expect(accept(lines(`Set,${mon},${tue}`, "Eye,1,2", "Ear,1,1", "Total Thyroid,3,2")).preview.setTypes).toBe(3);
});

test("a week's totals are not read as one day's", () => {
  expect(() => accept(lines("Week of 2/16/2026", "Tray,Qty", "Major Basic,30"))).toThrow(/date of use/);
});

test("months that run into a new year do not share the file's year", () => {
  const month = [
    ["Set", 1, 2, 3, 4, 5],
    ["Basic", 1, 1, 1, 1, 1],
  ];
  expect(() => accept({ name: "FY 2026.xlsx", bytes: workbook({ Dec: month, Jan: month }) })).toThrow(/month and year/);
  const { period } = accept(workbook({ "Dec 2025": month, "Jan 2026": month })).preview;
  expect(period).toEqual({ from: "2025-12-01", to: "2026-01-05" });
});

test("sizes and product names are not counts", () => {
  const names = ["Liner X3", "Liner", "Sponge 4 x 4", "Sponge 4 x 8"];
  const { rows } = accept(lines("Date,Set", ...names.map((name) => `${mon},${name}`)));
  expect(rows).toEqual(sorted(names.map((name) => [mon, name, 1])));
});

describe('a set type named "Total"', () => {
  test("is kept where its counts are not sums", () => {
    const rows = sorted([...usual, [mon, "Total", 1], [tue, "Total", 2]]);
    const { notices, ...reading } = accept(workbook({ Log: [headings, ...rows] }));
    expect(reading.rows).toEqual(rows);
    expect(notices).toMatch(/"Total" was read as a set type/);
  });

  test("is not made of totals that stand first or are wrong", () => {
    expect(accept(lines("Date,Set,Qty", "2026-02-01,Total,31", ...body)).rows).toEqual(usual);
  });

  test("is kept in our own log, however large", () => {
    expect(accept(lines("date,set,quantity", ...body, `${tue},Total,31`)).rows).toContainEqual([tue, "Total", 31]);
  });

  test("is kept in our own list, unlike a total added to it", async () => {
    const namesIn = async (owned) => {
      const list = [
        { name: "Eye", owned: 2 },
        { name: "Hip", owned: 3 },
        { name: "Total", owned },
      ];
      return accept(await setTypesWorkbook(list)).setTypes.map(({ name }) => name);
    };
    expect(await namesIn(2)).toEqual(["Eye", "Hip", "Total"]);
    expect(await namesIn(5)).toEqual(["Eye", "Hip"]);
  });
});

test("our own About sheet is accounted for, without a notice", () => {
  const { notices, preview } = accept(fileAt("assets/sample/synthetic-set-types.xlsx"));
  expect(notices).toBe("");
  expect(preview.leftOut).toMatchObject([{ rows: 2 }]);
});

test("hidden rows of an ods file are read, with a notice", () => {
  const { rows, notices } = accept(fileAt("test/importing/hidden-row.ods"));
  expect(rows).toEqual(usual);
  expect(notices).toMatch(/1 hidden row/);
});

test.each([
  ["a grid", ["Procedure,Knee Set,Major Basic", "Knee,x,2"]],
  ["a list", ["Procedure,Trays", "Knee,Knee Set; Major Basic x2"]],
  ["columns", ["Procedure,Tray 1,Tray 2,Tray 3", "Knee,Knee Set,Major Basic,Major Basic"]],
  ["open and held sets", ["Procedure,Item,Hold Qty,Open Qty", "Knee,Knee Set,3,1", "Knee,Major Basic,0,2"]],
])("a card may be written as %s", (_, rows) => {
  expect(read(lines(...rows), { kind: "cards" }).cards).toEqual([
    { procedure: "Knee", set: "Knee Set", quantity: 1 },
    { procedure: "Knee", set: "Major Basic", quantity: 2 },
  ]);
});
