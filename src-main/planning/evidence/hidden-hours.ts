// By the hour, a shelf hides demand only for the minutes in which it is empty.

import { weekdayOf, type Weekday } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, type Minute } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { countBefore } from "../../demand/calendar.ts";
import { blindWeekdays, isRealLimit, type LimitDays } from "../../demand/censoring.ts";
import { stockOn, type DatedStock } from "../../demand/dated-stock.ts";
import { withSeries, type History, type Series } from "../../demand/history.ts";
import { loggedUses, type LoggedUses, type UseSource } from "../../demand/uses/logged.ts";
import { inOrderOfStart, joinUses, pickUses, type Uses } from "../../demand/uses/uses.ts";
import { hashOf } from "../../solver/random.ts";
import type { Needs } from "../../solver/shelf/needs.ts";
import { memoOn } from "../memo.ts";
import { needsOf, returnRule, type Reprocessing, type ReturnRule } from "../shelf/return-rule.ts";
import { spanOfHistory } from "../shelf/shelves.ts";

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

/** For each minute of the week, the share of weeks in which the shelf was empty. */
function emptyShares(empty: LimitTimes["empty"], weeks: number): Float64Array {
  const shares = new Float64Array(WEEK);
  for (const { from, to } of empty) {
    for (let minute = from + 1; minute < to; minute++) shares[minuteOfWeek(minute)] += 1 / weeks;
  }
  return shares;
}

/**
 * The series with the uses added that probably came while the shelf was empty; the same object if that adds nothing.
 * A logged use stands for a rate of use at its minute of the week: one over the weeks in which a set was there for it
 * (Nelson and Aalen's estimator). Each empty stretch gets copies of the uses of its minutes, at those rates. Blind
 * weekdays stay as they were logged. Cases that start together with the one that took the last set leave no trace, so
 * the result errs on the low side.
 */
export function withHiddenUses(
  series: Series,
  openDays: readonly Weekday[],
  uses: LoggedUses,
  limit: LimitTimes,
): Series {
  if (limit.atLimit.length === 0 || !isRealLimit(limit)) return series;
  const weeks = series.days.length / openDays.length;
  const shares = emptyShares(limit.empty, weeks);
  const usesAt = Map.groupBy(limit.need.keys(), (use) => minuteOfWeek(limit.need[use]));
  const blind = blindWeekdays(series, openDays, limit.atLimit);

  const counts = series.counts.slice();
  const copies: { use: number; shift: number }[] = [];
  let owed = 0.5;
  for (const { day, from, to } of limit.empty) {
    if (blind.includes(weekdayOf(series.days[day]))) continue;
    for (let minute = from + 1; minute < to; minute++) {
      const rate = 1 / (weeks * (1 - Math.min(MOST_EMPTY, shares[minuteOfWeek(minute)])));
      for (const use of usesAt.get(minuteOfWeek(minute)) ?? []) {
        const shift = minute - limit.need[use];
        const onDay = countBefore(series.days, dayOf(uses.start[use] + shift));
        if (onDay === counts.length) continue;
        for (owed += rate; owed >= 1; owed--) {
          copies.push({ use, shift });
          counts[onDay]++;
        }
      }
    }
  }
  if (copies.length === 0) return series;
  const raised = { ...series, counts, total: series.total + copies.length };
  return { ...raised, completed: { series: raised, uses: inOrderOfStart(joinUses(uses, copiesOf(uses, copies))) } };
}

/** Logged uses moved by whole weeks. Each is a case of its own, of which no row tells. */
function copiesOf(uses: LoggedUses, copies: readonly { use: number; shift: number }[]): LoggedUses {
  const picked = pickUses(
    uses,
    Int32Array.from(copies, ({ use }) => use),
  );
  const moved = (minutes: Int32Array) => minutes.map((minute, copy) => minute + copies[copy].shift);
  const luck = picked.luck.map((own, copy) => hashOf(own, copy));
  const none = luck.map(() => NONE);
  return { ...picked, start: moved(picked.start), end: moved(picked.end), luck, caseLuck: luck, row: none, case: none };
}

interface HiddenRequest extends UseSource {
  history: History;
  name: string;
  reprocessing: Reprocessing;
  censoredAt: DatedStock | null;
}

const completedFor = memoOn((request: HiddenRequest): Series["completed"] => {
  const { history, name, reprocessing, censoredAt } = request;
  const span = spanOfHistory(history);
  if (censoredAt === null || span === null) return undefined;
  const [series, uses] = [history.series(name), loggedUses(request)(name, span)];
  const limit = findLimitTimes(series, uses, returnRule(reprocessing), censoredAt);
  return withHiddenUses(series, history.openDays, uses, limit).completed;
});

/**
 * Adds the log's hidden uses to the request's history, or to one in which its set type was resampled or cut to its
 * latest days. It is the same object where nothing is hidden, or the request has no `censoredAt`.
 */
export function withHiddenHours(request: HiddenRequest, history: History): History {
  const completed = completedFor(request);
  if (!completed) return history;
  const [logged, series] = [request.history.series(request.name), history.series(request.name)];
  const skipped = logged.counts.length - series.counts.length;
  const counts = series.counts.map((count, day) => {
    const source = skipped + (series.resampled?.picks[day] ?? day);
    return count + completed.series.counts[source] - logged.counts[source];
  });
  return withSeries(history, { ...series, counts, completed });
}
