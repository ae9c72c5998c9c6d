// The default estimate. docs/forecasting.md gives the method and how it fares.

import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Distribution } from "../../solver/distribution.ts";
import type { History, Series } from "../history.ts";
import { withExactMoments } from "./moments.ts";
import type { Pooled } from "./pooled.ts";
import type { Profile } from "../profile.ts";
import { borrowSpread, temper } from "./spread.ts";
import { traitsOf, type Traits } from "./traits.ts";
import { evidenced } from "../trend.ts";

/** A projected rise adds at most this share to the recent level. */
const MOST_RISE = 0.1;

/** For a series with at least one use. */
export function weekdayDemand(series: Series, history: History, daysAway: number): Distribution[] {
  const hospital = history.pooled(daysAway);
  const traits = hospital.traits.get(series) ?? traitsOf(series, history.openDays, daysAway);
  const { profile, batch } = traits;
  // A resample stands for one possible truth, so it gets none of the room that is left for being wrong. Nor does it
  // borrow its spread, which would narrow the range of a set type that is unlike the others.
  const isTruth = series.resampled !== undefined;
  const dispersion = temper(isTruth ? traits.spread : borrowSpread(traits.spread, hospital.dispersion), isTruth);
  // Use that has run like clockwork is set by a schedule, which neither wanders nor grows as a caseload does.
  const looseness = Math.min(1, dispersion);

  const level = comingLevel(traits, hospital, looseness);
  const pull = pullTogether(profile, dispersion);
  const means = profile.means.map((own) => level * (own + pull * (profile.mean - own)));
  const meanAtUse = sumOf(means, (mean) => mean ** 2) / sum(means);

  return Array.from(means, (mean, k) => {
    // A busy spell multiplies demand, so spread beyond chance falls mostly on the busiest weekdays.
    const spread = mean * (dispersion > 1 ? 1 + ((dispersion - 1) * mean) / meanAtUse : dispersion);
    const unsureMean = spread / Math.max(1, profile.seen[k]);
    // Drift moves every day of a run the same way, so each day carries it once for each of them.
    const drift = (daysAway + 1) * (hospital.drift * mean) ** 2 * looseness;
    const cases = withExactMoments(mean, spread + (isTruth ? 0 : unsureMean + drift));
    return batch > 1 ? inBatches(cases, batch) : cases;
  });
}

/**
 * The recent level, or the trend line's in the middle of the next quarter if that is higher. A fall is not projected,
 * as being wrong about one costs surgeries. The noisier a set type's own slope, the more it takes the hospital's.
 */
export function comingLevel({ level, slope }: Traits, hospital: Pooled, looseness: number): number {
  if (!slope) return level;
  const ownShare = hospital.drift ** 2 / (hospital.drift ** 2 + slope.variance * slope.quarters);
  // What the whole hospital's slope owes to the season, each set type's owes too.
  const own = evidenced({ perQuarter: slope.perQuarter, variance: slope.variance + hospital.slope.variance });
  const perQuarter = ownShare * own + (1 - ownShare) * looseness * evidenced(hospital.slope);
  if (perQuarter <= 0) return level;
  const projected = 1 + perQuarter * (slope.age + 0.5);
  return Math.max(level, Math.min(projected, (1 + MOST_RISE) * level));
}

/**
 * How far to move each weekday's mean towards the mean of all days, by James and Stein's estimator. It is near 0 for a
 * block schedule, and up to 1 for rare use, whose weekdays differ mostly by chance.
 */
function pullTogether({ means, seen, mean }: Profile, dispersion: number): number {
  const chiSquare = sumOf(means, (own, k) => seen[k] * (own - mean) ** 2) / (mean * dispersion);
  return means.length > 3 ? Math.min(1, (means.length - 3) / chiSquare) : 0;
}

function inBatches(cases: Distribution, size: number): Distribution {
  const uses = new Float64Array((cases.length - 1) * size + 1);
  cases.forEach((chance, count) => (uses[count * size] = chance));
  return uses;
}
