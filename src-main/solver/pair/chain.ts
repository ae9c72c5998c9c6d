import { sum } from "../../../src-shared/sums.ts";
import { assertStock, type Chain, createChain, exactStates, fillRateOf } from "../chain/chain.ts";
import { marginals } from "./joint.ts";
import { type PairDay, pairDayOf } from "./day.ts";
import { exactPair } from "./exact.ts";
import {
  type Both,
  both,
  exactPairStates,
  noFigures,
  type PairFigures,
  type PairModel,
  type PairStock,
} from "./model.ts";
import { type PairSimulation, pairSimulation } from "./simulation.ts";
import { stateCount } from "../chain/pipeline.ts";
import { excessOver } from "../chain/tails.ts";

export interface PairOutcome extends Omit<PairFigures, "shortDays"> {
  stock: Both<number>;
  shortagePerDay: Both<number>;
  fillRate: Both<number>;
  shortageFreeDays: Both<number>;
}

/** Two linked set types from day to day. Its answers are remembered, so they must not be changed. */
export interface Pair {
  readonly model: PairModel;
  readonly meanDemand: Both<number>;
  readonly check: () => void;
  readonly evaluate: (stock: PairStock) => PairOutcome;
  /**
   * Like `evaluate`, but null for an outcome that is ruled out. A simulation stops as soon as what it has counted so
   * far is ruled out: counts only grow, so that drops nothing which the full run would have kept.
   */
  readonly evaluateUnless: (stock: PairStock, isRuledOut: (soFar: PairOutcome) => boolean) => PairOutcome | null;
  /** Each type without the link. If there is any cover, these are exact only as far as the pair is. */
  readonly alone: Both<Chain>;
}

/** `check` is called inside long loops, and throws to cancel. */
export function createPair(model: PairModel, check: () => void = () => undefined): Pair {
  const { demand, covers, daysAway } = model;
  const isLinked = covers.includes(true);
  const ownDemand = demand.map(marginals);
  const alone = both((k) => {
    const mostStates = isLinked ? exactPairStates : exactStates;
    return createChain({ demand: ownDemand.map((day) => day[k]), daysAway: daysAway[k], mostStates }, check);
  });
  const meanDemand = both((k) => alone[k].meanDemand);
  const known = new Map<string, PairOutcome>();
  let simulation: PairSimulation | undefined;
  let extent: Both<number> = [0, 0];
  let days: PairDay[] = [];

  function exactly(stock: PairStock): PairFigures | null {
    const [states1, states2] = both((k) => stateCount(stock[k], Math.max(1, daysAway[k])));
    if (states1 * states2 > (Math.max(...daysAway) > 1 ? exactPairStates : exactStates)) return null;
    if (stock[0] >= extent[0] || stock[1] >= extent[1]) {
      // With room to spare, as the next stocks will be near. Two lopsided ones must not add up to a vast table.
      const roomy = both((k) => Math.ceil(1.2 * stock[k]) + 5);
      const joined = both((k) => Math.max(extent[k], roomy[k]));
      extent = joined[0] * joined[1] <= exactStates ? joined : roomy;
      days = demand.map((joint) => pairDayOf(joint, covers, extent));
    }
    return exactPair(days, stock, daysAway, check);
  }

  function outcomeOf(stock: PairStock, { shortDays, ...figures }: PairFigures): PairOutcome {
    const shortagePerDay = both((k) => sum(figures.shortagesByOpening[k]));
    return {
      stock: [stock[0], stock[1]],
      shortagePerDay,
      fillRate: both((k) => fillRateOf(shortagePerDay[k], meanDemand[k])),
      shortageFreeDays: both((k) => Math.max(0, 1 - shortDays[k])),
      ...figures,
    };
  }

  function evaluate(stock: PairStock, isRuledOut?: (soFar: PairOutcome) => boolean): PairOutcome {
    stock.forEach(assertStock);
    const remembered = known.get(stock.join());
    if (remembered) return remembered;

    const goOn = (soFar: PairFigures) => {
      check();
      return !isRuledOut?.(outcomeOf(stock, soFar));
    };
    const solved = isLinked ? exactly(stock) : separately(alone, stock);
    const outcome = outcomeOf(stock, solved ?? (simulation ??= pairSimulation(model, meanDemand))(stock, goOn));
    if (solved ?? !isRuledOut?.(outcome)) known.set(stock.join(), outcome);
    return outcome;
  }

  function evaluateUnless(stock: PairStock, isRuledOut: (soFar: PairOutcome) => boolean): PairOutcome | null {
    const outcome = evaluate(stock, isRuledOut);
    return isRuledOut(outcome) ? null : outcome;
  }

  return { model, meanDemand, check, evaluate: (stock) => evaluate(stock), evaluateUnless, alone };
}

/** With no cover, how the two demands move together does not matter: each type is its own chain. */
function separately(alone: Both<Chain>, stock: PairStock): PairFigures {
  const figures = noFigures(stock);
  alone.forEach((chain, k) => {
    const { shortageFreeDays, error } = chain.service(stock[k]);
    chain.average(stock[k], excessOver, figures.shortagesByOpening[k]);
    figures.shortDays[k] = 1 - shortageFreeDays;
    if (error !== null) figures.error = Math.max(figures.error ?? 0, error);
  });
  return figures;
}
