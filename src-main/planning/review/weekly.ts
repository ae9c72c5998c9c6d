import { toDayNumber, type Period } from "../../../src-shared/days.ts";
import type { WeeklyCycles, WeeklyUse } from "../../../src-shared/model/decisions.ts";
import type { SetCycles } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { weekOf } from "../../demand/calendar.ts";
import type { History } from "../../demand/history.ts";

// Weeks are compared, not days: a surgeon's weekly block makes the days of one week unlike each other.

export function weeklyUse(history: History, name: string): WeeklyUse {
  const { days, counts } = history.series(name);
  const all: { uses: number; length: number }[] = [];
  days.forEach((day, at) => {
    if (at === 0 || weekOf(day) !== weekOf(days[at - 1])) all.push({ uses: 0, length: 0 });
    all[all.length - 1].uses += counts[at];
    all[all.length - 1].length += 1 / history.openDays.length;
  });
  // A part week at either end may lack the one weekday on which the set type is used.
  const whole = all.filter(({ length }, at) => length > 0.999 || (at > 0 && at < all.length - 1));
  const weeks = sumOf(whole, ({ length }) => length);
  const perWeek = weeks === 0 ? 0 : sumOf(whole, ({ uses }) => uses) / weeks;
  if (perWeek === 0 || whole.length < 2) return { weeks, perWeek, dispersion: 1 };
  const squares = sumOf(whole, ({ uses, length }) => (uses - perWeek * length) ** 2 / (perWeek * length));
  return { weeks, perWeek, dispersion: squares / (whole.length - 1) };
}

/** Null with scans in fewer than two weeks. */
export function weeklyCycles(cycles: SetCycles | undefined, { from, to }: Period): WeeklyCycles | null {
  const [first, last] = [toDayNumber(from), toDayNumber(to)];
  const byWeek = new Map<number, { total: number; count: number }>();
  cycles?.days.forEach((day, at) => {
    if (day < first || day > last) return;
    const { total, count } = byWeek.get(weekOf(day)) ?? { total: 0, count: 0 };
    byWeek.set(weekOf(day), { total: total + Math.log(Math.max(1, cycles.minutes[at])), count: count + 1 });
  });
  const means = Array.from(byWeek.values(), ({ total, count }) => total / count);
  if (means.length < 2) return null;
  const mean = sumOf(means, (each) => each) / means.length;
  return { weeks: means.length, mean, variance: sumOf(means, (each) => (each - mean) ** 2) / (means.length - 1) };
}
