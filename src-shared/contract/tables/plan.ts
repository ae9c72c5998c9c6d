import * as z from "zod";
import type { Measured, PairMap, Plan, Trends } from "../../model/plan.ts";
import { call, given, named, nothing, workbook } from "./call.ts";

export const planCalls = {
  /** With `quick`, pairs that would take a while to solve are planned apart and marked provisional. */
  "plan.get": call<Plan>()(given({ quick: z.boolean().default(false) })),
  "plan.measured": call<Measured>()(nothing),
  "plan.trends": call<Trends>()(nothing),
  "plan.pairMap": call<PairMap>()(named),
};

export const planWorkbooks = [workbook("plan", { ranges: z.boolean().default(false) })] as const;
