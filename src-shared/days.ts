/** A calendar day, `2026-02-13`. Never an instant, so no time zone can move it. */
export type Day = string;

/** A calendar day as a count of days from 1970-01-01, for arithmetic and typed arrays. */
export type DayNumber = number;

/** 0 is Monday and 6 is Sunday. */
export type Weekday = number;

export interface Period {
  from: Day;
  to: Day;
}

export const weekdayNames = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const MS_PER_DAY = 86_400_000;

export const toDayNumber = (day: Day): DayNumber => Date.parse(`${day}T00:00:00Z`) / MS_PER_DAY;

export const toDay = (dayNumber: DayNumber): Day => new Date(dayNumber * MS_PER_DAY).toISOString().slice(0, 10);

export const weekdayOf = (dayNumber: DayNumber): Weekday => (((dayNumber + 3) % 7) + 7) % 7;

export function isDay(text: string): boolean {
  const dayNumber = toDayNumber(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && Number.isFinite(dayNumber) && toDay(dayNumber) === text;
}

/** The date on the user's wall calendar. */
export function today(now = new Date()): Day {
  return toDay(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / MS_PER_DAY);
}

/** Reads `mon-fri`, `Mon, Wed, Fri` or `sun-thu`. Returns null for anything else. */
export function parseWeekdays(text: string): Weekday[] | null {
  const find = (word: string) =>
    word.length < 2 ? -1 : weekdayNames.findIndex((name) => name.toLowerCase().startsWith(word));
  const weekdays = new Set<Weekday>();
  const spaced = text.toLowerCase().replace(/\s*(-|–|\bto\b)\s*/g, "-");
  for (const part of spaced.trim().split(/[,;\s]+/)) {
    const ends = part.split("-").map(find);
    if (ends.length > 2 || ends.includes(-1)) return null;
    const length = (ends[ends.length - 1] - ends[0] + 7) % 7;
    for (let step = 0; step <= length; step++) weekdays.add((ends[0] + step) % 7);
  }
  return [...weekdays].sort((a, b) => a - b);
}

/** `Mon-Fri` or `Mon, Wed, Fri`, in a form that `parseWeekdays` reads back. */
export function describeWeekdays(weekdays: readonly Weekday[]): string {
  const names = weekdays.map((weekday) => weekdayNames[weekday].slice(0, 3));
  const isRun = weekdays.length > 2 && weekdays[weekdays.length - 1] - weekdays[0] === weekdays.length - 1;
  return isRun ? `${names[0]}-${names[names.length - 1]}` : names.join(", ");
}
