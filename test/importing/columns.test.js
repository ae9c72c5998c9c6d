import { describe, expect, test } from "vitest";
import { noticesOf, requireClean } from "../../src-main/importing/index.ts";
import { readOptions } from "../../src-shared/model/reading.ts";
import { accept, lines, read, rowsOf } from "./support.js";

const day = "2026-02-13";

describe("columns", () => {
  test("one that is named and not there is a question that lists the headings", () => {
    const text = lines("Date,Set,Qty", `${day},Basic,2`);
    expect(() => accept(text, { columns: { quantity: "Count" } })).toThrow(/no column "Count".*"Date", "Set", "Qty"/);
    expect(accept(text, { columns: { quantity: "none" } }).rows).toEqual([[day, "Basic", 1]]);
    expect(() => accept(text, { columns: { set: "Qty", quantity: "qty" } })).toThrow(/chosen twice/);
  });

  test("an unknown column of small numbers is asked about", () => {
    const text = lines("Date,Set,Pulled", `${day},Basic,2`, `${day},Eye,3`);
    const [{ choices }] = read(text).preview.questions;
    expect(choices.map(({ options }) => accept(text, options).preview.uses)).toEqual([2, 5]);
  });

  test("two columns of different dates are asked about", () => {
    expect(() => accept(lines("Due date,Sent,Back,Set", `${day},${day},2026-02-16,Basic`))).toThrow(
      /"Sent", "Back".*--date-column/,
    );
  });

  test("a confirmed mapping reads the next file of that layout", () => {
    const file = (...rows) => lines("When,Team,Helper", ...rows);
    const first = accept(file("13/02/2026,Ortho,Eye"), { columns: { set: "Team" } });
    expect(readOptions.parse(first.confirmed)).toEqual(first.confirmed);
    const remembered = (layout) => (layout === first.layout ? first.confirmed : undefined);
    expect(accept(file("02/03/2026,Gyn,Eye"), {}, { remembered }).rows).toEqual([["2026-03-02", "Gyn", 1]]);
    // The file's own dates, and the user's word, come first.
    expect(accept(file("03/25/2026,Gyn,Eye"), { columns: { set: "Helper" } }, { remembered }).rows).toEqual([
      ["2026-03-25", "Eye", 1],
    ]);
    expect(read(lines("When,Team", `${day},Gyn`), {}, { remembered }).preview.questions).toHaveLength(1);
  });

  test("the preview shows each raw value beside its reading", () => {
    const [{ row, cells }] = read(lines("Datum;Sieb;Anzahl", "13.02.26; Basic ;2,0")).preview.sample;
    expect([row, ...cells.map(({ raw, read }) => [raw, read])]).toEqual([
      2,
      ["13.02.26", day],
      [" Basic ", "Basic"],
      ["2,0", "2"],
    ]);
  });

  test("bad rows stop a file until they are knowingly skipped", () => {
    const { preview } = read(lines("Date,Set,Qty", `${day},Basic,1`, ...Array(250).fill(`${day},Basic,-1`)));
    expect([preview.badRowCount, preview.badRows.length]).toEqual([250, 200]);
    expect(() => requireClean(preview, { skipBadRows: false })).toThrow(
      /log: 250 rows[^]*row 3: Quantity[^]*--skip-bad-rows/,
    );
    requireClean(preview, { skipBadRows: true });
    expect(noticesOf(preview).join()).toMatch(/Skipped 250 bad rows/);
  });
});

describe("preference cards", () => {
  const cards = [
    { procedure: "Hernia", set: "Basic", quantity: 2 },
    { procedure: "Hernia", set: "Mesh", quantity: 1 },
  ];
  const cases = lines("Date,CPT Code,Procedure", `${day},1,HERNIA`, `${day},1,Hernia`, `${day},2,Cataract`);

  test("turn procedures into set use, and a procedure without one is listed", () => {
    const { rows, preview, notices } = accept(cases, { useCards: true }, { cards });
    expect(rows).toEqual([
      [day, "Basic", 4],
      [day, "Mesh", 2],
    ]);
    expect(preview.proceduresWithoutCard).toEqual([{ procedure: "Cataract", cases: 1 }]);
    expect(notices).toMatch(/No card[^]*Cataract/);
  });

  test("are used unasked only where they fit a log with no set column", () => {
    expect(accept(cases, {}, { cards }).notices).toMatch(/preference cards/);
    expect(() => accept(cases)).toThrow(/--cards/);
    expect(accept(lines("Date,Procedure,Set", `${day},Hernia,Eye`), {}, { cards }).rows).toEqual([[day, "Eye", 1]]);
  });

  test("leave a log of set types as it is", () => {
    expect(accept(lines("Date,Set", `${day},Eye`), { useCards: true }, { cards }).rows).toEqual([[day, "Eye", 1]]);
  });
});

