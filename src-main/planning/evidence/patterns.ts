// Cheap screens of one set type's counts, each a single pass, set so that chance alone seldom trips them.

import { countBefore, weekOf } from "../../demand/calendar.ts";
import type { Series } from "../../demand/history.ts";
import type { Profile } from "../../demand/profile.ts";

const RECENT_WEEKS = 13;
const FEWEST_WEEKS = 8;
/** The busier of two periods must be this many times the other, and this many standard errors from it. */
const STRONG_RATIO = 4 / 3;
const STRONG_ERRORS = 3.5;

export interface Trend {
  /** The index of the first recent day. */
  start: number;
  /** Uses a week. */
  before: number;
  after: number;
}

/** The latest quarter, or the latter half of a shorter log, against what came before. */
export function findTrend({ days, counts, total }: Series, { positions, means }: Profile): Trend | null {
  const weeks = days.length / means.length;
  if (weeks < FEWEST_WEEKS) return null;
  const recentWeeks = Math.min(RECENT_WEEKS, Math.floor(weeks / 2));
  const start = Math.min(
    countBefore(days, days[days.length - 1] - 7 * recentWeeks + 1),
    // Missing weeks must not leave "recent" a handful of days.
    days.length - Math.ceil((recentWeeks * means.length) / 2),
  );

  let used = 0;
  let expected = 0;
  for (let day = start; day < days.length; day++) {
    used += counts[day];
    expected += means[positions[day]];
  }
  const share = expected / total;
  if (share <= 0 || share >= 1) return null;
  const usual = means.reduce((sum, mean) => sum + mean);
  const before = (usual * (total - used)) / (total - expected);
  const after = (usual * used) / expected;
  if (Math.max(before, after) < STRONG_RATIO * Math.min(before, after)) return null;

  // The noise is read from one week to the next, so the trend itself does not count as noise.
  let squares = 0;
  let previous: number | null = null;
  for (let day = 0, excess = 0; day < days.length; day++) {
    excess += counts[day] - means[positions[day]];
    if (day + 1 < days.length && weekOf(days[day + 1]) === weekOf(days[day])) continue;
    if (previous !== null) squares += (excess - previous) ** 2 / 2;
    [previous, excess] = [excess, 0];
  }
  // With few uses, that noise is itself too noisy to be believed below the level of chance arrivals.
  const variance = Math.max(squares, Math.min(total, 50)) * share * (1 - share);
  return Math.abs(used - expected) > STRONG_ERRORS * Math.sqrt(variance) ? { start, before, after } : null;
}

/** The day furthest above its weekday's mean, if it is twice as far as any other, with what that day usually sees. */
export function findOutlier({ counts }: Series, profile: Profile): { day: number; usual: number } | null {
  const { positions, means, seen } = profile;
  let top = 0;
  let highest = 0;
  let second = 0;
  for (let day = 0; day < counts.length; day++) {
    const excess = counts[day] - means[positions[day]];
    if (excess <= second) continue;
    second = Math.min(excess, highest);
    if (excess > highest) [top, highest] = [day, excess];
  }
  const others = seen[positions[top]] - 1;
  if (others < 1 || highest < 2 * second) return null;
  const usual = Math.max(0, means[positions[top]] - highest / others);
  return counts[top] - usual >= Math.max(4, 4 * Math.sqrt(usual)) ? { day: top, usual: Math.round(usual) } : null;
}
