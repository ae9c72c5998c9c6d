import type { budgetCalls, budgetWorkbooks } from "../../../src-shared/contract/tables/budget.ts";
import { spendBudget } from "../../planning/budget/budget.ts";
import { cheaperWays } from "../../planning/budget/cheaper-ways.ts";
import { caseBreakdown } from "../../planning/cases/breakdown.ts";
import { planHospital } from "../../planning/plan.ts";
import { buyEverything } from "../../planning/budget/purchases.ts";
import type { Questions, Writers } from "../handler.ts";

export const budgetHandlers: Questions<typeof budgetCalls> = {
  "plan.budget": ({ amount }, { store }, task) => spendBudget(store.hospital(), amount, {}, task),
  "plan.purchases": (_, { store }, task) => buyEverything(store.hospital(), task),
  "plan.cheaperWays": (_, { store }, task) => cheaperWays(store.hospital(), task),
  "plan.cases": (_, { store }, task) => caseBreakdown(store.hospital(), {}, task),
};

export const budgetWriters: Writers<typeof budgetWorkbooks> = {
  budget: async ({ amount }, { context, task, origin }) => {
    const { budgetWorkbook } = await import("../../reports/budget.ts");
    const hospital = context.store.hospital();
    const plan = await planHospital(hospital, {}, task);
    const budget = await spendBudget(hospital, amount, {}, task);
    return budgetWorkbook(budget, plan, await cheaperWays(hospital, task), { ...origin, period: plan.period });
  },
};
