import { weekOf } from "./calendar.ts";
import type { Series } from "./series.ts";
import type { Profile } from "./profile.ts";

export const QUARTER_DAYS = 91;
/** A quarter, less a week for its holidays and ragged ends. A shorter slope is as likely one busy month. */
const FEWEST_WEEKS = 12;
const FEW_USES = 50;

/** A change in use each quarter, as a share of the mean, with the variance of its error. */
export interface Change {
  perQuarter: number;
  variance: number;
}

/** A straight line through one set type's use. */
export interface Slope extends Change {
  /** The length of the series. */
  quarters: number;
  /** The quarters from the middle of the series, where the line is at the mean, to its end. */
  age: number;
}

/** By least squares on each day's use over its weekday's mean. Null for a series too short to have one. */
export function slopeOf(series: Series, profile: Profile): Slope | null {
  const { days, counts, total } = series;
  const { positions, means } = profile;
  if (days.length < FEWEST_WEEKS * means.length) return null;
  const latest = days[days.length - 1];
  let usedAges = 0;
  let usualAges = 0;
  let usualSquares = 0;
  for (let day = 0; day < days.length; day++) {
    const age = (latest - days[day]) / QUARTER_DAYS;
    const usual = means[positions[day]];
    usedAges += counts[day] * age;
    usualAges += usual * age;
    usualSquares += usual * age * age;
  }
  const leverage = usualSquares - usualAges ** 2 / total;
  // Closed dates can leave all the use on a weekday that was open just once.
  if (leverage < 1e-9) return null;
  return {
    perQuarter: (usualAges - usedAges) / leverage,
    variance: noiseOfTotal(series, profile) / total / leverage,
    quarters: (latest - days[0] + 1) / QUARTER_DAYS,
    age: usualAges / total,
  };
}

/** The part of a change to believe: none within one standard error, three quarters at two, nearly all at four. */
export const evidenced = ({ perQuarter, variance }: Change): number =>
  perQuarter ** 2 > variance ? perQuarter - variance / perQuarter : 0;

/** The variance of the series' total, read from one week to the next so that a trend does not count as noise. */
export function noiseOfTotal({ days, counts, total }: Series, { positions, means }: Profile): number {
  let squares = 0;
  let previous = NaN;
  for (let day = 0; day < days.length;) {
    let excess = 0;
    for (const week = weekOf(days[day]); day < days.length && weekOf(days[day]) === week; day++) {
      excess += counts[day] - means[positions[day]];
    }
    if (!Number.isNaN(previous)) squares += (excess - previous) ** 2 / 2;
    previous = excess;
  }
  // With few uses, the measured noise is itself too noisy to be believed below the level of chance arrivals.
  return Math.max(squares, Math.min(total, FEW_USES));
}
