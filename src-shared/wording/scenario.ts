import { weekdayNames } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Scenario, Scope } from "../model/scenario.ts";
import { daysAwayLabel, objectiveLabels, protocolLabels } from "./labels.ts";

const reach = (scope: Scope) => (scope.kind === "all" ? "all set types" : scope.name);

/** One line for each change that a scenario makes. */
export function scenarioChanges(scenario: Scenario, format: Format): string[] {
  const yearly = scenario.years > 0 ? ` a year for ${format.count(scenario.years, "year")}` : "";
  return [
    ...scenario.growth.map(
      ({ scope, percent }) =>
        `Use of ${reach(scope)} ${percent < 0 ? "falls" : "grows"} ${format.percent(Math.abs(percent) / 100)}${yearly}`,
    ),
    ...scenario.blocks.map(
      ({ weekday, uses }) =>
        `A new ${weekdayNames[weekday]} block uses ${listed(uses.map((use) => `${format.decimal(use.quantity)} × ${use.set}`))}`,
    ),
    ...scenario.daysAway.map(({ scope, days }) => `Days away for ${reach(scope)}: ${daysAwayLabel(days)}`),
    ...scenario.links.map(({ set, canCover }) =>
      canCover === null ? `${set} covers nothing` : `${set} can cover ${canCover}`,
    ),
    ...(scenario.protocol ? [`Shortages: ${protocolLabels[scenario.protocol]}, at the lowest total cost`] : []),
    ...(scenario.objective && !scenario.protocol ? [`Goal: ${objectiveLabels[scenario.objective]}`] : []),
    ...(scenario.target === null ? [] : [`Service target: ${format.percent(scenario.target)}`]),
  ];
}
