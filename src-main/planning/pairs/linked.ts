import type { Both, PairPlan, Service, SetPlan } from "../../../src-shared/model/plan.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import { both } from "../../solver/pair/model.ts";
import { planAlone } from "../stocks/alone.ts";
import { stocksToday, type Group } from "../stocks/group.ts";
import { memoOn } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { dailyCostOf, serviceOf, setPlanOf } from "../stocks/set-plan.ts";
import { pairCurveOf } from "./curves.ts";

const groupsOf = memoOn<SetModel, WeakMap<SetModel, Group>>(() => new WeakMap());

/** Weighs one set of a type as more than any number of the other. */
const DEAR = 1e6;

function costOfShortage({ pricing }: SetModel): number {
  if (pricing.kind !== "per-shortage") throw new Error("A pair is planned only at a cost per shortage.");
  return pricing.costs[0];
}

/** What two linked set types are chosen by, and what any stocks of them give. */
function linkOf(models: Both<SetModel>) {
  const terms = both((side) => models[side].terms);
  const covers = both((side) => models[side].setType.canCover !== null);
  const curve = pairCurveOf(models, covers);
  const dailyCost = both((side) => dailyCostOf(models[side]));
  const priced = dailyCost.filter((cost) => cost > 0).length;
  const objective: SetModel["objective"] = models.every((model) => model.objective === "cost") ? "cost" : "service";
  const targets = both((side) => terms[side].target);
  const shortageCosts = both((side) => [costOfShortage(models[side])]);
  const substitutionCost = both((side) => terms[side].substitutionCost);
  const apart = both((side) =>
    planAlone(models[side].objective === objective ? models[side] : { ...models[side], objective }),
  );

  function serviceAt(stocks: readonly number[]): Both<Service> {
    const { shortagePerDay, fillRate, shortageFreeDays, lentPerDay, error } = curve.evaluate([stocks[0], stocks[1]]);
    return both((side) => {
      const day = {
        shortagePerDay: shortagePerDay[side],
        fillRate: fillRate[side],
        shortageFreeDays: shortageFreeDays[side],
        error,
      };
      const borrowing = lentPerDay[1 - side] * substitutionCost[1 - side];
      return serviceOf(models[side], stocks[side], day, day.shortagePerDay * shortageCosts[side][0] + borrowing);
    });
  }

  let floors: ReturnType<typeof curve.costFloors> | undefined;
  function surelyCostsOver(stocks: readonly number[], amount: number): boolean {
    floors ??= curve.costFloors({ dailyCost: [0, 0], shortageCosts, substitutionCost });
    return floors.some((floor) => floor([stocks[0], stocks[1]]) * models[0].history.openDaysPerYear > amount);
  }

  /** The cheapest stocks from `from` up that keep each own target, and the least stocks that this left open. */
  function cheapestFrom(from: Both<number>): { stocks: Both<number>; least: Both<number> } {
    const stocks = curve.cheapest({ dailyCost, shortageCosts, substitutionCost }, from);
    const { fillRate } = curve.evaluate(stocks);
    const misses = both((side) => models[side].keepsTarget && !meetsTarget(fillRate[side], targets[side]));
    if (!misses.includes(true)) return { stocks, least: from };
    return cheapestFrom(both((side) => (misses[side] ? stocks[side] + 1 : from[side])));
  }

  /** With one price known, more of one type for fewer of the other may cost more, so neither goes above its stock apart. */
  function smallestFrom(least: Both<number>): Both<number> {
    const stocks = curve.smallest(targets, priced === 2 ? dailyCost : null, least);
    const alone = both((side) => Math.max(least[side], apart[side].stocks[0]));
    const raised = stocks.findIndex((stock, side) => stock > alone[side]);
    if (priced !== 1 || raised < 0) return stocks;
    const weights = both((side) => (side === raised ? DEAR : 1));
    return curve.smallest(
      targets,
      weights,
      both((side) => (side === raised ? alone[side] : least[side])),
    );
  }

  const bestFrom = (least: Both<number>) =>
    objective === "cost" ? cheapestFrom(least) : { stocks: smallestFrom(least), least };

  return { models, terms, covers, curve, objective, targets, apart, serviceAt, surelyCostsOver, bestFrom };
}

type Link = ReturnType<typeof linkOf>;

