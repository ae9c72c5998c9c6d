// Ranks do not hold for substitutes, so a linked pair is walked at each pair of stocks, always on the same drawn uses.

import { meetsTarget } from "../../../src-shared/target.ts";
import { assertStock } from "../chain/chain.ts";
import { assertNotFree, refuseCertainty } from "../chain/optimum.ts";
import { firstPassing, isBelow } from "../search.ts";
import { fewestServing, ranksOf, shortagesByStock } from "../shelf/ranks.ts";
import { batchOf, figuresOf, type Sample, type Shortfall } from "../shelf/sample.ts";
import { NOBODY, walk, type Side, type Walked } from "../shelf/walk.ts";
import { batchCount } from "../chain/simulation.ts";
import type { PairCurve, PairDayFigures } from "./curve.ts";
import { both, type Both, type PairStock } from "./model.ts";
import type { PairCosts } from "./optimum.ts";

export type PairSample = Both<Sample & Pick<Side, "borrowedBack">>;

/** A search goes on in one direction until this many stocks running have brought nothing better. */
const PATIENCE = 2;

/**
 * Cuts the run wherever every set of both types must be back. Spell `s` holds side k's uses from `first[k][s]` up to
 * `first[k][s + 1]`, and needs `peak[k][s]` of its sets. Spells do not affect each other, and one whose peaks are within
 * the stocks has no shortage and no loan. Near a good answer, that leaves only a small part of the run to walk.
 */
function spellsOf(sides: PairSample, ranks: Both<Int32Array>) {
  const first = both((): number[] => []);
  const peak = both((): number[] => []);
  const next = [0, 0];
  for (let allBack = -Infinity; next[0] < sides[0].uses || next[1] < sides[1].uses;) {
    const k =
      next[1] === sides[1].uses || (next[0] < sides[0].uses && sides[0].need[next[0]] <= sides[1].need[next[1]])
        ? 0
        : 1;
    const { need, back, borrowedBack } = sides[k];
    const use = next[k];
    if (need[use] >= allBack) {
      for (let each = 0; each < 2; each++) {
        first[each].push(next[each]);
        peak[each].push(0);
      }
    }
    allBack = Math.max(allBack, back[use], borrowedBack ? borrowedBack[use] : allBack);
    peak[k][peak[k].length - 1] = Math.max(peak[k][peak[k].length - 1], ranks[k][use]);
    next[k]++;
  }
  return {
    first: both((k) => Int32Array.from([...first[k], sides[k].uses])),
    peak: both((k) => Int32Array.from(peak[k])),
  };
}

function picked(column: Int32Array, uses: readonly number[]): Int32Array {
  const values = new Int32Array(uses.length);
  for (let place = 0; place < uses.length; place++) values[place] = column[uses[place]];
  return values;
}

function shortfallOf(sample: Sample, uses: readonly number[], { servedBy }: Walked): Shortfall {
  const shortfall = { byBatch: new Int32Array(batchCount), shortDays: 0 };
  for (let place = 0, lastDay = -1; place < uses.length; place++) {
    if (servedBy[place] !== NOBODY) continue;
    const day = sample.day[uses[place]];
    shortfall.byBatch[batchOf(day, sample)]++;
    if (day !== lastDay) shortfall.shortDays++;
    lastDay = day;
  }
  return shortfall;
}

function evaluator(sides: PairSample, ranks: Both<Int32Array>, check: () => void): PairCurve["evaluate"] {
  const { first, peak } = spellsOf(sides, ranks);
  const known = new Map<string, PairDayFigures>();

  function evaluate(stock: PairStock): PairDayFigures {
    check();
    stock.forEach(assertStock);
    const uses = both((): number[] => []);
    for (let spell = 0; spell < peak[0].length; spell++) {
      if (peak[0][spell] <= stock[0] && peak[1][spell] <= stock[1]) continue;
      for (let k = 0; k < 2; k++) for (let use = first[k][spell]; use < first[k][spell + 1]; use++) uses[k].push(use);
    }
    const walked = walk(
      sides.map(({ need, back, borrowedBack }, k) => ({
        stock: stock[k],
        need: picked(need, uses[k]),
        back: picked(back, uses[k]),
        borrowedBack: borrowedBack && picked(borrowedBack, uses[k]),
      })),
    );
    const figures = both((k) => figuresOf(sides[k], stock[k], shortfallOf(sides[k], uses[k], walked[k])));
    const borrowedPerDay = both((k) => (sides[k].meanDemand * walked[k].borrowed) / Math.max(1, sides[k].uses));
    return {
      shortagePerDay: both((k) => figures[k].shortagePerDay),
      fillRate: both((k) => figures[k].fillRate),
      shortageFreeDays: both((k) => figures[k].shortageFreeDays),
      lentPerDay: both((k) => borrowedPerDay[1 - k]),
      error: Math.max(...figures.map(({ error }) => error ?? 0)) || null,
    };
  }

  return (stock) => {
    const figures = known.get(stock.join()) ?? evaluate(stock);
    known.set(stock.join(), figures);
    return figures;
  };
}

