import type { Chain, DayFigures } from "./chain/chain.ts";
import {
  cheapestStock,
  reprocessedPerDay,
  shortageCostPerDay,
  smallestStock,
  type ShortagePricing,
} from "./chain/optimum.ts";

/** One set type's service at each stock, whether a chain or drawn days gave it. Figures are per open day. */
export interface ServiceCurve {
  readonly meanDemand: number;
  readonly service: (stock: number) => DayFigures;
  /** The fewest sets that meet a target. */
  readonly smallest: (target: number) => number;
  /** The stock of at least `minimum` with the lowest cost of owning plus shortages; of equals, the smallest. */
  readonly cheapest: (dailyCost: number, pricing: ShortagePricing, minimum: number) => number;
  readonly shortageCost: (stock: number, pricing: ShortagePricing) => number;
  /** The shortages that are made good by reprocessing, if each set can go through it `turns` times a day. */
  readonly reprocessed: (stock: number, turns: number) => number;
}

export const chainCurve = (chain: Chain): ServiceCurve => ({
  meanDemand: chain.meanDemand,
  service: chain.service,
  smallest: (target) => smallestStock(chain, target),
  cheapest: (dailyCost, pricing, minimum) => cheapestStock(chain, dailyCost, pricing, minimum),
  shortageCost: (stock, pricing) => shortageCostPerDay(chain, stock, pricing),
  reprocessed: (stock, turns) => reprocessedPerDay(chain, stock, turns),
});
