// What a reader should know about how the log's days were counted.

import { describeWeekdays, toDay, weekdayOf } from "../../src-shared/days.ts";
import { counted, listed } from "../../src-shared/format.ts";
import type { SetUse, UseLog } from "../../src-shared/model/use-log.ts";
import { compareNames } from "../../src-shared/names.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import { dailyTotals, type CalendarOptions, type Span } from "./calendar.ts";
import type { History } from "./history.ts";

/** Emergencies alone seldom come to this share of all use. */
const MUCH_ON_CLOSED_DAYS = 0.15;

export function gapNotices(gaps: History["gaps"]): string[] {
  if (gaps.length === 0) return [];
  const count = sumOf(gaps, (gap) => gap.openDays);
  const days = count === 1 ? "That open day is" : `Those ${counted(count, "open day")} are`;
  const when = listed(gaps.map(({ from, to }) => `from ${from} to ${to}`));
  return [`The log has no rows ${when}. ${days} left out as missing data, not counted as quiet.`];
}

/** A department that works weekends, and has not said so, would be told to buy for three days' use on Monday. */
export function closedDayNotices(log: UseLog, span: Span, { openDays }: CalendarOptions): string[] {
  const { uses } = dailyTotals(log, span);
  const share = sumOf(uses, (count, day) => (openDays.includes(weekdayOf(span.first + day)) ? 0 : count)) / sum(uses);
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
