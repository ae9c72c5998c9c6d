import { utils, write, type CellObject, type RowInfo, type WorkSheet } from "xlsx";
import { toDayNumber } from "../../src-shared/days.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";
import { sum } from "../../src-shared/sums.ts";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { finish, markerOf } from "./finish.ts";
import { numberFormats } from "./number-formats.ts";
import { isFigure, when, type Figure, type Kind, type Sheet, type Value } from "./table.ts";

/** Whose workbook it is: their way of writing money and dates, and whether the data is the sample's. */
export interface Origin {
  settings?: Settings;
  synthetic?: boolean;
}

const SERIAL_OF_1970 = 25_569;

/** Excel reads `_x0041_` as "A", unless its underscore is itself written that way. */
const literally = (text: string) => text.slice(0, 32_000).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");

const textCell = (text: string, format: string): CellObject => ({ t: "s", v: literally(text), z: format });

/** Dates are written as serial numbers, never as `Date`s, which the time zone would move. */
function serialOf(value: string | number, kind: "day" | "moment"): number {
  if (kind === "day") return SERIAL_OF_1970 + (typeof value === "number" ? value : toDayNumber(value));
  const instant = new Date(value);
  return SERIAL_OF_1970 + (instant.getTime() / 60_000 - instant.getTimezoneOffset()) / 1440;
}

function toCell(cell: Value | Figure, columnKind: Kind, formats: Record<Kind, string>): CellObject | undefined {
  const { kind, value } = isFigure(cell) ? cell : { kind: columnKind, value: cell };
  if (value === null || value === undefined || value === "") return undefined;
  if (kind === "day" || kind === "moment") return { t: "n", v: serialOf(value, kind), z: formats[kind] };
  if (typeof value === "string") return textCell(value, kind === "prose" ? markerOf("prose") : formats.text);
  return Number.isFinite(value) ? { t: "n", v: value, z: formats[kind] } : undefined;
}

function widthOf({ columns, rows }: Sheet, index: number): number {
  const { heading, kind } = columns[index];
  let widest = { day: 14, moment: 20 }[kind as string] ?? (rows.length > 0 ? 8 : kind === "text" ? 28 : 12);
  for (const row of kind === "day" || kind === "moment" ? [] : rows) {
    const cell = row[index];
    const value = isFigure(cell) ? cell.value : cell;
    // A number needs room for its separators, its decimals and a currency's sign.
    const room = kind === "money" || kind === "price" || isFigure(cell) ? 8 : 5;
    const length = typeof value === "number" ? Math.log10(Math.abs(value) + 1) * 1.34 + room : (value?.length ?? 0) + 2;
    if (length > widest) widest = length;
  }
  // A heading may take two lines.
  const headingWidth = Math.max(heading.length * 0.6, ...heading.split(" ").map((word) => word.length)) + 3;
  return Math.ceil(Math.max(headingWidth, Math.min(widest + 1, kind === "prose" ? 80 : 50)));
}

const LINE_POINTS = 15;
const height = (lines: number): RowInfo => ({ hpt: LINE_POINTS * lines + 2 });

/** How many lines a text takes when it wraps at a width, in characters. */
function linesOf(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(" ")) {
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    used += length + 1;
  }
  return lines;
}

/** Of the headings and each row. Not every spreadsheet program fits wrapped text by itself. */
function heightsOf({ columns, rows, filter }: Sheet, widths: number[]): RowInfo[] {
  // The filter buttons get a line of their own, so that they hide no heading.
  const heading = Math.max(...columns.map(({ heading }, at) => linesOf(heading, widths[at] - 2))) + Number(filter);
  const prose = columns.flatMap(({ kind }, at) => (kind === "prose" ? at : []));
  const fit = (row: Sheet["rows"][number]) =>
    Math.max(...prose.map((at) => (typeof row[at] === "string" ? linesOf(row[at], widths[at] - 2) : 1)));
  return [heading, ...(prose.length > 0 ? rows.map(fit) : [])].map(height);
}

function toWorksheet(sheet: Sheet, formats: Record<Kind, string>) {
  const { notes, columns, rows } = sheet;
  const widths = columns.map((_, index) => widthOf(sheet, index));
  const above = notes.length > 0 ? [...notes.map((note) => [textCell(note, markerOf("note"))]), []] : [];
  const headings = columns.map(({ heading, kind }) =>
    textCell(heading, markerOf(kind === "text" || kind === "prose" ? "heading" : "numberHeading")),
  );
  const body = rows.map((row) => row.map((cell, index) => toCell(cell, columns[index].kind, formats)));
  const end = { r: above.length + rows.length, c: columns.length - 1 };

  // Notes span the first columns.
  let [noteColumns, noteWidth] = [0, 0];
  while (noteWidth < 100 && noteColumns < widths.length) noteWidth += widths[noteColumns++];
  const worksheet: WorkSheet = {
    "!data": [...above, headings, ...body] as CellObject[][], // SheetJS skips the empty cells.
    "!ref": utils.encode_range({ r: 0, c: 0 }, end),
    "!cols": widths.map((wch) => ({ wch })),
    "!rows": [
      ...notes.map((note) => height(linesOf(note, noteWidth * 0.92))),
      ...when(notes.length, {}),
      ...heightsOf(sheet, widths),
    ],
    "!merges": noteColumns > 1 ? notes.map((_, r) => ({ s: { r, c: 0 }, e: { r, c: noteColumns - 1 } })) : [],
    "!margins": { left: 0.4, right: 0.4 },
    "!autofilter": sheet.filter ? { ref: utils.encode_range({ r: above.length, c: 0 }, end) } : undefined,
  };
  const wide = sum(widths) > 230;
  return { worksheet, headingRow: above.length + 1, wide, freezeFirstColumn: wide && notes.length === 0 };
}

/** The bytes of an xlsx file. It holds values only: no name can become a formula. */
export function workbook(sheets: readonly Sheet[], { settings = defaultSettings, synthetic }: Origin): Uint8Array {
  const formats = numberFormats(settings);
  const book = utils.book_new();
  const printTitles: { Name: string; Sheet: number; Ref: string }[] = [];
  const layouts = sheets.map((sheet, index) => {
    const { worksheet, ...layout } = toWorksheet(sheet, formats);
    utils.book_append_sheet(book, worksheet, sheet.name);
    const row = `'${sheet.name}'!$${layout.headingRow}:$${layout.headingRow}`;
    const Ref = layout.freezeFirstColumn ? `'${sheet.name}'!$A:$A,${row}` : row;
    printTitles.push({ Name: "_xlnm.Print_Titles", Sheet: index, Ref });
    return layout;
  });
  book.Workbook = { Names: printTitles };
  const plain = write(book, { type: "buffer", bookType: "xlsx", bookSST: true }) as Uint8Array;
  return finish(plain, layouts, synthetic ? syntheticLabel : "", settings.paper);
}
