import Papa from "papaparse";
import { afterEach, describe, expect, test, vi } from "vitest";
import { useCsv } from "../../src-main/reports/csv.ts";
import { dailyUseWorkbook, historyWorkbook, setTypesWorkbook } from "../../src-main/reports/stored.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { logOf, opened } from "./support.js";

const styled = (settings) => ({ settings: { ...defaultSettings, locale: "en-US", ...settings } });
const oneUse = logOf({ Major: { "2026-02-13": 3 } });

afterEach(() => vi.unstubAllEnvs());

describe("workbook cells", () => {
  test.each([
    "=SUM(A1:A9)",
    "+1",
    "@cmd",
    "007",
    "1-2",
    "_x0041_",
    "_x0041_x0042_",
    '<b>&"x"</b>',
    "$& $1",
    "Césarienne 🩺",
  ])("the name %s stays text", async (name) => {
    const book = opened(await setTypesWorkbook([blankSetType(name)]));
    expect(book.cell("Set types", "A2")).toMatchObject({ t: "s", v: name });
    expect(book.part("xl/worksheets/sheet1.xml")).not.toMatch(/<f[ >]/);
  });

  test.each([
    ["en-US", "USD", '"$"#,##0.00'],
    ["de-DE", "EUR", '#,##0.00"\u00a0€"'],
    ["en-US", "JPY", '"¥"#,##0'],
  ])("a price in %s and %s is a number with its currency", async (locale, currency, z) => {
    const book = opened(
      await setTypesWorkbook([{ ...blankSetType("A"), price: 4200.5 }], styled({ locale, currency })),
    );
    expect(book.cell("Set types", "C2")).toMatchObject({ t: "n", v: 4200.5, z });
  });

  test("a target is a fraction shown as a percentage, and what is not known is empty", async () => {
    const book = opened(await setTypesWorkbook([{ ...blankSetType("A"), target: 0.995, openDays: [0, 2, 4] }]));
    expect(book.cell("Set types", "F2")).toMatchObject({ v: 0.995, w: "99.5%" });
    expect(book.rows("Set types")[0]).toMatchObject({ Owned: null, "Open days": "Mon, Wed, Fri" });
  });

  test.each([
    ["en-US", "words", "Feb 13, 2026"],
    ["en-GB", "words", "13 Feb 2026"],
    ["en-US", "digits", "02/13/2026"],
    ["de-DE", "digits", "13.02.2026"],
    ["de-DE", "iso", "2026-02-13"],
  ])("a date in %s as %s reads %s", async (locale, dateStyle, w) => {
    const book = opened(await dailyUseWorkbook(oneUse, styled({ locale, dateStyle })));
    expect(book.cell("Daily use", "A2")).toMatchObject({ t: "n", v: 46066, w });
  });

  test.each([
    ["Pacific/Kiritimati", "2026-02-14 02:30"],
    ["America/Los_Angeles", "2026-02-13 04:30"],
  ])("in %s a day stays put, and an instant is on the wall clock", async (zone, clock) => {
    vi.stubEnv("TZ", zone);
    expect(opened(await dailyUseWorkbook(oneUse)).cell("Daily use", "A2").v).toBe(46066);
    const history = await historyWorkbook(
      [{ id: 1, at: "2026-02-13T12:30:00.000Z", summary: "x" }],
      styled({ dateStyle: "iso" }),
    );
    expect(opened(history).cell("Changes", "A2").w).toBe(clock);
  });

  test("a log that no sheet can hold is refused, never cut short", () => {
    const days = Int32Array.from({ length: 1000 }, (_, day) => 19000 + day);
    const log = Array.from({ length: 1100 }, (_, index) => ({ name: `Tray ${index}`, days, counts: days }));
    expect(() => dailyUseWorkbook(log)).toThrow(/1,100,000 rows, more than an Excel sheet can hold/);
  });

  test("headings are bold, frozen and filtered, and a column fits its longest name", async () => {
    const name = "Laparoscopic Cholecystectomy Extras";
    const book = opened(await dailyUseWorkbook(logOf({ [name]: { "2026-02-13": 1 } })));
    const [sheet, styles] = [book.part("xl/worksheets/sheet1.xml"), book.part("xl/styles.xml")];
    const style = /<cellXfs.*<\/cellXfs>/.exec(styles)[0].match(/<xf [^>]*>/g)[
      /<c r="B1"[^>]* s="(\d+)"/.exec(sheet)[1]
    ];
    expect(styles.match(/<font>.*?<\/font>/g)[/fontId="(\d+)"/.exec(style)[1]]).toContain("<b/>");
    expect(book.cell("Daily use", "B1")).toMatchObject({ w: "Set", z: "General" });
    expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
    expect(sheet).toContain('<autoFilter ref="A1:C2"/>');
    expect(Number(/<col min="2" max="2" width="([\d.]+)"/.exec(sheet)[1])).toBeGreaterThan(name.length);
  });
});

describe("CSV", () => {
  test("is by date and then name, without zeros", () => {
    const log = logOf({
      "Tray 10": { "2026-02-02": 1, "2026-02-03": 0 },
      "Tray 2": { "2026-02-01": 4, "2026-02-02": 2 },
    });
    expect(useCsv(log)).toBe("date,set,quantity\n2026-02-01,Tray 2,4\n2026-02-02,Tray 2,2\n2026-02-02,Tray 10,1\n");
    expect(useCsv([])).toBe("date,set,quantity\n");
  });

  test.each([
    ['Clamp 5", curved', 'Clamp 5", curved'],
    ['=HYPERLINK("a","b")', `'=HYPERLINK("a","b")`],
    ["+A", "'+A"],
    ["-A", "'-A"],
    ["@A", "'@A"],
  ])("writes %s so that a spreadsheet reads text", (name, field) => {
    const { data } = Papa.parse(useCsv(logOf({ [name]: { "2026-02-02": 1 } })), { delimiter: "," });
    expect(data[1]).toEqual(["2026-02-02", field, "1"]);
  });
});
