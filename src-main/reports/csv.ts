import { toDay } from "../../src-shared/days.ts";
import { MINUTES_PER_DAY, toClock } from "../../src-shared/minutes.ts";
import type { Bookings } from "../../src-shared/model/hospital.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { dailyCountsOf, noRecords, NONE } from "../../src-shared/model/use-records.ts";
import { byDay } from "./by-day.ts";

/** A name as a CSV field. The apostrophe keeps a spreadsheet from running it as a formula. */
function field(name: string): string {
  const text = /^[=+\-@\t\r]/.test(name) ? `'${name}` : name;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** `date,set,quantity`, by date and then name, without zeros. */
export function useCsv(log: UseLog): string {
  const parts = ["date,set,quantity\n"];
  for (const [day, uses] of byDay(log.map((use) => ({ ...use, field: field(use.name) })))) {
    const date = toDay(day);
    parts.push(uses.map(([set, quantity]) => (quantity === 0 ? "" : `${date},${set.field},${quantity}\n`)).join(""));
  }
  return parts.join("");
}

/** The use of which only the day is known: what the daily counts have beyond the records. */
function beyondRecords({ log, detail }: Bookings): UseLog {
  const known = new Map(dailyCountsOf(detail?.uses ?? noRecords).map((use) => [use.name, use]));
  return log.map(({ name, days, counts }) => {
    const own = known.get(name);
    const recorded = new Map(Array.from(own?.days ?? [], (day, at) => [day, own?.counts[at] ?? 0]));
    return { name, days, counts: counts.map((count, at) => count - (recorded.get(days[at]) ?? 0)) };
  });
}

/**
 * `start,end,set,quantity,case`, a case's rows together and the earliest first. Cases are numbered in that order, so the
 * same use prints the same, however its file was sorted.
 */
export function recordsCsv(use: Bookings): string {
  const records = use.detail?.uses ?? noRecords;
  const dates = new Map<number, string>();
  const dateOf = (day: number) => dates.get(day) ?? dates.set(day, toDay(day)).get(day) ?? "";
  const momentOf = (minute: number) =>
    `${dateOf(Math.floor(minute / MINUTES_PER_DAY))} ${toClock(minute % MINUTES_PER_DAY)}`;
  const sets = records.names.set.map(field);
  const cases = new Map<number, string[]>();
  const alone: string[] = [];
  records.quantity.forEach((quantity, row) => {
    if (quantity === 0) return;
    const [start, end, key] = [records.start[row], records.end[row], records.case[row]];
    const line = [
      start === NONE ? dateOf(records.day[row]) : momentOf(start),
      end === NONE ? "" : momentOf(end),
      sets[records.set[row]],
      quantity,
      "",
    ].join();
    if (key === NONE) alone.push(line);
    else if (!cases.get(key)?.push(line)) cases.set(key, [line]);
  });
  for (const { name, days, counts } of beyondRecords(use)) {
    counts.forEach((count, at) => count > 0 && alone.push(`${dateOf(days[at])},,${field(name)},${count},`));
  }
  // Each line of a case ends in a line break, before which its key goes.
  let keys = 0;
  const groups = [...alone, ...Array.from(cases.values(), (lines) => `${lines.sort().join("\n")}\n`)].sort();
  const lines = groups.map((group) => (group.endsWith("\n") ? group.replaceAll("\n", `${++keys}\n`) : `${group}\n`));
  return `start,end,set,quantity,case\n${lines.join("")}`;
}
