// What a reader should know about how the log's days were counted.

import { describeWeekdays, toDay, weekdayOf, type DayNumber, type Weekday } from "../../src-shared/days.ts";
import { counted, listed } from "../../src-shared/format.ts";
import type { SetUse } from "../../src-shared/model/use-log.ts";
import { compareNames } from "../../src-shared/names.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import type { Gap } from "./silence.ts";

/** Emergencies alone seldom come to this share of all use. */
const MUCH_ON_CLOSED_DAYS = 0.15;

export function gapNotices(gaps: readonly Gap[]): string[] {
  if (gaps.length === 0) return [];
  const count = sumOf(gaps, (gap) => gap.openDays);
  const days = count === 1 ? "That open day is" : `Those ${counted(count, "open day")} are`;
  const when = listed(gaps.map(({ from, to }) => `from ${from} to ${to}`));
  return [`The log has no rows ${when}. ${days} left out as missing data, not counted as quiet.`];
}

/** A department that works weekends, and has not said so, would be told to buy for three days' use on Monday. */
export function closedDayNotices(uses: Float64Array, firstDay: DayNumber, openDays: readonly Weekday[]): string[] {
  const share = sumOf(uses, (count, day) => (openDays.includes(weekdayOf(firstDay + day)) ? 0 : count)) / sum(uses);
  if (!(share >= MUCH_ON_CLOSED_DAYS)) return [];
  return [
    `${Math.round(100 * share)}% of the uses fall outside the open days (${describeWeekdays(openDays)}), and count ` +
      "with the next open day. If sets are sterilized on other days too, change the open days: it takes fewer sets.",
  ];
}

export function newTypeNotices(uses: SetUse[]): string[] {
  if (uses.length === 0) return [];
  if (uses.length === 1) {
    return [`"${uses[0].name}" looks new, so it is counted from its first row, on ${toDay(uses[0].days[0])}.`];
  }
  const names = uses.sort((a, b) => compareNames(a.name, b.name)).map((use) => `"${use.name}" (${toDay(use.days[0])})`);
  return [`${counted(uses.length, "set type")} look new, so each is counted from its first row: ${listed(names)}.`];
}
