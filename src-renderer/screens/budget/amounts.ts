import { limits } from "../../../src-shared/limits.ts";

/** To two digits, as a budget would be set. */
const rounded = (amount: number) => Number(amount.toPrecision(2));

/** Round amounts to try, below the price of everything recommended. */
export function suggestedAmounts(fullCost: number): number[] {
  return [...new Set([0.1, 0.25, 0.5].map((share) => Math.round(rounded(share * fullCost))))].filter(
    (amount) => amount > 0 && amount < fullCost,
  );
}

/** Where the screen starts: enough to show a choice being made, unless only a few sets are needed at all. */
export const startingAmount = (fullCost: number, setsToBuy: number): number =>
  (setsToBuy >= 8 ? suggestedAmounts(fullCost).at(1) : undefined) ?? Math.ceil(fullCost);

export const isAmount = (amount: number | null): amount is number =>
  amount !== null && amount >= 0 && amount <= limits.money;

/** The amount in the screen's address. Null when there is none, or it is not an amount. */
export function amountIn(param: string | undefined): number | null {
  const amount = param?.trim() ? Number(param) : null;
  return isAmount(amount) ? amount : null;
}
