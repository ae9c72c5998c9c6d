import type { scenarioCalls, scenarioWorkbooks } from "../../../src-shared/contract/tables/scenarios.ts";
import { suggestMoves } from "../../planning/blocks/moves.ts";
import { peakOf } from "../../planning/blocks/peak.ts";
import { blockWeek } from "../../planning/blocks/week.ts";
import { compareScenario } from "../../planning/scenarios/compare.ts";
import { compareProtocols } from "../../planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../planning/scenarios/turnaround.ts";
import type { Questions, Writers } from "../handler.ts";

export const scenarioHandlers: Questions<typeof scenarioCalls> = {
  "plan.scenario": ({ scenario }, { store }, task) => compareScenario(store.hospital(), scenario, task),
  "plan.protocols": ({ set }, { store }, task) => compareProtocols(store.hospital(), set, task),
  "plan.turnaround": (request, { store }, task) => compareTurnaround(store.hospital(), request, task),
  "plan.moves": (request, { store }, task) => suggestMoves(store.hospital(), request, task),
  "blocks.week": (_, { store }) => blockWeek(store.hospital()),
  "blocks.peak": ({ set, moves }, { store }, task) => peakOf(store.hospital(), set, moves, task),
};

export const scenarioWriters: Writers<typeof scenarioWorkbooks> = {
  scenario: async (request, { context, task, basis }) => {
    const { scenarioWorkbook } = await import("../../reports/comparisons.ts");
    return scenarioWorkbook(await scenarioHandlers["plan.scenario"](request, context, task), await basis());
  },
  protocols: async (request, { context, task, basis }) => {
    const { protocolsWorkbook } = await import("../../reports/comparisons.ts");
    return protocolsWorkbook(await scenarioHandlers["plan.protocols"](request, context, task), await basis());
  },
  turnaround: async (request, { context, task, basis }) => {
    const { turnaroundWorkbook } = await import("../../reports/comparisons.ts");
    return turnaroundWorkbook(await scenarioHandlers["plan.turnaround"](request, context, task), await basis());
  },
  moves: async (request, { context, task, basis }) => {
    const { movesWorkbook } = await import("../../reports/moves.ts");
    return movesWorkbook(await scenarioHandlers["plan.moves"](request, context, task), await basis());
  },
};
