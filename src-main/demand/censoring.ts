// A log records uses, not needs: on a day that emptied the shelf, it says only "at least this many were wanted".

import { weekdayOf, type Weekday } from "../../src-shared/days.ts";
import { sum } from "../../src-shared/sums.ts";
import type { Distribution } from "../solver/distribution.ts";
import { positionsOf } from "./calendar.ts";
import { largestStock, steadyStock, stockOn, type DatedStock } from "./dated-stock.ts";
import type { Series } from "./history.ts";
import { withExactMoments } from "./fitting/moments.ts";
import { profileOf } from "./profile.ts";

/** After a break this long, in calendar days, every set is back. */
const LONG_BREAK = 14;
const PRIOR_DAYS = 3;
const MOST_ROUNDS = 60;
/** The fit has settled when a round moves its means and its dispersion by less than this share. */
const SETTLED = 1e-3;
/** How much is hidden is read from the days that did not run out. A weekday needs this many, and this share. */
const FEWEST_FULL_DAYS = 2;
const LEAST_FULL_SHARE = 0.12;
/**
 * Days that ran out put no ceiling on the spread, which each round would widen further. The dispersion is held to this
 * many times what the log shows, and to the stock: a shelf of one set cannot tell a second case from a tenth.
 */
const MOST_WIDENING = 3;
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** Days, as indexes into a series, by how the sets in use or away compare with the stock. */
export interface LimitDays {
  atLimit: number[];
  overLimit: number[];
  /** The day that went furthest past its stock, with the sets then in use or away. Null where none did. */
  worst: { day: number; sets: number; stock: number } | null;
}

const dated = (stock: number | DatedStock) => (typeof stock === "number" ? steadyStock(stock) : stock);

/** `usesOver` are the uses that the log shows while all of the stock was out already. */
export function findLimitDays(
  { days, counts }: Series,
  stock: number | DatedStock,
  daysAway: number,
): LimitDays & { usesOver: number } {
  const stocks = dated(stock);
  const found: LimitDays = { atLimit: [], overLimit: [], worst: null };
  let usesOver = 0;
  for (let day = 0, oldest = 0, out = 0, furthest = 0; day < counts.length; day++) {
    const afterBreak = day > 0 && days[day] - days[day - 1] > LONG_BREAK;
    while (oldest < (afterBreak ? day : day - daysAway)) out -= counts[oldest++];
    out += counts[day];
    const limit = stockOn(stocks, days[day]);
    if (out === limit && limit > 0) found.atLimit.push(day);
    if (out <= limit || counts[day] === 0) continue;
    found.overLimit.push(day);
    usesOver += Math.min(counts[day], out - limit);
    if (out - limit > furthest) [furthest, found.worst] = [out - limit, { day, sets: out, stock: limit }];
  }
  return { ...found, usesOver };
}

/** A stock that the log often goes past was never a limit. A stray day past it may be a loan or a slip. */
export const isRealLimit = ({ atLimit, overLimit }: LimitDays): boolean => overLimit.length <= atLimit.length / 4;

/**
 * The weekdays that nearly always emptied the shelf. The log fits any demand on them, from what it shows to ten times
 * that, so nothing can be said of how much is hidden.
 */
export function blindWeekdays({ days }: Series, openDays: readonly Weekday[], atLimit: readonly number[]): Weekday[] {
  const positions = positionsOf(days, openDays);
  return openDays.filter((_, position) => {
    const seen = positions.filter((each) => each === position).length;
    const emptied = atLimit.filter((day) => positions[day] === position).length;
    return emptied > 0 && seen - emptied < Math.max(FEWEST_FULL_DAYS, LEAST_FULL_SHARE * seen);
  });
}

/**
 * The series with each day that emptied the shelf raised to what was probably wanted; the same object if that adds
 * nothing. The days get evenly spread quantiles of their demand, not its mean, so that the spread is restored too.
 * Blind weekdays stay as they were logged.
 */
export function withHiddenDemand(
  series: Series,
  openDays: readonly Weekday[],
  stock: number | DatedStock,
  daysAway: number,
): Series {
  const { censored, blind } = censoredDays(series, openDays, stock, daysAway);
  if (censored.length === 0) return series;
  const { positions } = profileOf(series, openDays);
  const cycle = fitCensored(series, openDays, { censored, blind }, largestStock(dated(stock)));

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

interface Censoring {
  /** The days to raise, as indexes into the series. */
  censored: number[];
  blind: Weekday[];
}

function censoredDays(
  series: Series,
  openDays: readonly Weekday[],
  stock: number | DatedStock,
  daysAway: number,
): Censoring {
  // Resampling parts a day from those before it, so whether it emptied the shelf is read where it came from.
  const logged = series.resampled?.from ?? series;
  const limit = findLimitDays(logged, stock, daysAway);
  if (limit.atLimit.length === 0 || !isRealLimit(limit)) return { censored: [], blind: [] };
  const atLimit = new Set(limit.atLimit);
  const emptied = series.resampled
    ? Array.from(series.resampled.picks).flatMap((pick, day) => (atLimit.has(pick) ? [day] : []))
    : limit.atLimit;
  const blind = [...blindWeekdays(logged, openDays, limit.atLimit), ...blindWeekdays(series, openDays, emptied)];
  return { censored: emptied.filter((day) => !blind.includes(weekdayOf(series.days[day]))), blind };
}

/** Expectation-maximisation on moments: a mean per weekday and one dispersion, refitted until they settle. */
function fitCensored(series: Series, openDays: readonly Weekday[], { censored, blind }: Censoring, stock: number) {
  const { positions, seen, means: logged } = profileOf(series, openDays);
  const loggedSquares = new Float64Array(seen.length);
  series.counts.forEach((count, day) => (loggedSquares[positions[day]] += count ** 2));
  const groups = Array.from(seen, () => new Map<number, number>());
  for (const day of censored) {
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
      if (!blind.includes(openDays[k])) {
        pearson += (squares * seen[k]) / sum - sum;
        freedom += seen[k] - 1;
      }
      return sum / seen[k];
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
