import type { Chain } from "../solver/chain.ts";
import { cheapestStock, shortageCostPerDay, smallestStock } from "../solver/optimum.ts";
import type { Group } from "./group.ts";
import { memoOn } from "./memo.ts";
import type { SetModel } from "./set-model.ts";
import { dailyCostOf, serviceOf, setPlanOf } from "./set-plan.ts";

/** The usable stock that a set type's objective asks for on a chain, from `minimum` up. */
export function chooseStock(model: SetModel, chain: Chain, minimum = model.terms.minimum): number {
  if (chain.meanDemand === 0) return minimum;
  return model.objective === "cost"
    ? cheapestStock(chain, dailyCostOf(model), model.pricing, minimum)
    : Math.max(minimum, smallestStock(chain, model.terms.target));
}

/** Plans a set type with no substitute. */
export const planAlone = memoOn((model: SetModel): Group => {
  const { chain, terms, pricing } = model;
  const service = (stock: number) =>
    serviceOf(model, stock, chain.service(stock), shortageCostPerDay(chain, stock, pricing));
  const wanted = chooseStock(model, chain, 0);
  const stock = wanted >= terms.minimum ? wanted : chooseStock(model, chain);
  const plan = setPlanOf(model, {
    now: terms.usable === null ? null : service(terms.usable),
    after: service(stock),
    decidedBy: wanted < terms.minimum || chain.meanDemand === 0 ? "minimum" : model.objective,
  });
  return { models: [model], stocks: [stock], sets: [plan], pair: null, serviceAt: ([only]) => [service(only)] };
});
