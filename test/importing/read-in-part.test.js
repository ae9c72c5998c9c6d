import { describe, expect, test } from "vitest";
import { accept, lines, read, workbook } from "./support.js";
import { body, mon, tue, usual } from "./usual-log.js";

const [wed, thu] = ["2026-02-04", "2026-02-05"];
const headings = ["Date", "Set", "Qty"];

describe("two tables side by side are refused", () => {
  const pairs = [`${mon},Basic,,${wed},Eye`, `${tue},Eye,,${thu},Basic`];

  test.each(
    Object.entries({
      "under the same headings": ["Date,Set,,Date,Set", ...pairs],
      "under other headings": ["Date,Set,,Surgery date,Tray name", ...pairs],
      "under numbered headings": ["Date,Set,,Date2,Set2", ...pairs],
      "without headings": pairs,
      "where the second has none": ["Date,Set,,,", ...pairs],
      "with sets across": ["Date,Basic,Eye,Date,Basic,Eye", `${mon},1,2,${wed},3,4`, `${tue},1,2,${thu},3,4`],
      "with days across": [`Set,${mon},${tue},Set,${wed},${thu}`, "Basic,1,2,Eye,3,4", "Eye,1,2,Basic,3,4"],
      "in a sets file": ["Set,Owned,,Set,Owned", "Basic,1,,Eye,2"],
      "in a cards file": ["Procedure,Set,,Procedure,Set", "Hernia,Basic,,Cataract,Eye"],
    }),
  )("%s", (_, rows) => expect(() => accept(lines(...rows))).toThrow(/second table .* at column D/));

  test("whichever columns are chosen", () => {
    const file = lines("Date,Set,,Date,Set", ...pairs);
    expect(() => accept(file, { columns: { date: "Date", set: "Set" } })).toThrow(/second table/);
  });
});

describe("the whole log is read", () => {
  test.each(
    Object.entries({
      "with its names again between the days": [
        `Set,${mon},Set,${tue}`,
        "Major Basic,2,Major Basic,1",
        "Total Knee,1,Total Knee,3",
      ],
      "beside a list of its set types": [
        "Date,Set,Qty,,Lists",
        `${body[0]},,Total Knee`,
        `${body[1]},,Major Basic`,
        ...body.slice(2),
      ],
      "without a cancelled row of days": [
        `Set,Status,${mon},${tue}`,
        "Major Basic,Completed,2,1",
        "Major Basic,Cancelled,1,0",
        "Total Knee,Completed,1,3",
      ],
      "without the numbers available": [
        `Set,Measure,${mon},${tue}`,
        ...["Major Basic,Used,2,1", "Major Basic,Available,5,5", "Total Knee,Used,1,3", "Total Knee,Par,4,4"],
      ],
      "without a table below its days": [
        `Set,${mon},${tue}`,
        "Major Basic,2,1",
        "Total Knee,1,3",
        "",
        "Set,Owned",
        "Major Basic,5",
      ],
      "without the totals below its groups": [
        "Date,Set,Qty",
        ...[body[0], ",Total Knee,1", body[2], ",Total Knee,3"],
        ...["", "Usage by tray", ",Major Basic,3", ",Total Knee,4"],
      ],
      "without a table of totals below its groups": [
        "Date,Set,Qty",
        ...[body[0], ",Total Knee,1", body[2], ",Total Knee,3"],
        ...["", ",Set,Total", ",Major Basic,3", ",Total Knee,4"],
      ],
      "without a dated total": ["Date,Major Basic,Total Knee,Notes", `${mon},2,1,`, `${tue},1,3,`, `${tue},3,4,Total`],
    }),
  )("%s", (_, rows) => expect(accept(lines(...rows)).rows).toEqual(usual));

  test("from numbered columns of procedures", () => {
    const cards = ["Hip", "Knee"].map((name) => ({ procedure: name, set: `${name} Set`, quantity: 1 }));
    const file = lines("Date,Procedure1,Procedure2", `${mon},Hip,Knee`, `${tue},Knee,`);
    expect(accept(file, { useCards: true }, { cards }).rows).toEqual([
      [mon, "Hip Set", 1],
      [mon, "Knee Set", 1],
      [tue, "Knee Set", 1],
    ]);
  });
});

