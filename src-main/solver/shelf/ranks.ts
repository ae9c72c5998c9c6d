import { meetsTarget } from "../../../src-shared/target.ts";
import { NEVER, servingOrder, type Needs } from "./needs.ts";

/**
 * Number the copies on an endless shelf, and let each use take the lowest-numbered one that is free. That number is the
 * use's rank. Copies 1 to S never notice the higher ones, so a stock of S serves exactly the uses of rank S or less,
 * and one pass answers for every stock.
 */
export function ranksOf(needs: Needs): Int32Array {
  const { need, back } = needs;
  const order = servingOrder(needs);
  const ranks = new Int32Array(need.length);
  let backAt = new Int32Array(16).fill(-NEVER);
  // Every copy below `copy` is out until `firstBack` at least, so until then a search can go on where the last one ended.
  let copy = 0;
  let firstBack = NEVER;
  for (let turn = 0; turn < order.length; turn++) {
    const use = order[turn];
    const now = need[use];
    if (firstBack <= now) {
      copy = 0;
      firstBack = NEVER;
    }
    for (; backAt[copy] > now; copy++) firstBack = Math.min(firstBack, backAt[copy]);
    // The last copy is never taken, so that a search always ends.
    if (copy === backAt.length - 1) {
      const longer = new Int32Array(2 * backAt.length).fill(-NEVER);
      longer.set(backAt);
      backAt = longer;
    }
    backAt[copy] = back[use];
    ranks[use] = copy + 1;
  }
  return ranks;
}

export function highestRank(ranks: Int32Array): number {
  let highest = 0;
  for (let use = 0; use < ranks.length; use++) if (ranks[use] > highest) highest = ranks[use];
  return highest;
}

/** The uses that each stock leaves unserved, from a stock of 0 to the first that serves them all. */
export function shortagesByStock(ranks: Int32Array): Int32Array {
  const highest = highestRank(ranks);
  const shortages = new Int32Array(highest + 1);
  for (let use = 0; use < ranks.length; use++) shortages[ranks[use] - 1]++;
  for (let stock = highest - 1; stock >= 0; stock--) shortages[stock] += shortages[stock + 1];
  return shortages;
}

/** The fewest sets that would have met the target on these uses, in hindsight. */
export const fewestServing = (ranks: Int32Array, target: number): number =>
  shortagesByStock(ranks).findIndex((short) => short === 0 || meetsTarget(1 - short / ranks.length, target));
