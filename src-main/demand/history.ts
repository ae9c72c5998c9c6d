import { toDay, toDayNumber, weekdayOf, type Day, type Period, type Weekday } from "../../src-shared/days.ts";
import type { SetUse, UseLog } from "../../src-shared/model/use-log.ts";
import { nameKey } from "../../src-shared/names.ts";
import { sum } from "../../src-shared/sums.ts";
import { countBefore, createCalendar, dailyTotals, spanOf, type CalendarOptions, type Span } from "./calendar.ts";
import { closedDayNotices, gapNotices, newTypeNotices } from "./notices.ts";
import { pooledOnce, type Pooled } from "./fitting/pooled.ts";
import type { Series } from "./series.ts";
import { findGaps, isNewArrival, type Gap } from "./silence.ts";

export interface HistoryOptions extends CalendarOptions {
  /** With neither end, the log's latest 52 weeks. With one, from there to the log's other end. */
  from: Day | null;
  to: Day | null;
}

export type { Series };

/** A log as the model sees it: open days only, each with the use that it has to sterilize. */
export interface History {
  period: Period | null;
  days: Int32Array;
  openDays: readonly Weekday[];
  /** Less the closed dates. */
  openDaysPerYear: number;
  /** The parts of the period that were left out as missing data. */
  gaps: Gap[];
  /** The log's last day before the period, where a long silence lies between them and no period was chosen. */
  cutOffAfter: Day | null;
  notices: string[];
  /** Those of the notices that hold by the hour too, where no use moves to another day. */
  silenceNotices: string[];
  series: (name: string) => Series;
  /** What all of the log's set types say together, worked out when first asked for. */
  pooled: (daysAway: number) => Pooled;
}

const DEFAULT_DAYS = 52 * 7;
const LONG_SILENCE_DAYS = 180;
const DAYS_PER_YEAR = 365.25;

/** Rows after the period are never read, so a history cannot know what followed it. */
export function createHistory(log: UseLog, options: HistoryOptions): History {
  const whole = spanOf(log);
  const span = whole && chooseSpan(whole, options);
  if (!whole || !span) return emptyHistory(options.openDays);

  // Silences are judged on the log from its very start: a set type that was used before the period is not new in it.
  const { known, gaps, usesInPeriod } = countDays(log, { first: whole.first, last: span.last }, span.first, options);
  const skipped = countBefore(known, span.first);
  const days = known.subarray(skipped);
  if (days.length === 0) return emptyHistory(options.openDays);

  const starts = new Map<SetUse, number>();
  for (const use of log) {
    const rows = countBefore(use.days, span.last + 1);
    const wait = rows > 0 ? countBefore(known, use.days[0]) : 0;
    if (wait > skipped && wait < known.length && isNewArrival(wait, known.length - wait, rows)) {
      starts.set(use, wait - skipped);
    }
  }

  const calendar = createCalendar(options);
  const missing = gaps
    .filter((gap) => gap.last >= span.first)
    .map(({ first, last }) => calendar.openBetween(Math.max(first, span.first), last))
    .map((run) => ({ from: toDay(run[0]), to: toDay(run[run.length - 1]), openDays: run.length }));

  const isCutOff = !options.from && !options.to && skipped > 0 && days[0] - known[skipped - 1] > LONG_SILENCE_DAYS;

  const silenceNotices = [...gapNotices(missing), ...newTypeNotices([...starts.keys()])];
  const uses = indexByKey(log);
  const built = new Map<string, Series>();
  const seriesOf = (name: string): Series => {
    let series = built.get(name);
    if (!series) {
      const use = uses.get(nameKey(name));
      const start = use && starts.get(use);
      series = foldOntoOpenDays(name, use, start ? days.subarray(start) : days, span);
      built.set(name, series);
    }
    return series;
  };
  return {
    period: { from: toDay(span.first), to: toDay(span.last) },
    days,
    openDays: options.openDays,
    openDaysPerYear: openDaysPerYear(span, options),
    gaps: missing,
    cutOffAfter: isCutOff ? toDay(known[skipped - 1]) : null,
    notices: [...silenceNotices, ...closedDayNotices(usesInPeriod, span.first, options.openDays)],
    silenceNotices,
    series: seriesOf,
    pooled: pooledOnce(() => log.map((use) => seriesOf(use.name)), days, options.openDays),
  };
}

