// Other files of the kinds in fixtures/misreads, and their harmless look-alikes.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { accept, codesOf, lines, read, rowsOf, workbook } from "./support.js";
import { body, mon, tue, usual } from "./usual-log.js";

const days = Array.from({ length: 8 }, (_, at) => toDay(toDayNumber(mon) + at));
const namesIn = ({ log }) => log.map(({ name }) => name);

describe("a status", () => {
  test.each([
    ["Flag", "", "Cancelled"],
    ["Voided", "", "Y"],
    ["Performed", "Yes", "No"],
    ["Status", "Completed", "Entered in error"],
    ["Result", "OK", "Not needed"],
    ["Type", "Surgery", "Sent for repair"],
    ["Transaction type", "Issue", "Sent for repair"],
    ["Patient Status", "Outpatient", "No show"],
    ["Patient case status", "Done", "Cancelled"],
    ["Case outcome", "Done", "Not needed"],
    ["Anything", "", "VOID"],
    ["Cancel reason", "", "No bed"],
  ])("under %s leaves out %j and %j, however late", (heading, kept, other) => {
    const file = lines(
      `Date,Set,${heading}`,
      ...Array(5000).fill(`${mon},Basic,${kept}`),
      `${mon},Basic,${other}`,
      ...Array(900).fill(`${mon},Basic,${kept}`),
    );
    expect(accept(file).preview).toMatchObject({ uses: 5900, doubts: [] });
  });

  test.each([
    ["Type", "Colostomy reversal"],
    ["Tourniquet", "Not used"],
    ["Activity", "Abortion"],
  ])("is not what stands under %s as %j", (heading, value) => {
    expect(accept(lines(`Date,Set,${heading}`, `${mon},Basic,Other`, `${mon},Basic,${value}`)).preview.uses).toBe(2);
  });

  test.each([
    ["with a minus", [`${mon},Basic,-1,Reversal`], 2],
    ["a day later", [`${tue},Basic,1,Credit`], 2],
    ["of a row that is marked as reversed", [`${mon},Basic,2,Reversed`, `${mon},Basic,2,Reversal`], 3],
    ["of more than was used", [`${mon},Basic,5,Reversal`], 0],
  ])("may be a reversal %s", (_, rows, uses) => {
    const reading = accept(lines("Date,Set,Qty,Type", ...rows, `${mon},Basic,3,Issue`));
    expect(reading.rows).toEqual(uses > 0 ? [[mon, "Basic", uses]] : []);
  });
});

describe("patients", () => {
  const people = ["Quill, Zelda", "Vance, Yuri", "Prowse, Xena", "Abara, Wim", "Castell, Una", "Dunmore, Tam"];
  const secrets = /quill|vance|prowse|abara|88770|1961/i;
  const expectUnseen = (file, options) => {
    const reading = read(file, options);
    expect(reading.preview.questions).not.toEqual([]);
    expect(JSON.stringify(reading)).not.toMatch(secrets);
  };

  test.each(["set", "block", "site", "procedure", "status", "quantity", "case", "start"])(
    "cannot be the %s",
    (role) => {
      const file = lines("Date,Pt Name,Set", ...people.map((name) => `${mon},"${name}",Basic`));
      expectUnseen(file, { columns: { [role]: "Pt Name" } });
    },
  );

  test.each([
    ["Name", people, "set"],
    ["Who", people.map((name) => name.replace(",", "")), "set"],
    ["Who", people, "block"],
    ["Ref", people.map((_, at) => 88770100 + at), "set"],
    ["Since", people.map((_, at) => `${1961 + 9 * at}-03-04`), "date"],
  ])("are known by their values under %s", (heading, values, role) => {
    expectUnseen(lines(`Date,${heading},Set`, ...values.map((value) => `${mon},"${value}",Basic`)), {
      columns: { [role]: heading },
    });
  });

  test.each([
    ["under a second row of headings", ["Date,Room,Patient", ",Code,Tray"]],
    ["under a first row of headings", ["Date,Room,Tray", ",MRN,Patient name"]],
    ["under one heading", ["Date,Room,Description"]],
    ["under the set types' heading", ["Date,Room,Set"]],
  ])("that take turns with the sets %s have the file refused", (_, headings) => {
    expectUnseen(lines(...headings, ...people.flatMap((name, at) => [`${days[at]},1,"${name}"`, ",,Major Basic"])));
  });
});

