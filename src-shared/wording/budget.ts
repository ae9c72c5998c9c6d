import { listed, type Format } from "../format.ts";
import type { Budget } from "../model/budget.ts";
import type { OverallService, SetPlan } from "../model/plan.ts";
import { sumOf } from "../sums.ts";

/** A sum of prices, which is only a floor when some are missing. */
export const moneyAtLeast = (amount: number, someUnpriced: boolean, format: Format): string =>
  `${someUnpriced ? "at least " : ""}${format.money(amount)}`;

export const setsBought = ({ purchases }: Pick<Budget, "purchases">): number => sumOf(purchases, ({ buy }) => buy);

/** "Buy 7 sets of 5 set types for $48,900." */
export function budgetHeadline(budget: Budget, format: Format): string {
  if (budget.purchases.length > 0) {
    const what = `${format.count(setsBought(budget), "set")} of ${format.count(budget.purchases.length, "set type")}`;
    return `Buy ${what} for ${format.price(budget.spent)}.`;
  }
  if (budget.fullCost > 0) return `${format.price(budget.amount)} buys no set that would prevent a shortage.`;
  if (budget.service === null) return "What to buy depends on the sets you own, and no set type is counted yet.";
  if (budget.setsOnOrder > 0 && budget.unpriced.length === 0) return "Every set to buy is on order already.";
  if (budget.unpriced.length > 0) return "The set types that need more sets have no price yet.";
  return `No ${budget.uncounted.length > 0 ? "counted " : ""}set type needs more sets.`;
}

/** "Shortages fall from about 620 a year to about 310, and 98.2% of uses are served instead of 96.4%." */
export function serviceGain(before: OverallService, after: OverallService, format: Format): string {
  const [from, to] = [before, after].map(({ shortagesPerYear }) => format.events(shortagesPerYear));
  const [was, is] = [before, after].map(({ fillRate }) => format.service(fillRate));
  const direction = after.shortagesPerYear < before.shortagesPerYear ? "fall" : "rise";
  const shortages =
    from === to
      ? `Shortages stay at about ${to} a year`
      : `Shortages ${direction} from about ${from} a year to about ${to}`;
  return `${shortages}, and ${is} of uses are served${was === is ? "" : ` instead of ${was}`}.`;
}

/** What the amount leaves undone, or unspent. Null when there is nothing to buy, or it is just the price of everything. */
export function budgetRemainder(budget: Pick<Budget, "amount" | "spent" | "fullCost" | "unpriced">, format: Format) {
  const { amount, spent, fullCost, unpriced } = budget;
  if (fullCost === 0 || amount === fullCost) return null;
  if (amount < fullCost) {
    return `All the recommended purchases together cost ${unpriced.length > 0 ? "at least " : ""}${format.price(fullCost)}.`;
  }
  const left = Math.round(100 * (amount - spent)) / 100;
  return `The amount covers every recommended purchase that has a price, with ${format.price(left)} left over.`;
}

/** Goes with any claim of money saved where the data has no cases. */
export const doubleCountNote = "A case that lacks two of its sets counts as two shortages.";

type Buying = Pick<SetPlan, "name" | "partner" | "price" | "toBuy" | "toBuyWithSpares">;

/** How many of `toBuy` are needless for as long as a substitute's spare sets are kept. */
export const needlessWithSpares = ({ toBuy, toBuyWithSpares }: Buying): number =>
  Math.max(0, toBuy - (toBuyWithSpares ?? toBuy));

/** The planned set types that a budget buys, with what it buys of each. */
export function boughtWith({ purchases }: Pick<Budget, "purchases">, sets: readonly SetPlan[]): SetPlan[] {
  const bought = new Map(purchases.map(({ name, buy }) => [name, buy]));
  return sets.filter(({ name }) => bought.has(name)).map((set) => ({ ...set, toBuy: bought.get(set.name) ?? 0 }));
}

/** Goes with any request to buy, so that nobody pays for what a spare substitute does already. Empty if none does. */
export function sparesNote(sets: readonly Buying[], format: Format, mostNamed = 4): string[] {
  const needless = sets.filter((set) => needlessWithSpares(set) > 0);
  if (needless.length === 0) return [];
  const count = sumOf(needless, needlessWithSpares);
  const cost = sumOf(needless, (set) => needlessWithSpares(set) * (set.price ?? 0));
  const someUnpriced = needless.some(({ price }) => price === null);
  const worth = cost > 0 ? `, costing ${moneyAtLeast(cost, someUnpriced, format)},` : "";
  const instead = needless.map((set) => {
    const enough = set.toBuy - needlessWithSpares(set);
    return `${enough === 0 ? "none" : format.whole(enough)} of ${set.name} instead of ${format.whole(set.toBuy)}`;
  });
  const partner = needless.length === 1 ? needless[0].partner : null;
  return [
    `While the spare sets of ${partner ?? "their substitutes"} are kept, ` +
      `${format.whole(count)} of the sets to buy${worth} can wait.` +
      (mostNamed > 0 ? ` It is then enough to buy ${listed(instead, mostNamed)}.` : ""),
  ];
}
