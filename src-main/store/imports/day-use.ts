import type { DayNumber } from "../../../src-shared/days.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import type { UseRecords } from "../../../src-shared/model/use-records.ts";
import type { DayTotals } from "./coverage.ts";

/** A case with no card counts as one use: it shows that its day was logged, and how fully. */
export function totalsByDay(log: UseLog, withoutCard: readonly UseRecords[] = []): DayTotals {
  const totals = new Map<DayNumber, number>();
  const add = (days: Int32Array, counts: Int32Array) => {
    for (let at = 0; at < days.length; at++) totals.set(days[at], (totals.get(days[at]) ?? 0) + counts[at]);
  };
  for (const { days, counts } of log) add(days, counts);
  for (const { day, quantity } of withoutCard) add(day, quantity);
  return totals;
}

/** Each set type's uses on one day. */
export function usesOn(log: UseLog, day: DayNumber): Map<string, number> {
  return new Map(
    log.flatMap(({ name, days, counts }) => {
      const at = days.indexOf(day);
      return at < 0 ? [] : [[name, counts[at]]];
    }),
  );
}

export function onDays(log: UseLog, keeps: (day: DayNumber) => boolean): UseLog {
  return log
    .map(({ name, days, counts }) => ({
      name,
      days: days.filter(keeps),
      counts: counts.filter((_, at) => keeps(days[at])),
    }))
    .filter(({ days }) => days.length > 0);
}
