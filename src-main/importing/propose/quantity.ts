import { textOf, type Row } from "../cells/cell.ts";
import { shareOf, type Column, type Table } from "../profile/table.ts";
import { roughDay } from "../values/dates.ts";
import { isCount, isSmallCount } from "../values/numbers.ts";
import { isFamiliar, isHeaded, rankOf } from "../vocabulary/headings.ts";
import { ColumnPicker, unanswerable } from "./column-picker.ts";
import { countsSets } from "./names.ts";
import { statusKindOf } from "./statuses.ts";

// Which column counts the uses. A guess is made only where a careful person would make it.

export const mentionsQuantity = ({ words }: Column): boolean => isHeaded("quantityLike", words);

/** The first quantity, where each of several trays has its own in the next column. Any other order is asked about. */
export function pairedQuantity({ table, questions }: ColumnPicker, sets: Column[]): Column | undefined {
  if (sets.length < 2) return undefined;
  const counts = table.columns.filter(mentionsQuantity);
  const beside = sets.map((set) => counts.find(({ index }) => index === set.index + 1));
  if (beside.every(Boolean)) return beside[0];
  const message = "A row has several set types, each with its own quantity. Give each set type a row of its own.";
  if (counts.length > 1) questions.push(unanswerable(message));
  return undefined;
}

/** "Usage (min)", an "Amount" of money, or the "Count" of instruments that was found correct. */
export function measuresOther(column: Column, { columns }: Table): boolean {
  const { heading, words } = column;
  if (/[([][^()]*(\bmin|hour|hrs|life|to date|ytd|cumul|instrument|piece|cost|usd|eur|\p{Sc})/iu.test(heading))
    return true;
  if (shareOf(column, (cell) => /\p{Sc}/u.test(textOf(cell))) > 0.5) return true;
  if (words === "count")
    return column.values.length > 0 && shareOf(column, (cell) => /\d/.test(textOf(cell)) || isCount(cell)) === 0;
  return /^(total|amount)$/.test(words) && columns.some((other) => isHeaded("money", other.words));
}

/** Shortages are part of what was asked for, and are added only to what was used. */
export function guessShortage(picker: ColumnPicker, quantity: Column | null): Column | undefined {
  const shortage = picker.ranked("shortage").at(0);
  if (!shortage || !quantity || !isHeaded("demand", quantity.words)) return shortage;
  picker.tell("shortages-included", { quantity: quantity.heading }, shortage);
  return undefined;
}

/** Whether the number goes up by one each time that a copy comes again. */
function countsUp(column: Column, copy: Column, rows: readonly Row[]): boolean {
  const steps = [...Map.groupBy(rows, (cells) => textOf(cells[copy.index])).values()].flatMap((own) => {
    const numbers = own.map((cells) => Number(textOf(cells[column.index])));
    return numbers.slice(1).map((number, at) => Math.abs(number - numbers[at]));
  });
  return steps.length >= 5 && steps.filter((step) => step === 1).length > 0.9 * steps.length;
}

/** Beside one copy's barcode, "Count" or "Uses" may be its instruments, or its uses so far. */
const mayDescribeCopy = (column: Column, { columns, body }: Table) =>
  !mentionsQuantity(column) &&
  shareOf(column, (cell) => Number(textOf(cell)) > 1) > 0.8 &&
  columns.some(
    (copy) =>
      /barcode|serial/.test(copy.words) || (/ (id|no|number|#)$/.test(copy.words) && countsUp(column, copy, body)),
  );

function askIfQuantity(picker: ColumnPicker, candidates: Column[]): void {
  const problem = `Is "${candidates[0].heading}" the quantity, or is each row one use (quantity column "none")?`;
  picker.ask("quantity", problem, candidates, [picker.choice("Each row is one use", "quantity", null)]);
}

export function guessQuantity(picker: ColumnPicker, date: Column | null, set: Column | null) {
  const isFlag = (column: Column) => statusKindOf(column) === "used";
  const headed = picker.ranked("quantity").filter((column) => !isFlag(column) && !measuresOther(column, picker.table));
  const counts = headed.filter((column) => shareOf(column, isCount) >= 0.5);
  const used = counts.find(({ words }) => /^(used|opened)$/.test(words));
  const counting = used && /pick|pull|issu|request/.test(counts[0].words) ? used : counts.at(0);
  if (counting && mayDescribeCopy(counting, picker.table)) {
    askIfQuantity(picker, [counting]);
    return undefined;
  }
  const found =
    counting ??
    picker.free.find(countsSets) ??
    headed.find(
      ({ words, filled }) => rankOf("quantity", words) >= 8 && (filled > 0 || picker.table.columns.length <= 3),
    );
  if (found || !date || !set) return found;

  const { body, columns, header } = picker.table;
  const unknown = picker.free.filter(
    (column) => (!isFamiliar(column.words) && !statusKindOf(column)) || /^(no|nr|num|number|#)$/.test(column.words),
  );
  const isRowNumber = ({ values }: Column) =>
    values.length > 3 && values.every((cell, at) => Number(textOf(cell)) === Number(textOf(values[0])) + at);
  const numeric = unknown.filter(
    (column) =>
      shareOf(column, isSmallCount) >= 0.8 &&
      !isRowNumber(column) &&
      column.values.some((cell) => textOf(cell) !== "1"),
  );
  if (numeric.length === 0) return undefined;
  // A name in Spanish, but over numbers it is French.
  if (numeric[0].words === "nombre") return numeric[0];
  numeric.sort((a, b) => Number(mentionsQuantity(b)) - Number(mentionsQuantity(a)));

  const pairs = new Set(body.map((cells) => `${roughDay(cells[date.index]) ?? ""} ${textOf(cells[set.index])}`));
  const isDaily = pairs.size >= 0.95 * body.length;
  if (isDaily && columns.length === 3 && (!header || !isFamiliar(set.words) || numeric[0].words === "number")) {
    picker.tell("quantity-guessed", {}, numeric[0]);
    return numeric[0];
  }
  if (header && columns.length > (isDaily ? 6 : 4) && !numeric.some(mentionsQuantity)) {
    picker.tell("no-quantity", {});
    return undefined;
  }
  askIfQuantity(picker, numeric);
  return undefined;
}
