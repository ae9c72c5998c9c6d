import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import type { Chain } from "./chain.ts";
import { hasOpenTail } from "../distribution.ts";
import { firstPassing, isBelow } from "../search.ts";
import { excessOver } from "./tails.ts";

export type ShortagePricing =
  /** The paper's beta: the cost of one shortage, by the sets that the day opened with. The last entry repeats. */
  | { kind: "per-shortage"; costs: readonly number[] }
  /** Each set that the day opened with can be reprocessed on site `turns` times. Other shortages are cancelled. */
  | { kind: "reprocess"; cancelCost: number; reprocessCost: number; turns: number };

/** The fewest sets that meet the target. More sets never serve fewer uses, so the search may bisect. */
export function smallestStock(chain: Chain, targetFillRate: number): number {
  const ample = chain.ample();
  if (targetFillRate >= 1) {
    if (chain.demand.some(hasOpenTail)) refuseCertainty();
    return withinLimit(ample);
  }
  const allowed = (1 - targetFillRate) * chain.meanDemand;
  const guess = guessStock(chain, ample, (shortages, stock) => shortages(stock) <= allowed);
  const meets = (stock: number) => meetsTarget(chain.service(stock).fillRate, targetFillRate);
  return withinLimit(firstPassing(0, Math.min(ample, limits.stock + 1), guess, meets));
}

export function refuseCertainty(): never {
  throw new Refusal("No stock meets a target of 100%, as a busier day is always possible. Choose a lower target.");
}

export function assertNotFree(dailyCost: number): void {
  if (dailyCost <= 0) {
    throw new Refusal("A set that costs nothing has no cheapest stock. Give it a price, or plan for a service target.");
  }
}

export function withinLimit(stock: number): number {
  if (stock <= limits.stock) return stock;
  throw new Refusal(`This would take more than ${limits.stock.toLocaleString("en-US")} sets, which is the limit.`);
}

/** Where solving one stock is dear, the search is first run on an estimate. The answer never depends on the guess. */
function guessStock(
  chain: Chain,
  ample: number,
  isEnough: (shortages: (stock: number) => number, stock: number) => boolean,
): number {
  const rough = chain.rough();
  if (chain.daysAway < 2) return rough;
  return firstPassing(0, ample, rough, (stock) => isEnough(chain.runs().estimate, stock));
}

export const costAtOpening = (costs: readonly number[], opening: number): number =>
  costs[Math.min(opening, costs.length - 1)];

export const lowestOf = (costs: readonly number[]): number => costs.reduce((a, b) => Math.min(a, b));

export function shortageCostPerDay(chain: Chain, stock: number, pricing: ShortagePricing): number {
  const { shortagePerDay } = chain.service(stock);
  if (pricing.kind === "reprocess") {
    const reprocessed = reprocessedPerDay(chain, stock, pricing.turns);
    return reprocessed * pricing.reprocessCost + Math.max(0, shortagePerDay - reprocessed) * pricing.cancelCost;
  }
  const { costs } = pricing;
  if (costs.length === 1) return costs[0] * shortagePerDay;
  return chain.average(stock, (day, opening) => costAtOpening(costs, opening) * excessOver(day, opening));
}

/** E[min(shortages, turns * y)]. `turns` may be infinite; an empty shelf still has nothing to reprocess. */
export function reprocessedPerDay(chain: Chain, stock: number, turns: number): number {
  return chain.average(stock, (day, opening) =>
    opening === 0 ? 0 : excessOver(day, opening) - excessOver(day, opening * (1 + turns)),
  );
}

/**
 * The stock of at least `minimum` with the lowest cost of owning plus shortages; of equals, the smallest.
 *
 * Unless every shortage costs the same, that cost need not be convex and Proposition 4's bounds can miss the optimum.
 * So a local minimum is only the start, and the search goes on to both sides until one of these rules out the rest:
 * - Pricing every shortage at the lowest cost gives a floor that is convex, because n(S) is. Once the floor has risen
 *   past the best cost, it stays there.
 * - Owning alone costs as much as the best.
 * - The shortage cost never falls as sets are taken away (Proposition 3), which lets the way down skip stocks.
 */
export function cheapestStock(chain: Chain, dailyCost: number, pricing: ShortagePricing, minimum = 0): number {
  assertNotFree(dailyCost);
  const prices = pricing.kind === "reprocess" ? [pricing.cancelCost, pricing.reprocessCost] : pricing.costs;
  const lowestPrice = lowestOf(prices);
  const neverRises = prices.every((price, i) => i === 0 || price <= prices[i - 1]);
  const ample = Math.max(minimum, Math.min(chain.ample(), limits.stock + 1));

  const known: (number | undefined)[] = [];
  const shortageCost = (stock: number) => (known[stock] ??= shortageCostPerDay(chain, stock, pricing));
  const cost = (stock: number) => dailyCost * stock + shortageCost(stock);
  const floor = (stock: number) => dailyCost * stock + lowestPrice * chain.service(stock).shortagePerDay;

  const typicalPrice = Math.sqrt(prices[0] * lowestPrice);
  const guess = guessStock(chain, ample, (n, stock) => typicalPrice * (n(stock) - n(stock + 1)) <= dailyCost);
  const start = firstPassing(minimum, ample, guess, (stock) => !isBelow(cost(stock + 1), cost(stock)));

  let best = start;
  for (let stock = start + 1; stock <= ample && isBelow(dailyCost * stock, cost(best)); stock++) {
    if (isBelow(cost(stock), cost(best))) best = stock;
    else if (!isBelow(floor(stock), cost(best))) break;
  }
  for (let stock = start - 1, costOfShortages = 0; stock >= minimum; stock--) {
    if (isBelow(cost(best), dailyCost * stock + costOfShortages)) continue;
    if (!isBelow(cost(best), cost(stock))) best = stock;
    else if (isBelow(cost(best), floor(stock))) break;
    if (neverRises) costOfShortages = shortageCost(stock);
  }
  return withinLimit(best);
}

/** A set that saves fewer shortages a day than this saves none: the rest is rounding and cut tails. */
const noSaving = 1e-12;

/**
 * The costs of one shortage at which `stock` is the cheapest: from dailyCost / (n(S-1) - n(S)) to
 * dailyCost / (n(S) - n(S+1)). Null is an open end. `low` is open at stock 0, and `high` when one more set would save
 * nothing. If the last set owned saves nothing either, no cost justifies it, and both are null.
 */
export function impliedShortageCost(
  chain: Pick<Chain, "service">,
  stock: number,
  dailyCost: number,
): { low: number | null; high: number | null } {
  const breakEven = (sets: number) => {
    const saved = chain.service(sets - 1).shortagePerDay - chain.service(sets).shortagePerDay;
    return saved > noSaving ? dailyCost / saved : null;
  };
  if (stock === 0) return { low: null, high: breakEven(1) };
  const low = breakEven(stock);
  const high = low === null ? null : breakEven(stock + 1);
  // n(S) is convex, so only rounding or the noise of a simulation can put the ends out of order.
  return low === null || high === null ? { low, high } : { low: Math.min(low, high), high: Math.max(low, high) };
}
