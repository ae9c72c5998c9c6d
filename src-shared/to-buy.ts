import type { SetPlan } from "./model/plan.ts";

type Buying = Pick<SetPlan, "toBuy" | "toBuyWithSpares" | "price">;

/** The sets to buy, less those that can wait for as long as a substitute's spare sets are kept. */
export const toBuyNow = ({ toBuy, toBuyWithSpares }: Buying): number => Math.min(toBuy, toBuyWithSpares ?? toBuy);

export const canWait = (set: Buying): number => set.toBuy - toBuyNow(set);

/** Null without a price. */
export const costNow = (set: Buying): number | null => (set.price === null ? null : set.price * toBuyNow(set));
