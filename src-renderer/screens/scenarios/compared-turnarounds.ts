import type { TurnaroundRequest } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";

// Three days away and more take much longer to solve, so all but those at and before today's wait to be asked for.
const SHORT = [0, 1, 2];
const ALL = [0, 1, 2, 3, 4, 5];
const SAME_DAY_HOURS = 4;

/** By the hour the service picks the steps. By the day, a log with times also shows what the same day would be worth. */
export function turnaroundsToCompare(
  settings: Settings,
  only: SetType | null,
  { longer, hasTimes }: { longer: boolean; hasTimes: boolean },
): Omit<TurnaroundRequest, "set"> {
  const today = turnaroundOf(only, settings);
  if (today.kind !== "days") return {};
  const daysAway = longer ? ALL : [...new Set([...SHORT, Math.max(0, today.days - 1), today.days])];
  return hasTimes ? { daysAway, hours: [SAME_DAY_HOURS] } : { daysAway };
}
