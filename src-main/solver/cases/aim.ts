/** What a choice of stockings is for: the least `price` whose `load` is within `limit`. Both are linear. */
export interface Aim {
  price: (cost: number, loss: number) => number;
  load: (cost: number, loss: number) => number;
  limit: number;
}

/** Sums of costs and losses that differ by less than this are equal. Both are counted in cents or in cases. */
export const ROUNDING = 1e-5;

export const cheapestWithLossOf = (limit: number): Aim => ({ price: (cost) => cost, load: (_, loss) => loss, limit });

export const leastLossForCostOf = (limit: number): Aim => ({ price: (_, loss) => loss, load: (cost) => cost, limit });

export const lowestTotal: Aim = { price: (cost, loss) => cost + loss, load: () => 0, limit: 0 };

export interface Found {
  chosen: Int32Array;
  cost: number;
  loss: number;
}

type Totals = Pick<Found, "cost" | "loss">;

export const fits = (aim: Aim, { cost, loss }: Totals): boolean => aim.load(cost, loss) <= aim.limit + ROUNDING;

/** Whether the totals fit, and have a lower price than the best so far, or the same price and a lower load. */
export function beats(aim: Aim, totals: Totals, best: Totals): boolean {
  if (!fits(aim, totals)) return false;
  const [cost, loss] = [totals.cost - best.cost, totals.loss - best.loss];
  const price = aim.price(cost, loss);
  return !fits(aim, best) || price < -ROUNDING || (price <= ROUNDING && aim.load(cost, loss) < -ROUNDING);
}

export const copyOf = ({ chosen, cost, loss }: Found): Found => ({ chosen: chosen.slice(), cost, loss });
