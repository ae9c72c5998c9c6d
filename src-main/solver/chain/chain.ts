import { limits } from "../../../src-shared/limits.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Distribution } from "../distribution.ts";
import { oneDayAway, oneDayOpenings, type Shortfall } from "./one-day-away.ts";
import { stateCount } from "./pipeline.ts";
import { ampleStock, roughStock, type Runs, runsOf } from "./runs.ts";
import { severalDaysOpenings } from "./several-days-away.ts";
import { simulatedOpenings } from "./simulation.ts";
import { type Tails, tailsOf } from "./tails.ts";

/** Two or more days away are solved exactly up to this many states, and simulated beyond. */
export const exactStates = 250_000;

export interface ChainModel {
  /** One distribution for each open day of the cycle. */
  demand: readonly Distribution[];
  daysAway: number;
  /** In place of `exactStates`. */
  mostStates?: number;
}

/** What a stock delivers in the long run, from a full shelf, averaged over the cycle. */
export interface DayFigures {
  stock: number;
  shortagePerDay: number;
  fillRate: number;
  shortageFreeDays: number;
  /** Null when exact. When simulated, the 95% half-width of `fillRate`. */
  error: number | null;
}

export interface Outcome extends DayFigures {
  /** onHand[i] is the share of days that open with i sets. */
  onHand: Float64Array;
}

/** One set type's shelf from day to day. Its answers are remembered, so they must not be changed. */
export interface Chain {
  readonly demand: readonly Distribution[];
  readonly daysAway: number;
  readonly meanDemand: number;
  readonly evaluate: (stock: number) => Outcome;
  /** The figures of `evaluate` without `onHand`, which takes most of the time at one day away. */
  readonly service: (stock: number) => DayFigures;
  /**
   * The long-run mean of something that depends on the day's demand and on the sets that the day opens with.
   * `byOpening`, if given, receives each opening's part of that mean.
   */
  readonly average: (stock: number, figure: DayFigure, byOpening?: Float64Array) => number;
  readonly runs: () => Runs;
  /** `ampleStock` and `roughStock`, which every search on this chain starts from. */
  readonly ample: () => number;
  readonly rough: () => number;
}

type DayFigure = (day: Tails, opening: number) => number;

interface Openings {
  /** P(y_t = i) at [t * (stock + 1) + i]. */
  shares: Float64Array;
  error: number | null;
}

/** `check` is called inside long loops, and throws to cancel. */
export function createChain(model: ChainModel, check: () => void = () => undefined): Chain {
  const { demand, daysAway, mostStates = exactStates } = model;
  if (demand.length === 0) throw new RangeError("A cycle has at least one day.");
  if (!Number.isInteger(daysAway) || daysAway < 0 || daysAway > limits.daysAway) {
    throw new RangeError(`Sets cannot be away ${daysAway} days.`);
  }
  const days = demand.map(tailsOf);
  const meanDemand = sumOf(days, (day) => day.excess[0]) / days.length;
  let runs: Runs | undefined;
  let ample: number | undefined;
  let rough: number | undefined;

  const iterated = perStock((stock): Openings => {
    const shares = stateCount(stock, daysAway) <= mostStates && severalDaysOpenings(days, stock, daysAway, check);
    return shares ? { shares, error: null } : simulatedOpenings(days, stock, daysAway, check);
  });

  function openings(stock: number): Float64Array {
    if (daysAway > 1) return iterated(stock).shares;
    if (daysAway === 1) return oneDayOpenings(days, stock);
    const alwaysFull = new Float64Array(days.length * (stock + 1));
    for (let full = stock; full < alwaysFull.length; full += stock + 1) alwaysFull[full] = 1;
    return alwaysFull;
  }

  function average(stock: number, figure: DayFigure, byOpening?: Float64Array): number {
    check();
    const shares = openings(stock);
    let sum = 0;
    days.forEach((day, t) => {
      for (let opening = 0; opening <= stock; opening++) {
        const share = shares[t * (stock + 1) + opening];
        if (share === 0) continue;
        const part = (share * figure(day, opening)) / days.length;
        sum += part;
        if (byOpening) byOpening[opening] += part;
      }
    });
    return sum;
  }

  function shortfall(stock: number): Shortfall {
    if (daysAway === 1) return oneDayAway(days, stock);
    return {
      shortagePerDay: average(stock, (day, opening) => day.excess[Math.min(opening, day.end)]),
      shortDays: average(stock, (day, opening) => day.atLeast[Math.min(opening + 1, day.end)]),
    };
  }

  const service = perStock((stock): DayFigures => {
    check();
    const { shortagePerDay, shortDays } = shortfall(stock);
    return {
      stock,
      shortagePerDay,
      fillRate: fillRateOf(shortagePerDay, meanDemand),
      shortageFreeDays: Math.max(0, 1 - shortDays),
      error: daysAway > 1 ? iterated(stock).error : null,
    };
  });

  const evaluate = perStock((stock): Outcome => {
    const shares = openings(stock);
    const onHand = new Float64Array(stock + 1);
    for (let start = 0; start < shares.length; start += stock + 1) {
      for (let i = 0; i <= stock; i++) onHand[i] += shares[start + i] / days.length;
    }
    const { shortagePerDay, fillRate, shortageFreeDays, error } = service(stock);
    return { stock, onHand, shortagePerDay, fillRate, shortageFreeDays, error };
  });

  return {
    demand,
    daysAway,
    meanDemand,
    evaluate,
    service,
    average,
    runs: () => (runs ??= runsOf(demand, daysAway)),
    ample: () => (ample ??= ampleStock(demand, daysAway)),
    rough: () => (rough ??= roughStock(demand, daysAway)),
  };
}

export const fillRateOf = (shortagePerDay: number, meanDemand: number): number =>
  meanDemand > 0 ? Math.max(0, 1 - shortagePerDay / meanDemand) : 1;

export function assertStock(stock: number): void {
  if (!Number.isInteger(stock) || stock < 0) throw new RangeError(`${stock} is not a stock.`);
}

function perStock<T>(solve: (stock: number) => T): (stock: number) => T {
  const known: (T | undefined)[] = [];
  return (stock) => {
    assertStock(stock);
    return (known[stock] ??= solve(stock));
  };
}
