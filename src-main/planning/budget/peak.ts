import { weekdayOf } from "../../../src-shared/days.ts";
import type { Purchase } from "../../../src-shared/model/budget.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { SetModel } from "../model/set-model.ts";

/** How far above the other days a weekday must be to be called a peak, and how many uses that must rest on. */
const PEAK = 1.25;
const FEWEST_USES = 20;

/** The weekday on which a set type is used most. Null when none stands out. */
export function peakOf({ history, setType }: SetModel): Purchase["peak"] {
  const series = history.series(setType.name);
  const [uses, days] = [new Float64Array(7), new Float64Array(7)];
  series.days.forEach((day, place) => {
    uses[weekdayOf(day)] += series.counts[place];
    days[weekdayOf(day)]++;
  });
  const means = Array.from(uses, (total, weekday) => total / (days[weekday] || 1));
  const weekday = means.indexOf(Math.max(...means));
  const others = (sum(uses) - uses[weekday]) / (sum(days) - days[weekday]);
  return uses[weekday] >= FEWEST_USES && means[weekday] >= PEAK * others ? { weekday, uses: means[weekday] } : null;
}
