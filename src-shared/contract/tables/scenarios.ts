import {
  protocolsRequest,
  scenario,
  turnaroundRequest,
  type ProtocolComparison,
  type ScenarioComparison,
  type TurnaroundComparison,
} from "../../model/scenario.ts";
import { call, given, workbook } from "./call.ts";

export const scenarioCalls = {
  "plan.scenario": call<ScenarioComparison>()(given({ scenario })),
  "plan.protocols": call<ProtocolComparison>()(protocolsRequest),
  "plan.turnaround": call<TurnaroundComparison>()(turnaroundRequest),
};

export const scenarioWorkbooks = [
  workbook("scenario", { scenario }),
  workbook("protocols", protocolsRequest.shape),
  workbook("turnaround", turnaroundRequest.shape),
] as const;
