import type { History, Series } from "../history.ts";
import { temper } from "../spread.ts";
import { traitsOf } from "../traits.ts";
import { comingLevel } from "../weekday.ts";
import type { Mixing } from "./draw.ts";

/** For a series with at least one use. */
export function mixingOf(series: Series, history: History): Mixing {
  const hospital = history.pooled(0);
  const traits = hospital.traits.get(series) ?? traitsOf(series, history.openDays, 0);
  const looseness = Math.min(1, temper(traits.spread));
  const level = comingLevel(traits, hospital, looseness) / traits.level;
  return { keep: 0.75, level, drift: series.resampled ? 0 : hospital.drift * Math.sqrt(looseness) };
}
