// A log records uses, not needs: on a day that emptied the shelf, it says only "at least this many were wanted".

import type { Weekday } from "../../src-shared/days.ts";
import { sum } from "../../src-shared/sums.ts";
import type { Distribution } from "../solver/distribution.ts";
import type { Series } from "./history.ts";
import { withExactMoments } from "./moments.ts";
import { profileOf } from "./profile.ts";

/** After a break this long, in calendar days, every set is back. */
const LONG_BREAK = 14;
const PRIOR_DAYS = 3;
const MOST_ROUNDS = 60;
/** The fit has settled when a round moves its means and its dispersion by less than this share. */
const SETTLED = 1e-3;
/** A weekday that always ran out puts no ceiling on its demand, so one is imposed: this many times the stock. */
const CEILING = 2;
/**
 * Nor do such days put a ceiling on the spread, which each round would widen further. The dispersion is held to this
 * many times what the log shows, and to the stock: a shelf of one set cannot tell a second case from a tenth.
 */
const MOST_WIDENING = 3;
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** Days, as indexes into a series, by how the sets in use or away compare with the stock. */
export interface LimitDays {
  atLimit: number[];
  overLimit: number[];
  /** The most sets that were in use or away at once, and the day. */
  peak: { day: number; sets: number };
}

export function findLimitDays({ days, counts }: Series, stock: number, daysAway: number): LimitDays {
  const found: LimitDays = { atLimit: [], overLimit: [], peak: { day: 0, sets: 0 } };
  for (let day = 0, oldest = 0, out = 0; day < counts.length; day++) {
    const afterBreak = day > 0 && days[day] - days[day - 1] > LONG_BREAK;
    while (oldest < (afterBreak ? day : day - daysAway)) out -= counts[oldest++];
    out += counts[day];
    if (out === stock) found.atLimit.push(day);
    if (out > stock && counts[day] > 0) found.overLimit.push(day);
    if (out > found.peak.sets) found.peak = { day, sets: out };
  }
  return found;
}

/** A stock that the log often goes past was never a limit. A stray day past it may be a loan or a slip. */
export const isRealLimit = ({ atLimit, overLimit }: LimitDays): boolean => overLimit.length <= atLimit.length / 4;

/**
 * The series with each day that emptied the shelf raised to what was probably wanted; the same object if that adds
 * nothing. The days get evenly spread quantiles of their demand, not its mean, so that the spread is restored too.
 */
export function withHiddenDemand(
  series: Series,
  openDays: readonly Weekday[],
  stock: number,
  daysAway: number,
): Series {
  const censored = censoredDays(series, stock, daysAway);
  if (censored.length === 0) return series;
  const { positions } = profileOf(series, openDays);
  const cycle = fitCensored(series, openDays, censored, stock);

  const counts = series.counts.slice();
  const quantiles = cycle.map((_, position) => 0.5 + position / cycle.length);
  let total = series.total;
  for (const day of censored) {
    const p = cycle[positions[day]];
    let rest = (quantiles[positions[day]] % 1) * tailOf(p, counts[day]).chance;
    quantiles[positions[day]] += GOLDEN_STEP;
    while (counts[day] < p.length - 1 && rest > p[counts[day]]) {
      rest -= p[counts[day]++];
      total++;
    }
  }
  return total === series.total ? series : { ...series, counts, total };
}

function censoredDays(series: Series, stock: number, daysAway: number): number[] {
  // Resampling parts a day from those before it, so whether it emptied the shelf is read where it came from.
  const limit = findLimitDays(series.resampled?.from ?? series, stock, daysAway);
  if (stock === 0 || !isRealLimit(limit)) return [];
  if (!series.resampled) return limit.atLimit;
  const atLimit = new Set(limit.atLimit);
  return Array.from(series.resampled.picks).flatMap((pick, day) => (atLimit.has(pick) ? [day] : []));
}

/** Expectation-maximisation on moments: a mean per weekday and one dispersion, refitted until they settle. */
function fitCensored(series: Series, openDays: readonly Weekday[], censored: number[], stock: number) {
  const { positions, seen, means: logged } = profileOf(series, openDays);
  const loggedSquares = new Float64Array(seen.length);
  series.counts.forEach((count, day) => (loggedSquares[positions[day]] += count ** 2));
  const groups = Array.from(seen, () => new Map<number, number>());
  const seenInFull = seen.slice();
  for (const day of censored) {
    seenInFull[positions[day]]--;
    const group = groups[positions[day]];
    group.set(series.counts[day], (group.get(series.counts[day]) ?? 0) + 1);
  }

  let cycle: Distribution[] = [];
  let widest = Infinity;
  let previous = { level: 0, dispersion: 0 };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let pearson = PRIOR_DAYS;
    let freedom = PRIOR_DAYS;
    const means = groups.map((group, k) => {
      let sum = logged[k] * seen[k];
      let squares = loggedSquares[k];
      for (const [count, days] of round > 0 ? group : []) {
        const tail = tailOf(cycle[k], count);
        sum += days * (tail.mean - count);
        squares += days * (tail.square - count ** 2);
      }
      if (sum === 0) return 0;
      if (seenInFull[k] > 0) {
        pearson += (squares * seen[k]) / sum - sum;
        freedom += seen[k] - 1;
      }
      return Math.min(sum / seen[k], Math.max(CEILING * stock, logged[k]));
    });
    const dispersion = Math.min(widest, pearson / freedom);
    if (round === 0) widest = Math.max(dispersion, Math.min(stock, MOST_WIDENING * Math.max(1, dispersion)));
    const fit = { level: sum(means), dispersion };
    cycle = means.map((mean) => withExactMoments(mean, mean * fit.dispersion));
    const change = Math.abs(previous.level / fit.level - 1) + Math.abs(previous.dispersion / fit.dispersion - 1);
    if (change < SETTLED) break;
    previous = fit;
  }
  return cycle;
}

/** P(D >= least), with the means of D and of its square given that. */
function tailOf(p: Distribution, least: number): { chance: number; mean: number; square: number } {
  let chance = 0;
  let sum = 0;
  let squares = 0;
  for (let count = p.length - 1; count >= least; count--) {
    chance += p[count];
    sum += p[count] * count;
    squares += p[count] * count ** 2;
  }
  return chance > 0
    ? { chance, mean: sum / chance, square: squares / chance }
    : { chance, mean: least, square: least ** 2 };
}
