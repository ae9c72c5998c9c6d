import type * as z from "zod";
import { isDay, type Day } from "../../src-shared/days.ts";
import type { Format } from "../../src-shared/format.ts";
import { limits } from "../../src-shared/limits.ts";
import { MINUTES_PER_DAY, type TimeOfDay } from "../../src-shared/minutes.ts";
import { target } from "../../src-shared/model/fields.ts";
import { fromPercent } from "./number-style.ts";

/** What typed text comes to: a value, or why it is none. Where it may mean several, `offers` has each. */
export type Reading<Value> = { value: Value } | { problem: string; offers?: { label: string; value: Value }[] };

/** Holds a value against the service's own rule for it, so that a field refuses what saving would. */
export function ruled<Value>(value: Value, rule?: z.ZodType): Reading<Value> {
  const message = rule?.safeParse(value).error?.issues[0].message;
  return message === undefined ? { value } : { problem: message.charAt(0).toUpperCase() + message.slice(1) };
}

/** A target typed as a percentage. Nobody aims to serve one use in a hundred, so 0.99 is asked about. */
export function readTarget(percent: number, format: Format): Reading<number> {
  const asTyped = fromPercent(percent);
  if (percent <= 0 || percent > 1) return ruled(asTyped, target);
  return {
    problem: `Did you mean ${format.percent(percent)}?`,
    offers: [
      { label: `Yes, ${format.percent(percent)}`, value: percent },
      { label: `No, ${format.percent(asTyped)}`, value: asTyped },
    ],
  };
}

const months = "january february march april may june july august september october november december".split(" ");

/** Reads a date in any of the three date styles. Digits alone are taken in the order of the user's number style. */
export function readDay(text: string, format: Format, latest: Day = limits.lastDay): Reading<Day> {
  const parts = text.toLowerCase().match(/\d+|[a-z]{3,}/g) ?? [];
  const word = parts.find((part) => /^[a-z]/.test(part));
  const numbers = parts.filter((part) => part !== word);
  const written = numbers[0]?.length === 4 ? "ymd" : word === undefined ? format.dateOrder : "dmy";
  const order = word === undefined ? written : written.replace("m", "");
  const part = (letter: string) => numbers.at(order.indexOf(letter)) ?? "";
  const month = word === undefined ? part("m") : String(months.findIndex((name) => name.startsWith(word)) + 1);
  const year = part("y").length === 2 ? `20${part("y")}` : part("y");
  const day = `${year}-${month.padStart(2, "0")}-${part("d").padStart(2, "0")}`;
  if (parts.length !== 3 || !isDay(day)) return { problem: `Write a date like ${format.date("2026-03-25")}` };
  if (day >= limits.firstDay && day <= latest) return { value: day };
  return { problem: `Must be from ${format.period({ from: limits.firstDay, to: latest })}` };
}

/** Reads `19:30`, `19.30`, `1930`, `7:30 pm` or `7`. */
export function readTime(text: string, format: Format): Reading<TimeOfDay> {
  const match = /^(\d\d?)(?:[:.h]?([0-5]\d))?\s*(?:([ap])\.?\s?m?\.?)?$/.exec(text.trim().toLowerCase());
  const [hour, minute, half] = [Number(match?.[1]), Number(match?.at(2) ?? 0), match?.at(3)];
  const time = (half === undefined ? hour : (hour % 12) + (half === "p" ? 12 : 0)) * 60 + minute;
  const exists = time <= MINUTES_PER_DAY && (half === undefined || hour <= 12);
  return exists ? { value: time } : { problem: `Write a time like ${format.time(19 * 60 + 30)}` };
}
