import { meetsTarget } from "../../src-shared/target.ts";
import { firstPassing } from "./search.ts";

export interface Replay {
  shortages: Int32Array;
  /** The sets on the shelf as each day opens. */
  onHand: Int32Array;
  shortageTotal: number;
  demandTotal: number;
}

/** Walks known demands, one per open day, from a full shelf (the paper's Appendix B, for any days away). */
export function replay(demands: ArrayLike<number>, stock: number, daysAway: number): Replay {
  const shortages = new Int32Array(demands.length);
  const onHand = new Int32Array(demands.length);
  let shelf = stock;
  let shortageTotal = 0;
  let demandTotal = 0;
  for (let day = 0; day < demands.length; day++) {
    const used = Math.min(demands[day], shelf);
    onHand[day] = shelf;
    shortages[day] = demands[day] - used;
    shortageTotal += shortages[day];
    demandTotal += demands[day];
    shelf -= used;
    if (day >= daysAway) shelf += demands[day - daysAway] - shortages[day - daysAway];
  }
  return { shortages, onHand, shortageTotal, demandTotal };
}

/** The fewest sets that would have met the target on these demands, in hindsight. */
export function fewestSets(demands: ArrayLike<number>, daysAway: number, targetFillRate: number): number {
  let busiestRun = 0;
  for (let day = 0, run = 0; day < demands.length; day++) {
    run += demands[day] - (day > daysAway ? demands[day - daysAway - 1] : 0);
    busiestRun = Math.max(busiestRun, run);
  }
  return firstPassing(0, busiestRun, busiestRun, (stock) => {
    const { shortageTotal, demandTotal } = replay(demands, stock, daysAway);
    return meetsTarget(1 - shortageTotal / demandTotal, targetFillRate);
  });
}
