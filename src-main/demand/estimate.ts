import type { Estimate } from "../../src-shared/model/fields.ts";
import { certain, poisson, type Distribution } from "../solver/distribution.ts";
import { withHiddenDemand } from "./censoring.ts";
import type { DatedStock } from "./dated-stock.ts";
import type { History, Series } from "./history.ts";
import { weekdayDemand } from "./fitting/weekday.ts";

export interface EstimateOptions {
  estimate: Estimate;
  daysAway: number;
  /** The usable stock, to treat the days that emptied the shelf as "at least this many were wanted". */
  censoredAt: number | DatedStock | null;
}

export interface Demand {
  /** One distribution for each of the history's open weekdays, in order. */
  cycle: Distribution[];
  /** Hidden demand was allowed for, and added at least one use. */
  censored: boolean;
}

export function estimateDemand(history: History, name: string, options: EstimateOptions): Demand {
  const { estimate, daysAway, censoredAt } = options;
  const { openDays } = history;
  const everyDay = (day: Distribution) => openDays.map(() => day);

  const logged = history.series(name);
  if (logged.total === 0) return { cycle: everyDay(certain(0)), censored: false };
  const series = censoredAt === null ? logged : withHiddenDemand(logged, openDays, censoredAt, daysAway);
  const censored = series !== logged;

  switch (estimate) {
    case "weekday":
      return { cycle: weekdayDemand(series, history, daysAway), censored };
    case "observed":
      return { cycle: everyDay(observed(series)), censored };
    case "poisson":
      return { cycle: everyDay(poisson(series.total / series.counts.length)), censored };
  }
}

function observed({ counts }: Series): Distribution {
  const days = new Float64Array(counts.reduce((most, count) => Math.max(most, count)) + 1);
  for (const count of counts) days[count]++;
  return days.map((seen) => seen / counts.length);
}