/** The best stock of one side, up to its recommended one, while the other keeps what it has and gets no more. */
function bestBeside(link: Link, side: number, today: number[], recommended: number): number {
  const { terms, targets, objective, serviceAt, bestFrom } = link;
  const joint = bestFrom(both((each) => Math.max(terms[each].minimum, today[each]))).stocks;
  if (joint[1 - side] === today[1 - side]) return joint[side];
  const servicesWith = (stock: number) => serviceAt(today.with(side, stock));
  const totalWith = (stock: number) => sumOf(servicesWith(stock), ({ totalPerYear }) => totalPerYear);
  const isEnough = (stock: number) =>
    objective === "cost"
      ? totalWith(stock) <= totalWith(stock + 1)
      : servicesWith(stock).every(({ fillRate }, each) => meetsTarget(fillRate, targets[each]));
  let stock = joint[side];
  while (stock < recommended && !isEnough(stock)) stock++;
  return stock;
}

function pairPlanOf(
  { models, terms, covers, curve, objective, serviceAt, ...link }: Link,
  stocks: Both<number>,
): PairPlan {
  const after = serviceAt(stocks);
  const apart = both((side) => link.apart[side].sets[0].after);
  const { lentPerDay, error } = curve.evaluate(stocks);
  const saved = (of: (service: Service, side: number) => number | null) =>
    sum(both((side) => (of(apart[side], side) ?? 0) - (of(after[side], side) ?? 0)));
  const hasPrices = terms.every(({ ownershipPerYear }) => ownershipPerYear !== null);
  return {
    names: both((side) => models[side].setType.name),
    covers,
    owned: both((side) => terms[side].owned),
    recommended: both((side) => after[side].sets),
    apart: both((side) => apart[side].sets),
    lentPerYear: both((side) => lentPerDay[side] * models[side].history.openDaysPerYear),
    setsSaved: saved(({ sets }) => sets),
    priceSaved: hasPrices ? saved(({ sets }, side) => sets * (terms[side].price ?? 0)) : null,
    savedPerYear: hasPrices ? saved(({ totalPerYear }) => totalPerYear) : null,
    objective,
    error,
  };
}

function groupAt(link: Link, least: number[], stocks: Both<number>, decidedBy: readonly SetPlan["decidedBy"][]): Group {
  const { models, terms, serviceAt, surelyCostsOver } = link;
  const today = stocksToday({ models, stocks });
  // What each lends or borrows today depends on both shelves.
  const now = terms.every(({ usable }) => usable !== null) ? serviceAt(today) : null;
  const after = serviceAt(stocks);
  const sets = both((side) => {
    // The best mix takes no account of what is on the shelf. Nobody should buy what a spare substitute does already.
    const swapsMix = stocks[side] > today[side] && stocks[1 - side] < today[1 - side] && decidedBy[side] !== "cases";
    const keeping = swapsMix ? bestBeside(link, side, today, stocks[side]) : stocks[side];
    return setPlanOf(models[side], {
      now: now?.[side] ?? null,
      after: after[side],
      decidedBy: decidedBy[side],
      partner: models[1 - side].setType.name,
      toBuyWithSpares: keeping < stocks[side] ? keeping - today[side] : null,
    });
  });
  const at: Group["at"] = ([first, second], reasons) => groupAt(link, least, [first, second], reasons);
  return { models, stocks, sets, pair: pairPlanOf(link, stocks), least, at, serviceAt, surelyCostsOver };
}

function solve(models: Both<SetModel>): Group {
  const link = linkOf(models);
  const minimum = both((side) => models[side].terms.minimum);
  const { stocks, least } = link.bestFrom(minimum);
  const { lentPerDay } = link.curve.evaluate(stocks);
  const decidedBy = both((side) => {
    const idle = models[side].curve.meanDemand === 0 && lentPerDay[side] === 0;
    const atMinimum = stocks[side] === minimum[side] && planAlone(models[side]).sets[0].decidedBy === "minimum";
    if (idle || atMinimum) return "minimum";
    return stocks[side] === least[side] && least[side] > minimum[side] ? "service" : link.objective;
  });
  return groupAt(link, least, stocks, decidedBy);
}

/** The pair's plan, if it has been solved already. */
export const solvedLinked = ([first, second]: Both<SetModel>): Group | undefined => groupsOf(first).get(second);

/** Plans two linked set types as one choice. */
export function planLinked(models: Both<SetModel>): Group {
  const group = solvedLinked(models) ?? solve(models);
  groupsOf(models[0]).set(models[1], group);
  return group;
}
