import { textOf, type Row } from "../cells/cell.ts";
import { isTotal } from "../table/asides.ts";

/**
 * A pivot table puts each specialty's sums above its set types, with nothing but an indent to tell them apart. These
 * are the rows that are such sums, if the whole table is made of such groups.
 */
export function parentRows(rows: readonly Row[], nameColumn: number, countsIn: (cells: Row) => number[]): Row[] {
  const counted = rows.filter(
    (cells) => !isTotal(textOf(cells[nameColumn])) && countsIn(cells).some((count) => count > 0),
  );
  const parents: Row[] = [];
  for (let at = 0; at < counted.length;) {
    parents.push(counted[at]);
    let left = countsIn(counted[at++]);
    while (left.some((count) => count !== 0)) {
      if (at === counted.length || !left.every((count) => count >= 0)) return [];
      const child = countsIn(counted[at++]);
      left = left.map((count, day) => count - child[day]);
    }
  }
  // Set types that are always used together have equal rows, and a small table adds up by chance.
  return parents.length > 1 && counted.length > 2 * parents.length && countsIn(parents[0]).length > 2 ? parents : [];
}
