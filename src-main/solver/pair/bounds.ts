import { type Chain, createChain } from "../chain/chain.ts";
import { pooled } from "./joint.ts";
import { type Both, both, exactPairStates, type PairStock } from "./model.ts";
import type { Pair } from "./chain.ts";
import { ampleStock, runsOf } from "../chain/runs.ts";

/**
 * Floors under a pair's shortages per day, from chains of one set type. They all rest on one fact: for sets that are
 * alike, serving every use while a set is there serves the most that any rule could.
 */
export interface Floors {
  /** Under the two types' shortages together: n12(S1 + S2), as if every set served both and came back soonest. */
  together: (stock: PairStock) => number;
  /** Under type k's shortages plus the uses it borrows for: n_k(S_k). */
  unaided: (type: 0 | 1, stock: PairStock) => number;
  /** Under type k's shortages: as if it had all the sets that may serve it to itself. */
  aided: (type: 0 | 1, stock: PairStock) => number;
}

export interface PairBounds {
  /** Stocks from which a type never runs out, whatever it lends. One more set would change nothing. */
  ample: Both<number>;
  /** The quick floors, then tighter ones for the stocks that pass them. */
  floors: Floors[];
}

export function boundsOf({ model, alone, check }: Pair): PairBounds {
  const soonest = Math.min(...model.daysAway);
  const chainOf = (demand: Chain["demand"]) =>
    createChain({ demand, daysAway: soonest, mostStates: exactPairStates }, check);
  const allDemand = model.demand.map(pooled);
  const together = chainOf(allDemand);
  const withLoans = both((k) => (model.daysAway[k] === soonest ? alone[k] : chainOf(alone[k].demand)));

  // With unequal days away that floor is weak. In a run of the longer time plus a day, each set has only so many turns.
  const latest = Math.max(...model.daysAway);
  const turns = both((k) => Math.ceil((latest + 1) / (model.daysAway[k] + 1)));
  const longRuns = latest > soonest ? runsOf(allDemand, latest) : null;
  const byTurns = (stock: PairStock) => longRuns?.floor(turns[0] * stock[0] + turns[1] * stock[1]) ?? 0;

  const floorsBy = (floor: (chain: Chain, stock: number) => number): Floors => ({
    together: (stock) => Math.max(floor(together, stock[0] + stock[1]), byTurns(stock)),
    unaided: (k, stock) => floor(alone[k], stock[k]),
    aided: (k, stock) => (model.covers[1 - k] ? floor(withLoans[k], stock[0] + stock[1]) : floor(alone[k], stock[k])),
  });

  return {
    ample: both((k) => ampleStock(model.covers[k] ? allDemand : alone[k].demand, model.daysAway[k])),
    floors: latest > 1 ? [floorsBy(unsolvedFloor), floorsBy(solvedFloor)] : [floorsBy(solvedFloor)],
  };
}

const unsolvedFloor = (chain: Chain, stock: number) =>
  chain.daysAway > 1 ? chain.runs().floor(stock) : solvedFloor(chain, stock);

/** These chains are simulated only at stocks where the pair is too, and then twice their error is taken off. */
function solvedFloor(chain: Chain, stock: number): number {
  const { shortagePerDay, error } = chain.service(stock);
  return Math.max(0, shortagePerDay - 2 * (error ?? 0) * chain.meanDemand);
}
