import { createHash } from "node:crypto";
import type { DayNumber } from "../../../src-shared/days.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { isBlank, isFault, textOf, type Cell, type Row, type Sheet } from "../cells/cell.ts";
import type { Calendar } from "../values/date-spellings.ts";
import { headingsIn, type Heading } from "../values/headings.ts";
import { isPersonal, rankOf, type Role } from "../vocabulary/headings.ts";
import { mentionsTotal } from "../vocabulary/labels.ts";
import { valueOf, type ColumnProfile, type Profile, type Value } from "./profile.ts";

export interface Column extends Heading, Omit<ColumnProfile, "counts"> {
  /** The column's cells in the sample. Never shown: they may be about patients. */
  values: Cell[];
  /** How often each value occurs below the headings, in the whole sheet. */
  counts: Map<Value, number>;
  /** A heading over it says that it is about patients. */
  isPersonal: boolean;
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
  /** The columns that are headed by a day. */
  days: Column[];
  /** The sample of its rows, without notes and repeated headings. */
  body: Row[];
  /** A line of text with more fields than this has slipped. */
  width?: number;
  calendar: Calendar;
}

/** The profile's columns without the rows above `firstRow`. `body` is the sample of the others. */
export function columnsOf(
  { sheet, columns }: Profile,
  header: Row | null,
  firstRow: number,
  body: readonly Row[],
): Column[] {
  const above = sheet.head.slice(0, firstRow - 1);
  return headingsIn(header, Math.max(header?.length ?? 0, columns.length)).flatMap((heading) => {
    const { index, words } = heading;
    const { filled = 0, counts: all = [], dateCells = new Set<DayNumber>() } = columns[index] ?? {};
    const values = body.map((cells) => cells[index]).filter((cell) => !isBlank(cell));
    if (values.length === 0 && isBlank(header?.[index])) return [];
    const counts = new Map(Array.from(all, ([value, { times }]) => [value, times]));
    const titles = above.flatMap((cells) => (isBlank(cells[index]) ? [] : valueOf(cells[index] ?? "")));
    for (const value of titles) {
      const times = (counts.get(value) ?? 0) - 1;
      if (times > 0 && value !== header?.[index]) counts.set(value, times);
      else counts.delete(value);
    }
    // "Fin" is the end in French, and a patient's number in Cerner.
    const isFinancialNumber = words === "fin" && values.some((cell) => /^\D*\d{5}/.test(textOf(cell)));
    const sound = values.filter((cell) => !isFault(cell));
    return {
      ...heading,
      values: sound,
      counts,
      dateCells,
      filled: filled - titles.length,
      isPersonal: isPersonal(words) || isFinancialNumber,
    };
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
export function layoutOf({ columns, days, header }: Table): string {
  const headings = columns.flatMap(({ index, heading, words }) => (header && !words ? [] : [index, nameKey(heading)]));
  return createHash("sha256")
    .update(JSON.stringify([days.length > 0, headings]))
    .digest("hex")
    .slice(0, 32);
}

export const textsOf = ({ counts }: Column): string[] => Array.from(counts.keys(), String);

export const hasHeading = ({ columns }: Table, role: Role): boolean =>
  columns.some(({ words }) => rankOf(role, words) > 0);

/** As a recipe lists them: not at all where there are none. */
export const headingsOf = (columns: readonly Column[]): string[] | undefined =>
  columns.length > 0 ? columns.map(({ heading }) => heading) : undefined;
