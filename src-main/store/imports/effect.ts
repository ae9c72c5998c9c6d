import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import type { PartDay, UseEffect } from "../../../src-shared/model/records.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { daysIn, type Stretch } from "./coverage.ts";
import { onDays, totalsByDay } from "./day-use.ts";

/** What the writing of one book's files reports. */
export interface Written {
  /** The days and set types that were replaced or added to. Null names are all set types. */
  reached: { days: ReadonlySet<DayNumber>; names: ReadonlySet<string> | null }[];
  /** Null where no period was replaced. */
  stretches: Stretch[] | null;
  partDays: PartDay[];
  notices: string[];
}

/** A day falls sharply when it is emptied, or loses this share of its use and at least so many uses. */
const SHARP_FALL = { share: 1 / 3, uses: 3 };

/** The stored use that an import reached. */
export const overlapOf = (before: UseLog, { reached }: Written): UseLog =>
  reached.flatMap(({ days, names }) =>
    onDays(
      before.filter(({ name }) => names?.has(name) ?? true),
      (day) => days.has(day),
    ),
  );

function joined(stretches: readonly Stretch[]): Stretch[] {
  const all: Stretch[] = [];
  for (const { first, last } of stretches.toSorted((a, b) => a.first - b.first)) {
    const latest = all.at(-1);
    if (latest && first <= latest.last + 1) latest.last = Math.max(latest.last, last);
    else all.push({ first, last });
  }
  return all;
}

/** Holds the use before and after against each other, over the files' span. */
export function effectOn(
  kind: UseEffect["kind"],
  span: Stretch | null,
  before: UseLog,
  after: UseLog,
  written: Written,
): UseEffect {
  const [was, is] = [totalsByDay(before), totalsByDay(after)];
  const days = (span ? daysIn(span) : []).map((day) => ({
    date: toDay(day),
    before: was.get(day) ?? 0,
    after: is.get(day) ?? 0,
  }));
  const totalOf = (some: typeof days) => ({
    before: sumOf(some, (day) => day.before),
    after: sumOf(some, (day) => day.after),
  });
  const isSharp = (day: (typeof days)[number]) =>
    day.before > 0 &&
    (day.after === 0 || day.before - day.after >= Math.max(SHARP_FALL.uses, SHARP_FALL.share * day.before));

  // Days that had no stored use are left out, or next month's use would hide what this month lost.
  const usesBySet = (log: UseLog) =>
    new Map(
      log.map(({ name, days: own, counts }) => [
        name,
        sumOf(own, (day, at) => (span && day >= span.first && day <= span.last && was.has(day) ? counts[at] : 0)),
      ]),
    );
  const now = usesBySet(after);
  const lowered = Array.from(usesBySet(before), ([name, uses]) => ({ name, before: uses, after: now.get(name) ?? 0 }))
    .filter((set) => set.after < set.before)
    .sort((a, b) => b.before - b.after - (a.before - a.after) || compareNames(a.name, b.name));

  return {
    kind,
    periods: joined(written.stretches ?? (span ? [span] : [])).map(({ first, last }) => ({
      from: toDay(first),
      to: toDay(last),
    })),
    total: totalOf(days),
    months: Array.from(
      Map.groupBy(days, ({ date }) => date.slice(0, 7)),
      ([month, own]) => ({ month, ...totalOf(own) }),
    ),
    falls: days.filter(isSharp),
    lowered,
    partDays: written.partDays,
  };
}
