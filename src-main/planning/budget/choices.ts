import { counted } from "../../../src-shared/format.ts";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import { everyStock, rungAt, rungsBetween, type Rung } from "../cases/ladder.ts";
import type { Group } from "../stocks/group.ts";
import { memoOn, Recent } from "../memo.ts";
import { centsFor, type Need } from "./needs.ts";

/** One way to spend on a group. */
export interface Choice extends Rung {
  cents: number;
}

export const shortageCostOf = ({ services }: Rung): number => sumOf(services, (service) => service.shortageCostPerYear);

function refuseTooMany({ group, from, to }: Need): void {
  const toBuy = to.map((stock, side) => stock - from[side]);
  if (toBuy.reduce((ways, sets) => ways * (sets + 1), 1) <= limits.budget.pairPurchases) return;
  const lacking = group.sets.map(({ name }, side) => `"${name}" lacks ${counted(toBuy[side], "set")}`);
  throw new Refusal(
    `${lacking.join(" and its linked ")}, which is too many for a budget to weigh. ` +
      "Check the number owned, or remove the link.",
  );
}

/**
 * Most of a pair's purchases cannot beat a cheaper one, and a floor shows that without solving them. One that can only
 * draw level is kept if it has more sets, as a minimum may ask for them.
 */
function unbeatenRungs(need: Need, surelyCostsOver: NonNullable<Group["surelyCostsOver"]>): Rung[] {
  const rounding = 1e-11 * shortageCostOf(rungAt(need.group, need.from));
  const rungs: Rung[] = [];
  let best = { left: Infinity, sets: 0 };
  for (const stocks of everyStock(need.from, need.to).sort((a, b) => centsFor(need, a) - centsFor(need, b))) {
    const sets = sum(stocks);
    if (surelyCostsOver(stocks, best.left + (sets > best.sets ? rounding : -rounding))) continue;
    const rung = rungAt(need.group, stocks);
    rungs.push(rung);
    if (shortageCostOf(rung) < best.left) best = { left: shortageCostOf(rung), sets };
  }
  return rungs;
}

const kept = memoOn<Group, Recent<Choice[]>>(() => new Recent(2));

/** The purchases worth weighing, from the cheapest, which buys nothing. */
export function choicesOf(need: Need, isByCases: boolean): Choice[] {
  const { group, from, to, cents } = need;
  return kept(group).get(JSON.stringify([from, to, isByCases]), () => {
    if (group.pair) refuseTooMany(need);
    // The floor is on shortage cost, which says nothing of the cases that a purchase completes.
    const floor = isByCases ? undefined : group.surelyCostsOver;
    return (floor ? unbeatenRungs(need, floor) : rungsBetween(group, from, to, cents))
      .map((rung) => ({ ...rung, cents: centsFor(need, rung.stocks) }))
      .sort((a, b) => a.cents - b.cents);
  });
}
