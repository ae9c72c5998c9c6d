import { meetsTarget } from "../../../src-shared/target.ts";
import { assertNotFree, cheapestStock, costAtOpening, lowestOf, smallestStock } from "../chain/optimum.ts";
import { boundsOf, type Floors } from "./bounds.ts";
import { type Both, both, type PairStock } from "./model.ts";
import type { Pair, PairOutcome } from "./chain.ts";
import { isBelow } from "../search.ts";

export interface PairCosts {
  dailyCost: Readonly<Both<number>>;
  /** Each type's beta, read at its own opening stock. The last entry repeats. */
  shortageCosts: Readonly<Both<readonly number[]>>;
  /** For each use that type k lends a set to. */
  substitutionCost: Readonly<Both<number>>;
}

const owning = (dailyCost: PairCosts["dailyCost"], stock: PairStock) =>
  dailyCost[0] * stock[0] + dailyCost[1] * stock[1];

function costOf(outcome: PairOutcome, costs: PairCosts): number {
  let cost = owning(costs.dailyCost, outcome.stock);
  outcome.shortagesByOpening.forEach((shortages, k) => {
    cost += costs.substitutionCost[k] * outcome.lentPerDay[k];
    for (let y = 0; y < shortages.length; y++) cost += shortages[y] * costAtOpening(costs.shortageCosts[k], y);
  });
  return cost;
}

/** Owning, shortages and substitutions. */
export const pairCostPerDay = (pair: Pair, stock: PairStock, costs: PairCosts): number =>
  costOf(pair.evaluate(stock), costs);

/**
 * The stocks of at least `minimum` with the lowest cost per day. Proposition 5's bound is not used: with unequal costs
 * the optimum can lie outside it.
 */
export function cheapestPair(pair: Pair, costs: PairCosts, minimum: PairStock = [0, 0]): Both<number> {
  costs.dailyCost.forEach(assertNotFree);
  const apart = both((k) =>
    cheapestStock(
      pair.alone[k],
      costs.dailyCost[k],
      { kind: "per-shortage", costs: costs.shortageCosts[k] },
      minimum[k],
    ),
  );
  if (!pair.model.covers.includes(true)) return apart;

  const { ample, floors } = boundsOf(pair);
  return search(pair, {
    dailyCost: costs.dailyCost,
    minimum,
    ample,
    start: apart,
    floors: floors.map((floor) => costFloor(pair, costs, floor)),
    value: (outcome) => costOf(outcome, costs),
  });
}

/** Floors under the cost per day of any stocks. The cheaper to work out come first. */
export const pairCostFloors = (pair: Pair, costs: PairCosts): ((stock: PairStock) => number)[] =>
  boundsOf(pair).floors.map((floors) => costFloor(pair, costs, floors));

/**
 * With b_k type k's lowest shortage cost, split each b_k into a part m that is charged on the shortages together, a
 * part w_k, no higher than a loan costs, that is charged on its shortages and loans alike, and the rest:
 *
 *     cost - owning  >=  m together + sum_k (w_k unaided_k + (b_k - m - w_k) aided_k).
 *
 * That is linear in m between the points tried here, so one of them gives the highest floor.
 */
function costFloor(pair: Pair, costs: PairCosts, floors: Floors): (stock: PairStock) => number {
  const lowest = both((k) => lowestOf(costs.shortageCosts[k]));
  const loan = both((k) => (pair.model.covers[1 - k] ? costs.substitutionCost[1 - k] : Infinity));
  const most = Math.min(...lowest);
  const splits = [0, most, ...both((k) => lowest[k] - loan[k]).filter((m) => m > 0 && m < most)];
  return (stock) => {
    const together = floors.together(stock);
    const unaided = both((k) => floors.unaided(k, stock));
    const aided = both((k) => floors.aided(k, stock));
    let highest = 0;
    for (const m of splits) {
      let floor = m * together;
      for (let k = 0; k < 2; k++) {
        const w = Math.min(lowest[k] - m, loan[k]);
        floor += w * unaided[k] + (lowest[k] - m - w) * aided[k];
      }
      highest = Math.max(highest, floor);
    }
    return owning(costs.dailyCost, stock) + highest;
  };
}

