import { toDayNumber, type DayNumber } from "../../src-shared/days.ts";
import { startOf } from "../../src-shared/minutes.ts";
import type { CountChange, Hospital } from "../../src-shared/model/hospital.ts";
import type { SetType } from "../../src-shared/model/set-type.ts";
import { nameKey } from "../../src-shared/names.ts";

/** A set type's stock over time. It is plain data, so that it can be part of a cache's key. */
export interface DatedStock {
  /** The stock before the first step. */
  first: number;
  /** The stock from each day on, oldest first, one step to a day. */
  steps: readonly { day: DayNumber; stock: number }[];
}

export const steadyStock = (stock: number): DatedStock => ({ first: stock, steps: [] });

export const stockOn = ({ first, steps }: DatedStock, day: DayNumber): number =>
  steps.findLast((step) => step.day <= day)?.stock ?? first;

export const largestStock = ({ first, steps }: DatedStock): number =>
  steps.reduce((most, { stock }) => Math.max(most, stock), first);

/** As a walk of the shelf takes it: the first stock, and what comes or goes at each midnight. */
export const shelfStock = ({ first, steps }: DatedStock) => ({
  stock: first,
  changes: steps.map(({ day, stock }, step) => ({
    at: startOf(day),
    change: stock - (steps[step - 1]?.stock ?? first),
  })),
});

const indexes = new WeakMap<readonly CountChange[], Map<string, CountChange[]>>();

function changesOf(all: readonly CountChange[] | undefined, name: string): CountChange[] {
  if (!all || all.length === 0) return [];
  const index = indexes.get(all) ?? Map.groupBy(all, ({ set }) => nameKey(set));
  indexes.set(all, index);
  return index.get(nameKey(name)) ?? [];
}

/**
 * The usable sets on each day, worked back from today's count. Null where the set type is not counted. Repairs have no
 * dates, so the sets that are out of service today are taken to have been so throughout.
 */
export function datedStockOf(
  { countChanges }: Pick<Hospital, "countChanges">,
  { name, owned, outOfService }: Pick<SetType, "name" | "owned" | "outOfService">,
): DatedStock | null {
  if (owned === null) return null;
  const usable = (count: number) => Math.max(0, count - (outOfService ?? 0));
  const steps: { day: DayNumber; stock: number }[] = [];
  let count = owned;
  for (const { date, change } of changesOf(countChanges, name).toReversed()) {
    const day = toDayNumber(date);
    if (steps.at(-1)?.day !== day) steps.push({ day, stock: usable(count) });
    count -= change;
  }
  return { first: usable(count), steps: steps.reverse() };
}
