import { isBlank, textOf } from "../cells/cell.ts";
import { isBareTotal, isTotal } from "../table/asides.ts";
import { remembering } from "../values/words.ts";
import { cellAt, rowColumns } from "./row-columns.ts";
import type { SheetReading } from "./sheet-reading.ts";

/** Totals that are typed in, or that leave out cancelled rows, are a little off. */
const isNear = (count: number, sum: number) => Math.abs(count - sum) <= 0.2 * sum;

/** Whether the dated rows named "Total" are a set type's: most are no sum, and no larger than other counts. */
export function isTotalASetType({ layout, readCount, task }: SheetReading): boolean {
  const { table, date, sets, quantity } = layout;
  // With only dates and names, there is nowhere for a total's number to stand.
  if (!quantity) return table.columns.length === 2;
  const byDate = new Map<string, number>();
  const suspects: { date: string; count: number; sums: number[] }[] = [];
  const isAnyTotal = remembering(isTotal);
  const { calledOff } = rowColumns(layout);
  let [sum, sumAtLastTotal, largest] = [0, 0, 0];
  table.sheet.eachRow((cells, row) => {
    const [name, day] = [textOf(cellAt(cells, sets[0])), textOf(cellAt(cells, date))];
    if (row < table.firstRow || isBlank(name) || calledOff(cells)) return true;
    const count = readCount(cells[quantity.index]);
    if (typeof count !== "number") return true;
    if (!isAnyTotal(name)) {
      byDate.set(day, (byDate.get(day) ?? 0) + count);
      sum += count;
      largest = Math.max(largest, count);
      return true;
    }
    if (isBareTotal(name) && !isBlank(day)) suspects.push({ date: day, count, sums: [sum, sum - sumAtLastTotal] });
    sumAtLastTotal = sum;
    return true;
  }, task);
  const totals = suspects.filter(({ date: day, count, sums }) =>
    [...sums, sum, byDate.get(day) ?? 0].some((each) => isNear(count, each)),
  );
  // The logs that this program writes have no totals, so there a sum is chance unless every one is.
  const isOurs =
    /^(Daily use|Bookings)$/.test(table.sheet.name ?? "") || table.header?.map(textOf).join() === "date,set,quantity";
  if (isOurs) return totals.length < suspects.length;
  const large = suspects.filter(({ count }) => count > largest);
  return new Set([...totals, ...large]).size < 0.6 * suspects.length;
}
