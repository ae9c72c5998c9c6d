import { MINUTES_PER_DAY } from "../../../src-shared/minutes.ts";
import type { DrawnUses } from "../../demand/drawn/draw.ts";
import { FIRST_DRAWN_DAY } from "../../demand/uses/uses.ts";
import type { Sample } from "../../solver/shelf/sample.ts";
import { Recent } from "../memo.ts";
import { needsOf, returnRule, type Reprocessing, type ReturnRule } from "../shelf/return-rule.ts";

/** Enough for a hospital's few turnarounds. */
const rules = new Recent<ReturnRule>(16);

/** Drawn weeks are ordinary weeks. As by the day, closed dates only shorten the year. */
export function drawnRule(reprocessing: Reprocessing): ReturnRule {
  const { turnaround, leadMinutes, openDays, measured } = reprocessing;
  const make = () => returnRule({ ...reprocessing, closedDates: [] });
  return measured ? make() : rules.get(JSON.stringify([turnaround, leadMinutes, openDays]), make);
}

/** Drawn uses as the solver takes them. For the figures per open day, a closed day counts with the next open one. */
export function sampleOf(uses: DrawnUses, rule: ReturnRule): Sample {
  const { openDays } = rule;
  const openBefore = Int32Array.from({ length: 7 }, (_, weekday) => openDays.filter((open) => open < weekday).length);
  const day = new Int32Array(uses.start.length);
  for (let use = 0; use < day.length; use++) {
    const drawnDay = ((uses.start[use] / MINUTES_PER_DAY) | 0) - FIRST_DRAWN_DAY;
    day[use] = ((drawnDay / 7) | 0) * openDays.length + openBefore[drawnDay % 7];
  }
  return {
    ...needsOf(uses, rule),
    day,
    uses: day.length,
    openDays: uses.weeks * openDays.length,
    meanDemand: uses.usesPerWeek / openDays.length,
  };
}
