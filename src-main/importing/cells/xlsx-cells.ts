import { isDay, toDayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { parseClock } from "../../../src-shared/minutes.ts";
import type { Task } from "../../../src-shared/task.ts";
import { damaged, dateCell, errorCell, MOST_COLUMNS, tooManyRows, uncalculated } from "./cell.ts";
import type { Cell, Merge } from "./cell.ts";
import { attribute, contentOf, decodeEntities, isTrue, tagsNamed } from "./markup.ts";
import { plain, type NumberFormat } from "./number-formats.ts";

/** What the sheets of one workbook share. */
export interface Workbook {
  strings: string[];
  struckStrings: Set<number>;
  formats: NumberFormat[];
  struckStyles: boolean[];
  /** A program that cannot calculate stores 0 for every formula, and asks Excel to calculate on opening. */
  formulas: "current" | "stale" | "zero-is-placeholder";
  rowsLeft: number;
}

const PIECE_BYTES = 1 << 20;

/** Cuts a part after closing tags. The pieces are Latin-1, a byte to a character; `decodeText` finishes the job. */
function* piecesOf(xml: Buffer, element: string, task: Task): Generator<string> {
  const prefix = /<(\w+:)?(?:worksheet|sst)\b/.exec(xml.toString("latin1", 0, 4096))?.[1] ?? "";
  const closingTag = `</${prefix}${element}>`;
  for (let start = 0; start < xml.length;) {
    task.check();
    task.report({ label: "Opening the workbook", done: start, total: xml.length });
    const found = xml.indexOf(closingTag, start + PIECE_BYTES, "latin1");
    const end = found < 0 ? xml.length : found + closingTag.length;
    yield xml.toString("latin1", start, end);
    start = end;
  }
}

function decodeText(bytes: string): string {
  if (!/[&_<\x80-\xff]/.test(bytes)) return bytes;
  const text = Buffer.from(bytes, "latin1").toString();
  if (text.startsWith("<![CDATA[")) return text.slice(9, -3);
  return decodeEntities(text).replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Joins the runs of a formatted text, without its pronunciation hints. */
function richText(xml: string): string {
  if (xml.startsWith("<t>") && xml.indexOf("<", 3) === xml.length - 4) return decodeText(xml.slice(3, -4));
  const runs = xml
    .replace(/<(?:\w+:)?rPh\b[^]*?(?:rPh>|$)/g, "")
    .matchAll(/<(?:\w+:)?t(?:\s[^<>]*)?(?<!\/)>(<!\[CDATA\[[^]*?\]\]>|[^<]*)/g);
  return Array.from(runs, (run) => decodeText(run[1])).join("");
}

export const isStruck = (xml: string): boolean => /<(?:\w+:)?strike\b(?![^<>]*val=["'](?:0|false))/.test(xml);

export function readSharedStrings(xml: Buffer, task: Task): Pick<Workbook, "strings" | "struckStrings"> {
  const strings: string[] = [];
  const struckStrings = new Set<number>();
  for (const piece of piecesOf(xml, "si", task)) {
    for (const item of piece.matchAll(/<(?:\w+:)?si\b[^<>]*?(?:\/>|>([^]*?)(?:<\/(?:\w+:)?si>|$))/g)) {
      if (item[0].includes("strike") && isStruck(item[0])) struckStrings.add(strings.length);
      strings.push(richText(item.at(1) ?? ""));
    }
  }
  return { strings, struckStrings };
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function storedValue(value: string, type: string | undefined, style: string | undefined, workbook: Workbook): Cell {
  if (value === "") return undefined;
  if (type === "s") {
    const text = workbook.strings.at(Number(value));
    if (text === undefined) throw damaged();
    return text;
  }
  if (type === undefined || type === "n") {
    const number = Number(value);
    return Number.isFinite(number) ? (workbook.formats[Number(style ?? 0)] ?? plain)(number) : decodeText(value);
  }
  if (type === "b") return isTrue(value) ? "TRUE" : "FALSE";
  if (type === "e") return errorCell(value);
  if (type === "d") {
    const day = value.slice(0, 10);
    const time = parseClock(value.slice(11, 16)) ?? undefined;
    return isDay(day) && day > "1900" ? dateCell(toDayNumber(day), time) : { kind: "time", text: value };
  }
  return decodeText(value);
}

function anyValue(tag: string, content: string, workbook: Workbook): Cell {
  const type = attribute(tag, "t");
  if (type === "inlineStr" && /<(?:\w+:)?is\b/.test(content)) return richText(content);
  const stored = /<(?:\w+:)?v\b[^<>]*>([^<]*)/.exec(content)?.[1].trim();
  if (/<(?:\w+:)?f[\s/>]/.test(content)) {
    const isMissing = stored === undefined || (stored === "" && type !== "str");
    const isPlaceholder = stored === "0" && workbook.formulas === "zero-is-placeholder";
    if (isMissing || isPlaceholder || workbook.formulas === "stale") return uncalculated;
  }
  return storedValue(stored ?? "", type, attribute(tag, "s"), workbook);
}

function mergesIn(piece: string): Merge[] {
  if (!piece.includes("mergeCell")) return [];
  return tagsNamed(piece, "mergeCell").flatMap((tag) => {
    const ends = /^([a-z]+)(\d+):[a-z]+(\d+)$/i.exec(attribute(tag, "ref") ?? "");
    return ends ? { column: columnOf(ends[1]), top: Number(ends[2]) - 1, bottom: Number(ends[3]) - 1 } : [];
  });
}

// The usual spelling of a cell comes first, as it needs no second look. Then any other cell, then the start of a row.
const usualCell = /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?>(?:<v>([^<]*)<\/v>|<is><t>([^<]*)<\/t><\/is>)<\/c>/;
const anyCell = /<(?:\w+:)?c(?=[\s/>])([^<>]*?)(?:\/>|>([^]*?)(?:<\/(?:\w+:)?c>|$))/;
const rowStart = /<(?:\w+:)?row(?=[\s/>])(?: r="(\d+)")?([^<>]*)>/;
const token = new RegExp([usualCell, anyCell, rowStart].map(({ source }) => source).join("|"), "g");

/** The sheet's declared dimension is ignored: exporters get it wrong. */
export function readWorksheet(xml: Buffer, workbook: Workbook, task: Task) {
  if (!/worksheet\s*>|<(\w+:)?worksheet[^<>]*\/>/.test(xml.subarray(-4096).toString("latin1"))) throw damaged();
  const rows: (Cell[] | undefined)[] = [];
  const [hiddenRows, struckRows] = [new Set<number>(), new Set<number>()];
  const hasStrikes = workbook.struckStrings.size > 0 || workbook.struckStyles.includes(true) || xml.includes("strike");
  let merges: Merge[] = [];
  let row = 0;
  let column = -1;

  function put(cell: Cell): void {
    if (cell === undefined || cell === "") return;
    if (!(row >= 1 && column >= 0 && column < MOST_COLUMNS)) throw damaged();
    if (row > limits.workbookRows || (!rows[row - 1] && --workbook.rowsLeft < 0))
      throw tooManyRows(limits.workbookRows);
    (rows[row - 1] ??= [])[column] = cell;
  }

  function noteStrike(cell: string): void {
    const tag = cell.slice(0, cell.indexOf(">"));
    const string = attribute(tag, "t") === "s" ? Number(contentOf(cell, "v")) : -1;
    const hasStyle = workbook.struckStyles[Number(attribute(tag, "s") ?? 0)];
    if (hasStyle || workbook.struckStrings.has(string) || isStruck(cell)) struckRows.add(row);
  }

  for (const piece of piecesOf(xml, "row", task)) {
    token.lastIndex = 0;
    for (let match: (string | undefined)[] | null; (match = token.exec(piece));) {
      const [, letters, style, type, stored, inline, cellTag, content, rowNumber, rowTag = ""] = match;
      if (letters !== undefined) {
        column = columnOf(letters);
        put(inline === undefined ? storedValue(stored ?? "", type, style, workbook) : decodeText(inline));
      } else if (cellTag !== undefined) {
        const address = attribute(cellTag, "r");
        column = address === undefined ? column + 1 : columnOf(address);
        if (content) put(anyValue(cellTag, content, workbook));
      } else {
        // An array that has grown keeps spare room, which half a million rows cannot afford.
        if (rows[row - 1]) rows[row - 1] = rows[row - 1]?.slice();
        row = Number(rowNumber ?? attribute(rowTag, "r") ?? row + 1);
        column = -1;
        if (rowTag.includes("hidden") && isTrue(attribute(rowTag, "hidden"))) hiddenRows.add(row);
      }
      if (hasStrikes && rows[row - 1]?.[column] !== undefined) noteStrike(match[0] ?? "");
    }
    merges = merges.concat(mergesIn(piece));
  }
  return { rows, merges, hiddenRows, struckRows };
}
