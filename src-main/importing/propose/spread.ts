import type { Found } from "../../../src-shared/model/recipe.ts";
import { textOf } from "../cells/cell.ts";
import { shareOf, type Column, type Table } from "../profile/table.ts";
import { weekdaysOf } from "../values/date-spellings.ts";
import { isCount } from "../values/numbers.ts";
import { isHeaded } from "../vocabulary/headings.ts";
import { ColumnPicker } from "./column-picker.ts";

/** A row's count, spread over several columns. */
export interface Spread {
  of: NonNullable<Found["across"]>["of"];
  columns: Column[];
}

const holdsCounts = (column: Column) => column.values.length === 0 || shareOf(column, isCount) >= 0.5;

/** A column for each day of the week that the row's date stands for. */
export function weekSpread({ columns, sheet, firstRow }: Table): Spread | null {
  const days = columns.filter((column) => weekdaysOf(column.words).length === 1 && holdsCounts(column));
  const weekdays = days.map(({ words }) => weekdaysOf(words)[0]);
  if (days.length < 4 || new Set(weekdays).size < days.length) return null;
  const isEnding = sheet.head
    .slice(0, firstRow - 1)
    .some((cells) => /\bending\b|\bw\/e\b/i.test(cells.map(textOf).join(" ")));
  return { of: isEnding ? "week-ending" : "week", columns: days };
}

/** A column for each shift or room, where no column has their sum. */
export function partsSpread(picker: ColumnPicker): Spread | null {
  const hasNights = picker.free.some(({ words }) => /^(night|eve)/.test(words));
  const parts = picker.free
    .filter(
      ({ words }) =>
        isHeaded("partOfDay", words.replace(/^(qty|used) | (qty|used)$/, "")) && (words !== "day" || hasNights),
    )
    .filter(holdsCounts);
  // A 0 or a 1 under "Emergency" describes a case.
  const areFlags =
    parts.some(({ words }) => /emergency|urgent|add on|^night$/.test(words)) &&
    parts.every(({ values }) => values.every((cell) => /^[01xX]$/.test(textOf(cell))));
  if (parts.length < 2 || areFlags || picker.ranked("quantity").length > 0) return null;
  return { of: "parts", columns: parts };
}
