import { toDayNumber, weekdayOf, type Day, type DayNumber, type Weekday } from "../../src-shared/days.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";

export interface CalendarOptions {
  openDays: readonly Weekday[];
  closedDates: readonly Day[];
}

/** Which dates are open days: those on which sterilization works. */
export interface Calendar {
  isOpen: (day: DayNumber) => boolean;
  /** The day itself if it is open, or else the next that is. */
  openFrom: (day: DayNumber) => DayNumber;
  /** The last open day before this one. */
  openBefore: (day: DayNumber) => DayNumber;
  /** Both ends included. */
  openBetween: (first: DayNumber, last: DayNumber) => DayNumber[];
}

export interface Span {
  first: DayNumber;
  last: DayNumber;
}

export function createCalendar({ openDays, closedDates }: CalendarOptions): Calendar {
  if (openDays.length === 0) throw new RangeError("A calendar needs an open weekday.");
  const closed = new Set(closedDates.map(toDayNumber));
  const weekdays = openDays.reduce((bits, weekday) => bits | (1 << weekday), 0);
  const isOpen = (day: DayNumber) =>
    (weekdays & (1 << weekdayOf(day))) !== 0 && (closed.size === 0 || !closed.has(day));
  const seek = (day: DayNumber, step: number) => {
    while (!isOpen(day)) day += step;
    return day;
  };
  return {
    isOpen,
    openFrom: (day) => seek(day, 1),
    openBefore: (day) => seek(day - 1, -1),
    openBetween(first, last) {
      const days = [];
      for (let day = first; day <= last; day++) if (isOpen(day)) days.push(day);
      return days;
    },
  };
}

/** Numbers the weeks, Monday to Sunday. */
export const weekOf = (day: DayNumber): number => Math.floor((day + 3) / 7);

const positionTables = new WeakMap<Int32Array, Uint8Array>();

/** Each day's place among the open weekdays. Set types share their array of days, and so share this one. */
export function positionsOf(days: Int32Array, openDays: readonly Weekday[]): Uint8Array {
  const positions = positionTables.get(days) ?? Uint8Array.from(days, (day) => openDays.indexOf(weekdayOf(day)));
  positionTables.set(days, positions);
  return positions;
}

/** The first and last date with a row, or null for an empty log. */
export function spanOf(log: UseLog): Span | null {
  let first = Infinity;
  let last = -Infinity;
  for (const { days } of log) {
    if (days.length === 0) continue;
    first = Math.min(first, days[0]);
    last = Math.max(last, days[days.length - 1]);
  }
  return first <= last ? { first, last } : null;
}

/** The whole hospital's uses on each date of a span, and whether the date has a row. */
export function dailyTotals(log: UseLog, { first, last }: Span): { uses: Float64Array; logged: Uint8Array } {
  const uses = new Float64Array(last - first + 1);
  const logged = new Uint8Array(uses.length);
  for (const { days, counts } of log) {
    for (let row = countBefore(days, first); row < days.length && days[row] <= last; row++) {
      uses[days[row] - first] += counts[row];
      logged[days[row] - first] = 1;
    }
  }
  return { uses, logged };
}

/** How many of these ascending days come before the given one. */
export function countBefore(days: ArrayLike<DayNumber>, day: DayNumber): number {
  let low = 0;
  let high = days.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle] < day) low = middle + 1;
    else high = middle;
  }
  return low;
}
