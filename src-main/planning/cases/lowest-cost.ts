import type { Task } from "../../../src-shared/task.ts";
import { lowestTotal } from "../../solver/cases/aim.ts";
import { chooseStockings } from "../../solver/cases/choose.ts";
import type { Group } from "../stocks/group.ts";
import { rungsBetween } from "./ladder.ts";
import { mapWatched } from "../watch.ts";
import type { Caseload } from "./caseload.ts";
import { restocked, shelfOf, type Weights } from "./shelf.ts";

/** How many fewer sets are tried at first. Few stocks fall at all, and those that fall this far are tried further. */
const FIRST_FEWER = 2;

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

function ladderOf(caseload: Caseload, group: Group, fewer: number) {
  const { stocks, least, models, sets, pair } = group;
  const mayFall =
    (pair ?? models[0]).objective === "cost" && sets.some(({ name }) => caseload.queueOf(name).length > 0);
  const lowest = stocks.map((stock, side) => (mayFall ? Math.min(stock, least[side]) : stock));
  const from = stocks.map((stock, side) => Math.max(lowest[side], stock - fewer));
  const weights = weightsOf(caseload, group);
  const costs = weights.map(({ cost }) => cost);
  const rungs = rungsBetween(group, from, stocks, costs);
  const isCutShort = (rung: number) =>
    from.some((edge, side) => edge > lowest[side] && rungs[rung].stocks[side] === edge);
  return { group, fewer, rungs, isCutShort, shelf: shelfOf(caseload, group, rungs, weights) };
}

/**
 * Takes groups that each stand at their own lowest cost, and charges a case that lacks several sets only once. That can
 * only make a set worth less, so only lower stocks are tried.
 */
export async function chargeCasesOnce(caseload: Caseload, groups: readonly Group[], task: Task): Promise<Group[]> {
  const label = "Weighing each set for its cases";
  let ladders = await mapWatched(groups, label, task, (group) => ladderOf(caseload, group, FIRST_FEWER));
  for (;;) {
    const shelves = ladders.map(({ shelf }) => shelf);
    const [{ chosen }] = chooseStockings(shelves, caseload.count, [lowestTotal], task.check);
    const isAnyCutShort = ladders.some(({ isCutShort }, shelf) => isCutShort(chosen[shelf]));
    if (!isAnyCutShort) return ladders.map(({ group, rungs }, shelf) => restocked(group, rungs[chosen[shelf]]));
    ladders = await mapWatched([...ladders.entries()], label, task, ([shelf, ladder]) =>
      ladder.isCutShort(chosen[shelf]) ? ladderOf(caseload, ladder.group, 4 * ladder.fewer) : ladder,
    );
  }
}
