import { type Distribution, highestOf } from "../distribution.ts";

/** The running sums of one day's demand. Each array has the entries 0 to `end`, and is constant from `end` on. */
export interface Tails {
  /** The lowest count that is never reached. */
  end: number;
  /** P(D = k). */
  exactly: Float64Array;
  /** P(D < k), the paper's F(k - 1). */
  below: Float64Array;
  /** P(D >= k), the paper's G(k). */
  atLeast: Float64Array;
  /** E[(D - k)+]: the shortages to expect on a day that opens with k sets. */
  excess: Float64Array;
}

/** Sums F from the left and G from the right: taking one as 1 minus the other would lose the tails at large means. */
export function tailsOf(p: Distribution): Tails {
  const end = highestOf(p) + 1;
  const size = end + 1;
  // One buffer, as allocating takes longer than the sums do.
  const buffer = new ArrayBuffer(4 * 8 * size);
  const exactly = new Float64Array(buffer, 0, size);
  const below = new Float64Array(buffer, 8 * size, size);
  const atLeast = new Float64Array(buffer, 16 * size, size);
  const excess = new Float64Array(buffer, 24 * size, size);
  for (let k = 0; k < end; k++) {
    exactly[k] = p[k];
    below[k + 1] = below[k] + p[k];
  }
  for (let k = end - 1; k >= 0; k--) {
    atLeast[k] = atLeast[k + 1] + p[k];
    excess[k] = excess[k + 1] + atLeast[k + 1];
  }
  return { end, exactly, below, atLeast, excess };
}

/** E[(D - level)+] for any level from 0 to infinity. It is linear between whole numbers. */
export function excessOver({ end, excess, atLeast }: Tails, level: number): number {
  if (level >= end) return 0;
  const above = Math.ceil(level);
  return excess[above] + (above - level) * atLeast[above];
}
