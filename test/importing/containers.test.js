import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readFile } from "../../src-main/importing/index.ts";
import { limits } from "../../src-shared/limits.ts";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import { accept, dateCell, lines, open, read, workbook } from "./support.js";

const day = "2026-02-13";
const log = {
  Log: [
    ["Date", "Set", "Qty"],
    [dateCell(day), "Basic", 2],
  ],
};

/** The workbook with one part's XML changed. */
function edited(path, change, file = workbook(log)) {
  const parts = unzipSync(file);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}
const SHEET = "xl/worksheets/sheet1.xml";

describe("text", () => {
  test.each([
    ["windows-1252", "Hüfte groß – Césarienne"],
    ["macroman", "Césarienne"],
    ["cp850", "Hüfte groß"],
    ["windows-1250", "Narzędzia duże"],
    ["windows-1251", "Большой хирургический набор"],
    ["windows-1251", "МАЛЫЙ НАБОР"],
    ["windows-1251", "Большой набор или Малый набор"],
    ["windows-1251", "БОЛЬШОЙ НАБОР МАЛЫЙ ЛОР"],
    ["windows-1251", "Набор №1"],
    ["koi8-r", "Большой хирургический набор"],
    ["windows-1253", "Βασικό σετ"],
    ["windows-1253", "ΓΕΝΙΚΗ ΧΕΙΡΟΥΡΓΙΚΗ"],
    ["windows-1255", "ערכה בסיסית"],
    ["windows-1256", "طقم أساسي"],
    ["windows-1257", "Ķirurģiskais komplekts lielās operācijās"],
    ["macroman", "Générée élévateur"],
    ["shift_jis", "開腹セット 基本の器械"],
    ["shift_jis", "腹腔鏡セット"],
    ["gbk", "基础器械包 腹腔镜器械 骨科器械包"],
    ["big5", "基本器械包"],
    ["euc-kr", "복강경 세트"],
    ["utf32le", "Césarienne"],
  ])("in %s", (encoding, name) => {
    const bytes = iconv.encode(lines("Date,Set", `${day},${name}`), encoding, { addBOM: encoding.startsWith("utf") });
    expect(accept(bytes).rows).toEqual([[day, name, 1]]);
  });

  test("of two exports in two encodings names one set type", () => {
    const bytes = Buffer.concat([
      Buffer.from(`Date,Set\r\n${day},Césarienne\r\n`),
      Buffer.from(`${day},Césarienne\n`, "latin1"),
    ]);
    expect(accept(bytes).rows).toEqual([[day, "Césarienne", 2]]);
  });

  test("in an encoding that the user names", () => {
    const bytes = iconv.encode(lines("Date,Set", `${day},Oči`), "windows-1250");
    expect(accept(bytes, { encoding: "windows-1250" }).rows).toEqual([[day, "Oči", 1]]);
    expect(() => accept(bytes, { encoding: "klingon" })).toThrow(/"klingon" is not known/);
    expect(() => accept(bytes, { encoding: "utf-8" })).toThrow(/not in the encoding/);
  });

  test("with quoted line breaks and characters that straddle its pieces", () => {
    const text = lines("Date,Set,Note", ...Array(9000).fill(`${day},"Césarienne, ""B""","é\r\né, é"`));
    expect(accept(text).rows).toEqual([[day, 'Césarienne, "B"', 9000]]);
  });

  test.each([
    ["a declared separator", `sep=;\nDate;Set\n${day};Hand, Small\n`],
    ["spaces after commas", `Date, Set\n${day}, "Hand, Small"\n`],
    ["an end-of-file mark", `Date\tSet\r\n${day}\tHand, Small\r\n\x1a`],
    [
      "a web archive",
      `MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<table x=3D1><tr><th>Date<th>Set<tr><td>${day}<td><b>Ha=\nnd,</b>&nbsp;Small</table>`,
    ],
  ])("with %s", (_, text) => expect(accept(text).rows).toEqual([[day, "Hand, Small", 1]]));

  test("of a web page keeps spanning cells in their columns", () => {
    const page = `<table><tr><td colspan=3>Usage<tr><td>Date<td>Set<td>Qty<tr><td rowspan="2">${day}<td>Caf&eacute;<td>1<tr><td>007<td>2</table>`;
    expect(accept(page).rows).toEqual([
      [day, "007", 2],
      [day, "Café", 1],
    ]);
  });
});

