import type { Cell, CellStyle, NamedRange, WriteSheet } from "hucre";
import { colToLetter, writeXlsx } from "hucre/xlsx";
import { toDayNumber } from "../../src-shared/days.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";
import { sum } from "../../src-shared/sums.ts";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { numberFormats } from "./number-formats.ts";
import { heightOf, linesOf, widthOf } from "./sizes.ts";
import { isFigure, type Kind, type Sheet, type Value } from "./table.ts";

/** Whose workbook it is: their way of writing money and dates, and whether the data is the sample's. */
export interface Origin {
  settings?: Settings;
  synthetic?: boolean;
}

const SERIAL_OF_1970 = 25_569;

const escaped = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

/** Excel reads `_x0041_` as "A", unless its underscore is itself written that way. XML cannot hold control characters. */
const literally = (text: string) =>
  text.slice(0, 32_000).replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu, escaped);

/** Dates are written as serial numbers, never as `Date`s, which the time zone would move. */
function serialOf(value: string | number, kind: "day" | "moment"): number {
  if (kind === "day") return SERIAL_OF_1970 + (typeof value === "number" ? value : toDayNumber(value));
  const instant = new Date(value);
  return SERIAL_OF_1970 + (instant.getTime() / 60_000 - instant.getTimezoneOffset()) / 1440;
}

function cellValue(value: Value, kind: Kind): string | number | null {
  if (value === null || value === undefined || value === "") return null;
  if (kind === "day" || kind === "moment") return serialOf(value, kind);
  if (typeof value === "string") return literally(value);
  return Number.isFinite(value) ? value : null;
}

const font = { name: "Calibri", size: 11, family: 2 };
const left = { horizontal: "left", vertical: "top", indent: 1 } as const;
const right = { horizontal: "right", vertical: "top" } as const;
const isText = (kind: Kind) => kind === "text" || kind === "prose";

const noteStyle: CellStyle = { font: { ...font, bold: true }, alignment: { ...left, wrapText: true } };

const headingStyle = (kind: Kind): CellStyle => ({
  font: { ...font, bold: true, color: { rgb: "153F72" } },
  fill: { type: "pattern", pattern: "solid", fgColor: { rgb: "E2EEFB" } },
  alignment: { ...(isText(kind) ? left : right), wrapText: true },
});

const bodyStyle = (kind: Kind, formats: Record<Kind, string>): CellStyle =>
  kind === "prose"
    ? { alignment: { ...left, wrapText: true } }
    : { numFmt: formats[kind], alignment: isText(kind) ? left : right };

/** The values of a sheet, and the cells whose style is not their column's. */
function contentOf({ notes, columns, rows }: Sheet, headingRow: number, formats: Record<Kind, string>) {
  const cells = new Map<string, Partial<Cell>>();
  notes.forEach((note, row) => cells.set(`${row},0`, { value: literally(note), style: noteStyle }));
  columns.forEach(({ heading, kind }, at) =>
    cells.set(`${headingRow},${at}`, { value: literally(heading), style: headingStyle(kind) }),
  );
  const body = rows.map((row, index) =>
    row.map((cell, at) => {
      const [value, given] = isFigure(cell) ? [cell.value, cell.kind] : [cell, columns[at].kind];
      const written = cellValue(value, given);
      const kind = typeof written === "string" && !isText(given) ? "text" : given;
      if (kind !== columns[at].kind) cells.set(`${headingRow + 1 + index},${at}`, { style: bodyStyle(kind, formats) });
      return written;
    }),
  );
  return { cells, rows: [...Array.from({ length: headingRow + 1 }, () => []), ...body] };
}

function worksheetOf(sheet: Sheet, { settings = defaultSettings, synthetic }: Origin): WriteSheet {
  const { name, notes, columns, rows, filter } = sheet;
  const formats = numberFormats(settings);
  const widths = columns.map((_, index) => widthOf(sheet, index));
  // Counted from 0. An empty row parts the notes from the table.
  const headingRow = notes.length > 0 ? notes.length + 1 : 0;
  // Too wide to print on one page and still be read.
  const wide = sum(widths) > 230;
  const keepsFirstColumn = wide && notes.length === 0;

  // Notes span the first columns. Not every spreadsheet program fits a row to its wrapped text by itself.
  let [noteColumns, noteWidth] = [0, 0];
  while (noteWidth < 100 && noteColumns < widths.length) noteWidth += widths[noteColumns++];
  const lines = new Map(notes.map((note, row) => [row, linesOf(note, noteWidth * 0.92)]));
  // The filter buttons get a line of their own, so that they hide no heading.
  lines.set(
    headingRow,
    Math.max(...columns.map(({ heading }, at) => linesOf(heading, widths[at] - 2))) + Number(filter),
  );
  const prose = columns.flatMap(({ kind }, at) => (kind === "prose" ? at : []));
  (prose.length > 0 ? rows : []).forEach((row, index) => {
    const count = Math.max(...prose.map((at) => (typeof row[at] === "string" ? linesOf(row[at], widths[at] - 2) : 1)));
    if (count > 1) lines.set(headingRow + 1 + index, count);
  });

  return {
    name,
    ...contentOf(sheet, headingRow, formats),
    columns: columns.map(({ kind }, at) => ({ width: widths[at] + 1, style: bodyStyle(kind, formats) })),
    rowDefs: new Map([...lines].map(([row, count]) => [row, { height: heightOf(count) }])),
    merges:
      noteColumns > 1
        ? notes.map((_, row) => ({ startRow: row, endRow: row, startCol: 0, endCol: noteColumns - 1 }))
        : [],
    autoFilter: filter
      ? { range: `A${headingRow + 1}:${colToLetter(columns.length - 1)}${headingRow + 1 + rows.length}` }
      : undefined,
    freezePane: { rows: headingRow + 1, columns: Number(keepsFirstColumn) },
    headerFooter: { oddHeader: `&L&A&R${synthetic ? syntheticLabel : ""}`, oddFooter: "&RPage &P of &N" },
    pageSetup: {
      paperSize: settings.paper === "A4" ? "a4" : "letter",
      orientation: "landscape",
      fitToPage: true,
      fitToWidth: wide ? 2 : 1,
      fitToHeight: 0,
      margins: { left: 0.4, right: 0.4 },
    },
  };
}

/** The frozen headings repeat on every printed page. The library's own option leaves a name with spaces unquoted. */
function printTitlesOf({ name, freezePane: { rows, columns } = {} }: WriteSheet): NamedRange {
  const sheet = `'${name.replaceAll("'", "''")}'`;
  const range = `${columns ? `${sheet}!$A:$A,` : ""}${sheet}!$${rows ?? 1}:$${rows ?? 1}`;
  return { name: "_xlnm.Print_Titles", scope: name, range };
}

/** A fixed time makes the same content give the same bytes. */
const WRITTEN_AT = new Date(Date.UTC(2000, 0, 1));

/** The bytes of an xlsx file. It holds values only: no name can become a formula. */
export function workbook(sheets: readonly Sheet[], origin: Origin): Promise<Uint8Array> {
  const worksheets = sheets.map((sheet) => worksheetOf(sheet, origin));
  return writeXlsx({
    sheets: worksheets,
    namedRanges: worksheets.map(printTitlesOf),
    defaultFont: font,
    properties: { created: WRITTEN_AT, modified: WRITTEN_AT },
  });
}
