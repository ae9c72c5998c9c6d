import type { Scenario } from "../../../src-shared/model/scenario.ts";

export type ScenarioReportRequest =
  | { kind: "scenario"; scenario: Scenario }
  | { kind: "protocols"; set: string | null }
  | { kind: "turnaround"; set: string | null; daysAway?: number[]; hours?: number[] }
  | { kind: "moves" };

export const scenarioReportNames: Record<ScenarioReportRequest["kind"], string> = {
  scenario: "Scenario comparison",
  protocols: "Handling shortages",
  turnaround: "Turnaround",
  moves: "Suggested swaps",
};