describe("an xlsx workbook", () => {
  test.each([
    ["namespace prefixes", (xml) => xml.replace(/<(\/?)(?=[a-z])/g, "<$1x:")],
    ["no addresses", (xml) => xml.replace(/ r="\w+"/g, "")],
    ["indentation and single quotes", (xml) => xml.replace(/></g, ">\n  <").replaceAll('"', "'")],
    [
      "formatted text",
      (xml) =>
        xml.replace(
          't="str"><v>Basic</v>',
          't="inlineStr"><is><r><t>Ba</t></r><r><rPr/><t xml:space="preserve">s_x0069_c</t></r><rPh><t>x</t></rPh></is>',
        ),
    ],
    ["a calculated formula", (xml) => xml.replace("<v>2</v>", "<f>1+1</f><v>2</v>")],
  ])("with %s", (_, change) => {
    expect(accept(edited(SHEET, (xml) => (expect(change(xml)).not.toBe(xml), change(xml)))).rows).toEqual([
      [day, "Basic", 2],
    ]);
  });

  test("whose writer stored 0 for every formula is not read as zeros", () => {
    const file = edited(SHEET, (xml) => xml.replace("<v>2</v>", "<f>1+1</f><v>0</v>"));
    const marked = edited(
      "xl/workbook.xml",
      (xml) => xml.replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&'),
      file,
    );
    expect(() => accept(marked)).toThrow(/C2.*formula/);
  });
});

describe("refusals name the cause", () => {
  const withDeclaredSize = (size) => {
    const zip = Buffer.from(workbook(log, { compression: true }));
    zip.writeUInt32LE(size, zip.lastIndexOf(SHEET) - 46 + 24);
    return zip;
  };
  const withLastRow = (row) =>
    edited(SHEET, (xml) => xml.replace("</sheetData>", `<row r="${row}"><c r="A${row}"><v>1</v></c></row>$&`));
  const rows = (count, row) => lines("Date,Set,Qty", Array.from({ length: count }, (_, at) => row(at)).join("\n"));

  test.each([
    ["nothing", () => "", /empty/],
    ["blank lines", () => "\n \n,,\n", /empty/],
    ["a SYLK file", () => 'ID;PCALCOOO32\nC;X1;Y1;K"Date"\nE\n', /SYLK/],
    ["headings alone", () => "Date,Set\n", /no rows/],
    ["a PDF", () => "%PDF-1.7\n", /PDF/],
    ["JSON", () => '[{"date": 1}]', /JSON/],
    ["noise", () => Uint8Array.from({ length: 999 }, (_, at) => (at * 7919) % 251), /not a spreadsheet/],
    ["a letter", () => "Dear Sam,\nthe trays are late again.\nYours\n", /not look like a usage log/],
    ["a zip of other things", () => zipSync({ "a.txt": strToU8("a") }), /zip archive/],
    ["a Word document", () => edited("_rels/.rels", (xml) => xml.replace("xl/workbook", "word/document")), /Word/],
    ["half an xlsx", () => workbook(log).subarray(0, 3000), /damaged/],
    ["half a sheet", () => edited(SHEET, (xml) => xml.slice(0, xml.indexOf("Basic"))), /damaged/],
    ["half a web page", () => `<table><tr><td>Date<td>Set<tr><td>${day}<td>Bas`, /damaged/],
    ["a zip that unpacks past the limit", () => withDeclaredSize(limits.unpackedWorkbookBytes + 1), /too large/],
    ["a zip that understates its size", () => withDeclaredSize(100), /damaged/],
    ["too many bytes", () => ({ name: "log", bytes: new Uint8Array(limits.fileBytes + 1) }), /too large/],
    ["too many rows", () => "a\n".repeat(limits.textRows + 2), /5,000,000 rows/],
    ["a workbook's row past the limit", () => withLastRow(limits.workbookRows + 1), /1,100,000 rows/],
    [
      "a web page of too many rows",
      () => `<table>${"<tr><td>a".repeat(limits.workbookRows + 1)}</table>`,
      /1,100,000 rows/,
    ],
    ["too many columns", () => "a,".repeat(40_000), /32,768 columns/],
    ["too many set types", () => rows(limits.setTypes + 1, (at) => `${day},S${at},1`), /25,000 set types/],
    ["too many uses in a day", () => rows(2, () => `${day},Basic,6000`), /12000 uses on 2026-02-13/],
    ["too many years", () => rows(2, (at) => `${1985 + 41 * at}-02-13,Basic,1`), /40 years/],
  ])("%s", (_, make, cause) => {
    expect(() => accept(make())).toThrow(
      expect.objectContaining({ name: "Refusal", message: expect.stringMatching(cause) }),
    );
  });
});

test("a long reading reports progress and can be cancelled", () => {
  const text = lines("Date,Set", `${day},Basic with a name long enough to fill several pieces\n`.repeat(10_000));
  const reports = [];
  const check = () => {
    if (reports.length === 3) throw new Cancelled();
  };
  const task = { ...unwatched, check, report: (progress) => reports.push(progress.done / progress.total) };
  expect(() => readFile(open(text), {}, { cards: [], remembered: () => undefined }, task)).toThrow(Cancelled);
  expect(reports[2]).toBeGreaterThan(reports[1]);
  expect(read(text).preview.uses).toBe(10_000);
});
