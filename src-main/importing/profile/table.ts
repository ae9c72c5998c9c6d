import { createHash } from "node:crypto";
import { nameKey, tidyName } from "../../../src-shared/names.ts";
import { columnLetters, filledColumns, isBlank, isFault, textOf } from "../cells/cell.ts";
import type { Cell, Row, Sheet } from "../cells/cell.ts";
import { calendarIn, looksLikeDate, type Calendar } from "../values/date-spellings.ts";
import { isNote, mentionsTotal } from "./asides.ts";
import { dayColumns, findHeaderRow, joinHeadings } from "./header-row.ts";
import { withSpansJoined } from "./spanning-headings.ts";
import { headingWords, rankOf } from "./vocabulary.ts";

export interface Column {
  index: number;
  /** Unique in its table. "Column C" where there is none. */
  heading: string;
  /** The heading as the vocabulary matches it. Empty where there is none. */
  words: string;
  /** What the first rows hold. Never shown: the column may be about patients. */
  values: Cell[];
}

/** A sheet, with its headings found. */
export interface Table {
  sheet: Sheet;
  /** Null where the sheet has no headings. */
  header: Row | null;
  /** Counted from 1. Above it are only the headings, titles and notes. */
  firstRow: number;
  /** Without the days, where the days run across. */
  columns: Column[];
  daysAcross: boolean;
  /** The first rows that hold something. */
  body: Row[];
  /** A line of text with more fields than this has slipped. */
  width: number;
  calendar: Calendar;
}

export const sameCells = (a: Row, b: Row): boolean =>
  filledColumns(a).join() === filledColumns(b).join() &&
  a.every((cell, column) => nameKey(textOf(cell)) === nameKey(textOf(b[column])));

export function columnsOf(header: Row | null, body: readonly Row[]): Column[] {
  const values = new Map<number, Cell[]>(filledColumns(header ?? []).map((column) => [column, []]));
  for (const cells of body) {
    for (const column of filledColumns(cells)) {
      if (!values.has(column)) values.set(column, []);
      if (!isFault(cells[column])) values.get(column)?.push(cells[column]);
    }
  }
  const seen = new Map<string, number>();
  return [...values]
    .sort(([a], [b]) => a - b)
    .map(([index, cells]) => {
      const written = isFault(header?.[index]) ? "" : tidyName(textOf(header?.[index])).slice(0, 250);
      const heading = written || `Column ${columnLetters(index)}`;
      const times = (seen.get(nameKey(heading)) ?? 0) + 1;
      seen.set(nameKey(heading), times);
      return {
        index,
        heading: times > 1 ? `${heading} (${times})` : heading,
        words: headingWords(written),
        values: cells,
      };
    });
}

/** Totals by set type often stand to the right of a log, beyond an empty column. */
function withoutSideSummary(columns: Column[]): Column[] {
  const has = (some: Column[], role: "date" | "set") => some.some(({ words }) => rankOf(role, words) > 0);
  const gap = columns.findLastIndex(({ index }, at) => at > 0 && index > columns[at - 1].index + 1);
  if (gap < 0) return columns;
  const [log, side] = [columns.slice(0, gap), columns.slice(gap)];
  const isShorter = side.every(({ values }) => log.some((column) => values.length < 0.8 * column.values.length));
  const listsOnce = side.some((column) => has([column], "set") && distinctShare(column) === 1);
  return has(log, "date") && has(log, "set") && listsOnce && isShorter && !has(side, "date") ? log : columns;
}

function commonestLength(rows: readonly Row[]): number {
  const groups = [...Map.groupBy(rows, (cells) => cells.length)];
  return groups.sort(([a, withA], [b, withB]) => withB.length - withA.length || a - b).at(0)?.[0] ?? 0;
}

/** `named` lists the headings that the user asked for, which show where the headings are. */
export function findTable(sheet: Sheet, fileName: string, named: readonly string[]): Table {
  function calendarAbove(index: number): Calendar {
    const titles = sheet.head.slice(0, index).map((cells) => cells.map(textOf).join(" "));
    return calendarIn([sheet.name ?? "", ...titles.reverse(), fileName.replace(/^.*[\\/]/, "")]);
  }
  const head = withSpansJoined(sheet.head, calendarAbove);
  const found = findHeaderRow(head, new Set(named.map(nameKey)));
  const joined = found && !found.daysAcross ? joinHeadings(head[found.index], head.at(found.index + 1) ?? []) : null;
  const header = found && (joined ?? head[found.index]);
  const isData = (cells: Row) =>
    cells.some((cell) => looksLikeDate(cell)) && filledColumns(cells).length > 1 && !isNote(cells);
  const start = found ? found.index + (joined ? 2 : 1) : Math.max(0, head.findIndex(isData));

  const body = head.slice(start).filter((cells) => filledColumns(cells).length > 0);
  const isAside = (cells: Row) => isNote(cells) || (header !== null && sameCells(cells, header));
  const data = body.filter((cells) => !isAside(cells));
  // A very wide table needs fewer rows to show what its columns hold.
  const profiled = data.slice(0, Math.max(20, Math.floor(40_000 / (header?.length ?? 1))));
  const days = new Set(found?.daysAcross ? dayColumns(header ?? []) : []);
  const usualLength = commonestLength(data.filter((cells) => !cells.some(mentionsTotal)));
  return {
    sheet,
    header,
    firstRow: start + 1,
    columns: withoutSideSummary(columnsOf(header, profiled)).filter(({ index }) => !days.has(index)),
    daysAcross: days.size > 0,
    body: data,
    width: sheet.separator === null || days.size > 0 ? Infinity : (header?.length ?? usualLength),
    calendar: calendarAbove(found?.index ?? start),
  };
}

/** Sheets from July to June under one year, as in "FY 2026", run into another, and nothing says which half has it. */
export function withoutDoubtfulYears(tables: Table[]): Table[] {
  const turnsYear = tables.slice(1).some(({ calendar }, at) => {
    const before = tables[at].calendar;
    return before.month === 12 && calendar.month === 1 && before.year === calendar.year;
  });
  if (!turnsYear) return tables;
  return tables.map((table) => {
    const { year } = calendarIn([table.sheet.name ?? ""]);
    return { ...table, calendar: { ...table.calendar, year } };
  });
}

/** The share of a column's values that pass a test. 0 if it has none. */
export function shareOf({ values }: Column, test: (cell: Cell) => boolean): number {
  const step = Math.ceil(values.length / 100);
  const some = values.filter((cell, at) => at % step === 0 && !isBlank(cell) && !mentionsTotal(cell));
  return some.filter(test).length / (some.length || 1);
}

export const distinctShare = ({ values }: Column): number => new Set(values.map(textOf)).size / values.length;

/** Identifies a layout by its headings alone. */
export function layoutOf({ columns, daysAcross, header }: Table): string {
  const headings = columns.flatMap(({ index, heading, words }) => (header && !words ? [] : [index, nameKey(heading)]));
  return createHash("sha256")
    .update(JSON.stringify([daysAcross, headings]))
    .digest("hex")
    .slice(0, 32);
}
