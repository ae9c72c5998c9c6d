// Cheap screens of one set type's counts, set so that chance alone seldom trips them.

import { sum } from "../../../src-shared/sums.ts";
import type { Series } from "../../demand/history.ts";
import type { Profile } from "../../demand/profile.ts";
import { noiseOfTotal } from "../../demand/trend.ts";

const QUARTER_WEEKS = 13;
const QUARTERS_BACK = 4;
const FEWEST_WEEKS = 8;
/** The busier of two periods must be this many times the other, and this many standard errors from it. */
const STRONG_RATIO = 4 / 3;
const STRONG_ERRORS = 3.75;

export interface Trend {
  /** The index of the first recent day. */
  start: number;
  /** Uses a week. */
  before: number;
  after: number;
}

/** The clearest break in level, among the last few quarters' starts, or at the middle of a log under two quarters. */
export function findTrend(series: Series, profile: Profile): Trend | null {
  const { days, counts, total } = series;
  const { positions, means } = profile;
  const weeks = days.length / means.length;
  if (weeks < FEWEST_WEEKS) return null;
  const step = means.length * Math.min(QUARTER_WEEKS, Math.floor(weeks / 2));
  const usual = sum(means);
  const noise = noiseOfTotal(series, profile);

  let clearest: Trend | null = null;
  let most = STRONG_ERRORS;
  let used = 0;
  let expected = 0;
  for (let start = days.length - 1; start >= Math.max(step / 2, days.length - QUARTERS_BACK * step); start--) {
    used += counts[start];
    expected += means[positions[start]];
    if ((days.length - start) % step !== 0) continue;
    const share = expected / total;
    const errors = Math.abs(used - expected) / Math.sqrt(noise * share * (1 - share));
    const [before, after] = [(usual * (total - used)) / (total - expected), (usual * used) / expected];
    if (errors > most && Math.max(before, after) >= STRONG_RATIO * Math.min(before, after)) {
      [clearest, most] = [{ start, before, after }, errors];
    }
  }
  return clearest;
}

export interface Outlier {
  /** The index of the day. */
  day: number;
  /** What that weekday otherwise sees. */
  usual: number;
}

/** The day furthest above its weekday's mean, if it is twice as far as any other. */
export function findOutlier({ counts }: Series, profile: Profile): Outlier | null {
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
