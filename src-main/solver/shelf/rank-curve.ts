import { meetsTarget } from "../../../src-shared/target.ts";
import { assertStock, type DayFigures } from "../chain/chain.ts";
import type { ServiceCurve } from "../curve.ts";
import { assertNotFree, refuseCertainty, withinLimit, type ShortagePricing } from "../chain/optimum.ts";
import { firstPassing, isBelow } from "../search.ts";
import { batchCount } from "../chain/simulation.ts";
import { highestRank, ranksOf } from "./ranks.ts";
import { batchOf, figuresOf, type Sample } from "./sample.ts";

/** For every stock up to the first that is never short: its shortages in each batch, and its days with any. */
function tally(sample: Sample) {
  const { day, uses, openDays, meanDemand } = sample;
  const ranks = ranksOf(sample);
  const ample = highestRank(ranks);
  const shortages = new Int32Array((ample + 1) * batchCount);
  const shortDays = new Int32Array(ample + 1);
  for (let use = 0; use < uses;) {
    const today = day[use];
    const batch = batchOf(today, sample);
    let peak = 0;
    for (; use < uses && day[use] === today; use++) {
      shortages[(ranks[use] - 1) * batchCount + batch]++;
      peak = Math.max(peak, ranks[use]);
    }
    shortDays[peak - 1]++;
  }
  for (let place = ample * batchCount - 1; place >= 0; place--) shortages[place] += shortages[place + batchCount];
  for (let stock = ample - 1; stock >= 0; stock--) shortDays[stock] += shortDays[stock + 1];
  return { run: { uses, openDays, meanDemand }, ample, shortages, shortDays };
}

/** For every stock, the share of uses that go short and can be made good: at most `turns` times the stock, each day. */
function reprocessedShares(sample: Sample, turns: number): Float64Array {
  const { day, uses } = sample;
  const ranks = ranksOf(sample);
  const shares = new Float64Array(highestRank(ranks) + 1);
  const withRank = new Int32Array(shares.length);
  for (let use = 0; use < uses;) {
    let peak = 0;
    for (const today = day[use]; use < uses && day[use] === today; use++) {
      withRank[ranks[use]]++;
      peak = Math.max(peak, ranks[use]);
    }
    for (let stock = peak - 1, short = 0; stock >= 0; stock--) {
      short += withRank[stock + 1];
      withRank[stock + 1] = 0;
      if (stock > 0) shares[stock] += Math.min(short, turns * stock) / uses;
    }
  }
  return shares;
}

/**
 * The service at every stock, from one pass over drawn uses. Only tallies are kept. `draw` must give the same uses each
 * time: it is asked again for the rare question that the tallies cannot answer.
 */
export function rankCurve(draw: () => Sample): ServiceCurve {
  const { run, ample, shortages, shortDays } = tally(draw());
  const known: (DayFigures | undefined)[] = [];
  const sharesByTurns = new Map<number, Float64Array>();

  function service(stock: number): DayFigures {
    assertStock(stock);
    const row = Math.min(stock, ample);
    return (known[stock] ??= figuresOf(run, stock, {
      byBatch: shortages.subarray(row * batchCount, (row + 1) * batchCount),
      shortDays: shortDays[row],
    }));
  }

  function reprocessed(stock: number, turns: number): number {
    const shares = sharesByTurns.get(turns) ?? reprocessedShares(draw(), turns);
    sharesByTurns.set(turns, shares);
    return run.meanDemand * shares[Math.min(stock, ample)];
  }

  function shortageCost(stock: number, pricing: ShortagePricing): number {
    const { shortagePerDay } = service(stock);
    // Drawn days have no opening shelf for a cost to vary by.
    if (pricing.kind === "per-shortage") return pricing.costs[0] * shortagePerDay;
    const madeGood = reprocessed(stock, pricing.turns);
    return madeGood * pricing.reprocessCost + Math.max(0, shortagePerDay - madeGood) * pricing.cancelCost;
  }

  function smallest(target: number): number {
    if (target >= 1 && ample > 0) refuseCertainty();
    return withinLimit(firstPassing(0, ample, ample / 2, (stock) => meetsTarget(service(stock).fillRate, target)));
  }

  /** A drawn curve need not be convex, so every stock is tried until owning alone costs more than the best. */
  function cheapest(dailyCost: number, pricing: ShortagePricing, minimum: number): number {
    assertNotFree(dailyCost);
    const costAt = (stock: number) => dailyCost * stock + shortageCost(stock, pricing);
    let best = minimum;
    for (let stock = minimum + 1; stock <= ample && isBelow(dailyCost * stock, costAt(best)); stock++) {
      if (isBelow(costAt(stock), costAt(best))) best = stock;
    }
    return withinLimit(best);
  }

  return { meanDemand: run.meanDemand, service, smallest, cheapest, shortageCost, reprocessed };
}
