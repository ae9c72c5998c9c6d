import { counted, listed } from "../../../src-shared/format.ts";
import type { OneTarget } from "../../../src-shared/model/cases.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { cheapestWithLossOf, fits, type Aim } from "../../solver/cases/aim.ts";
import { chooseStockings } from "../../solver/cases/choose.ts";
import { Losses, type Shelf } from "../../solver/cases/losses.ts";
import { firstPassing } from "../../solver/search.ts";
import type { Group } from "../stocks/group.ts";
import { climb, type Rung } from "./ladder.ts";
import { mapWatched } from "../watch.ts";
import type { Caseload } from "./caseload.ts";
import { inCents, restocked, shelfOf } from "./shelf.ts";

export interface Chosen {
  groups: Group[];
  oneTarget: OneTarget | null;
  notices: string[];
}

/** No more sets are weighed once all the set types together would use up only this share of the cases that may fail. */
const NEGLIGIBLE = 0.02;

interface Ladder {
  group: Group;
  rungs: Rung[];
  shelf: Shelf;
}

/** A set type with no price is weighed at the median price. With no prices at all, the fewest sets are chosen. */
function typicalPrice(groups: readonly Group[]): number | null {
  const prices = groups.flatMap(({ sets }) => sets.flatMap(({ price }) => price ?? [])).sort((a, b) => a - b);
  return prices[prices.length >> 1] ?? null;
}

/** Searches the targets at which some stock changes. A set type with a target of its own keeps that one. */
function oneTargetFor(ladders: readonly Ladder[], caseCount: number, aim: Aim, chosen: Int32Array): OneTarget | null {
  const served = ladders.map(({ group, rungs }) =>
    rungs.map(({ services }) =>
      Math.min(1, ...services.filter((_, side) => group.models[side].setType.target === null).map((s) => s.fillRate)),
    ),
  );
  const targets = [...new Set(served.flat())].sort((a, b) => a - b);
  const losses = new Losses(
    ladders.map(({ shelf }) => shelf),
    caseCount,
  );
  const isEnough = (place: number) => {
    served.forEach((shares, shelf) => {
      const rung = shares.findIndex((share) => share >= targets[place]);
      losses.choose(shelf, rung < 0 ? shares.length - 1 : rung);
    });
    return fits(aim, losses);
  };
  const place = firstPassing(0, targets.length - 1, targets.length >> 1, isEnough);
  if (!isEnough(place)) return null;

  const sets = ladders.flatMap(({ group, rungs }, shelf) =>
    group.sets.map(({ price }, side) => {
      const stock = rungs[losses.chosen[shelf]].stocks[side];
      return { price, stock, more: stock - rungs[chosen[shelf]].stocks[side] };
    }),
  );
  if (sets.every(({ price }) => price === null)) return null;
  // A saving is claimed only where it has a price: sets with none must not be what pays for it.
  if (sumOf(sets, ({ price, more }) => (price === null ? more : 0)) < 0) return null;
  const priceOf = (count: "stock" | "more") => sumOf(sets, (set) => inCents(set.price ?? 0) * set[count]) / 100;
  return { target: targets[place], price: priceOf("stock"), priceSaved: priceOf("more") };
}

function unpricedNotice(ladders: readonly Ladder[], typical: number | null): string[] {
  if (typical === null) return ["No set type has a price, so the case target is met with the fewest sets."];
  const names = ladders.flatMap(({ group, rungs }) =>
    group.sets.filter(({ price }) => price === null && rungs.length > 1).map(({ name }) => `"${name}"`),
  );
  if (names.length === 0) return [];
  return [
    `The case target weighs prices, so the median price was taken for ${counted(names.length, "set type")} ` +
      `with none: ${listed(names)}.`,
  ];
}

const MOST_MARGIN = 0.25;

/**
 * How many of the drawn cases may lack a set. By the hour they are drawn from the log itself, which holds only so many
 * cases that would, and the search favours the set types that were lucky in it. So it aims two standard errors of that
 * count above the target. Demand by the day is estimated with caution already.
 */
export function allowedToFail({ count, loggedCases }: Caseload, groups: readonly Group[], target: number): number {
  const sets = groups.flatMap((group) => group.sets);
  const timed = sumOf(sets, ({ turnaround, usesPerYear }) => (turnaround.kind === "days" ? 0 : usesPerYear));
  const timedShare = timed / (sumOf(sets, ({ usesPerYear }) => usesPerYear) || 1);
  const margin = timedShare * Math.min(MOST_MARGIN, 2 / Math.sqrt((1 - target) * loggedCases));
  return (1 - margin) * (1 - target) * count;
}

/** Raises groups that stand at their floors to the cheapest stocks that complete a share of the cases. */
export async function meetCaseTarget(
  caseload: Caseload,
  floors: readonly Group[],
  target: number,
  task: Task,
): Promise<Chosen> {
  if (target === 1) {
    throw new Refusal(
      "No stocks complete 100% of cases: a busier day than any so far can always come. " +
        "Choose a lower case target, such as 99.9%.",
    );
  }
  const allowed = allowedToFail(caseload, floors, target);
  const typical = typicalPrice(floors);
  const ladders = await mapWatched(floors, "Weighing each set for its cases", task, (group): Ladder => {
    const costs = group.sets.map(({ price }) => Math.max(1, inCents(price ?? typical ?? 1)));
    const uses = group.sets.map(({ name }) => caseload.queueOf(name).length);
    const matters = ({ services }: Rung, side: number) => {
      const share = 1 - services[side].fillRate;
      return uses[side] > 0 && share > NEGLIGIBLE * Math.min(allowed / floors.length / uses[side], 5 * (1 - target));
    };
    // More of a set type that covers the other helps the other too.
    const wants = (rung: Rung, side: number) =>
      matters(rung, side) || (group.pair?.covers[side] === true && matters(rung, 1 - side));
    const costOf = ({ stocks }: Rung) => sumOf(stocks, (stock, side) => stock * costs[side]);
    const rungs = climb(group, group.stocks, costs, wants).sort((a, b) => costOf(a) - costOf(b));
    const weights = costs.map((cost) => ({ cost, worth: 1 }));
    return { group, rungs, shelf: shelfOf(caseload, group, rungs, weights) };
  });

  task.report({ label: "Choosing the cheapest stocks for the case target", done: 0, total: 0 });
  const aim = cheapestWithLossOf(allowed);
  const shelves = ladders.map(({ shelf }) => shelf);
  const [{ chosen }] = chooseStockings(shelves, caseload.count, [aim], task.check);
  return {
    groups: ladders.map(({ group, rungs }, shelf) => restocked(group, rungs[chosen[shelf]])),
    oneTarget: oneTargetFor(ladders, caseload.count, aim, chosen),
    notices: unpricedNotice(ladders, typical),
  };
}
