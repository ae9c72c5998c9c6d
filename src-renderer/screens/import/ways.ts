import type { Output } from "../../../src-shared/contract/calls.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { usualHours } from "../../components/turnaround-choice.ts";

export type Way = "scans" | "same-day" | "overnight" | "off-site";

/** A set that comes back within this many hours of an afternoon case is there for the next morning. */
const OVERNIGHT_HOURS = 16;

/** The settings that an answer to "How do your sets get sterilized?" starts from, with figures from any scans. */
export function settingsFor(
  way: Way,
  { hasTimes, measured }: Output<"plan.measured">,
): Pick<Settings, "turnaround" | "daysAway"> {
  const median = measured?.medianHours;
  // Set types without times are still planned by the day, so every answer sets the days away too.
  const daysAway = Math.min(limits.daysAway, Math.max(0, Math.ceil(((median ?? 0) - OVERNIGHT_HOURS) / 24)));
  if (way === "scans") return { turnaround: { kind: "measured" }, daysAway };
  if (way === "off-site") return { turnaround: null, daysAway: Math.max(1, daysAway) };
  if (way === "overnight" || !hasTimes) return { turnaround: null, daysAway: 0 };
  const hours = median === undefined ? usualHours : Math.ceil(median * 2) / 2;
  return { turnaround: { kind: "hours", hours }, daysAway: 0 };
}
