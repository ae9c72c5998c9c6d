import { weekdayOf, type DayNumber } from "../../../src-shared/days.ts";
import { textOf } from "../cells/cell.ts";
import type { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { isPartOfDay } from "../table/vocabulary.ts";
import { weekdaysOf } from "../values/date-spellings.ts";

/** A row's count, spread over several columns. From a column's index to its day, given the row's date. */
export type Spread = ReadonlyMap<number, (date: DayNumber) => DayNumber>;

const holdsCounts = (column: Column) => column.values.length === 0 || shareOf(column, isCount) >= 0.5;

const daysAfter = (weekday: number, earlier: number) => (weekday - earlier + 7) % 7;

/** A column for each day of the week that the row's date stands for. */
export function weekSpread({ columns, sheet, firstRow }: Table): Spread | null {
  const days = columns.filter((column) => weekdaysOf(column.words).length === 1 && holdsCounts(column));
  const weekdays = days.map(({ words }) => weekdaysOf(words)[0]);
  if (days.length < 4 || new Set(weekdays).size < days.length) return null;
  const isEnding = sheet.head
    .slice(0, firstRow - 1)
    .some((cells) => /\bending\b|\bw\/e\b/i.test(cells.map(textOf).join(" ")));

  function startOf(date: DayNumber): DayNumber {
    const offset = daysAfter(weekdayOf(date), weekdays[0]);
    // A week from Monday to Friday may go by the Sunday before it.
    return offset === 6 && !isEnding && days.length < 7 ? date + 1 : date - offset;
  }
  return new Map(days.map(({ index }, at) => [index, (date) => startOf(date) + daysAfter(weekdays[at], weekdays[0])]));
}

/** A column for each shift or room, where no column has their sum. */
export function partsSpread(picker: ColumnPicker): Spread | null {
  const hasNights = picker.free.some(({ words }) => /^(night|eve)/.test(words));
  const parts = picker.free
    .filter(
      ({ words }) => isPartOfDay(words.replace(/^(qty|used) | (qty|used)$/, "")) && (words !== "day" || hasNights),
    )
    .filter(holdsCounts);
  // A 0 or a 1 under "Emergency" describes a case.
  const areFlags =
    parts.some(({ words }) => /emergency|urgent|add on|^night$/.test(words)) &&
    parts.every(({ values }) => values.every((cell) => /^[01xX]$/.test(textOf(cell))));
  if (parts.length < 2 || areFlags || picker.ranked("quantity").length > 0) return null;
  return new Map(parts.map(({ index }) => [index, (date) => date]));
}