interface Search {
  prices: PairStock;
  minimum: PairStock;
  /** Stocks from which a type never runs out, whatever it lends. */
  ample: PairStock;
  start: PairStock;
  /** Infinity where the stocks will not do. */
  value: (stock: PairStock) => number;
  /** Whether one more set of type k would be no better. */
  isEnough: (stock: Both<number>, k: number) => boolean;
}

/** Steps through the stocks of the dearer type, down and up from the start, and gives each its best stock of the other. */
function search({ prices, minimum, ample, start, value, isEnough }: Search): Both<number> {
  const dear = prices[0] >= prices[1] ? 0 : 1;
  const cheap = 1 - dear;
  const highest = both((k) => Math.max(minimum[k], ample[k]));

  function bestWith(sets: number, guess: number) {
    const stockWith = (others: number) => both((k) => (k === dear ? sets : others));
    const stock = stockWith(
      firstPassing(minimum[cheap], highest[cheap], guess, (others) => isEnough(stockWith(others), cheap)),
    );
    return { stock, value: value(stock) };
  }

  type Found = ReturnType<typeof bestWith>;

  function bestAlong(step: number, from: Found, bestSoFar: Found): Found {
    let best = bestSoFar;
    for (let last = from, idle = 0; idle < PATIENCE || (step > 0 && best.value === Infinity); idle++) {
      const sets = Math.max(minimum[dear], Math.min(highest[dear], last.stock[dear] + step));
      const leastOwning = prices[dear] * sets + prices[cheap] * minimum[cheap];
      if (sets === last.stock[dear] || (best.value < Infinity && !isBelow(leastOwning, best.value))) break;
      last = bestWith(sets, last.stock[cheap] - step);
      if (step < 0 && last.value === Infinity) break;
      if (last.value < best.value) [best, idle] = [last, -1];
    }
    return best;
  }

  let best = bestWith(Math.max(minimum[dear], start[dear]), start[cheap]);
  // Large stocks are crossed in long strides first.
  for (let stride = Math.max(1, (start[0] + start[1]) >> 4); stride > 0; stride >>= 1) {
    best = bestAlong(stride, best, bestAlong(-stride, best, best));
  }
  return best.stock;
}

/** `check` is called before each walk, and throws to cancel. */
export function drawnPairCurve(sides: PairSample, check: () => void = () => undefined): PairCurve {
  const ranks = both((k) => ranksOf(sides[k]));
  const evaluate = evaluator(sides, ranks, check);
  const peaks = both((k) => shortagesByStock(ranks[k]).length - 1);
  const ample = both((k) => {
    const { need, borrowedBack } = sides[1 - k];
    return peaks[k] + (borrowedBack ? shortagesByStock(ranksOf({ need, back: borrowedBack })).length - 1 : 0);
  });
  const apart = (targets: PairStock) => both((k) => fewestServing(ranks[k], targets[k]));
  const owning = (prices: PairStock, stock: PairStock) => prices[0] * stock[0] + prices[1] * stock[1];

  function smallest(targets: Both<number>, given: Both<number> | null, minimum: PairStock): Both<number> {
    if (targets.some((target, k) => target >= 1 && sides[k].uses > 0)) refuseCertainty();
    const prices = given ?? [1, 1];
    const meets = (stock: PairStock) =>
      evaluate(stock).fillRate.every((fillRate, k) => meetsTarget(fillRate, targets[k]));
    const value = (stock: PairStock) => (meets(stock) ? owning(prices, stock) : Infinity);
    return search({ prices, minimum, ample, start: apart(targets), value, isEnough: meets });
  }

  function cheapest({ dailyCost, shortageCosts, substitutionCost }: PairCosts, minimum: PairStock): Both<number> {
    dailyCost.forEach(assertNotFree);
    const value = (stock: PairStock) => {
      const { shortagePerDay, lentPerDay } = evaluate(stock);
      const costs = both((k) => shortageCosts[k][0] * shortagePerDay[k] + substitutionCost[k] * lentPerDay[k]);
      return owning(dailyCost, stock) + costs[0] + costs[1];
    };
    const isEnough = (stock: Both<number>, k: number) =>
      !isBelow(value(both((each) => stock[each] + Number(each === k))), value(stock));
    return search({ prices: dailyCost, minimum, ample, start: apart([0.99, 0.99]), value, isEnough });
  }

  return { evaluate, smallest, cheapest, costFloors: () => [] };
}
