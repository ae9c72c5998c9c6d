import * as z from "zod";
import type { OutputFile } from "../model/export.ts";
import { budgetCalls, budgetWorkbooks } from "./tables/budget.ts";
import { call } from "./tables/call.ts";
import { dataCalls, dataWorkbooks } from "./tables/data.ts";
import { decisionCalls, decisionWorkbooks, reviewCalls } from "./tables/decisions.ts";
import { evidenceCalls, evidenceWorkbooks } from "./tables/evidence.ts";
import { importCalls } from "./tables/imports.ts";
import { planCalls, planWorkbooks } from "./tables/plan.ts";
import { scenarioCalls, scenarioWorkbooks } from "./tables/scenarios.ts";
import { scheduleCalls, scheduleWorkbooks } from "./tables/schedule.ts";

/** Every workbook that can be exported. */
const workbookRequest = z.discriminatedUnion("kind", [
  ...dataWorkbooks,
  ...planWorkbooks,
  ...evidenceWorkbooks,
  ...budgetWorkbooks,
  ...scheduleWorkbooks,
  ...scenarioWorkbooks,
  ...decisionWorkbooks,
]);
export type WorkbookRequest = z.infer<typeof workbookRequest>;

/** Every call that a window can make. Adding one takes an entry in its feature's table and a handler in the service. */
export const calls = {
  ...dataCalls,
  ...importCalls,
  ...planCalls,
  ...evidenceCalls,
  ...budgetCalls,
  ...scheduleCalls,
  ...scenarioCalls,
  ...reviewCalls,
  ...decisionCalls,
  "export.workbook": call<OutputFile>()(workbookRequest),
};

export type CallName = keyof typeof calls;
/** As the caller writes it. */
export type Input<Name extends CallName> = z.input<(typeof calls)[Name]["input"]>;
/** As the handler gets it, with the defaults filled in. */
export type Checked<Name extends CallName> = z.output<(typeof calls)[Name]["input"]>;
export type Output<Name extends CallName> = (typeof calls)[Name]["output"];

export const isCallName = (name: unknown): name is CallName => typeof name === "string" && Object.hasOwn(calls, name);
