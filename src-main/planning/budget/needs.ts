import { sumOf } from "../../../src-shared/sums.ts";
import { inCents } from "../cases/shelf.ts";
import { stocksToday, type Group } from "../stocks/group.ts";

/** What may be bought for a group. Each list has one entry for each member. */
export interface Need {
  group: Group;
  /** The usable stocks once what is on order has come, and with every purchase made as well. */
  from: number[];
  to: number[];
  /** The price of one set. */
  cents: number[];
}

export function needOf(group: Group): Need {
  const { sets } = group;
  const cents = sets.map(({ price }) => inCents(price ?? 0));
  const from = stocksToday(group).map((stock, side) => stock + (sets[side].now ? sets[side].onOrder : 0));
  // A purchase can be weighed only with a price, and against a known service today.
  const to = sets.map(({ toBuy, now }, side) => from[side] + (cents[side] > 0 && now ? toBuy : 0));
  return { group, from, to, cents };
}

export const centsFor = ({ from, cents }: Need, stocks: readonly number[]): number =>
  sumOf(stocks, (stock, side) => (stock - from[side]) * cents[side]);

export const fullCentsOf = (needs: readonly Need[]): number => sumOf(needs, (need) => centsFor(need, need.to));