describe("a total", () => {
  const counts = (at) => [1 + (at % 3), 2 + (at % 2), 4, 1 + (at % 4)];
  const named = (ortho, general) => (at) => {
    const [hip, knee, basic, lap] = counts(at);
    return [
      ["Hip", hip],
      ["Knee", knee],
      [ortho, hip + knee],
      ["Basic", basic],
      ["Lap", lap],
      [general, basic + lap],
    ];
  };
  const shapes = {
    rows: (of) => lines("Date,Set,Qty", ...days.flatMap((day, at) => of(at).map((pair) => `${day},${pair}`))),
    grouped: (of) =>
      lines("Date,Set,Qty", ...days.flatMap((day, at) => of(at).map((pair, row) => `${row ? "" : day},${pair}`))),
    "sets across": (of) =>
      lines(
        `Date,${of(0).map(([name]) => name)}`,
        ...days.map((day, at) => `${day},${of(at).map(([, count]) => count)}`),
      ),
    "days across": (of) =>
      lines(`Set,${days}`, ...of(0).map(([name], row) => `${name},${days.map((_, at) => of(at)[row][1])}`)),
  };

  describe.each(Object.entries(shapes))("in %s", (_, fileOf) => {
    test.each([
      ["Ortho Total", "General Total"],
      ["Ortho", "General"],
      ["Total Ortho", "Belly subtotal"],
      ["Joints", "Belly"],
    ])("is %s and %s, which add up", (...names) => {
      const file = fileOf(named(...names));
      expect(namesIn(accept(file))).toEqual(["Basic", "Hip", "Knee", "Lap"]);
      expect(accept(file, { rules: { totals: "count" } }).log).toHaveLength(6);
    });

    test("is no set type that two others add up to, and no name that does not add up", () => {
      expect(accept(fileOf(named("Large Drill", "Total Shoulder"))).log).toHaveLength(6);
      expect(
        accept(
          fileOf((at) => [
            ["Hip", counts(at)[0]],
            ["Knee", 2],
            ["Ortho", 9],
            ["Hip Total", 1],
          ]),
        ).log,
      ).toHaveLength(4);
    });
  });

  test("needs no date", () => {
    expect(accept(lines("Date,Set,Qty", ...body, ",Ortho Total,7")).rows).toEqual(usual);
  });

  test("that is larger than the rows is pointed out", () => {
    expect([7, 31].map((total) => codesOf(accept(lines("Date,Set,Qty", ...body, `Total,,${total}`))))).toEqual([
      [],
      ["short-of-total"],
    ]);
  });

  test("of a pivot table's group is known, however long the group", () => {
    const sets = Array.from({ length: 1200 }, (_, at) => `Tray ${at},1,2,1`);
    const file = lines(
      `Row Labels,${days.slice(0, 3)}`,
      "Ortho,1200,2400,1200",
      ...sets,
      "General,1,1,1",
      "Basic,1,1,1",
    );
    expect(accept(file).preview).toMatchObject({ setTypes: 1201, uses: 4803 });
  });
});

describe("repeats", () => {
  const rows = days.flatMap((day) => ["Basic", "Eye", "Hip"].map((set) => `${day},${set}`));

  test.each([1, 2, 3])("of %i days are asked about, and can be left out", (length) => {
    const file = lines("Date,Set", ...rows, ...rows.slice(6, 6 + 3 * length));
    const answers = read(file).preview.doubts[0].choices.map(({ options }) => accept(file, options).preview);
    expect(answers.map(({ uses, rowsRead }) => [uses, rowsRead])).toEqual([
      [24 + 3 * length, 24 + 3 * length],
      [24, 24],
    ]);
  });

  test("of a case's set under each procedure are asked about, unlike two sets of one procedure", () => {
    const file = (second) =>
      lines("Date,Case ID,Procedure,Set", `${mon},C100,Repair,Basic`, `${mon},C100,${second},Basic`);
    expect(accept(file("Repair")).preview).toMatchObject({ uses: 2, doubts: [] });
    expect(accept(file("Biopsy"), { rules: { repeats: "leave-out" } }).preview.uses).toBe(1);
  });
});

describe("what the eye sees", () => {
  const log = [["Date", "Set", "Qty"], ...usual];
  const edited = (change) => {
    const parts = unzipSync(workbook({ Log: log }));
    const path = "xl/worksheets/sheet1.xml";
    return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
  };

  test("is no row in a comment of the workbook's XML", () => {
    expect(accept(edited((xml) => xml.replace(/<row r="5".*<\/row>/, "<!--$&-->"))).rows).toEqual(usual.slice(0, 3));
  });

  test("is text that is struck through, in a workbook or a web page", () => {
    const struck = 't="inlineStr"><is><r><rPr><strike/></rPr><t>Total Knee</t></r></is>';
    const page = `<table>${log.map((row, at) => `<tr><td>${row.join(at === 2 ? "<td><s>" : "<td>")}`).join("")}</table>`;
    for (const file of [edited((xml) => xml.replace('t="str"><v>Total Knee</v>', struck)), page]) {
      expect(read(file).preview.doubts[0].choices.map(({ options }) => accept(file, options).preview.uses)).toEqual([
        7, 6,
      ]);
    }
  });

  test("is no old copy on a hidden sheet, though a hidden month counts", () => {
    const withHidden = (rows) =>
      accept(
        workbook(
          { Log: log, Old: [log[0], ...rows] },
          { adjust: (book) => (book.Workbook = { Sheets: [{}, { Hidden: 1 }] }) },
        ),
      );
    expect(withHidden([[mon, "Major Basic", 9]]).rows).toEqual(usual);
    expect(withHidden([["2026-01-05", "Major Basic", 9]]).preview.uses).toBe(16);
  });

  test("is a name without the remnants of a web page", () => {
    const names = ["D&amp;C", "D&C&nbsp;", "<span class=x>D&#38;C</span><br/>", "<b>D&C</b>"];
    expect(accept(lines("Date,Set", ...names.map((name) => `${mon},${name}`))).rows).toEqual([[mon, "D&C", 4]]);
    expect(namesIn(accept(lines("Date,Set", `${mon},<b>Hip</b>`, `${mon},<i>Eye</i>`, `${tue},<i>Eye</i>`)))).toEqual([
      "<i>Eye</i>",
      "Hip",
    ]);
    const page = `<table><tr><td>Date<td>Set<tr><td>${mon}<td title="a>b"><![if !x]>Eye&nbsp<![endif]><o:p></o:p></table>`;
    expect(accept(page).rows).toEqual([[mon, "Eye", 1]]);
  });
});

