import type { budgetCalls, budgetWorkbooks } from "../../../src-shared/contract/tables/budget.ts";
import { spendBudget } from "../../planning/budget.ts";
import { buyEverything } from "../../planning/purchases.ts";
import type { Questions, Writers } from "../handler.ts";
import { planHandlers } from "./plan.ts";

export const budgetHandlers: Questions<typeof budgetCalls> = {
  "plan.budget": ({ amount }, { store }, task) => spendBudget(store.hospital(), amount, {}, task),
  "plan.purchases": (_, { store }, task) => buyEverything(store.hospital(), task),
};

export const budgetWriters: Writers<typeof budgetWorkbooks> = {
  budget: async (request, { context, task, origin }) => {
    const { budgetWorkbook } = await import("../../reports/budget.ts");
    const { period, sets } = await planHandlers["plan.get"]({ quick: false }, context, task);
    return budgetWorkbook(await budgetHandlers["plan.budget"](request, context, task), { ...origin, period }, sets);
  },
};
