import { isBlank, textOf, type Row } from "../cells/cell.ts";
import type { NumberReader } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { noUse } from "../vocabulary/labels.ts";
import { plainWords } from "../vocabulary/words.ts";
import { badCell, shown, type Fate } from "./fate.ts";

// What the two shapes of tally sheet share. An empty cell is no use, but does not mark its day as logged: the sheet
// may have been drawn up in advance.

const SAMPLE_COLUMNS = 6;

/** From a column to the day or the set type that its heading stands for. */
export type Across<T> = ReadonlyMap<number, T | Problem>;

/** The counts of a row, each with what it stands under, or the fate of a row that has a bad one. */
export function countsOf<T>(cells: Row, across: Across<T>, readCount: NumberReader): [T, number][] | Fate {
  const counts: [T, number][] = [];
  for (const [column, under] of across) {
    if (isBlank(cells[column])) continue;
    const count = readCount(cells[column]);
    if (count instanceof Problem && noUse.test(plainWords(textOf(cells[column])))) continue;
    if (under instanceof Problem && count === 0) continue;
    if (under instanceof Problem) return badCell("The heading over the count", column, under);
    if (count instanceof Problem) return badCell("Quantity", column, count);
    counts.push([under, count]);
  }
  return counts;
}

export function shownCounts<T>(cells: Row, across: Across<T>, readCount: NumberReader, label: (under: T) => string) {
  return [...across].slice(0, SAMPLE_COLUMNS).flatMap(([column, under]) => {
    const count = readCount(cells[column]);
    return under instanceof Problem ? [] : shown(label(under), cells[column], count instanceof Problem ? 0 : count);
  });
}
