import { greatestCommonDivisor } from "../whole-numbers.ts";
import { type Group, groupOf, relax } from "./relaxation.ts";
import { bestChanges } from "./search.ts";

export interface Option {
  cost: number;
  benefit: number;
}

/** Whole cents add up without rounding, so equal sums stay equal. A finer amount is kept as it is. */
function inCents(amount: number): number {
  const cents = amount * 100;
  return Math.abs(cents - Math.round(cents)) < 1e-6 + 1e-15 * cents ? Math.round(cents) : cents;
}

/**
 * The multiple-choice knapsack, exactly: takes one option from each group for the most benefit within the budget, and
 * of equal benefits the cheapest. Each group has its do-nothing option, which costs 0. The groups are prepared once, for
 * any number of budgets, and each answer is the options' indices.
 */
export function budgetChooser(
  options: readonly (readonly Option[])[],
  check: () => void = () => undefined,
): (budget: number) => number[] {
  const groups: Group[] = options.map((group) =>
    groupOf(group.map(({ cost, benefit }, index) => ({ index, cost: inCents(cost), benefit }))),
  );
  const costs = groups.flatMap((group) => group.choices.map((choice) => choice.cost));
  const isWhole = costs.every(Number.isInteger);
  const unit = isWhole ? Math.max(1, costs.reduce(greatestCommonDivisor, 0)) : 1e-6;

  return (budget) => {
    // Money that no sum of prices can reach would only loosen the bound.
    const capacity = isWhole ? Math.floor(inCents(budget) / unit) * unit : inCents(budget) + unit;
    const chosen = relax(groups, capacity);
    for (let change = bestChanges(groups, chosen, capacity, unit, check); change; change = change.earlier) {
      chosen[change.group] = change.choice;
    }
    return chosen.map((choice) => choice.index);
  };
}

export const chooseWithinBudget = (
  groups: readonly (readonly Option[])[],
  budget: number,
  check?: () => void,
): number[] => budgetChooser(groups, check)(budget);