/**
 * The cheapest stocks of at least `minimum` at which each type meets its own target; without both prices, the fewest
 * sets. Adding a set can raise one type's shortages, so nothing here bisects.
 */
export function smallestPair(
  pair: Pair,
  targets: Readonly<Both<number>>,
  dailyCost: Readonly<Both<number>> | null,
  minimum: PairStock = [0, 0],
): Both<number> {
  const start = both((k) => Math.max(minimum[k], smallestStock(pair.alone[k], targets[k])));
  if (!pair.model.covers.includes(true)) return start;

  const { ample, floors } = boundsOf(pair);
  const meets = (outcome: PairOutcome, k: number) =>
    // A simulation that saw no shortage does not show that there can be none.
    targets[k] >= 1 && outcome.error !== null
      ? outcome.stock[k] >= ample[k]
      : meetsTarget(outcome.fillRate[k], targets[k]);

  // Lending can take a type below the target that it met alone.
  for (let isMet = false; !isMet;) {
    const outcome = pair.evaluate(start);
    const missing = [0, 1].filter((k) => start[k] < ample[k] && !meets(outcome, k));
    for (const k of missing) start[k]++;
    isMet = missing.length === 0;
  }

  const prices: PairStock = dailyCost?.every((cost) => cost > 0) ? dailyCost : [1, 1];
  const allowed = both((k) => (1 - targets[k] + 1e-10) * pair.meanDemand[k]);
  const mayMeet = (floor: Floors, stock: PairStock) =>
    floor.together(stock) <= allowed[0] + allowed[1] &&
    floor.aided(0, stock) <= allowed[0] &&
    floor.aided(1, stock) <= allowed[1];
  return search(pair, {
    dailyCost: prices,
    minimum,
    ample,
    start,
    floors: floors.map((floor) => (stock) => (mayMeet(floor, stock) ? owning(prices, stock) : Infinity)),
    value: (outcome) => (meets(outcome, 0) && meets(outcome, 1) ? owning(prices, outcome.stock) : Infinity),
  });
}

interface Search {
  dailyCost: PairCosts["dailyCost"];
  minimum: PairStock;
  ample: PairStock;
  start: Both<number>;
  /** Each is never above the value. The cheaper to work out come first. */
  floors: ((stock: PairStock) => number)[];
  /** Never below the cost of owning. */
  value: (outcome: PairOutcome) => number;
}

interface Candidate {
  stock: Both<number>;
  value: number;
}

/** On a tie the smaller total wins, then the smaller first stock. */
function compare(a: Candidate, b: Candidate): number {
  if (isBelow(a.value, b.value)) return -1;
  if (isBelow(b.value, a.value)) return 1;
  return a.stock[0] + a.stock[1] - (b.stock[0] + b.stock[1]) || a.stock[0] - b.stock[0];
}

/** Branch and bound: solves stocks in the order of their floors, while a floor could still beat the best so far. */
function search(pair: Pair, { dailyCost, minimum, ample, start, floors, value }: Search): Both<number> {
  let best: Candidate = { stock: start, value: value(pair.evaluate(start)) };
  const beatsBest = (stock: Both<number>, figure: number) => compare({ stock, value: figure }, best) < 0;

  const [quickFloor, ...tighterFloors] = floors;
  const candidates: Candidate[] = [];
  for (let first = minimum[0]; first <= Math.max(ample[0], minimum[0]); first++) {
    pair.check();
    for (let second = minimum[1]; second <= Math.max(ample[1], minimum[1]); second++) {
      const stock: Both<number> = [first, second];
      if (isBelow(best.value, owning(dailyCost, stock))) break;
      const floor = quickFloor(stock);
      if (beatsBest(stock, floor)) candidates.push({ stock, value: floor });
    }
  }

  for (const { stock, value: floor } of candidates.sort(compare)) {
    if (!beatsBest(stock, floor) || tighterFloors.some((tighter) => !beatsBest(stock, tighter(stock)))) continue;
    const outcome = pair.evaluateUnless(stock, (soFar) => !beatsBest(stock, value(soFar)));
    if (outcome) best = { stock, value: value(outcome) };
  }
  return best.stock;
}
