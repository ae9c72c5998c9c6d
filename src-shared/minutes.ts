import { toDay, type DayNumber } from "./days.ts";

/** A wall-clock moment: a day number times 1,440, plus minutes. Never an instant, so 02:30 exists on every day. */
export type Minute = number;

/** Minutes since midnight. 1,440 is the midnight that ends the day. */
export type TimeOfDay = number;

export const MINUTES_PER_DAY = 1440;

export const dayOf = (minute: Minute): DayNumber => Math.floor(minute / MINUTES_PER_DAY);

export const startOf = (day: DayNumber): Minute => day * MINUTES_PER_DAY;

export const timeOf = (minute: Minute): TimeOfDay => minute - startOf(dayOf(minute));

const twoDigits = (value: number) => String(value).padStart(2, "0");

/** `07:30`. */
export const toClock = (time: TimeOfDay): string => `${twoDigits(Math.floor(time / 60))}:${twoDigits(time % 60)}`;

/** `2026-02-13 07:30`. */
export const toMoment = (minute: Minute): string => `${toDay(dayOf(minute))} ${toClock(timeOf(minute))}`;

/** Reads `07:30`, `7:30` or `24:00`. Returns null for anything else. */
export function parseClock(text: string): TimeOfDay | null {
  const match = /^(\d\d?):([0-5]\d)$/.exec(text.trim());
  const time = match ? Number(match[1]) * 60 + Number(match[2]) : Infinity;
  return time <= MINUTES_PER_DAY ? time : null;
}
