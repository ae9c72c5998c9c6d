import type { Weekday } from "../../../src-shared/days.ts";
import type { Series } from "../series.ts";
import { profileOf, type Profile } from "../profile.ts";
import { busySideSpread, temper, type Spread } from "./spread.ts";
import { slopeOf, type Slope } from "../trend.ts";

/** A week this old counts half as much as the latest. */
export const HALF_LIFE_WEEKS = 26;

/** What one set type's own rows say. All but `batch` is about its cases, each of which takes `batch` sets. */
export interface Traits {
  batch: number;
  cases: Series;
  profile: Profile;
  /** Recent use as a multiple of the profile's. */
  level: number;
  spread: Spread;
  slope: Slope | null;
}

/** For a series with at least one use. */
export function traitsOf(series: Series, openDays: readonly Weekday[], daysAway: number): Traits {
  const { days, counts, total } = series;
  const profile = profileOf(series, openDays);
  const weights = recencyWeights(days);
  const spread = busySideSpread(counts, profile, weights, daysAway + 1);

  const batch = batchSize(counts, temper(spread));
  if (batch > 1) {
    const cases = { ...series, counts: counts.map((count) => count / batch), total: total / batch };
    return { ...traitsOf(cases, openDays, daysAway), batch };
  }
  const level = recentLevel(counts, profile, weights);
  return { batch, cases: series, profile, level, spread, slope: slopeOf(series, profile) };
}

const weightTables = new WeakMap<Int32Array, Float64Array>();

function recencyWeights(days: Int32Array): Float64Array {
  const latest = days[days.length - 1];
  const weights =
    weightTables.get(days) ?? Float64Array.from(days, (day) => 2 ** ((day - latest) / (7 * HALF_LIFE_WEEKS)));
  weightTables.set(days, weights);
  return weights;
}

/** Recent use over what the weekday means expect. The whole log gives the shape of the week, and this its height. */
function recentLevel(counts: Int32Array, { positions, means }: Profile, weights: Float64Array): number {
  let used = 0;
  let expected = 0;
  for (let day = 0; day < counts.length; day++) {
    used += weights[day] * counts[day];
    expected += weights[day] * means[positions[day]];
  }
  // Rounding must not move a mean of exactly 2 off its whole number.
  return Math.abs(used - expected) < 1e-12 * expected ? 1 : used / expected;
}

/**
 * A set that is always opened in pairs varies twice as much as its cases do. Fitting the pairs keeps that from being
 * read as a long tail. A count that merely repeats, such as 20 every day, is no batch: it shows no such spread.
 */
function batchSize(counts: Int32Array, dispersion: number): number {
  let size = 0;
  for (let day = 0; day < counts.length && size !== 1; day++) {
    for (let other = counts[day]; other > 0;) [size, other] = [other, size % other];
  }
  return dispersion > 1 && dispersion >= size / 4 ? size : 1;
}
