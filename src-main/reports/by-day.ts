import type { DayNumber } from "../../src-shared/days.ts";
import type { SetUse } from "../../src-shared/model/use-log.ts";
import { compareNames } from "../../src-shared/names.ts";

/** A log turned around: its days in order, each with its set types in order of name. Only names and days are sorted. */
export function byDay<Use extends SetUse>(log: readonly Use[]): [DayNumber, [Use, quantity: number][]][] {
  const days = new Map<DayNumber, [Use, number][]>();
  for (const set of log.toSorted((a, b) => compareNames(a.name, b.name))) {
    set.days.forEach((day, index) => {
      const uses = days.get(day);
      if (uses) uses.push([set, set.counts[index]]);
      else days.set(day, [[set, set.counts[index]]]);
    });
  }
  return [...days].sort(([a], [b]) => a - b);
}
