import type { Task } from "../../../src-shared/task.ts";
import { lowestTotal } from "../../solver/cases/aim.ts";
import { chooseStockings } from "../../solver/cases/choose.ts";
import type { Group } from "../group.ts";
import { rungsBetween } from "./ladder.ts";
import { mapWatched } from "../watch.ts";
import type { Caseload } from "./caseload.ts";
import { restocked, shelfOf, type Weights } from "./shelf.ts";

/** How far below its own lowest cost a stock is tried: for a lone set type, and for each member of a pair. */
const MOST_FEWER = [16, 3];

/** Where no case lacks two sets, these add up to exactly the group's own yearly cost, over the drawn years. */
function weightsOf({ years, queueOf }: Caseload, { sets, models }: Group): Weights[] {
  return sets.map(({ name, usesPerYear, shortageCost }, side) => {
    const drawnUses = queueOf(name).length;
    const worth = shortageCost * Math.min(1, (usesPerYear * years) / (drawnUses || 1));
    return {
      cost: (models[side].terms.ownershipPerYear ?? 0) * years,
      worth,
      besides: ({ shortageCostPerYear, fillRate }) => shortageCostPerYear * years - worth * drawnUses * (1 - fillRate),
    };
  });
}

/**
 * Takes groups that each stand at their own lowest cost, and charges a case that lacks several sets only once. That can
 * only make a set worth less, so only lower stocks are tried.
 */
export async function chargeCasesOnce(caseload: Caseload, groups: readonly Group[], task: Task): Promise<Group[]> {
  const ladders = await mapWatched(groups, "Weighing each set for its cases", task, (group) => {
    const { stocks, least, models, sets, pair } = group;
    const mayFall =
      (pair ?? models[0]).objective === "cost" && sets.some(({ name }) => caseload.queueOf(name).length > 0);
    const fewer = mayFall ? MOST_FEWER[stocks.length - 1] : 0;
    const from = stocks.map((stock, side) => Math.min(stock, Math.max(least[side], stock - fewer)));
    const weights = weightsOf(caseload, group);
    const costs = weights.map(({ cost }) => cost);
    const rungs = rungsBetween(group, from, stocks, costs);
    return { rungs, shelf: shelfOf(caseload, group, rungs, weights) };
  });
  const shelves = ladders.map(({ shelf }) => shelf);
  const [{ chosen }] = chooseStockings(shelves, caseload.count, [lowestTotal], task.check);
  return groups.map((group, shelf) => restocked(group, ladders[shelf].rungs[chosen[shelf]]));
}
