import { limits } from "../../src-shared/limits.ts";
import type { Both, PairPlan, Service } from "../../src-shared/model/plan.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import { meetsTarget } from "../../src-shared/target.ts";
import { jointDemand } from "../demand/joint.ts";
import { createChain, type Chain } from "../solver/chain.ts";
import { smallestStock } from "../solver/optimum.ts";
import { both } from "../solver/pair-model.ts";
import { cheapestPair, createPair, pairCostFloors, smallestPair, type Pair } from "../solver/pair.ts";
import { planAlone } from "./alone.ts";
import { stocksToday, type Group } from "./group.ts";
import { memoOn, Recent } from "./memo.ts";
import type { SetModel } from "./set-model.ts";
import { dailyCostOf, serviceOf, setPlanOf } from "./set-plan.ts";
import { checkCancelled } from "./watch.ts";

const pairsOf = memoOn<Chain, (other: Chain) => Recent<Pair>>(() => memoOn(() => new Recent(2)));
const groupsOf = memoOn<SetModel, WeakMap<SetModel, Group>>(() => new WeakMap());

/** The pair's chain outlives a change of target or cost, and so does every stock that it has evaluated. */
function pairOf(models: Both<SetModel>, covers: Both<boolean>): Pair {
  return pairsOf(models[0].chain)(models[1].chain).get(covers.join(), () => {
    const names = both((side) => models[side].setType.name);
    const cycles = both((side) => models[side].demand.cycle);
    const daysAway = both((side) => models[side].terms.daysAway);
    return createPair({ demand: jointDemand(models[0].history, names, cycles), covers, daysAway }, checkCancelled);
  });
}

function costOfShortage({ pricing }: SetModel): number {
  if (pricing.kind !== "per-shortage") throw new Error("A pair is planned only at a cost per shortage.");
  return pricing.costs[0];
}

function solve(models: Both<SetModel>): Group {
  const terms = both((side) => models[side].terms);
  const covers = both((side) => models[side].setType.canCover !== null);
  const pair = pairOf(models, covers);
  const dailyCost = both((side) => dailyCostOf(models[side]));
  const priced = dailyCost.every((cost) => cost > 0);
  const objective = priced && models.every((model) => model.objective === "cost") ? "cost" : "service";
  const minimum = both((side) => terms[side].minimum);
  const targets = both((side) => terms[side].target);
  const shortageCosts = both((side) => [costOfShortage(models[side])]);
  const substitutionCost = both((side) => terms[side].substitutionCost);

  const serviceAt = (stocks: readonly number[]): Both<Service> => {
    const { shortagePerDay, fillRate, shortageFreeDays, lentPerDay, error } = pair.evaluate([stocks[0], stocks[1]]);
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
  };

  let floors: ReturnType<typeof pairCostFloors> | undefined;
  const surelyCostsOver = (stocks: readonly number[], amount: number) => {
    floors ??= pairCostFloors(pair, { dailyCost: [0, 0], shortageCosts, substitutionCost });
    return floors.some((floor) => floor([stocks[0], stocks[1]]) * models[0].history.openDaysPerYear > amount);
  };

  const bestFrom = (least: Both<number>) =>
    objective === "cost"
      ? cheapestPair(pair, { dailyCost, shortageCosts, substitutionCost }, least)
      : smallestPair(pair, targets, priced ? dailyCost : null, least);
  const stocks = bestFrom(minimum);
  const today = stocksToday({ models, stocks });
  const [now, after] = [serviceAt(today), serviceAt(stocks)];

  /** The best stock of one side, up to its recommended one, while the other keeps what it has and gets no more. */
  function bestBeside(side: number): number {
    const joint = bestFrom(both((each) => Math.max(minimum[each], today[each])));
    if (joint[1 - side] === today[1 - side]) return joint[side];
    const servicesWith = (stock: number) => serviceAt(today.with(side, stock));
    const totalWith = (stock: number) => sumOf(servicesWith(stock), ({ totalPerYear }) => totalPerYear);
    const isEnough = (stock: number) =>
      objective === "cost"
        ? totalWith(stock) <= totalWith(stock + 1)
        : servicesWith(stock).every(({ fillRate }, each) => meetsTarget(fillRate, targets[each]));
    let stock = joint[side];
    while (stock < stocks[side] && !isEnough(stock)) stock++;
    return stock;
  }

  const apart = both((side) => planAlone({ ...models[side], objective }).sets[0].after);
  const { lentPerDay, error } = pair.evaluate(stocks);
  const saved = (of: (service: Service, side: number) => number | null) =>
    sum(both((side) => (of(apart[side], side) ?? 0) - (of(after[side], side) ?? 0)));
  const hasPrices = terms.every(({ price }) => price !== null);

  const plan: PairPlan = {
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
  const sets = both((side) => {
    const idle = models[side].chain.meanDemand === 0 && lentPerDay[side] === 0;
    const atMinimum = stocks[side] === minimum[side] && planAlone(models[side]).sets[0].decidedBy === "minimum";
    // The best mix takes no account of what is on the shelf. Nobody should buy what a spare substitute does already.
    const swapsMix = stocks[side] > today[side] && stocks[1 - side] < today[1 - side];
    const keeping = swapsMix ? bestBeside(side) : stocks[side];
    return setPlanOf(models[side], {
      now: terms[side].usable === null ? null : now[side],
      after: after[side],
      decidedBy: idle || atMinimum ? "minimum" : objective,
      partner: plan.names[1 - side],
      toBuyWithSpares: keeping < stocks[side] ? keeping - today[side] : null,
    });
  });
  return { models, stocks, sets, pair: plan, serviceAt, surelyCostsOver };
}

/** The uses of a busy day: as many as would cover 99% of all uses, were each day to start afresh. */
const busyDayOf = memoOn(({ demand }: Chain) => smallestStock(createChain({ demand, daysAway: 0 }), 0.99));

/** The work of a pair grows with the product of its two demands. One mistyped count can make that hours. */
export function isTooBusyToLink(models: Both<SetModel>): boolean {
  const [first, second] = both((side) => busyDayOf(models[side].chain));
  return first + second > limits.linkedUses.sum || first * second > limits.linkedUses.product;
}

/** In combinations of two busy days' counts: a dozen ordinary pairs, or one with twenty uses of each. */
const LITTLE_WORK = 400;

/** Whether these pairs take so little that showing them planned apart first would only make the numbers flicker. */
export function areQuickToLink(pairs: readonly Both<SetModel>[]): boolean {
  const size = ({ chain }: SetModel) => (chain.daysAway > 1 ? Infinity : busyDayOf(chain) + 1);
  return sumOf(pairs, (models) => (solvedLinked(models) ? 0 : size(models[0]) * size(models[1]))) <= LITTLE_WORK;
}

/** The pair's plan, if it has been solved already. */
export const solvedLinked = ([first, second]: Both<SetModel>): Group | undefined => groupsOf(first).get(second);

/** Plans two linked set types as one choice. */
export function planLinked(models: Both<SetModel>): Group {
  const group = solvedLinked(models) ?? solve(models);
  groupsOf(models[0]).set(models[1], group);
  return group;
}
