import type { planCalls, planWorkbooks } from "../../../src-shared/contract/tables/plan.ts";
import { caseBreakdown } from "../../planning/cases/breakdown.ts";
import { planHospital } from "../../planning/plan.ts";
import { mapPair } from "../../planning/pairs/map.ts";
import { measuredOf } from "../../planning/shelf/hours.ts";
import { specialtyTrends } from "../../planning/evidence/trends.ts";
import type { Questions, Writers } from "../handler.ts";
import { evidenceHandlers } from "./evidence.ts";

export const planHandlers: Questions<typeof planCalls> = {
  "plan.get": ({ quick }, { store }, task) => planHospital(store.hospital(), { quick }, task),
  "plan.measured": (_, { store }) => measuredOf(store.hospital()),
  "plan.trends": (_, { store }) => specialtyTrends(store.hospital()),
  "plan.pairMap": ({ name }, { store }, task) => mapPair(store.hospital(), name, task),
};

export const planWriters: Writers<typeof planWorkbooks> = {
  plan: async ({ ranges }, { context, task, origin }) => {
    const { planWorkbook } = await import("../../reports/plan.ts");
    return planWorkbook(await planHandlers["plan.get"]({ quick: false }, context, task), {
      ranges: ranges ? await evidenceHandlers["plan.ranges"]({}, context, task) : null,
      breakdown: await caseBreakdown(context.store.hospital(), {}, task),
      synthetic: origin.synthetic,
    });
  },
};
