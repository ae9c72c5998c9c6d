import type { SetPlan } from "./model/plan.ts";
import type { SetType } from "./model/set-type.ts";
import type { Settings } from "./model/settings.ts";

/** The settings with one set type's own figures in place of the defaults, for a report on it alone. */
export function ownSettings(settings: Settings, line: SetPlan, setType: SetType | undefined): Settings {
  const { target, shortageCost, minimum, turnaround } = line;
  return {
    ...settings,
    target,
    caseFloor: target,
    shortageCost,
    minimum,
    turnaround: turnaround.kind === "days" ? null : turnaround,
    daysAway: turnaround.kind === "days" ? turnaround.days : settings.daysAway,
    lifeYears: setType?.lifeYears ?? settings.lifeYears,
    upkeepPerYear: setType?.upkeepPerYear ?? settings.upkeepPerYear,
    openDays: setType?.openDays ?? settings.openDays,
  };
}
