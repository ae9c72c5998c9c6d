import { sum, sumOf } from "../../../src-shared/sums.ts";
import { convolve, type Distribution, highestOf, meanOf, varianceOf } from "../distribution.ts";
import { excessOver, type Tails, tailsOf } from "./tails.ts";

/**
 * What the demand of a run of days says about a stock, without solving the chain. A set serves at most one use in any
 * L + 1 days running, so with R_n the demand of n days running:
 *
 *     E[(R_{L+1} - S)+] / (L + 1)  <=  n(S)  <=  E[(R_{L+1} - S)+] - E[(R_L - S)+].
 *
 * The right side is the shortage if every past demand had taken a set away, served or not.
 */
export interface Runs {
  /** Never above the shortages per day. */
  floor: (stock: number) => number;
  /** Near the shortages per day, for a search to start from. */
  estimate: (stock: number) => number;
}

/** Past this many counts, convolving takes longer than the search that it would shorten. */
const longestConvolved = 600;

/** The days of a run, latest first. */
function runEnding<Day>(cycle: readonly Day[], last: number, length: number): Day[] {
  const run: Day[] = [];
  for (let back = 0; back < length; back++) run.push(cycle[(last + (cycle.length - 1) * back) % cycle.length]);
  return run;
}

/** For each day of the cycle, the figures of the L + 1 days that end with it, added up. */
const overRuns = (figures: readonly number[], daysAway: number): number[] =>
  figures.map((_, last) => sum(runEnding(figures, last, daysAway + 1)));

/** The stock that is never short: the most that L + 1 days running can ask for. */
export function ampleStock(demand: readonly Distribution[], daysAway: number): number {
  return Math.max(...overRuns(demand.map(highestOf), daysAway));
}

/** Two standard deviations above the busiest run's mean: a start for searches whose steps are cheap. */
export function roughStock(demand: readonly Distribution[], daysAway: number): number {
  const variances = overRuns(demand.map(varianceOf), daysAway);
  return Math.max(...overRuns(demand.map(meanOf), daysAway).map((mean, last) => mean + 2 * Math.sqrt(variances[last])));
}

export function runsOf(demand: readonly Distribution[], daysAway: number): Runs {
  if (demand.some((day) => day.length > longestConvolved)) {
    const mean = sumOf(demand, meanOf) / demand.length;
    const floor = (stock: number) => Math.max(0, mean - stock / (daysAway + 1));
    return { floor, estimate: floor };
  }

  const before: Tails[] = [];
  const through: Tails[] = [];
  demand.forEach((_, last) => {
    const [today, ...earlier] = runEnding(demand, last, daysAway + 1);
    const away = earlier.reduce(convolve, Float64Array.of(1));
    before.push(tailsOf(away));
    through.push(tailsOf(convolve(away, today)));
  });
  const excess = (runs: Tails[], stock: number) => sumOf(runs, (run) => excessOver(run, stock)) / runs.length;
  const floor = (stock: number) => excess(through, stock) / (daysAway + 1);
  const ceiling = (stock: number) => Math.max(0, excess(through, stock) - excess(before, stock));
  return { floor, estimate: (stock) => Math.sqrt(floor(stock) * ceiling(stock)) };
}
