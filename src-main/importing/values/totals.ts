import { isOuterLevel, totalOf } from "../vocabulary/labels.ts";
import { instrumentWords, specialty } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";

// The one rule for totals. A label such as "Subtotal" says so outright. A name such as "Ortho Total" or "Ortho" only
// may be one, and is one if it adds up the counts above it.

/** The fewest rows that a name must add up to be a total, or null if it is a set type whatever its count. */
export function rowsToBeTotal(name: string, groups: ReadonlySet<string>): 1 | 2 | null {
  const isGroup = (words: string) =>
    groups.has(words) || specialty.test(words) || isOuterLevel(words) || /^\d/.test(words);
  const total = totalOf(name);
  if (!total) return groups.has(plainWords(name)) || specialty.test(plainWords(name)) ? 2 : null;
  if (isGroup(total.of) && (total.isLast || !instrumentWords.test(total.of) || total.of.startsWith("ortho"))) return 1;
  return total.isLast || !instrumentWords.test(total.of) ? 2 : null;
}

/** The counts of a table so far, against which a total is held. */
export class Sums {
  /** The sum after each count, which only rises. */
  readonly #sums = [0];
  #atLastTotal = 0;
  sum = 0;

  add(count: number): void {
    if (count > 0) this.#sums.push((this.sum += count));
  }

  /** How many of the last counts add up to this one, or 0. */
  rowsMaking(count: number): number {
    const sums = this.#sums;
    let [low, high] = [0, sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sums[middle] < this.sum - count) low = middle + 1;
      else high = middle;
    }
    return sums[low] === this.sum - count ? sums.length - 1 - low : 0;
  }

  noteTotal(): void {
    this.#atLastTotal = this.sum;
  }

  /** With no label at all, only the sum of every row, or of all since the last total, is sure to be no row that lost its name. */
  isWhole(count: number): boolean {
    return count === this.sum || count === this.sum - this.#atLastTotal;
  }
}
