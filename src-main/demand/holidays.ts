import { toDay } from "../../src-shared/days.ts";
import type { ClosedDateSuggestion } from "../../src-shared/model/evidence.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { dailyTotals, spanOf, type CalendarOptions } from "./calendar.ts";
import { createHistory } from "./history.ts";

/** "Usual" is the same weekday within this many weeks either side. */
const WEEKS_AROUND = 6;
const FEWEST_TO_COMPARE = 3;
/** A holiday still has its emergencies. */
const LARGEST_SHARE = 0.25;
const UNLIKELY = 1e-3;

/** Open days on which the whole hospital all but stopped, in date order. Missing data is not a holiday. */
export function suggestClosedDates(log: UseLog, options: CalendarOptions): ClosedDateSuggestion[] {
  const span = spanOf(log);
  if (!span) return [];
  const { uses } = dailyTotals(log, span);
  const { days } = createHistory(log, { ...options, from: toDay(span.first), to: null });
  const counted = new Set(days.filter((day) => day <= span.last));

  const suggestions = [];
  for (const day of counted) {
    // An export may start or stop in the middle of a day.
    if (day === span.first || day === span.last) continue;
    const around = [];
    for (let other = day - 7 * WEEKS_AROUND; other <= day + 7 * WEEKS_AROUND; other += 7) {
      if (other !== day && counted.has(other)) around.push(uses[other - span.first]);
    }
    if (around.length < FEWEST_TO_COMPARE) continue;
    const usualUses = around.sort((a, b) => a - b)[(around.length - 1) >> 1];
    const used = uses[day - span.first];
    if (used <= LARGEST_SHARE * usualUses && chanceOfAtMost(used, usualUses) < UNLIKELY) {
      suggestions.push({ date: toDay(day), uses: used, usualUses });
    }
  }
  return suggestions;
}

/** For a Poisson count. In logarithms, as a large hospital's terms are too small to hold. */
function chanceOfAtMost(count: number, mean: number): number {
  let logTerm = -mean;
  let chance = Math.exp(logTerm);
  for (let k = 1; k <= count; k++) {
    logTerm += Math.log(mean / k);
    chance += Math.exp(logTerm);
  }
  return chance;
}