/** The same history with other counts for one set type. Nothing else is copied, and the pooled figures stay. */
export function withSeries(history: History, series: Omit<Series, "total">): History {
  const replacement = { ...series, total: sum(series.counts) };
  const isReplaced = (name: string) => name === series.name || nameKey(name) === nameKey(series.name);
  return { ...history, series: (name) => (isReplaced(name) ? replacement : history.series(name)) };
}

function chooseSpan(whole: Span, { from, to }: HistoryOptions): Span | null {
  const last = to === null ? whole.last : Math.min(whole.last, toDayNumber(to));
  const earliest = to === null ? last - DEFAULT_DAYS + 1 : whole.first;
  const first = Math.max(whole.first, from === null ? earliest : toDayNumber(from));
  return first <= last ? { first, last } : null;
}

function countDays(log: UseLog, span: Span, periodStart: number, options: CalendarOptions) {
  const calendar = createCalendar(options);
  const totals = dailyTotals(log, span);
  const open = calendar.openBetween(span.first, span.last);
  const logged = new Uint8Array(open.length + 1);
  let next = 0;
  let endsWithUse = false;
  for (let day = span.first; day <= span.last; day++) {
    if (open[next] < day) next++;
    if (totals.logged[day - span.first]) logged[next] = 1;
    if (next === open.length && day >= periodStart && totals.uses[day - span.first] > 0) endsWithUse = true;
  }
  // Use on a closed day at the very end still needs its open day.
  if (endsWithUse) open.push(calendar.openFrom(span.last));

  const gaps = findGaps(open, logged);
  const known = open.filter((day) => !gaps.some((gap) => gap.first <= day && day <= gap.last));
  return { known: Int32Array.from(known), gaps, usesInPeriod: totals.uses.subarray(periodStart - span.first) };
}

function foldOntoOpenDays(name: string, use: SetUse | undefined, days: Int32Array, span: Span): Series {
  const counts = new Int32Array(days.length);
  let total = 0;
  if (use) {
    const end = countBefore(use.days, span.last + 1);
    for (let row = countBefore(use.days, span.first), index = 0; row < end; row++) {
      while (index < days.length - 1 && days[index] < use.days[row]) index++;
      counts[index] += use.counts[row];
      total += use.counts[row];
    }
  }
  return { name: use?.name ?? name, days, counts, total };
}

/** A period under a year may hold all of the year's closed dates, so they are not scaled up. */
function openDaysPerYear({ first, last }: Span, { openDays, closedDates }: CalendarOptions): number {
  const closed = [...new Set(closedDates)]
    .map(toDayNumber)
    .filter((day) => first <= day && day <= last && openDays.includes(weekdayOf(day)));
  const years = Math.max(1, (last - first + 1) / DAYS_PER_YEAR);
  return (openDays.length * DAYS_PER_YEAR) / 7 - closed.length / years;
}

const indexes = new WeakMap<UseLog, Map<string, SetUse>>();

function indexByKey(log: UseLog): Map<string, SetUse> {
  const index = indexes.get(log) ?? new Map(log.map((use) => [nameKey(use.name), use]));
  indexes.set(log, index);
  return index;
}

function emptyHistory(openDays: readonly Weekday[]): History {
  const days = new Int32Array(0);
  return {
    period: null,
    days,
    openDays,
    openDaysPerYear: (openDays.length * DAYS_PER_YEAR) / 7,
    gaps: [],
    cutOffAfter: null,
    notices: [],
    silenceNotices: [],
    series: (name) => ({ name, days, counts: days, total: 0 }),
    pooled: pooledOnce(() => [], days, openDays),
  };
}
