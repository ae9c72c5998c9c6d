import type { Purchase, Purchases } from "../../src-shared/model/budget.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Service, SetPlan } from "../../src-shared/model/plan.ts";
import { sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Option } from "../solver/knapsack.ts";
import { stocksToday, type Group } from "./group.ts";
import { byName } from "./plan.ts";
import { solveHospital } from "./solve.ts";
import { overallService } from "./totals.ts";
import { mapWatched } from "./watch.ts";

/** One way to spend on a group. */
export interface Choice extends Option {
  buy: number[];
  services: Service[];
}

export const shortageCost = (services: readonly Service[]): number =>
  sumOf(services, (service) => service.shortageCostPerYear);

export const toCents = (amount: number): number => Math.round(amount * 100) / 100;

/** A set type with no price is not bought. */
export const mostToBuy = ({ price, toBuy }: SetPlan): number => (price === null ? 0 : toBuy);

export const priceOf = ({ sets }: Group, buy: readonly number[]): number =>
  toCents(sumOf(buy, (count, side) => count * (sets[side].price ?? 0)));

function purchaseOf(set: SetPlan, buy: number, after: Service): Purchase[] {
  const { name, specialty, owned, recommended, price, now, partner } = set;
  if (buy === 0 || owned === null || price === null || now === null) return [];
  return [{ name, specialty, owned, recommended, buy, price, cost: toCents(buy * price), before: now, after, partner }];
}

/** Adds up one choice for each group. */
export function purchasesOf(groups: readonly Group[], chosen: readonly Choice[]): Purchases {
  const lines = groups.flatMap(({ sets }, group) =>
    sets.map((set, side) => ({ set, buy: chosen[group].buy[side], after: chosen[group].services[side] })),
  );
  const sets = lines.map(({ set }) => set).sort(byName);
  const known = lines.flatMap((line) => (line.set.now ? [{ ...line, before: line.set.now }] : []));
  const overall = (when: "before" | "after") =>
    overallService(
      known.map(({ set }) => set),
      known.map((line) => line[when]),
    );
  const removed = ({ before, after }: Purchase) => before.shortageCostPerYear - after.shortageCostPerYear;

  return {
    spent: toCents(sumOf(chosen, (choice) => choice.cost)),
    fullCost: toCents(sumOf(sets, (set) => set.purchaseCost)),
    savedPerYear: sumOf(chosen, (choice) => choice.benefit),
    purchases: lines
      .flatMap(({ set, buy, after }) => purchaseOf(set, buy, after))
      .sort((a, b) => removed(b) - removed(a) || byName(a, b)),
    service: known.length === 0 ? null : { before: overall("before"), after: overall("after") },
    unpriced: sets.filter((set) => set.toBuy > 0 && set.price === null).map(({ name, toBuy }) => ({ name, toBuy })),
    uncounted: sets.filter((set) => set.status === "unknown").map(({ name }) => name),
  };
}

function fullChoice(group: Group): Choice {
  const today = stocksToday(group);
  const buy = group.sets.map(mostToBuy);
  const services = group.serviceAt(today.map((stock, side) => stock + buy[side]));
  const benefit = shortageCost(group.serviceAt(today)) - shortageCost(services);
  return { buy, services, cost: priceOf(group, buy), benefit };
}

export async function buyEverything(hospital: Hospital, task: Task): Promise<Purchases> {
  const { groups } = await solveHospital(hospital, {}, task);
  return purchasesOf(groups, await mapWatched(groups, "Weighing each purchase", task, fullChoice));
}
