import type { SetPlan } from "./model/plan.ts";
import { sumOf } from "./sums.ts";

type Buying = Pick<SetPlan, "toBuy" | "toBuyWithSpares" | "price">;

/** The sets to buy, less those that can wait for as long as a substitute's spare sets are kept. */
export const toBuyNow = ({ toBuy, toBuyWithSpares }: Buying): number => Math.min(toBuy, toBuyWithSpares ?? toBuy);

export const canWait = (set: Buying): number => set.toBuy - toBuyNow(set);

/** Null without a price. */
export const costNow = (set: Buying): number | null => (set.price === null ? null : set.price * toBuyNow(set));

/** A consigned or loaner set type is never bought. */
export const isVendors = ({ ownership }: { ownership: string | null }): boolean =>
  ownership === "consigned" || ownership === "loaner";

type Line = Buying & Pick<SetPlan, "onOrder" | "ownership" | "owned" | "recommended">;

/** The sets that a vendor should keep on the shelf beyond today's. */
export const fromVendor = (set: Line): number =>
  isVendors(set) && set.owned !== null ? Math.max(0, set.recommended - set.owned) : 0;

/** What some lines of a plan ask for now. `unpriced` counts the set types that `cost` leaves out. */
export function buyingOf(lines: readonly Line[]) {
  const bought = lines.filter((set) => toBuyNow(set) > 0);
  return {
    sets: sumOf(bought, toBuyNow),
    setTypes: bought.length,
    cost: sumOf(bought, costNow),
    unpriced: bought.filter(({ price }) => price === null).length,
    canWait: sumOf(lines, canWait),
    onOrder: sumOf(lines, (set) => set.onOrder),
    fromVendors: sumOf(lines, fromVendor),
  };
}
