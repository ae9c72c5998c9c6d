// How much use varies around its weekday means, as a dispersion: the variance over the mean, 1 for chance arrivals.

import { sumOf } from "../../../src-shared/sums.ts";
import type { Profile } from "../profile.ts";

/** Every set type starts with this many days' worth of evidence that its uses arrive by pure chance. */
const PRIOR_DAYS = 3;
/** The hospital's dispersion counts for this many days of a set type's own: half a year. */
const HOSPITAL_DAYS = 130;
/** Regularity runs from 0 (chance) to 1 (clockwork). Mild regularity seldom lasts, so it is raised to this power. */
const REGULARITY_POWER = 1.5;
/** A weekday with this mean says half as much about the spread as a busy one does. */
const HALF_INFORMATIVE_MEAN = 0.3;
/** E[z^2; z > 0] is 1/2 plus this times the skewness (Edgeworth): the normal density at 0, over 3. */
const SKEW_EFFECT = 0.133;

export interface Spread {
  dispersion: number;
  /** What the dispersion rests on, in days of busy use. 0 when the log is too short to vary. */
  evidence: number;
}

const unknown: Spread = { dispersion: 1, evidence: 0 };

/**
 * Measured where shortages arise. A stock must cover a run of days, so runs are measured: busy days that come together
 * count in full. And only runs busier than usual count, as a summer lull or a holiday adds to the variance but never
 * empties a shelf.
 */
export function busySideSpread(counts: Int32Array, profile: Profile, weights: Float64Array, run: number): Spread {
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
  if (freeShare === 0 || expected === 0) return unknown;

  // Counts lean to the right, so more than half of their variance lies on the busy side: all of it for rare use.
  const busySide = busySquares / (expected * freeShare);
  let dispersion = 2 * busySide;
  for (let round = 0; round < 4; round++) {
    dispersion = busySide / Math.min(1, 0.5 + (SKEW_EFFECT * Math.sqrt(dispersion) * skewed) / expected);
  }
  const evidence = sumOf(means, (mean, k) => (Math.max(0, seen[k] - 1) * mean) / (mean + HALF_INFORMATIVE_MEAN));
  return { dispersion, evidence };
}

/**
 * Moves a set type's dispersion towards its hospital's, but by no more than its own standard error (Efron and Morris's
 * limited translation). So a set type that is plainly unlike the others stays unlike them, and clockwork stays clockwork.
 */
export function borrowSpread({ dispersion, evidence }: Spread, hospital: number): Spread {
  if (evidence === 0) return unknown;
  const shift = ((hospital - dispersion) * HOSPITAL_DAYS) / (HOSPITAL_DAYS + evidence);
  // A variance from n days is off by sqrt(2 / n) of itself, and only half of the days are on the busy side.
  const error = dispersion * Math.sqrt(4 / evidence);
  return { dispersion: dispersion + clamp(shift, error), evidence };
}

/** Moves a dispersion towards 1, the more so the less evidence there is for it. */
export function temper({ dispersion, evidence }: Spread, trustsRegularity = false): number {
  const doubt = PRIOR_DAYS / (PRIOR_DAYS + evidence);
  if (dispersion >= 1) return dispersion + doubt * (1 - dispersion);
  // Doubt is squared here, as chance arrivals are far less likely to look regular than to look erratic.
  return 1 - (1 - dispersion) ** (trustsRegularity ? 1 : REGULARITY_POWER) * (1 - doubt ** 2);
}

export const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));
