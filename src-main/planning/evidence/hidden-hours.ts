// By the hour, a shelf hides demand only for the minutes in which it is empty.

import { toDayNumber, weekdayOf, type Weekday } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, type Minute } from "../../../src-shared/minutes.ts";
import { sum } from "../../../src-shared/sums.ts";
import { countBefore } from "../../demand/calendar.ts";
import { blindWeekdays, isRealLimit, type LimitDays } from "../../demand/censoring.ts";
import { stockOn, type DatedStock } from "../../demand/dated-stock.ts";
import { withSeries, type History, type Series } from "../../demand/history.ts";
import { loggedUses, type UseSource } from "../../demand/uses/logged.ts";
import type { Uses } from "../../demand/uses/uses.ts";
import type { Needs } from "../../solver/shelf/needs.ts";
import { memoOn } from "../memo.ts";
import { needsOf, returnRule, type Reprocessing, type ReturnRule } from "../shelf/return-rule.ts";

const WEEK = 7 * MINUTES_PER_DAY;
/** A minute at which the shelf was empty in more than this share of weeks counts as if it were this share. */
const MOST_EMPTY = 0.88;

/** A log's days by how the sets out compare with the stock, and the stretches in which none was left. */
export interface LimitTimes extends LimitDays {
  need: Int32Array;
  /** `day` is an index into the series. */
  empty: { day: number; from: Minute; to: Minute }[];
}

/** For each use, the sets that are out once it has its own, had every use been served. */
export function setsOut({ need, back }: Needs, returns = back.toSorted()): Int32Array {
  let returned = 0;
  return need.map((now, use) => {
    while (returns[returned] <= now) returned++;
    return use + 1 - returned;
  });
}

/** `uses` are those that the series counts. */
export function findLimitTimes({ days }: Series, uses: Uses, rule: ReturnRule, stock: DatedStock): LimitTimes {
  const needs = needsOf(uses, rule);
  const returns = needs.back.toSorted();
  const empty: LimitTimes["empty"] = [];
  const excess = new Map<number, number>();
  let [worst, furthest]: [LimitDays["worst"], number] = [null, 0];
  for (const [use, sets] of setsOut(needs, returns).entries()) {
    const date = dayOf(uses.start[use]);
    const limit = stockOn(stock, date);
    if (sets < limit) continue;
    const day = Math.min(days.length - 1, countBefore(days, date));
    excess.set(day, Math.max(excess.get(day) ?? 0, sets - limit));
    // Of the sets out, the first to come back is the one after those that are back already.
    if (sets === limit) empty.push({ day, from: needs.need[use], to: returns[use + 1 - sets] });
    if (sets - limit > furthest) [furthest, worst] = [sets - limit, { day, sets, stock: limit }];
  }
  const daysWhere = (test: (over: number) => boolean) => [...excess].flatMap(([day, over]) => (test(over) ? day : []));
  const [atLimit, overLimit] = [daysWhere((over) => over === 0), daysWhere((over) => over > 0)];
  return { atLimit, overLimit, worst, need: needs.need, empty };
}

const minuteOfWeek = (minute: Minute) => (minute + 3 * MINUTES_PER_DAY) % WEEK;

/**
 * The series with the uses added that probably came while the shelf was empty; the same object if that adds nothing.
 * The rate of use at each minute of the week is the uses logged then, over the weeks in which a set was there for them
 * (Nelson and Aalen's estimator). Blind weekdays stay as they were logged. Cases that start together with the one that
 * took the last set leave no trace, so the result errs on the low side.
 */
export function withHiddenUses(series: Series, openDays: readonly Weekday[], limit: LimitTimes): Series {
  if (limit.atLimit.length === 0 || !isRealLimit(limit)) return series;
  const weeks = series.days.length / openDays.length;
  const emptyWeeks = new Float64Array(WEEK);
  const eachMinute = ({ from, to }: LimitTimes["empty"][number], visit: (minute: number) => void) => {
    for (let minute = from + 1; minute < to; minute++) visit(minuteOfWeek(minute));
  };
  for (const stretch of limit.empty) eachMinute(stretch, (minute) => emptyWeeks[minute]++);
  const rate = new Float64Array(WEEK);
  for (const minute of limit.need.map(minuteOfWeek)) {
    rate[minute] += 1 / Math.max(weeks - emptyWeeks[minute], (1 - MOST_EMPTY) * weeks);
  }

  const blind = blindWeekdays(series, openDays, limit.atLimit);
  const counts = series.counts.slice();
  let owed = 0.5;
  for (const stretch of limit.empty) {
    if (blind.includes(weekdayOf(series.days[stretch.day]))) continue;
    eachMinute(stretch, (minute) => (owed += rate[minute]));
    counts[stretch.day] += Math.floor(owed);
    owed %= 1;
  }
  const total = sum(counts);
  return total === series.total ? series : { ...series, counts, total };
}

interface HiddenRequest extends UseSource {
  history: History;
  name: string;
  reprocessing: Reprocessing;
  censoredAt: DatedStock | null;
}

/** The hidden uses of each day of the log. Null where there are none. */
const hiddenByDay = memoOn((request: HiddenRequest): Int32Array | null => {
  const { history, name, reprocessing, censoredAt } = request;
  if (censoredAt === null || history.period === null) return null;
  const logged = history.series(name);
  const uses = loggedUses(request)(name, {
    first: toDayNumber(history.period.from),
    last: toDayNumber(history.period.to),
  });
  const limit = findLimitTimes(logged, uses, returnRule(reprocessing), censoredAt);
  const wanted = withHiddenUses(logged, history.openDays, limit);
  return wanted === logged ? null : wanted.counts.map((count, day) => count - logged.counts[day]);
});

/**
 * Adds the log's hidden uses to the request's history, or to one in which its set type was resampled or cut to its
 * latest days. It is the same object where nothing is hidden, or the request has no `censoredAt`.
 */
export function withHiddenHours(request: HiddenRequest, history: History): History {
  const hidden = hiddenByDay(request);
  if (!hidden) return history;
  const series = history.series(request.name);
  const skipped = hidden.length - series.counts.length;
  const counts = series.counts.map((count, day) => count + hidden[skipped + (series.resampled?.picks[day] ?? day)]);
  return withSeries(history, { ...series, counts });
}
