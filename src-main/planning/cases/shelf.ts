import { sumOf } from "../../../src-shared/sums.ts";
import type { Shelf } from "../../solver/cases/losses.ts";
import { shortOf } from "../../solver/cases/queues.ts";
import type { Group } from "../stocks/group.ts";
import type { Rung } from "./ladder.ts";
import type { Caseload } from "./caseload.ts";

export const inCents = (amount: number): number => Math.round(amount * 100);

/** How one member of a group is weighed. */
export interface Weights {
  /** The cost of one set. */
  cost: number;
  /** What is lost with a case that lacks it. */
  worth: number;
  /** What is lost beside the drawn cases, over the drawn years, at some service. */
  besides?: (service: Rung["services"][number]) => number;
}

/** A group as the search sees it, with a stocking for each rung. */
export function shelfOf(caseload: Caseload, group: Group, rungs: readonly Rung[], weights: readonly Weights[]): Shelf {
  const queues = group.sets.map(({ name }) => caseload.queueOf(name));
  return {
    queues,
    worths: weights.map(({ worth }) => worth),
    stockings: rungs.map(({ stocks, services }) => {
      const short = queues.map((queue, side) => shortOf(queue, services[side].fillRate));
      return {
        cost: sumOf(weights, ({ cost }, side) => cost * stocks[side]),
        short: short.map(({ whole }) => whole),
        loss: sumOf(
          weights,
          ({ worth, besides }, side) => worth * short[side].chance + (besides?.(services[side]) ?? 0),
        ),
      };
    }),
  };
}

/** The group at the chosen stocks. A member whose stock has changed was decided by its cases. */
export function restocked(group: Group, { stocks }: Rung): Group {
  const changed = stocks.map((stock, side) => stock !== group.stocks[side]);
  if (!changed.includes(true)) return group;
  return group.at(
    stocks,
    group.sets.map(({ decidedBy }, side) => (changed[side] ? "cases" : decidedBy)),
  );
}
