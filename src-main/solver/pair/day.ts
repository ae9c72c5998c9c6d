import type { JointDistribution } from "./joint.ts";
import { type Both, both } from "./model.ts";

/**
 * What one day does to a pair, in tables read at [first * width + second]. None depends on the stocks, which is the
 * observation behind the paper's Appendix C, so one set of tables serves every pair of stocks that fits in it.
 */
export interface PairDay {
  width: number;
  /** The chance of the uses (u1, u2) when both shelves hold more than that. */
  bothSpare: Float64Array;
  /** The chance of (u1, u2) when type k's shelf holds more, and the other's exactly that. */
  oneSpare: Both<Float64Array>;
  /** The chance that shelves of (y1, y2) are both emptied. */
  noneSpare: Float64Array;
  /** By the shelves (y1, y2): type k's expected shortages, its chance of any, and the sets it can expect to lend. */
  shortages: Both<Float64Array>;
  shortChance: Both<Float64Array>;
  lent: Both<Float64Array>;
}

export function pairDayOf(joint: JointDistribution, covers: Readonly<Both<boolean>>, extent: Both<number>): PairDay {
  const [height, width] = extent;
  const table = () => new Float64Array(height * width);
  const day: PairDay = {
    width,
    bothSpare: table(),
    oneSpare: both(table),
    noneSpare: table(),
    shortages: both(table),
    shortChance: both(table),
    lent: both(table),
  };
  for (let d1 = 0; d1 < Math.min(height, joint.rows); d1++) {
    const row = d1 * joint.columns;
    day.bothSpare.set(joint.p.subarray(row, row + Math.min(width, joint.columns)), d1 * width);
  }
  fillSide(day, joint, 0, covers[0], extent);
  fillSide(day, joint, 1, covers[1], extent);
  return day;
}

/**
 * Fills in what follows from type `lender` lending to the other or not. Below, `a` counts the lender's sets or demand
 * A, and `b` the other's sets or demand B. Lending turns one unit of b into one of a, so each table is a running sum
 * along a diagonal: its entry (a, b) is its entry (a - 1, b + 1) plus one term. No sum has a subtraction.
 */
function fillSide(day: PairDay, joint: JointDistribution, lender: 0 | 1, lends: boolean, extent: Both<number>): void {
  const other = 1 - lender;
  const [sizeA, sizeB] = lender === 0 ? [joint.rows, joint.columns] : [joint.columns, joint.rows];
  const [readA, readB] = lender === 0 ? [joint.columns, 1] : [1, joint.columns];
  const [writeA, writeB] = lender === 0 ? [day.width, 1] : [1, day.width];
  const stride = sizeB + 1;

  // P(A = a, B >= b) and P(A >= a, B >= b), with a last row and a last column of zeros.
  const rowTail = new Float64Array((sizeA + 1) * stride);
  const corner = new Float64Array((sizeA + 1) * stride);
  for (let a = sizeA - 1; a >= 0; a--) {
    for (let b = sizeB - 1, at = a * stride + b; b >= 0; b--, at--) {
      rowTail[at] = rowTail[at + 1] + joint.p[a * readA + b * readB];
      corner[at] = corner[at + stride] + rowTail[at];
    }
  }

  // One row of each running sum, by b.
  const usesExactly = new Float64Array(stride); // P(B >= b, A + B = a + b)
  const lendsAll = new Float64Array(stride); // P(A < a, A + B >= a + b)
  const canLend = new Float64Array(stride); // P(A <= a, B >= b)
  const lent = new Float64Array(stride); // E[min((a - A)+, (B - b)+)]

  for (let a = 0; a < extent[lender]; a++) {
    const row = Math.min(a, sizeA) * stride;
    const rowBefore = Math.min(a - 1, sizeA) * stride;
    for (let b = 0; lends && b < sizeB; b++) {
      usesExactly[b] = usesExactly[b + 1] + (a < sizeA ? joint.p[a * readA + b * readB] : 0);
      lendsAll[b] = a > 0 ? lendsAll[b + 1] + rowTail[rowBefore + b + 1] : 0;
      lent[b] = lent[b + 1] + canLend[b + 1];
      canLend[b] += rowTail[row + b];
    }

    // Being short by at least n with b sets is being short at all with b + n - 1.
    for (let b = sizeB - 1, shortages = 0; b >= 0; b--) {
      const shortChance = lends ? corner[row + b + 1] + lendsAll[b + 1] : corner[b + 1];
      shortages += shortChance;
      if (b >= extent[other]) continue;
      const at = a * writeA + b * writeB;
      day.oneSpare[lender][at] = lends ? usesExactly[b] : rowTail[row + b];
      day.noneSpare[at] += lendsAll[b] + (lender === 0 ? corner[row + b] : 0);
      day.shortages[other][at] = shortages;
      day.shortChance[other][at] = shortChance;
      day.lent[lender][at] = lent[b];
    }
  }
}
