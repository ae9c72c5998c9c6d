import { budgetRequest, type Budget, type CheaperWays, type Purchases } from "../../model/budget.ts";
import type { CaseBreakdown } from "../../model/cases.ts";
import { call, nothing, workbook } from "./call.ts";

export const budgetCalls = {
  "plan.budget": call<Budget>()(budgetRequest),
  /** Every recommended purchase that has a price. */
  "plan.purchases": call<Purchases>()(nothing),
  "plan.cheaperWays": call<CheaperWays>()(nothing),
  /** Null without cases. */
  "plan.cases": call<CaseBreakdown | null>()(nothing),
};

export const budgetWorkbooks = [workbook("budget", budgetRequest.shape)] as const;
