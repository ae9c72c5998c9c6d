import { describe, expect, test } from "vitest";
import { accept, dateCell, inFarTimeZones, lines, read, workbook } from "./support.js";

const withDates = (...dates) => lines("Date;Set", ...dates.map((date, at) => `${date};Set ${at}`));
const daysOf = (source, options, context) =>
  accept(source, options, context)
    .rows.toSorted((a, b) => a[1].localeCompare(b[1]))
    .map(([day]) => day);

describe("dates", () => {
  test.each([
    "2026-02-13",
    "2026/2/13",
    "2026.02.13",
    "20260213",
    "20260213073000",
    "20260213T073000Z",
    "13022026",
    "46066",
    "46066,99",
    "2026-02-13T23:59:59.123-08:00",
    "2026-02-13 00:00:00 +0100",
    "2026-02-13T00:10Z",
    "2026-02-13 0730",
    "2026-02-13 07:30:00 UTC",
    "2/13/2026 11:59 PM",
    "2/13/26 7 AM",
    "13.2.26",
    "13. 2. 2026",
    "13-02-2026 07.30",
    "07:30 13/02/2026",
    "07:30 13 Feb 2026",
    "13-Feb-26",
    "13FEB2026:07:30:00",
    "13FEB26",
    "Feb. 13, 2026",
    "2026-Feb-13",
    "Friday, February 13th, 2026",
    "Fri Feb 13 23:30:00 EST 2026",
    "Fri, 13 Feb 2026 23:30:00 +0000",
    "13 févr. 2026",
    "Fri Feb 13 2026 00:30:00 GMT+0100 (Central European Standard Time)",
    "Fr, 13. Februar 2026 7:30 Uhr",
    "13 de febrero de 2026",
    "vendredi 13 février 2026 à 07h30",
    "2026年2月13日",
    "'2026-02-13",
    "２０２６-０２-１３",
  ])("%s is 13 February 2026", (text) => {
    inFarTimeZones(() => expect(daysOf(withDates(text))).toEqual(["2026-02-13"]));
  });

  test.each([
    "2026-02-30",
    "31/04/2026",
    "13/13/2026",
    "Feb 2026",
    "13 Feb",
    "07:30",
    "3",
    "1900-01-01",
    "2206-02-13",
    "soon",
  ])("%s is a bad row", (text) => {
    const { preview } = read(withDates("2026-02-13", text));
    expect(preview.badRows).toMatchObject([{ row: 3, cause: expect.stringContaining("Date (cell A3)") }]);
  });

  test("the order is decided by the whole column, however late the date that settles it", () => {
    const text = lines("Date,Set", ...Array(3000).fill("03/02/2026,Basic"), "25/02/2026,Basic");
    expect(accept(text).rows).toEqual([
      ["2026-02-03", "Basic", 3000],
      ["2026-02-25", "Basic", 1],
    ]);
  });

  test("an open order is a question, whose choices answer it", () => {
    const text = withDates("02/03/2026", "04/03/2026");
    const [{ choices, flag }] = read(text).preview.questions;
    expect(flag).toBe("--date-order dmy|mdy");
    expect(choices.map(({ options }) => daysOf(text, options)[0])).toEqual(["2026-03-02", "2026-02-03"]);
  });

  test("mixed orders are a question, and then bad rows", () => {
    const text = withDates("13/02/2026", "02/14/2026", "02/03/2026");
    expect(() => accept(text)).toThrow(/mix two orders/);
    expect(read(text, { dateOrder: "dmy" }).preview.badRows).toMatchObject([{ row: 3 }]);
  });

  test("a heading, a weekday, dots or a leading year can settle the order", () => {
    expect(daysOf(lines("Date (DD/MM/YYYY),Set", "02/03/2026,Basic"))).toEqual(["2026-03-02"]);
    expect(daysOf(withDates("Mon 02/03/2026"))).toEqual(["2026-03-02"]);
    expect(accept(withDates("02.03.2026")).notices).toMatch(/day-month-year/);
    const days = ["2026-02-02", "2026-02-03", "2026-02-13", "2026-03-16"];
    expect(daysOf(withDates(...days.map((day) => day.slice(2))))).toEqual(days);
  });

  test("a column that Excel converted by halves is a question, and is then put right", () => {
    const cells = [dateCell("2026-10-02"), dateCell("2026-11-02"), "13/02/2026", "16/02/2026"];
    const file = workbook({ Log: [["Date", "Set"], ...cells.map((cell, at) => [cell, `Set ${at}`])] });
    expect(() => accept(file)).toThrow(/exchanged day and month/);
    expect(daysOf(file, { dateOrder: "dmy" })).toEqual(["2026-02-10", "2026-02-11", "2026-02-13", "2026-02-16"]);
  });

  test.each(["xlsx", "xlsb", "biff8", "ods", "xlml"])("the last second of a day stays on it in %s", (bookType) => {
    const at = (v) => ({ t: "n", v, z: "yyyy-mm-dd hh:mm:ss" });
    const file = workbook(
      {
        Log: [
          ["Date", "Set"],
          [at(46066 + 86399 / 86400), "A"],
          [at(46067), "B"],
        ],
      },
      { bookType },
    );
    inFarTimeZones(() => expect(daysOf(file)).toEqual(["2026-02-13", "2026-02-14"]));
  });

  test("a long silence is pointed out", () => {
    expect(accept(withDates("2026-02-13", "2062-02-14")).notices).toMatch(/between 2026-02-13 and 2062-02-14/);
  });
});