describe("patient data appears nowhere", () => {
  const secrets = /Quixote|1987|7654321/;

  test.each(
    Object.entries({
      "in unused columns": ["Patient,MRN,DOB,Date,Set", `Z Quixote,7654321,1987-06-05,${day},Basic`],
      "without headings": [`Z Quixote,7654321,1987-06-05,${day},Basic`, `A Quixote,7654321,1987-06-06,${day},Basic`],
      "in a first row with no date": ["Z Quixote,pending,Basic", `A Quixote,${day},Basic`],
      "in a title": ["Patient: Z Quixote,MRN: 7654321", `${day},Basic`],
      "in a title as wide as the table": ["List for,Z Quixote", `${day},Basic`],
      "in a title over headings": ["Patient,Z Quixote,Born,1987-06-05", "Date,Set", `${day},Basic`],
      "in a row that has slipped": [
        "Patient,Date,Set,Qty",
        `A Quixote,${day},Basic,1`,
        `Z,Quixote,${day},Basic,1`,
        "Z,Quixote,Basic,7654321",
        "Z,1987-06-35,Basic,1",
      ],
      "where it is the only text": ["Date,Name", `${day},Z Quixote`, `${day},Z Quixote`],
      "where it is the only date": ["Date of birth,Set", "1987-06-05,Basic"],
      "where it is the only number": ["Date,MRN,Age", `${day},7654321,38`],
      "over a group": ["Date,Room,Qty", "Z Quixote", `${day},OR 1,1`],
      "over a group of a bare tally": ["Date,Qty", "Z Quixote", `${day},1`, "A Quixote", `${day},2`],
      "over a group with no set types": ["Date,Set,Qty", "Z Quixote", `${day},,1`, "A Quixote", `${day},,2`],
      "below the set type of a group": ["Date,Qty", "Major Basic", "Z Quixote", `${day},1`],
      "below the date of a group": ["Tray,Barcode", day, "Z Quixote", "Basic,B1", "Eye,B2"],
      "labelled among a group's set types": ["Tray", `Date: ${day}`, "Patient: Z Quixote", "Basic", "Eye"],
      "in a second table": ["Date,Set", `${day},Basic`, `${day},Eye`, "", "Date,Patient", `${day},Z Quixote`],
      "in a form": ["Patient Name,Z Quixote,Surgeon,Dr. A", "Procedure,TKA,Room,3", "Knee,1"],
      "beside a word that could be a heading": ["Z Quixote,Tray,pending", `A Quixote,Tray,${day}`],
      "beside that word and two dates": [`Z Quixote,Tray,${day},${day}`, `A Quixote,Tray,${day},${day}`],
      "in an unrelated list": ["Z Quixote,Main Street", "A Quixote,High Street"],
      "in a status": ["Date,Set,Status", `${day},Basic,Cancelled by Z Quixote`, `${day},Basic,Z Quixote`],
      "in a sets file": ["Set,Owned,Last patient", "Basic,2,Z Quixote"],
    }),
  )("%s", (_, rows) => {
    const reading = read(lines(...rows));
    expect(JSON.stringify([reading, rowsOf(reading.log), noticesOf(reading.preview)])).not.toMatch(secrets);
  });

  test.each(["3/4/56", "2011-03-04", "555-1234", "123-45-6789", "王 明"])(
    "%s is not quoted as a bad count",
    (value) => {
      expect(read(lines("Date,Set,Qty", `${day},Basic,1`, `${day},Basic,${value}`)).preview.badRows).toMatchObject([
        { cause: "Quantity (cell C3) holds a value that is not a number" },
      ]);
    },
  );

  test("columns without headings go by their letters", () => {
    const text = lines(`Z Quixote,${day},Alpha`);
    expect(read(text).preview).toMatchObject({ headings: ["Column A", "Column B", "Column C"], sample: [] });
    expect(accept(text, { columns: { set: "C" } }).rows).toEqual([[day, "Alpha", 1]]);
  });
});
