import { limits } from "../../../src-shared/limits.ts";

/** To two digits, as a budget would be set. */
const rounded = (amount: number) => Number(amount.toPrecision(2));

/** Round amounts to try, below the price of everything recommended. */
export function suggestedAmounts(fullCost: number): number[] {
  return [...new Set([0.1, 0.25, 0.5].map((share) => Math.round(rounded(share * fullCost))))].filter(
    (amount) => amount > 0 && amount < fullCost,
  );
}

/** Stands in the screen's address for no limit. */
export const EVERYTHING = "all";

/** The amount in the screen's address. Null when there is none, or it is not an amount. */
export function amountIn(param: string | undefined): number | null {
  const amount = param?.trim() ? Number(param) : null;
  return amount !== null && amount >= 0 && amount <= limits.money ? amount : null;
}

/** The amount in the address, else the one remembered. Null is no limit. */
export const startingAmount = (param: string | undefined, remembered: number | null): number | null =>
  param === EVERYTHING ? null : (amountIn(param) ?? remembered);
