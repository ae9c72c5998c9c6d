import type { Cell, Row } from "../cells/cell.ts";
import { columnsOf, type Column } from "../table/table.ts";
import { CALLED_OFF, isVoidMark } from "../values/statuses.ts";
import type { Layout } from "./layout.ts";

export const cellAt = (cells: Row, column: Column | null | undefined): Cell =>
  column ? cells[column.index] : undefined;

/** The columns in use, which new headings further down may put in another order. */
export function rowColumns(layout: Layout) {
  const used: Column[] = [];
  const own = (column: Column) => used[used.push({ ...column }) - 1];
  const [date, quantity, shortage] = [layout.date, layout.quantity, layout.shortage].map(
    (column) => column && own(column),
  );
  const sets = layout.sets.map(own);
  const statuses = layout.statuses.map(({ column, read }) => ({ column: own(column), read }));

  /** True if the row has a heading for every column in use. */
  function follow(cells: Row): boolean {
    if (used.length < 2 || used.some(({ words }) => words === "")) return false;
    const headings = columnsOf(cells, []);
    const moved = used.map(({ words }) => headings.find((heading) => heading.words === words));
    if (!moved.every((column) => column !== undefined)) return false;
    used.forEach((column, at) => (column.index = moved[at].index));
    return true;
  }

  /** The reason that a row's status gives to leave it out. */
  function calledOff(cells: Row): string | null {
    for (const { column, read } of statuses) {
      const reason = read(cells[column.index]);
      if (reason) return reason;
    }
    for (const { index } of layout.remarks) if (isVoidMark(cells[index])) return CALLED_OFF;
    return null;
  }

  return { date, quantity, shortage, sets, set: sets.at(0), calledOff, follow };
}

export type RowColumns = ReturnType<typeof rowColumns>;
