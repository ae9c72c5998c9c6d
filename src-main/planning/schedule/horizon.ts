import { toDay, toDayNumber, type Day } from "../../../src-shared/days.ts";
import type { Bookings } from "../../../src-shared/model/hospital.ts";
import { spanOf, type Span } from "../../demand/calendar.ts";

const MOST_DAYS = 366;

/** From the first booking to the last, cases with no card included. */
export function bookedSpan({ log, detail }: Bookings): Span | null {
  const days = detail?.withoutCard.day.toSorted() ?? new Int32Array(0);
  return spanOf([...log, { name: "", days, counts: days }]);
}

/** The days to check: from `from` or today, to the last booking. */
export function horizonOf(bookings: Bookings, from: Day | null, today: Day): { span: Span | null; notices: string[] } {
  const booked = bookedSpan(bookings);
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
