import type { Pair, PairOutcome } from "./chain.ts";
import type { Both, PairStock } from "./model.ts";
import { cheapestPair, pairCostFloors, smallestPair, type PairCosts } from "./optimum.ts";

export type PairDayFigures = Pick<
  PairOutcome,
  "shortagePerDay" | "fillRate" | "shortageFreeDays" | "lentPerDay" | "error"
>;

/** Two linked set types' service at each pair of stocks, whether a chain or drawn days gave it. */
export interface PairCurve {
  readonly evaluate: (stock: PairStock) => PairDayFigures;
  /** The cheapest stocks at which each type meets its own target; without prices, the fewest sets. */
  readonly smallest: (targets: Both<number>, prices: Both<number> | null, minimum: PairStock) => Both<number>;
  readonly cheapest: (costs: PairCosts, minimum: PairStock) => Both<number>;
  /** Floors under the cost per day of any stocks, where there are any that are quicker than `evaluate`. */
  readonly costFloors: (costs: PairCosts) => ((stock: PairStock) => number)[];
}

export const pairChainCurve = (pair: Pair): PairCurve => ({
  evaluate: pair.evaluate,
  smallest: (targets, prices, minimum) => smallestPair(pair, targets, prices, minimum),
  cheapest: (costs, minimum) => cheapestPair(pair, costs, minimum),
  costFloors: (costs) => pairCostFloors(pair, costs),
});
