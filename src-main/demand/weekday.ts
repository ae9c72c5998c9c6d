// The default estimate. docs/forecasting.md gives the method and how it fares.

import type { Weekday } from "../../src-shared/days.ts";
import type { Distribution } from "../solver/distribution.ts";
import type { Series } from "./history.ts";
import { withExactMoments } from "./moments.ts";
import { profileOf, type Profile } from "./profile.ts";

/** A week this old counts half as much as the latest. */
const HALF_LIFE_WEEKS = 26;
/** How far the coming months' level may stand from the log's, as a standard deviation over the mean. */
const DRIFT = 0.1;
/** Every set type starts with this many days' worth of evidence that its uses arrive by pure chance. */
const PRIOR_DAYS = 3;
/** Regularity r, from 0 (chance) to 1 (clockwork), counts as r to this power: the mild kind seldom lasts. */
const REGULARITY_POWER = 1.5;
/** A weekday with this mean says half as much about the spread as a busy one does. */
const HALF_INFORMATIVE_MEAN = 0.3;
/** E[z^2; z > 0] is 1/2 plus this times the skewness (Edgeworth): the normal density at 0, over 3. */
const SKEW_EFFECT = 0.133;

/** For a series with at least one use. */
export function weekdayDemand(series: Series, openDays: readonly Weekday[], daysAway: number): Distribution[] {
  const profile = profileOf(series, openDays);
  const weights = recencyWeights(series.days);
  // A resample stands for one possible truth, so it gets none of the room that is left for being wrong.
  const isTruth = series.resampled !== undefined;
  const dispersion = temper(busySideDispersion(series.counts, profile, weights, daysAway + 1), profile, isTruth);

  const batch = batchSize(series.counts, dispersion);
  if (batch > 1) {
    const cases = { ...series, counts: series.counts.map((count) => count / batch), total: series.total / batch };
    return weekdayDemand(cases, openDays, daysAway).map((day) => inBatches(day, batch));
  }

  const level = recentLevel(series.counts, profile, weights);
  const pull = pullTogether(profile, dispersion);
  const means = profile.means.map((own) => level * (own + pull * (profile.mean - own)));
  const meanAtUse = means.reduce((sum, mean) => sum + mean ** 2, 0) / means.reduce((sum, mean) => sum + mean);

  return Array.from(means, (mean, k) => {
    // A busy spell multiplies demand, so spread beyond chance falls mostly on the busiest weekdays.
    const spread = mean * (dispersion > 1 ? 1 + ((dispersion - 1) * mean) / meanAtUse : dispersion);
    const unsureMean = spread / Math.max(1, profile.seen[k]);
    // Drift moves every day of a run the same way, so each day carries it once for each of them. Use that has run
    // like clockwork is set by a schedule, which does not wander as a caseload does.
    const drift = (daysAway + 1) * (DRIFT * mean) ** 2 * Math.min(1, dispersion);
    return withExactMoments(mean, spread + (isTruth ? 0 : unsureMean + drift));
  });
}

const weightTables = new WeakMap<Int32Array, Float64Array>();

function recencyWeights(days: Int32Array): Float64Array {
  const latest = days[days.length - 1];
  const weights =
    weightTables.get(days) ?? Float64Array.from(days, (day) => 2 ** ((day - latest) / (7 * HALF_LIFE_WEEKS)));
  weightTables.set(days, weights);
  return weights;
}

/** Recent use over what the weekday means expect: the shape of the week comes from the whole log, its height not. */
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
 * The variance over the mean, measured where shortages arise. A stock must cover a run of days, so runs are measured:
 * busy days that come together count in full. And only runs busier than usual count, as a summer lull or a holiday
 * adds to the variance but never empties a shelf. Null when the log is too short to vary.
 */
function busySideDispersion(counts: Int32Array, profile: Profile, weights: Float64Array, run: number): number | null {
  const { positions, means, seen } = profile;
  // Each weekday's mean was fitted to these same days, which hides part of their spread.
  const freeShare = 1 - seen.filter(Boolean).length / counts.length;
  let busySquares = 0;
  let expected = 0;
  let skewed = 0;
  for (let day = 0, used = 0, usual = 0; day < counts.length; day++) {
    used += counts[day];
    usual += means[positions[day]];
    if (day >= run) {
      used -= counts[day - run];
      usual -= means[positions[day - run]];
    }
    if (day < run - 1 || usual < 1e-9) continue;
    if (used > usual) busySquares += weights[day] * (used - usual) ** 2;
    expected += weights[day] * usual;
    skewed += weights[day] * Math.sqrt(usual);
  }
  if (freeShare === 0 || expected === 0) return null;

  // Counts lean to the right, so more than half of their variance lies on the busy side: all of it for rare use.
  const busySide = busySquares / (expected * freeShare);
  let dispersion = 2 * busySide;
  for (let round = 0; round < 4; round++) {
    dispersion = busySide / Math.min(1, 0.5 + (SKEW_EFFECT * Math.sqrt(dispersion) * skewed) / expected);
  }
  return dispersion;
}

/** Moves a dispersion towards 1, that of chance arrivals, the more so the less evidence there is for it. */
function temper(dispersion: number | null, { means, seen }: Profile, isTruth: boolean): number {
  if (dispersion === null) return 1;
  const evidence = means.reduce(
    (days, mean, k) => days + (Math.max(0, seen[k] - 1) * mean) / (mean + HALF_INFORMATIVE_MEAN),
    0,
  );
  const doubt = PRIOR_DAYS / (PRIOR_DAYS + evidence);
  if (dispersion >= 1) return dispersion + doubt * (1 - dispersion);
  // Doubt is squared here, as chance arrivals are far less likely to look regular than to look erratic.
  return 1 - (1 - dispersion) ** (isTruth ? 1 : REGULARITY_POWER) * (1 - doubt ** 2);
}

/** James and Stein's share of the way to the mean of all days: near 0 for a block schedule, up to 1 for rare use. */
function pullTogether({ means, seen, mean }: Profile, dispersion: number): number {
  const chiSquare = means.reduce((sum, own, k) => sum + seen[k] * (own - mean) ** 2, 0) / (mean * dispersion);
  return means.length > 3 ? Math.min(1, (means.length - 3) / chiSquare) : 0;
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

function inBatches(cases: Distribution, size: number): Distribution {
  const uses = new Float64Array((cases.length - 1) * size + 1);
  cases.forEach((chance, count) => (uses[count * size] = chance));
  return uses;
}
