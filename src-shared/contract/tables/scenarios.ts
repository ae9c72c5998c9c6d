import { movesRequest, peakRequest, type BlockWeek, type Moves, type Peak } from "../../model/blocks.ts";
import {
  protocolsRequest,
  scenario,
  turnaroundRequest,
  type ProtocolComparison,
  type ScenarioComparison,
  type TurnaroundComparison,
} from "../../model/scenario.ts";
import { call, given, nothing, workbook } from "./call.ts";

export const scenarioCalls = {
  "plan.scenario": call<ScenarioComparison>()(given({ scenario })),
  "plan.protocols": call<ProtocolComparison>()(protocolsRequest),
  "plan.turnaround": call<TurnaroundComparison>()(turnaroundRequest),
  "plan.moves": call<Moves>()(movesRequest),
  "blocks.week": call<BlockWeek>()(nothing),
  "blocks.peak": call<Peak>()(peakRequest),
};

export const scenarioWorkbooks = [
  workbook("scenario", { scenario }),
  workbook("protocols", protocolsRequest.shape),
  workbook("turnaround", turnaroundRequest.shape),
  workbook("moves", movesRequest.shape),
] as const;
