import { weekdayNames } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Scenario, Scope } from "../model/scenario.ts";
import type { TimedTurnaround } from "../model/turnaround.ts";
import { turnaroundLabel } from "./assumptions.ts";
import { blockChangeText, pairedChanges } from "./blocks.ts";
import { daysAwayLabel, objectiveLabels, protocolLabels } from "./labels.ts";

export const reachOf = (scope: Scope): string => (scope.kind === "all" ? "all set types" : scope.name);

const timedText = (turnaround: TimedTurnaround, format: Format) =>
  turnaroundLabel(turnaround.kind === "hours" ? { ...turnaround, department: null } : turnaround, format);

function departmentText(hours: Scenario["departmentHours"], format: Format): string[] {
  if (hours === null) return [];
  const when =
    hours === "always" ? "round the clock" : `from ${format.time(hours.opens)} to ${format.time(hours.closes)}`;
  return [`The department works ${when}`];
}

/** One line for each change that a scenario makes. */
export function scenarioChanges(scenario: Scenario, format: Format): string[] {
  const yearly = scenario.years > 0 ? ` a year for ${format.count(scenario.years, "year")}` : "";
  return [
    ...scenario.growth.map(
      ({ scope, percent }) =>
        `Use of ${reachOf(scope)} ${percent < 0 ? "falls" : "grows"} ${format.percent(Math.abs(percent) / 100)}${yearly}`,
    ),
    ...scenario.blocks.map(
      ({ weekday, uses }) =>
        `A new ${weekdayNames[weekday]} block uses ${listed(uses.map((use) => `${format.decimal(use.quantity)} × ${use.set}`))}`,
    ),
    ...pairedChanges(scenario.moves).map(blockChangeText),
    ...scenario.daysAway.map(({ scope, days }) => `Days away for ${reachOf(scope)}: ${daysAwayLabel(days)}`),
    ...scenario.turnarounds.map(
      ({ scope, turnaround }) =>
        `Turnaround for ${scope.kind === "all" ? "the hospital" : scope.name}: ${timedText(turnaround, format)}`,
    ),
    ...departmentText(scenario.departmentHours, format),
    ...scenario.links.map(({ set, canCover }) =>
      canCover === null ? `${set} covers nothing` : `${set} can cover ${canCover}`,
    ),
    ...(scenario.protocol ? [`Shortages: ${protocolLabels[scenario.protocol]}, at the lowest total cost`] : []),
    ...(scenario.objective && !scenario.protocol ? [`Goal: ${objectiveLabels[scenario.objective]}`] : []),
    ...(scenario.target === null ? [] : [`Service target: ${format.percent(scenario.target)}`]),
    ...(scenario.caseTarget === null ? [] : [`Case target: ${format.percent(scenario.caseTarget)}`]),
  ];
}
