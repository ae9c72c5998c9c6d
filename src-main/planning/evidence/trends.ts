import { toDay, weekdayOf } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SpecialtyTrend, Trends } from "../../../src-shared/model/plan.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sum } from "../../../src-shared/sums.ts";
import { modeller } from "../model/set-model.ts";

const FEWEST_WEEKS = 8;
const FEWEST_USES = 30;

const mondayOf = (day: number) => day - weekdayOf(day);
function changeOf(uses: readonly number[], openDays: readonly number[]): number | null {
  const half = uses.length >> 1;
  if (uses.length < FEWEST_WEEKS || sum(uses.slice(0, half)) < FEWEST_USES) return null;
  const perDay = (from: number, to?: number) => sum(uses.slice(from, to)) / sum(openDays.slice(from, to));
  return perDay(half) / perDay(0, half) - 1;
}

export function specialtyTrends(hospital: Hospital): Trends {
  const { history } = modeller(hospital);
  const openDaysIn = new Map<number, number>();
  for (const day of history.days) openDaysIn.set(mondayOf(day), (openDaysIn.get(mondayOf(day)) ?? 0) + 1);
  // A part week at either end would look like a fall.
  const mondays = [...openDaysIn]
    .filter(([, days], week) => days === history.openDays.length || (week > 0 && week < openDaysIn.size - 1))
    .map(([monday]) => monday);
  const weekOf = new Map(mondays.map((monday, week) => [monday, week]));

  const bySpecialty = new Map<string, Omit<SpecialtyTrend, "change">>();
  for (const { name, specialty } of mondays.length === 0 ? [] : hospital.setTypes) {
    const key = nameKey(specialty ?? "");
    const trend = bySpecialty.get(key) ?? { specialty, uses: mondays.map(() => 0) };
    bySpecialty.set(key, trend);
    const { days, counts } = history.series(name);
    counts.forEach((count, index) => {
      const week = count === 0 ? undefined : weekOf.get(mondayOf(days[index]));
      if (week !== undefined) trend.uses[week] += count;
    });
  }

  const openDays = mondays.map((monday) => openDaysIn.get(monday) ?? 0);
  return {
    weeks: mondays.map(toDay),
    specialties: [...bySpecialty.values()]
      .filter(({ uses }) => sum(uses) > 0)
      .map((trend) => ({ ...trend, change: changeOf(trend.uses, openDays) }))
      .sort((a, b) => sum(b.uses) - sum(a.uses)),
  };
}