describe("a second column is asked about, and named once the first is chosen", () => {
  test.each([
    ["Date,Tray,Additional tray", "Basic,Eye", "set", "Tray", "Additional tray"],
    ["Date,Tray,Tray", "Basic,Eye", "set", "Tray", "Tray (2)"],
    ["Date,Trays used,", "Basic,Eye", "set", "Trays used", "Column C"],
    ["Date,Set,Used (main),Used (day unit)", "Basic,1,2", "quantity", "Used (main)", "Used (day unit)"],
  ])("%s", (header, values, role, first, second) => {
    const file = lines(header, `${mon},${values}`);
    expect(() => accept(file)).toThrow(`"${first}" and "${second}" both`);
    const { rows, notices } = accept(file, { columns: { [role]: first } });
    expect(rows).toEqual([[mon, "Basic", 1]]);
    expect(notices).toContain(`"${second}" was not read`);
  });
});

describe("rows that are no use", () => {
  const other = [wed, "Eye", 1];

  test("under a heading of cancelled cases stop the file", () => {
    const file = lines("Date,Set,Qty", ...body, "Cancelled cases", other.join());
    expect(read(file).preview.badRows).toMatchObject([{ row: 6 }]);
  });

  test("on a sheet of cancelled cases are left out", () => {
    expect(accept(workbook({ Log: [headings, ...usual], Cancelled: [headings, other] })).rows).toEqual(usual);
  });

  test("on a sheet without headings that names no set type are left out", () => {
    const people = [
      [wed, "Z Quixote", 1],
      [thu, "A Quixote", 2],
    ];
    expect(accept(workbook({ Log: [headings, ...usual], Sheet2: people })).rows).toEqual(usual);
  });

  test.each([[[`Set,${mon},${tue}`, "Basic,1,2", "Eye,2,1"]], [["Date,Basic,Eye", `${mon},1,2`, `${tue},2,1`]]])(
    "in a block that repeats %j are pointed out",
    (block) => {
      expect(accept(lines(...block, "", ...block)).notices).toMatch(/Two blocks/);
      expect(accept(lines(...block)).notices).toBe("");
    },
  );

  test("in an export that was pasted in again are pointed out, unlike a page's headings", () => {
    const header = headings.join();
    expect(accept(lines(header, ...body, header, ...body)).notices).toMatch(/counted twice/);
    expect(accept(lines(header, ...body.slice(0, 3), header, body[3])).notices).not.toMatch(/counted twice/);
  });

  test("on a sheet of bookings are asked about", () => {
    expect(() => accept(workbook({ Log: [headings, ...usual], Bookings: [headings, other] }))).toThrow(/--sheet/);
  });
});

describe("in a list", () => {
  const card = [
    { procedure: "TKA", set: "Knee", quantity: 2 },
    { procedure: "TKA", set: "Basic", quantity: 3 },
  ];

  test.each([
    ["Procedure,Tray 1,Qty 1,Tray 2,Qty 2", "TKA,Knee,2,Basic,3"],
    ["Procedure,Tray 1,Qty,Tray 2,Qty", "TKA,Knee,2,Basic,3"],
    ["Procedure,Item Type,Item Name,Qty", "TKA,Tray,Knee,2\nTKA,Tray,Basic,3"],
  ])("%s gives each set its quantity", (header, rows) => expect(accept(lines(header, rows)).cards).toEqual(card));

  test("a class is not taken for the set type", () => {
    const { setTypes } = accept(lines("Tray Type,Tray Name,Owned", "Ortho,Knee,2", "Ortho,Hip,3"));
    expect(setTypes.map(({ name }) => name)).toEqual(["Knee", "Hip"]);
  });

  test("a group's total is no set type", () => {
    const { setTypes } = accept(lines("Set,Owned", "Ortho,", "Knee,2", "Hip Total,3", "Ortho total,5"));
    expect(setTypes.filter(({ owned }) => owned).map(({ name }) => name)).toEqual(["Knee", "Hip Total"]);
  });
});
