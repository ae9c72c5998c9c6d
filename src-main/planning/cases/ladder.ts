import type { Service } from "../../../src-shared/model/plan.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Group } from "../stocks/group.ts";
import { checkCancelled } from "../watch.ts";

export type Shortfall = Pick<Service, "fillRate" | "shortagesPerYear" | "shortageCostPerYear">;

/** Some usable stocks of a group, with what each member then goes without. */
export interface Rung {
  stocks: number[];
  services: readonly Shortfall[];
}

export function rungAt(group: Group, stocks: number[]): Rung {
  checkCancelled();
  return { stocks, services: group.serviceAt(stocks) };
}

const shortagesOf = ({ services }: Rung) => sumOf(services, (service) => service.shortagesPerYear);

/**
 * Adds one set at a time, until no member `wants` more. For a pair, both next steps are kept, and the climb goes on from
 * the one that removes more shortages for its price.
 */
export function climb(
  group: Group,
  from: number[],
  prices: readonly number[],
  wants: (rung: Rung, side: number) => boolean,
): Rung[] {
  let at = rungAt(group, from);
  const rungs = [at];
  for (;;) {
    const here = at;
    const steps = here.stocks
      .flatMap((stock, side) =>
        wants(here, side) ? { side, rung: rungAt(group, here.stocks.with(side, stock + 1)) } : [],
      )
      .map(({ side, rung }) => ({ rung, merit: (shortagesOf(here) - shortagesOf(rung)) / prices[side] }))
      .sort((a, b) => a.merit - b.merit);
    if (steps.length === 0) return rungs;
    rungs.push(...steps.map(({ rung }) => rung));
    at = rungs[rungs.length - 1];
  }
}

/** Every combination of stocks from `from` to `to`, the fewest sets first. */
export function everyStock(from: readonly number[], to: readonly number[]): number[][] {
  const range = (side: number) => Array.from({ length: to[side] - from[side] + 1 }, (_, more) => from[side] + more);
  return from
    .reduce<number[][]>((starts, _, side) => starts.flatMap((start) => range(side).map((n) => [...start, n])), [[]])
    .sort((a, b) => sum(a) - sum(b));
}

/** A line between two solved stocks stands for those between them once it is this close, as a share of all the fall. */
const CLOSE_ENOUGH = 0.005;

/** Solves only where the shortages bend. They fall ever more slowly, so a line that fits the middle fits throughout. */
function sampled(group: Group, from: number, to: number): Rung[] {
  const [first, last] = [rungAt(group, [from]), rungAt(group, [to])];
  const tolerance = CLOSE_ENOUGH * (shortagesOf(first) - shortagesOf(last));
  const onLine = (low: Rung, high: Rung, stock: number): Rung => {
    const share = (stock - low.stocks[0]) / (high.stocks[0] - low.stocks[0]);
    const mix = (figure: keyof Shortfall) => (1 - share) * low.services[0][figure] + share * high.services[0][figure];
    const services = [
      {
        fillRate: mix("fillRate"),
        shortagesPerYear: mix("shortagesPerYear"),
        shortageCostPerYear: mix("shortageCostPerYear"),
      },
    ];
    return { stocks: [stock], services };
  };
  const line = (low: Rung, high: Rung) =>
    everyStock([low.stocks[0] + 1], [high.stocks[0] - 1]).map(([stock]) => onLine(low, high, stock));
  const between = (low: Rung, high: Rung): Rung[] => {
    if (high.stocks[0] - low.stocks[0] < 2) return [];
    const middle = rungAt(group, [(low.stocks[0] + high.stocks[0]) >> 1]);
    const isClose = shortagesOf(onLine(low, high, middle.stocks[0])) - shortagesOf(middle) <= tolerance;
    const fill = isClose ? line : between;
    return [...fill(low, middle), middle, ...fill(middle, high)];
  };
  return [first, ...between(first, last), last];
}

const MOST_SLOW_STOCKS = 24;
const MOST_PAIR_STOCKS = 64;

/** Whether a lone set type has too many stocks to solve each. Only one that is away two days or more takes any time. */
export function isSampled({ models }: Group, from: readonly number[], to: readonly number[]): boolean {
  const { turnaround } = models[0];
  return models.length === 1 && turnaround.kind === "days" && turnaround.days > 1 && to[0] - from[0] > MOST_SLOW_STOCKS;
}

/** The stocks worth weighing from `from` to `to`, both included: all of them, unless that would take long. */
export function rungsBetween(group: Group, from: number[], to: number[], prices: readonly number[]): Rung[] {
  if (isSampled(group, from, to)) return sampled(group, from[0], to[0]);
  const ways = from.reduce((product, stock, side) => product * (to[side] - stock + 1), 1);
  return from.length > 1 && ways > MOST_PAIR_STOCKS
    ? climb(group, from, prices, ({ stocks }, side) => stocks[side] < to[side])
    : everyStock(from, to).map((stocks) => rungAt(group, stocks));
}