test.each(["Results truncated at 4 rows", "Showing 4 of 9,120 records", "Only the first 4 rows were exported"])(
  "%s is pointed out",
  (note) => {
    for (const file of [
      lines("Date,Set,Qty", ...body, `"${note}"`),
      lines(`"${note}"`, "Date,Set,Qty", ...body),
      lines("Set,Date", `Basic,${mon}`, `"${note}"`),
    ]) {
      expect(codesOf(accept(file))).toEqual(["cut-short"]);
    }
  },
);

test("a quotation mark may be written with a backslash, and a backslash may end a field", () => {
  const file = lines("Date;Set;Folder", `${mon};"Blade 10\\"";"C:\\"`, `${mon};"\\"Big\\"; deep";"D:\\"`);
  expect(namesIn(accept(file)).sort()).toEqual(['"Big"; deep', 'Blade 10"']);
});

test("figures beside a day's total are asked about, unlike a tally under any names", () => {
  const table = (headings, least) =>
    lines(
      `Date,${headings}`,
      ...days.map((day, at) => `${day},${headings.map((_, column) => least + ((at * column) % 5))}`),
    );
  for (const file of [
    table(["T - 28", "T - 7", "T - 1", "Actual"], 60),
    table(["Forecast A", "Forecast B", "Volume"], 2),
  ]) {
    const [{ choices }] = read(file).preview.questions;
    expect(rowsOf(accept(file, choices[0].options).log)).not.toEqual([]);
  }
  expect(accept(table(["Alpha", "Beta", "Gamma"], 1)).log).toHaveLength(3);
});

describe("a sets file", () => {
  const setsIn = (...rows) => accept(lines(...rows)).setTypes;

  test("with a row for each copy counts them, without those that are gone", () => {
    const copies = [
      "S1,Basic,4000,Active",
      "S2,BASIC,4400,In repair",
      "S2,Basic,4400,In repair",
      "S3,Basic,100,Retired",
      "S4,Eye,,Active",
    ];
    expect(setsIn("Serial number,Set,Price,Status", ...copies)).toEqual([
      { name: "Basic", owned: 2, price: 4200, outOfService: 1 },
      { name: "Eye", owned: 1, price: null, outOfService: 0 },
    ]);
    expect(setsIn("Tray ID,Tray name,Qty", "1,Basic,1", "2,Basic,1")).toEqual([{ name: "Basic", owned: 2 }]);
    expect(setsIn("Barcode,Set,Owned", "K1,Basic,4", "K2,Eye,2").map(({ owned }) => owned)).toEqual([4, 2]);
  });

  test("has no set type for a section's heading, but one for a name of which nothing is known", () => {
    const names = (...rows) => setsIn("Set,Owned", ...rows).map(({ name }) => name);
    expect(names("ORTHOPEDICS,", "Hip,2", "Knee,3", "Upstairs,", "Basic,4")).toEqual(["Hip", "Knee", "Basic"]);
    expect(names("Orthopedics,", "Hip,2")).toEqual(["Hip"]);
    expect(names("Hip,2", "Lap Chole,", "Basic,4")).toEqual(["Hip", "Lap Chole", "Basic"]);
  });

  test("spells each specialty one way", () => {
    expect(setsIn("Set,Specialty", "Hip,ORTHO", "Knee,Ortho").map(({ specialty }) => specialty)).toEqual([
      "Ortho",
      "Ortho",
    ]);
  });

  test.each([
    ["4,5", { kind: "hours", hours: 4.5 }],
    ["4:30", { kind: "hours", hours: 4.5 }],
    ["4 h", { kind: "hours", hours: 4 }],
    ["Measured", { kind: "measured" }],
    [
      "11:00+6,17:30+13",
      {
        kind: "runs",
        runs: [
          { leaves: 660, hours: 6 },
          { leaves: 1050, hours: 13 },
        ],
      },
    ],
  ])("may give a turnaround of %s", (text, turnaround) => {
    expect(setsIn("Set;Turnaround (hours);Ownership", `Hip;${text};Consignment`)).toEqual([
      { name: "Hip", turnaround, ownership: "consigned" },
    ]);
  });
});