describe("counts", () => {
  const withCounts = (...counts) =>
    lines("Date;Set;Qty", ...counts.map((count, at) => `2026-02-13;Set ${at};${count}`));
  const countsOf = (...args) => accept(...args).log.map(({ counts }) => counts[0]);

  test("are read in any spelling, and zeros are kept", () => {
    expect(countsOf(withCounts("3", " 3,00 ", "3.0", "1 200", "+2", "2 x", "0", "-", "x"))).toEqual([
      3, 3, 3, 1200, 2, 2, 0, 0, 1,
    ]);
  });

  test.each(["", "-1", "(2)", "2.5", "50%", "two", "1-2", "#N/A", "=2+2", "10001", "NaN"])(
    "%j is a bad row",
    (text) => {
      expect(read(withCounts("1", text)).preview).toMatchObject({ rowsRead: 1, badRows: [{ row: 3 }] });
    },
  );

  test("3.000 is a question unless another number or the user settles it", () => {
    expect(() => accept(withCounts("3.000"))).toThrow(/--decimal-mark/);
    expect(countsOf(withCounts("3.000", "2,0"))).toEqual([3000, 2]);
    expect(countsOf(withCounts("3.000", "0.000"))).toEqual([3, 0]);
    expect(countsOf(withCounts("3.000"), { decimalMark: "." })).toEqual([3]);
  });
});

describe("names", () => {
  test("case and spacing make no new set type, which goes by its commonest spelling", () => {
    const names = ["MAJOR  BASIC", "Major Basic", " Major\u00a0Basic ", "major basic"];
    const text = lines("Date,Set", ...names.map((name) => `2026-02-13,${name}`));
    expect(accept(text).rows).toEqual([["2026-02-13", "Major Basic", 4]]);
  });

  test("the guards against Excel are taken off", () => {
    const text = lines("Date,Set", "2026-02-13,'=Drill", '2026-02-13,="007"', "2026-02-13,'t Kleine net");
    expect(accept(text).rows.map(([, name]) => name)).toEqual(["'t Kleine net", "007", "=Drill"]);
  });

  test("a code keeps the zeros that its format shows, and one that Excel made a date is a bad row", () => {
    const rows = [
      ["Date", "Set"],
      ["2026-02-13", { t: "n", v: 123, z: "00000" }],
      ["2026-02-13", 123],
      ["2026-02-13", dateCell("2026-03-01")],
    ];
    const { log, preview } = read(workbook({ Log: rows }));
    expect(log.map(({ name }) => name).sort()).toEqual(["00123", "123"]);
    expect(preview.badRows).toMatchObject([{ sheet: "Log", row: 4, cause: expect.stringContaining("converted") }]);
  });
});
