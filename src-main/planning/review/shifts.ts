// Tells a real change from noise. docs/review.md gives the rule and its measured rates.

import type { WeeklyCycles, WeeklyUse } from "../../../src-shared/model/decisions.ts";

export const FEWEST_WEEKS = 4;
/** From here on a review has its full sensitivity. Earlier ones need more, or monthly looks would add up to many. */
const FULL_WEEKS = 26;
/** A busy set type's use drifts by a few percent from season to season, which a test alone would call a change. */
const LEAST_CHANGE = 1.15;
const MOST_CHANCE = 0.01;
/** Of the changes reported in one review, the share that may be false on average. */
const FALSE_SHARE = 0.1;

/** The chance that Student's t is at least this far from 0, by the finite series of Abramowitz and Stegun 26.7.3-4. */
export function chanceOfT(t: number, freedom: number): number {
  const angle = Math.atan(Math.abs(t) / Math.sqrt(freedom));
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const isOdd = freedom % 2 === 1;
  let [term, series] = [isOdd ? cosine : 1, 0];
  for (let power = Number(isOdd); power <= freedom - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return Math.max(0, 1 - (isOdd ? (2 / Math.PI) * (angle + sine * series) : sine * series));
}

/** The chance of so large a difference from noise alone, raised for an early look. */
function weighed(t: number, freedom: number, ratio: number, weeks: number): number {
  const isLarge = ratio >= LEAST_CHANGE || ratio <= 1 / LEAST_CHANGE;
  if (!isLarge || freedom < 1 || Math.round(weeks) < FEWEST_WEEKS) return 1;
  return chanceOfT(t, Math.floor(freedom)) / Math.min(1, weeks / FULL_WEEKS);
}

/**
 * A quasi-Poisson test of two rates. Unlike a test on the weekly totals' own variances, it stays honest for a rare set
 * type, whose weeks may all be 0 on one side.
 */
export function chanceOfUse(before: WeeklyUse, after: WeeklyUse): number {
  const sides = [before, after];
  const common = (before.perWeek * before.weeks + after.perWeek * after.weeks) / (before.weeks + after.weeks);
  if (before.weeks < 1 || !(common > 0)) return 1;
  let [deviance, squares, freedom] = [0, 0, 0];
  for (const { weeks, perWeek, dispersion } of sides.filter((side) => side.perWeek > 0)) {
    deviance += 2 * weeks * perWeek * Math.log(perWeek / common);
    squares += dispersion * Math.max(0, weeks - 1);
    freedom += Math.max(0, weeks - 1);
  }
  const t = Math.sqrt(Math.max(0, deviance) / Math.max(1, squares / freedom));
  return weighed(t, freedom, after.perWeek / before.perWeek, after.weeks);
}

/** Student's test on the weekly means. */
export function chanceOfCycles(before: WeeklyCycles, after: WeeklyCycles): number {
  const freedom = before.weeks + after.weeks - 2;
  const variance = (before.variance * (before.weeks - 1) + after.variance * (after.weeks - 1)) / freedom;
  const difference = after.mean - before.mean;
  const t = difference / Math.sqrt(variance / before.weeks + variance / after.weeks);
  return weighed(t, freedom, Math.exp(difference), after.weeks);
}

/** The candidates to believe, by Benjamini and Hochberg's rule, so that 2,000 set types raise no more alarms than 60. */
export function believed<Candidate extends { chance: number }>(candidates: readonly Candidate[]): Candidate[] {
  const sorted = candidates.toSorted((a, b) => a.chance - b.chance);
  const passes = ({ chance }: Candidate, place: number) =>
    chance <= Math.min(MOST_CHANCE, (FALSE_SHARE * (place + 1)) / sorted.length);
  return sorted.slice(0, sorted.findLastIndex(passes) + 1);
}
