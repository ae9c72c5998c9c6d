import { applyCards } from "../../../src-shared/cards.ts";
import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { dayOf, timeOf } from "../../../src-shared/minutes.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { dailyCountsOf, NONE, proceduresOf, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import { Ledger } from "../apply/ledger.ts";
import { tooManySetTypes, Uses } from "../apply/uses.ts";
import type { Findings } from "./findings.ts";

// The records against the limits, against the file's own total, and against sense.

/** The most cases that the rows of a log may stand for. Cards give each its own rows. */
const MOST_CASES = limits.textRows;

/** The daily counts after cards, by name. Refuses what is past a limit. */
export function countedUse(records: UseRecords, lines: readonly CardLine[]): { log: UseLog; withoutCard: UseRecords } {
  if (sumOf(proceduresOf(records), ({ cases }) => cases) > MOST_CASES)
    throw new Refusal(`the file has more than ${MOST_CASES.toLocaleString("en")} cases, which is the limit.`);
  const { uses, withoutCard } = applyCards(records, lines);
  const log = dailyCountsOf(uses).toSorted((a, b) => compareNames(a.name, b.name));
  if (log.length > limits.setTypes) throw tooManySetTypes();
  for (const { name, days, counts } of log) {
    const at = counts.findIndex((count) => count > limits.usesPerDay || count < 0);
    const limit = limits.usesPerDay.toLocaleString("en");
    if (at >= 0)
      throw new Refusal(`"${name}" has ${counts[at]} uses on ${toDay(days[at])}. The limit for one day is ${limit}.`);
  }
  return { log, withoutCard };
}

/** The uses of each day that is logged, the earliest first. */
export function usesByDay(log: UseLog): [DayNumber, number][] {
  const totals = new Map<DayNumber, number>();
  for (const { days, counts } of log) days.forEach((day, at) => totals.set(day, (totals.get(day) ?? 0) + counts[at]));
  return [...totals].sort(([a], [b]) => a - b);
}

/** A mistyped year would water down every average, and a month's total read as one day's use would inflate the stock. */
export function checkDays(days: DayNumber[], { notices }: Findings): void {
  if (days[days.length - 1] - days[0] > limits.spanYears * 365.25) {
    const span = `${toDay(days[0])} to ${toDay(days[days.length - 1])}`;
    throw new Refusal(`the dates run from ${span}, over the limit of ${limits.spanYears} years. Is one mistyped?`);
  }
  const gaps = days.flatMap((day, at) =>
    at > 0 && day - days[at - 1] > 180 ? { from: toDay(days[at - 1]), to: toDay(day) } : [],
  );
  if (days.length >= 3 && days.every((day) => toDay(day).endsWith(toDay(days[0]).slice(-3))))
    notices.push(notice("regular-dates", { apart: "months" }));
  else if (days.length >= 5 && days.every((day) => (day - days[0]) % 7 === 0))
    notices.push(notice("regular-dates", { apart: "weeks" }));
  else notices.push(...gaps.slice(0, 3).map((gap) => notice("gap", gap)));
}

export function checkUses(
  uses: Uses,
  records: UseRecords,
  { tables }: Recipe,
  { badRowCount }: Ledger,
  { notices }: Findings,
): void {
  const found = uses.column("quantity").reduce((total, count) => total + Math.abs(count), 0) + uses.stated.leftOut;
  if (uses.stated.total > found && badRowCount === 0)
    notices.push(notice("short-of-total", { stated: uses.stated.total, found }));
  if (uses.movedRows > 0)
    notices.push(notice("days-from-start", { rows: uses.movedRows }, { column: tables[0].columns.start ?? undefined }));
  const missing = { starts: 0, ends: 0 };
  records.quantity.forEach((quantity, row) => {
    if (quantity > 0 && records.end[row] === NONE) missing[records.start[row] === NONE ? "starts" : "ends"]++;
  });
  // 11:30 to 1:15 runs into the next day on a 24-hour clock, and is far more likely an afternoon.
  const rows = records.start.filter((start, row) => {
    const [end, hour] = [records.end[row], timeOf(start) / 60];
    return start !== NONE && hour >= 6 && hour < 13 && dayOf(end) === dayOf(start) + 1 && end - start < 20 * 60;
  }).length;
  if (rows > 0 && !records.start.some((start) => start !== NONE && timeOf(start) >= 13 * 60))
    notices.push(notice("half-days", { rows }));
  // Only the times that a file has on other rows are missing.
  if (!uses.has("end")) missing.ends = 0;
  if (uses.has("start") && missing.starts + missing.ends > 0) notices.push(notice("times-missing", missing));
}
