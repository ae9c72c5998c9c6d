// What a hospital's set types say together. Each has a bounded vote, so that one odd set type barely moves the rest.

import type { Weekday } from "../../../src-shared/days.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Series } from "../series.ts";
import { clamp } from "./spread.ts";
import { traitsOf, type Traits } from "./traits.ts";
import { QUARTER_DAYS, type Change, type Slope } from "../trend.ts";

/** The least drift allowed for, however calm the log: it cannot show a surgeon who is yet to come. */
const LEAST_DRIFT = 0.08;
/** Beyond this, set types are starting and stopping, which says little about those that go on. */
const MOST_DRIFT = 0.25;
/** The least drift counts as this many busy set types that showed it. */
const PRIOR_SET_TYPES = 6;
/** A slope counts as no further from the hospital's than this many standard deviations. */
const FURTHEST = 2;
/** Before its log is read, a hospital is taken to grow or shrink by about this share a quarter. This damps its slope. */
const USUAL_SLOPE = 0.05;
const ROUNDS = 4;
/** The hospital starts with this many days' worth of evidence that uses arrive by pure chance. */
const PRIOR_DAYS = 100;
const MOST_DISPERSION = 3;
const MONTH_WEEKS = 4;

export interface Pooled {
  /** Those of each logged series that has a use. */
  traits: ReadonlyMap<Series, Traits>;
  dispersion: number;
  /** How far a set type's level wanders in a quarter, as a standard deviation over the mean. */
  drift: number;
  /** The drift that the log itself shows, with no least. */
  seenDrift: number;
  /** The trend that the set types share. */
  slope: Change;
}

type Sloped = Traits & { slope: Slope };

/** Pools on the first call for each number of days away, which sets the length of run that spread is measured on. */
export function pooledOnce(everySeries: () => Series[], days: Int32Array, openDays: readonly Weekday[]) {
  const known = new Map<number, Pooled>();
  return (daysAway: number): Pooled => {
    let pooled = known.get(daysAway);
    if (!pooled) {
      const used = everySeries().filter((series) => series.total > 0);
      const traits = new Map(used.map((series) => [series, traitsOf(series, openDays, daysAway)]));
      const all = [...traits.values()];
      const sloped = all.filter((each): each is Sloped => each.slope !== null);
      const months = Math.round(days.length / openDays.length / MONTH_WEEKS);
      pooled = { traits, dispersion: poolDispersion(all), ...poolSlopes(sloped, days, months) };
      known.set(daysAway, pooled);
    }
    return pooled;
  };
}

function poolDispersion(all: Traits[]): number {
  let sum = PRIOR_DAYS;
  let days = PRIOR_DAYS;
  for (const { spread } of all) {
    sum += spread.evidence * Math.min(MOST_DISPERSION, spread.dispersion);
    days += spread.evidence;
  }
  return sum / days;
}

/**
 * A random-effects fit. Slopes differ from the hospital's by their own noise and by drift, since a level that wanders
 * by `drift` a quarter leaves a slope with a variance of about drift^2 / quarters. What noise cannot explain is drift.
 */
function poolSlopes(all: Sloped[], days: Int32Array, months: number): Pick<Pooled, "drift" | "seenDrift" | "slope"> {
  if (all.length === 0) return { drift: LEAST_DRIFT, seenDrift: LEAST_DRIFT, slope: { perQuarter: 0, variance: 0 } };
  let wander = LEAST_DRIFT ** 2;
  let seen = 0;
  let shared = 0;
  let precision = 0;
  const varianceOf = ({ variance, quarters }: Slope) => variance + wander / quarters;

  for (let round = 0; round < ROUNDS; round++) {
    const apart = (slope: Slope) => clamp(slope.perQuarter - shared, FURTHEST * Math.sqrt(varianceOf(slope)));
    let pull = -shared / USUAL_SLOPE ** 2;
    precision = 0;
    for (const { slope } of all) {
      pull += apart(slope) / varianceOf(slope);
      precision += 1 / varianceOf(slope);
    }
    shared += pull / (precision + 1 / USUAL_SLOPE ** 2);

    let sum = PRIOR_SET_TYPES * LEAST_DRIFT ** 2;
    let votes = PRIOR_SET_TYPES;
    for (const { slope } of all) {
      // The weight of its vote is near 1 for a busy set type, and near 0 for one whose slope is all noise.
      const vote = (1 - slope.variance / varianceOf(slope)) ** 2;
      sum += vote * slope.quarters * (apart(slope) ** 2 - slope.variance);
      votes += vote;
    }
    seen = Math.max(0, Math.min(MOST_DRIFT ** 2, (sum - PRIOR_SET_TYPES * LEAST_DRIFT ** 2) / votes));
    wander = Math.max(LEAST_DRIFT ** 2, Math.min(MOST_DRIFT ** 2, sum / votes));
  }

  const seasonal = seasonalVariance(all, (slope) => 1 / varianceOf(slope), days, months);
  return {
    drift: Math.sqrt(wander),
    seenDrift: Math.sqrt(seen),
    slope: { perQuarter: shared, variance: Math.max(1 / precision, seasonal) },
  };
}

/**
 * The error of the hospital's slope, judged by how its months scatter around their line. Set types all share the same
 * summer, so however many of them agree on the climb out of it, that is no trend.
 */
function seasonalVariance(all: Sloped[], weightOf: (slope: Slope) => number, days: Int32Array, count: number): number {
  const excess = new Float64Array(days.length);
  const usual = new Float64Array(days.length);
  for (const { cases, profile, slope } of all) {
    const weight = weightOf(slope) / cases.total;
    const start = days.length - cases.counts.length;
    for (let day = 0; day < cases.counts.length; day++) {
      const mean = profile.means[profile.positions[day]];
      excess[start + day] += weight * (cases.counts[day] - mean);
      usual[start + day] += weight * mean;
    }
  }

  const months = Array.from({ length: count }, () => ({ excess: 0, usual: 0, time: 0 }));
  days.forEach((date, day) => {
    const month = months[Math.floor((day * count) / days.length)];
    month.excess += excess[day];
    month.usual += usual[day];
    month.time += (usual[day] * (date - days[0])) / QUARTER_DAYS;
  });
  const points = months
    .filter((month) => month.usual > 0)
    .map((month) => ({ weight: month.usual, x: month.time / month.usual, y: month.excess / month.usual }));
  if (points.length < 3) return Infinity;

  const total = (term: (x: number, y: number) => number) => sumOf(points, ({ weight, x, y }) => weight * term(x, y));
  const middle = total((x) => x) / total(() => 1);
  const leverage = total((x) => (x - middle) ** 2);
  const line = total((x, y) => (x - middle) * y) / leverage;
  return total((x, y) => (y - line * (x - middle)) ** 2) / (points.length - 2) / leverage;
}
