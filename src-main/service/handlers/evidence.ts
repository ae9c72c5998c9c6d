import type { evidenceCalls, evidenceWorkbooks } from "../../../src-shared/contract/tables/evidence.ts";
import { firstReplay } from "../../../src-shared/stock-rows.ts";
import { likelyClosedDates } from "../../planning/evidence/closed-dates.ts";
import { backtest } from "../../planning/evidence/backtest.ts";
import { contradictionOf, isLongestTurnaround } from "../../planning/evidence/contradiction.ts";
import { planRanges } from "../../planning/evidence/plan-ranges.ts";
import { replayLog } from "../../planning/evidence/replay.ts";
import { explainSetType, replaySetType } from "../../planning/evidence/set-detail.ts";
import type { Questions, Writers } from "../handler.ts";

export const evidenceHandlers: Questions<typeof evidenceCalls> = {
  "plan.ranges": ({ names }, { store }, task) => planRanges(store.hospital(), { only: names }, task),
  "plan.setType": ({ name }, { store }, task) => explainSetType(store.hospital(), name, task),
  "plan.replay": (request, { store }, task) => replaySetType(store.hospital(), request, task),
  "plan.backtest": (options, { store }, task) => backtest(store.hospital(), options, task),
  "plan.contradiction": (_, { store }, task) => contradictionOf(store.hospital(), task),
  "plan.replayLog": (_, { store }, task) => replayLog(store.hospital(), task),
  "plan.isLongestTurnaround": (_, { store }, task) => isLongestTurnaround(store.hospital(), task),
  "plan.closedDates": (_, { store }) => likelyClosedDates(store.hospital()),
};

export const evidenceWriters: Writers<typeof evidenceWorkbooks> = {
  "set-type": async (request, { context, task, basis }) => {
    const { setTypeWorkbook } = await import("../../reports/set-type.ts");
    const detail = await evidenceHandlers["plan.setType"](request, context, task);
    const own = context.store.hospital().setTypes.find(({ name }) => name === detail.plan.name);
    const replay = await evidenceHandlers["plan.replay"](firstReplay(detail.plan), context, task);
    return setTypeWorkbook(detail, await basis(), own, replay);
  },
  replay: async (_, { context, task, origin }) => {
    const { replayWorkbook } = await import("../../reports/replay.ts");
    return replayWorkbook(await evidenceHandlers["plan.replayLog"]({}, context, task), origin);
  },
  backtest: async ({ historyWeeks, testWeeks }, { context, task, origin }) => {
    const { backtestWorkbook } = await import("../../reports/backtest.ts");
    const result = await evidenceHandlers["plan.backtest"]({ historyWeeks, testWeeks }, context, task);
    return backtestWorkbook(result, { ...origin, period: null });
  },
};
