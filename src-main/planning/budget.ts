import { counted } from "../../src-shared/format.ts";
import { limits } from "../../src-shared/limits.ts";
import type { Budget } from "../../src-shared/model/budget.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import { benefitCurve, chooseWithinBudget } from "../solver/knapsack.ts";
import { stocksToday, type Group } from "./group.ts";
import { memoOn, Recent } from "./memo.ts";
import { mostToBuy, priceOf, purchasesOf, shortageCost, toCents, type Choice } from "./purchases.ts";
import type { Supposing } from "./set-model.ts";
import { solveHospital } from "./solve.ts";
import { mapWatched } from "./watch.ts";

const CURVE_STEPS = 20;

const upTo = (most: number) => Array.from({ length: most + 1 }, (_, count) => count);

/** Each purchase is a stock to solve. Only for a lone set type away a day or less does that take no time. */
function refuseTooMany({ sets }: Group): void {
  const purchases = sets.reduce((ways, set) => ways * (mostToBuy(set) + 1), 1);
  const isTooMany =
    sets.length > 1
      ? purchases > limits.budget.pairPurchases
      : sets[0].daysAway > 1 && mostToBuy(sets[0]) > limits.budget.setsToBuy;
  if (!isTooMany) return;
  const lacking = sets.map((set) => `"${set.name}" lacks ${counted(set.toBuy, "set")}`).join(" and its linked ");
  throw new Refusal(
    `${lacking}, which is too many for a budget to weigh. ` +
      `Check the number owned, or ${sets.length > 1 ? "remove the link" : "leave the price empty to set it aside"}.`,
  );
}

/** Every purchase up to the recommended stocks, from the cheapest. */
function basketsOf(group: Group): Pick<Choice, "buy" | "cost">[] {
  return group.sets
    .reduce<number[][]>(
      (partial, set) => partial.flatMap((basket) => upTo(mostToBuy(set)).map((n) => [...basket, n])),
      [[]],
    )
    .map((buy) => ({ buy, cost: priceOf(group, buy) }))
    .sort((a, b) => a.cost - b.cost);
}

/**
 * The purchases worth weighing, buying nothing first. Most of a pair's cannot beat a cheaper one, and a floor shows
 * that without solving them. One that can only draw level is kept if it has more sets, as a minimum may ask for them.
 */
const choicesOf = memoOn((group: Group): Choice[] => {
  const today = stocksToday(group);
  const before = shortageCost(group.serviceAt(today));
  const rounding = 1e-11 * before;
  const choices: Choice[] = [];
  let best = { left: Infinity, sets: 0 };
  for (const { buy, cost } of basketsOf(group)) {
    const stocks = today.map((stock, side) => stock + buy[side]);
    const sets = sum(buy);
    if (group.surelyCostsOver?.(stocks, best.left + (sets > best.sets ? rounding : -rounding))) continue;
    const services = group.serviceAt(stocks);
    const left = shortageCost(services);
    choices.push({ buy, services, cost, benefit: before - left });
    if (left < best.left) best = { left, sets };
  }
  return choices;
});

/** Money left over goes to sets that remove no shortage cost but are recommended all the same, as for a minimum. */
function topUp(choices: readonly Choice[][], chosen: readonly Choice[], amount: number): Choice[] {
  let left = amount - sumOf(chosen, (choice) => choice.cost);
  return chosen.map((choice, group) => {
    const fuller = choices[group].findLast(
      ({ cost, benefit }) => benefit >= choice.benefit && toCents(cost - choice.cost) <= toCents(left),
    );
    left -= (fuller ?? choice).cost - choice.cost;
    return fuller ?? choice;
  });
}

/** The curve does not depend on the amount, so it is kept while the user tries amounts. */
const curves = new Recent<Budget["curve"]>(2);

function curveOf(choices: Choice[][], fullCost: number, task: Task): Budget["curve"] {
  const open = choices.filter((group) => group.length > 1);
  return curves.get(JSON.stringify(open, ["cost", "benefit"]), () => {
    const budgets = [...new Set(upTo(CURVE_STEPS).map((step) => toCents((fullCost * step) / CURVE_STEPS)))];
    return benefitCurve(open, budgets, task.check).map(({ benefit, ...point }) => ({
      ...point,
      savedPerYear: benefit,
    }));
  });
}

export async function spendBudget(
  hospital: Hospital,
  amount: number,
  supposing: Supposing,
  task: Task,
): Promise<Budget> {
  const { groups } = await solveHospital(hospital, supposing, task);
  groups.forEach(refuseTooMany);
  const choices = await mapWatched(groups, "Weighing each purchase", task, choicesOf);
  task.report({ label: "Choosing the best purchases", done: 0, total: 0 });
  const best = chooseWithinBudget(choices, amount, task.check).map((index, group) => choices[group][index]);
  const purchases = purchasesOf(groups, topUp(choices, best, amount));
  return { amount, ...purchases, curve: curveOf(choices, purchases.fullCost, task) };
}
