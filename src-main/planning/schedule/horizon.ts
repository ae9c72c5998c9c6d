import { toDay, toDayNumber, weekdayOf, type Day, type DayNumber, type Weekday } from "../../../src-shared/days.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";

const MOST_DAYS = 366;

export interface Span {
  first: DayNumber;
  last: DayNumber;
}

export function spanOf(log: UseLog): Span | null {
  const logged = log.filter(({ days }) => days.length > 0);
  if (logged.length === 0) return null;
  return {
    first: logged.reduce((first, { days }) => Math.min(first, days[0]), Infinity),
    last: logged.reduce((last, { days }) => Math.max(last, days[days.length - 1]), -Infinity),
  };
}

/** The days to check: from `from` or today, to the last booking. */
export function horizonOf(bookings: UseLog, from: Day | null, today: Day): { span: Span | null; notices: string[] } {
  const booked = spanOf(bookings);
  if (!booked) return { span: null, notices: [] };
  const notices: string[] = [];
  let first = Math.max(booked.first, toDayNumber(from ?? today));
  if (first > booked.last) {
    if (from !== null) return { span: null, notices: [`Nothing is booked from ${from} on.`] };
    first = booked.first;
    notices.push(`Every booking is in the past: the last is on ${toDay(booked.last)}. Import the coming schedule.`);
  }
  const last = Math.min(booked.last, first + MOST_DAYS - 1);
  if (last < booked.last) notices.push(`Bookings after ${toDay(last)}, more than a year ahead, are not checked.`);
  return { span: { first, last }, notices };
}

export function openTest(openDays: readonly Weekday[], closedDates: readonly Day[]): (day: DayNumber) => boolean {
  const closed = new Set(closedDates.map(toDayNumber));
  return (day) => openDays.includes(weekdayOf(day)) && !closed.has(day);
}

/** The calendar days of a walk. It starts early enough to see the sets that are still away on the first day. */
export interface Steps extends Span {
  /** The step of the first day to check. */
  start: number;
  open: boolean[];
  openDayOf: number[];
}

export function stepsOf(span: Span, isOpen: (day: DayNumber) => boolean, daysAway: number): Steps {
  let first = span.first;
  for (let openDays = 0; ; first--) {
    if (isOpen(first - 1) && openDays++ === daysAway) break;
  }
  const open = Array.from({ length: span.last - first + 1 }, (_, step) => isOpen(first + step));
  let openDay = 0;
  const openDayOf = open.map((isOpenDay) => (isOpenDay ? openDay++ : openDay));
  return { first, last: span.last, start: span.first - first, open, openDayOf };
}
