import { InvalidArgumentError, Option } from "commander";
import { isDay, parseWeekdays, type Day } from "../../../src-shared/days.ts";

// A value that cannot be parsed is wrong usage. One that parses but is impossible is refused where it is used.

export function number(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError("Write a plain number, such as 25000 or 2.5.");
  }
  return Number(text);
}

/** Much of the world writes fifty thousand as 50.000. */
export function money(text: string): number {
  if (/^[1-9]\d{0,2}\.\d\d0$/.test(text.trim())) {
    throw new InvalidArgumentError("Write an amount with no mark between the thousands, and at most two decimals.");
  }
  return number(text);
}

export const percent = (text: string): number => number(text.replace(/\s*%$/, ""));

export function day(text: string): Day {
  if (!isDay(text)) throw new InvalidArgumentError("Write a date as year-month-day, such as 2026-02-13.");
  return text;
}

export const listOf =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value[] =>
    text.split(",").map((part) => parse(part.trim()));

export function weekdays(text: string) {
  const parsed = parseWeekdays(text);
  if (!parsed) throw new InvalidArgumentError("Write weekdays such as mon-fri or mon,wed,fri.");
  return parsed;
}

export const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

/** Without the fields that are undefined. */
export const given = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as {
    [Key in keyof Fields]: Exclude<Fields[Key], undefined>;
  };

export const hoursOrMeasured = (text: string): number | "measured" =>
  text.trim().toLowerCase() === "measured" ? "measured" : number(text);

/** The clock times are only split off here. One that cannot be, such as 25:00, is refused by name later. */
export function clockRange(text: string): [from: string, to: string] {
  const match = /^(\d\d?:\d\d)\s*[-–]\s*(\d\d?:\d\d)$/.exec(text.trim());
  if (!match) throw new InvalidArgumentError("Write the hours as 07:00-19:00.");
  return [match[1], match[2]];
}

export function run(text: string): { leaves: string; hours: number } {
  const match = /^(\d\d?:\d\d)\s*\+\s*(-?\d+\.?\d*)$/.exec(text);
  if (!match)
    throw new InvalidArgumentError("Write each run as the time it leaves, +, and its hours: 11:00+6,17:30+13.");
  return { leaves: match[1], hours: Number(match[2]) };
}
