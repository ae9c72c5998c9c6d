import { nameKey, tidyName } from "../../../src-shared/names.ts";
import { columnLetters, filledColumns, isFault, textOf, type Cell, type Row } from "../cells/cell.ts";
import { headingWords, rankOf } from "../vocabulary/headings.ts";
import { namesWeek, splitLabel } from "../vocabulary/labels.ts";
import { looksLikeDate, type Calendar } from "./date-spellings.ts";
import { isSerial } from "./dates.ts";
import { looksLikeNumber } from "./numbers.ts";

export interface Heading {
  index: number;
  /** Unique in its table. "Column C" where there is none. */
  heading: string;
  /** The heading as the vocabulary matches it. Empty where there is none. */
  words: string;
}

/** The headings of so many columns. */
export function headingsIn(header: Row | null, width = header?.length ?? 0): Heading[] {
  const seen = new Map<string, number>();
  return Array.from({ length: width }, (_, index) => {
    const written = isFault(header?.[index]) ? "" : tidyName(textOf(header?.[index])).slice(0, 250);
    const heading = written || `Column ${columnLetters(index)}`;
    const times = (seen.get(nameKey(heading)) ?? 0) + 1;
    seen.set(nameKey(heading), times);
    return { index, heading: times > 1 ? `${heading} (${times})` : heading, words: headingWords(written) };
  });
}

export const ANY_YEAR = { year: 2000 };

/** The columns of a row that hold dates, or the days of a month counted upward. */
export function dayColumns(cells: Row, calendar: Calendar = ANY_YEAR): number[] {
  const filled = filledColumns(cells);
  const { year = ANY_YEAR.year } = calendar;
  // "Set 2" is not the second of "setembro".
  const isDay = (cell: Cell) =>
    (looksLikeDate(cell, { year }) && !/^\s*set\W*\d\d?$/i.test(textOf(cell))) || isSerial(cell);
  const dated = filled.filter((column) => isDay(cells[column]));
  if (dated.length > 0) return dated;
  const numbered = filled.filter((column) => /^\s*\d\d?\s*$/.test(textOf(cells[column])));
  const days = numbered.map((column) => Number(textOf(cells[column])));
  const isCounting = days.every((day, at) => day >= 1 && day <= 31 && (at === 0 || day > days[at - 1]));
  return isCounting && days.length >= 5 && days[days.length - 1] - days[0] < 2 * days.length ? numbered : [];
}

/** What a row says if it is the heading of a group: one value, perhaps after a label or before the group's total. */
export function groupHeading(cells: Row, role: "date" | "set"): { value: Cell; isLabelled: boolean } | null {
  const filled = filledColumns(cells).map((column) => cells[column]);
  const isLabel = (text: string) => rankOf(role, headingWords(text)) >= 7 || (role === "date" && namesWeek(text));
  if (filled.length === 0 || filled.length > 2) return null;
  if (filled.length === 2 && isLabel(textOf(filled[0])) && (role === "date" || textOf(filled[0]).includes(":"))) {
    return { value: filled[1], isLabelled: true };
  }
  if (filled.length === 2 && !looksLikeNumber(filled[1])) return null;
  const { label, value } = splitLabel(filled[0]);
  return isLabel(label) ? { value, isLabelled: true } : { value: filled[0], isLabelled: false };
}
