import { today, toDayNumber, weekdayOf, type Day, type Weekday } from "../../../src-shared/days.ts";
import type { Schedule } from "../../../src-shared/model/schedule.ts";

export type ScheduleDay = Schedule["days"][number];

/** The days as the rows of a calendar. A weekday that is always closed and never booked gets no column. */
export function calendarOf(days: readonly ScheduleDay[]): { weekdays: Weekday[]; weeks: (ScheduleDay | null)[][] } {
  const weekdayOfDay = ({ date }: ScheduleDay) => weekdayOf(toDayNumber(date));
  const weekdays = [
    ...new Set(days.filter(({ open, booked, cases }) => open || booked + cases > 0).map(weekdayOfDay)),
  ].sort((a, b) => a - b);
  const byMonday = Map.groupBy(days, (day) => toDayNumber(day.date) - weekdayOfDay(day));
  const weeks = [...byMonday.values()]
    .map((week) => weekdays.map((weekday) => week.find((day) => weekdayOfDay(day) === weekday) ?? null))
    .filter((week) => week.some((day) => day !== null));
  return { weekdays, weeks };
}

/** The day that the user chose, if it is still booked, and the day of the huddle: that one, or the next with bookings. */
export function daysInView({ days }: Schedule, wanted: string | undefined): { chosen: Day | null; huddle: Day | null } {
  const booked = days.filter((day) => day.booked + day.cases > 0).map(({ date }) => date);
  const chosen = booked.find((date) => date === wanted) ?? null;
  return { chosen, huddle: chosen ?? booked.find((date) => date >= today()) ?? booked.at(0) ?? null };
}
