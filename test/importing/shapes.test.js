import { describe, expect, test } from "vitest";
import { accept, dateCell, lines, read, workbook } from "./support.js";
import { body, mon, tue, usual } from "./usual-log.js";

describe("the same use", () => {
  test.each(
    Object.entries({
      "without headings": body,
      "under unknown headings": ["Päivä,Kori,Määrä", ...body],
      "below a report's filters": [
        "Usage report",
        "Date:,All,Set:,All",
        `From,${mon},To,${tue}`,
        "Date,Set,Qty",
        ...body,
      ],
      "as a database prints it": [
        "Date        Set          Qty",
        "----------  -----------  ---",
        ...usual.map((row) => row.join("   ")),
        "(4 rows affected)",
      ],
      "with the date on a group's first row": [
        "Date,Set,Qty",
        `${mon},Major Basic,2`,
        ",Total Knee,1",
        `,${mon} Total,3`,
        `${tue},Major Basic,1`,
        ",Total Knee,3",
        ",,7",
      ],
      "with the date over each group": [
        `Date: ${mon}`,
        "Set,Qty",
        "Major Basic,2",
        "Total Knee,1",
        "",
        `Date: ${tue}`,
        "Set,Qty",
        "Major Basic,1",
        "Total Knee,3",
      ],
      "as a pivot table": [
        "Row Labels,Sum of Qty",
        `${mon},3`,
        "Major Basic,2",
        "Total Knee,1",
        `${tue},4`,
        "Major Basic,1",
        "Total Knee,3",
        "Grand Total,7",
      ],
      "with the set over each group": [
        "Date,Qty",
        "Set: Major Basic",
        `${mon},2`,
        `${tue},1`,
        "Total,3",
        "Set: Total Knee",
        `${mon},1`,
        `${tue},3`,
      ],
      "with the set on a group's first row": [
        "Set,Date,Qty",
        `Major Basic,${mon},2`,
        `,${tue},1`,
        "Major Basic Total,,3",
        `Total Knee,${mon},1`,
        `,${tue},3`,
      ],
      "with the columns reordered halfway": [
        "Date,Set,Qty",
        ...body.slice(0, 2),
        "Qty,Date,Set",
        `1,${tue},Major Basic`,
        `3,${tue},Total Knee`,
      ],
      "with year, month and day apart": [
        "Year,Month,Day,Set,Qty",
        ...usual.map(([day, ...rest]) => `2026,Feb,${day.at(-1)},${rest}`),
      ],
      "with a column for each tray of a case": [
        "Date,Tray 1,Tray 2",
        `${mon},Major Basic,Total Knee`,
        `${mon},,Major Basic`,
        `${tue},Total Knee,Total Knee`,
        `${tue},Total Knee,Major Basic`,
      ],
      "with a case's trays in one cell": [
        "Date,Trays",
        `${mon},Major Basic; Total Knee`,
        `${mon},Major Basic`,
        `${tue},Total Knee`,
        `${tue},Total Knee`,
        `${tue},Total Knee; Major Basic`,
      ],
      "with shortages beside the uses": [
        "Date,Set,Used,Shortages",
        `${mon},Major Basic,2,0`,
        `${mon},Total Knee,1,`,
        `${tue},Major Basic,0,1`,
        `${tue},Total Knee,2,1`,
      ],
      "with cancelled cases": [
        "Date,Set,Qty,Case Status,Voided",
        ...body.map((row) => `${row},Not cancelled,N`),
        `${mon},Eye,1,CANCELED,N`,
        ",Eye,,Done,Y",
      ],
      "with a case's status on its first row": [
        "Case,Date,Status,Set,Qty",
        `1,${mon},Done,Major Basic,2`,
        ",,,Total Knee,1",
        `2,${mon},Void,Eye,1`,
        ",,,Ear,1",
        `3,${tue},Done,Major Basic,1`,
        ",,,Total Knee,3",
      ],
      "among scans of other steps": [
        "Date,Event,Set,Qty",
        ...usual.map(([day, ...rest]) => `${day},Used,${rest}`),
        `${tue},Decontamination,Major Basic,1`,
      ],
      "with counts under a plural": ["Date,Tray type,Trays used", ...body],
      "with each line in one cell": ["Date,Set,Qty", ...body].map((line) => `"${line}"`),
      "under headings of two rows": ["Surgery,Tray,Qty", "Date,Name,Used", ...body],
      "between two summaries": [
        "Set,Total",
        "Major Basic,3",
        "Total Knee,4",
        "",
        "Date,Set,Qty",
        ...body,
        "Summary",
        ",Major Basic,3",
        ",Total Knee,4",
      ],
      "above remarks in the set column": [
        "Set,Date,Qty",
        ...usual.map(([day, set, count]) => [set, day, count].join()),
        "",
        "Loaners included",
        "Acme Ltd",
      ],
      "with a void mark among the notes": [
        "Date,Set,Qty,Notes",
        ...body.map((row) => `${row},next case cancelled`),
        `${tue},Eye,1,VOID`,
      ],
      "with reasons for cancelling": ["Date,Set,Qty,Cancel reason", ...body, `${tue},Eye,1,No bed`],
      "sets across, under their specialties": [
        "Date,General,",
        ",Major Basic,Total Knee",
        `${mon},2,1`,
        `${tue},1,3`,
        "2026-02-04,Closed,",
      ],
      "sets across, with a status": [
        "Date,Status,Major Basic,Total Knee",
        `${mon},Done,2,1`,
        `${tue},Done,1,3`,
        `${tue},Void,1,1`,
      ],
      "in Cerner's columns": [
        "surg_case_nbr_formatted,birth_dt_tm,sched_start_dt_tm,surg_start_dt_tm,tray_id,tray_name,qty",
        ...usual.map((row) => `M-1,1990-01-01,2026-01-01,${row[0]},T9,${row.slice(1)}`),
      ],
      "sets across, with other columns": [
        "Day,Date,Major Basic,Total Knee,Total,Notes",
        `Mon,${mon},2,1,3,busy`,
        `Tue,${tue},1,3,4,`,
        "Wed,2026-02-04,,,0,",
        "Total,,3,4,7,",
      ],
      "sets across, in blocks": [
        "Date,Major Basic,Total Knee",
        `${mon},2,1`,
        "Date,Total Knee,Major Basic",
        `${tue},3,1`,
      ],
      "days across, in blocks": [
        `Set,${mon}`,
        "Major Basic,||",
        "Total Knee,x",
        "",
        `Set,${tue}`,
        "Major Basic,1",
        "Total Knee,3",
      ],
      "days across, under an empty corner": [
        `,${mon},${tue}`,
        ",Mon,Tue",
        "Major Basic,2,1",
        "Total Knee,1,3",
        "General total,3,4",
      ],
      "days of the month across": [
        "Tally for February 2026",
        "Set,1,2,3,4,5,Total",
        "Major Basic,,2,1,,,3",
        "Total Knee,,1,3,,,4",
      ],
      "days across without a year": ["Tally 2026", "Set,2-Feb,3-Feb", "Major Basic,2,1", "Total Knee,1,3"],
    }),
  )("%s", (_, rows) => {
    const { preview, rows: found } = accept(lines(...rows));
    expect(found).toEqual(usual);
    const accounted = preview.rowsRead + preview.leftOut.reduce((sum, reason) => sum + reason.rows, 0);
    expect(rows.length - accounted).toBe(rows === body ? 0 : 1);
  });
});

