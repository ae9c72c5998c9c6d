import { toDay, toDayNumber, type Day } from "../../../src-shared/days.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { spanOf, type Calendar, type Span } from "../../demand/calendar.ts";

const MOST_DAYS = 366;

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

/** The calendar days of a walk. It starts early enough to see the sets that are still away on the first day. */
export interface Steps extends Span {
  /** The step of the first day to check. */
  start: number;
  open: boolean[];
  openDayOf: number[];
}

export function stepsOf(span: Span, { isOpen, openBefore }: Calendar, daysAway: number): Steps {
  let lastBack = openBefore(span.first);
  for (let away = 0; away < daysAway; away++) lastBack = openBefore(lastBack);
  const first = lastBack + 1;
  const open = Array.from({ length: span.last - first + 1 }, (_, step) => isOpen(first + step));
  let openDay = 0;
  const openDayOf = open.map((isOpenDay) => (isOpenDay ? openDay++ : openDay));
  return { first, last: span.last, start: span.first - first, open, openDayOf };
}
