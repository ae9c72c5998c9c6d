import * as z from "zod";
import { check } from "../../../src-shared/check.ts";
import type { Budget } from "../../../src-shared/model/budget.ts";
import type { CaseBreakdown } from "../../../src-shared/model/cases.ts";
import type { StockRange } from "../../../src-shared/model/evidence.ts";
import * as field from "../../../src-shared/model/fields.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { spendBudget } from "../../planning/budget/budget.ts";
import { caseBreakdown } from "../../planning/cases/breakdown.ts";
import { planRanges } from "../../planning/evidence/plan-ranges.ts";
import { planHospital } from "../../planning/plan.ts";

const request = z.object({
  growth: field.growthPercent.default(0),
  budget: field.money.optional(),
  ranges: z.boolean(),
});

export interface Recommendation {
  plan: Plan;
  growth: number;
  ranges: (StockRange & { name: string })[] | null;
  budget: Budget | null;
  /** Only the workbook shows it, so it is worked out when asked for. */
  breakdown: () => Promise<CaseBreakdown | null>;
}

export async function recommend(
  hospital: Hospital,
  asked: z.input<typeof request>,
  task: Task,
): Promise<Recommendation> {
  const { growth, budget, ranges } = check(request, asked);
  const supposing = { outlook: () => ({ factor: 1 + growth / 100, blocks: [] }) };
  const plan = await planHospital(hospital, supposing, task);
  if (plan.period === null) {
    throw new Refusal(
      hospital.log.length === 0
        ? "No use is stored yet. Name a usage log, or store one with: trayplan import FILE"
        : "The log has no open day in the period asked for.",
    );
  }
  return {
    plan,
    growth,
    ranges: ranges ? await planRanges(hospital, supposing, task) : null,
    budget: budget === undefined ? null : await spendBudget(hospital, budget, supposing, task),
    breakdown: () => caseBreakdown(hospital, supposing, task),
  };
}

export async function recommendationWorkbook({ plan, breakdown, ...extras }: Recommendation): Promise<Uint8Array> {
  const { planWorkbook } = await import("../../reports/plan.ts");
  return planWorkbook(plan, { ...extras, breakdown: await breakdown() });
}