describe("faults are never filled in", () => {
  test.each([
    ["a missing date", ["Date,Set,Qty", ...body, ",Major Basic,1"], 6],
    ["a missing date beside a name like a total", ["Date,Set,Qty", ...body, ",Total Knee,7"], 6],
    ["a missing set type", ["Date,Set,Qty", ...body, `${tue},,1`], 6],
    ["a count alone that is no total", ["Date,Set,Qty", ...body, ",,5"], 6],
    ["an unquoted separator", ["Date,Set", `${mon},Basic`, `${mon},Hand, Small`], 3],
    [
      "a quotation mark that is never closed",
      ["Date,Set,Note", `${mon},Basic,"late`, `${mon},Basic,`, `${tue},Basic,"ok"`],
      2,
    ],
    ["a group's mistyped date", ["Date,Set,Qty", mon, ",Basic,1", '"Feb 30, 2026"', ",Basic,1"], 5],
    ["a mistyped day across", [`Set,${mon},2026-02-31,2026-03-01`, "Basic,1,,1", "Eye,1,2,"], 3],
    ["a ditto mark under nothing", ["Date,Set", `${mon},""""`, `${tue},Basic`], 2],
    ["counts under no heading", ["Date,Basic,,Eye", `${mon},1,,2`, `${tue},1,5,2`], 3],
    ["a word in a tally", ["Date,Basic,Eye", `${mon},1,2`, `${tue},some,2`, "2026-02-04,1,1"], 3],
  ])("%s", (_, rows, row) => {
    expect(read(lines(...rows)).preview.badRows).toMatchObject([{ row }]);
  });

  test.each([
    ["quantities apart from their trays", ["Date,Tray 1,Tray 2,Qty 1,Qty 2", `${mon},Basic,Eye,2,3`], /own quantity/],
    ["weekly totals", ["Week of,Set,Qty", `${mon},Basic,20`], /date of use/],
    ["codes under an unknown heading", ["Date,Thing", `${mon},101`, `${mon},102`], /set type/],
  ])("%s are asked about", (_, rows, question) => expect(() => accept(lines(...rows))).toThrow(question));

  test("monthly totals are pointed out", () => {
    expect(accept(lines("Date,Set,Qty", ...[1, 2, 3].map((month) => `2026-0${month}-01,Basic,40`))).notices).toMatch(
      /monthly totals/,
    );
  });

  test("days of the month need their month", () => {
    expect(() => accept(lines("Set,1,2,3,4,5", "Basic,1,,2,,"))).toThrow(/month and year/);
  });

  test("a count that is merged over two rows is not counted twice", () => {
    const adjust = (book) => (book.Sheets.Log["!merges"] = [{ s: { r: 1, c: 2 }, e: { r: 2, c: 2 } }]);
    const file = workbook(
      {
        Log: [
          ["Date", "Set", "Qty"],
          [mon, "Basic", 2],
          [mon, "Eye"],
        ],
      },
      { adjust },
    );
    expect(() => accept(file)).toThrow(/row 3.*merged/);
  });
});

