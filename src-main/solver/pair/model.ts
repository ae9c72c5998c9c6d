import type { JointDistribution } from "./joint.ts";

/**
 * With a type away two or more days, a pair is solved exactly up to this many states, and simulated beyond. It is
 * lower than for one type, because a search meets tens of pairs of stocks where it meets three single stocks.
 */
export const exactPairStates = 20_000;

/** One value for each of the two set types. */
export type Both<T> = [T, T];

export const both = <T>(of: (type: 0 | 1) => T): Both<T> => [of(0), of(1)];

/** Two set types. Each serves its own demand first; then, if `covers[k]`, type k's leftovers serve the other's. */
export interface PairModel {
  /** One joint distribution for each open day of the cycle. */
  demand: readonly JointDistribution[];
  covers: Readonly<Both<boolean>>;
  daysAway: Readonly<Both<number>>;
}

export type PairStock = Readonly<Both<number>>;

/** Long-run figures per open day. A use that is served by a borrowed set is not a shortage. */
export interface PairFigures {
  /** Shortages per day, split by the sets that the type itself opened the day with. */
  shortagesByOpening: Both<Float64Array>;
  shortDays: Both<number>;
  /** Type k's sets used for the other type. */
  lentPerDay: Both<number>;
  /** Null when exact. When simulated, the larger 95% half-width of the two fill rates. */
  error: number | null;
}

export const noFigures = (stock: PairStock): PairFigures => ({
  shortagesByOpening: both((k) => new Float64Array(stock[k] + 1)),
  shortDays: [0, 0],
  lentPerDay: [0, 0],
  error: null,
});