describe("sheets", () => {
  const log = (rows) => [["Date", "Set", "Qty"], ...rows];

  test("a sheet for each month may give only the day", () => {
    const sheet = (count) => [
      ["Day", "Basic", "Eye"],
      [2, count, 0],
    ];
    const { rows } = accept(workbook({ "Feb 2026": sheet(1), "Mar 26": sheet(2) }));
    expect(rows).toEqual([
      [mon, "Basic", 1],
      ["2026-03-02", "Basic", 2],
    ]);
  });

  test("a sheet for each day gives its date", () => {
    const sheet = (count) => [
      ["Set", "Qty"],
      ["Basic", count],
    ];
    expect(accept(workbook({ [mon]: sheet(1), [tue]: sheet(2) })).rows).toEqual([
      [mon, "Basic", 1],
      [tue, "Basic", 2],
    ]);
  });

  test("an export runs on into a sheet without headings", () => {
    expect(accept(workbook({ One: log(usual.slice(0, 2)), Two: usual.slice(2) })).rows).toEqual(usual);
  });

  test("a summary is left out, with a notice", () => {
    const { rows, notices } = accept(
      workbook({
        Summary: [
          ["Date", "Major Basic"],
          [mon, 2],
        ],
        Log: log(usual),
      }),
    );
    expect(rows).toEqual(usual);
    expect(notices).toMatch(/2 rows: in the sheet "Summary"/);
  });

  test("a copy is a question, while rooms add up", () => {
    const copied = workbook({ Log: log(usual), "Log (2)": log(usual) });
    expect(() => accept(copied)).toThrow(/count twice.*--sheet/);
    expect(accept(copied, { sheet: "log" }).rows).toEqual(usual);
    expect(accept(copied, { sheet: "*" }).preview.uses).toBe(14);
    const rooms = workbook({
      "OR 1": log(usual),
      "OR 2": log([
        [mon, "Major Basic", 5],
        [mon, "Eye", 1],
      ]),
    });
    expect(accept(rooms).rows).toContainEqual([mon, "Major Basic", 7]);
  });

  test("a month with a retyped heading is asked about, not passed over", () => {
    const file = workbook({
      Feb: log(usual),
      Mar: [
        ["Date", "Thing", "Qty"],
        ["2026-03-02", "Eye", 1],
      ],
    });
    expect(() => accept(file)).toThrow(/sheet "Mar": Which column/);
  });

  test("a sheet that is not there is refused with those that are", () => {
    expect(() => accept(workbook({ Feb: log(usual) }), { sheet: "Mar" })).toThrow(/no sheet "Mar".*"Feb"/);
  });

  test("one workbook holds a log, set types and cards", () => {
    const file = workbook({
      About: [["Synthetic data"], ["Made on", dateCell(tue)], ["Target", 0.99]],
      "Set types": [
        ["Set", "Owned", "Purchase date"],
        ["Basic", 4, dateCell(mon)],
      ],
      "Daily use": log(usual),
      Cards: [
        ["Procedure", "Set", "Quantity"],
        ["Hernia", "Basic", 2],
      ],
    });
    expect(accept(file).rows).toEqual(usual);
    expect(accept(file, { kind: "sets" }).setTypes).toEqual([{ name: "Basic", owned: 4 }]);
    expect(accept(file, { kind: "cards" }).cards).toEqual([{ procedure: "Hernia", set: "Basic", quantity: 2 }]);
  });
});
