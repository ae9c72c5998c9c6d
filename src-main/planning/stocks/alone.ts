import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { ServiceCurve } from "../../solver/curve.ts";
import type { Group } from "./group.ts";
import { memoOn } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { dailyCostOf, serviceOf, setPlanOf } from "./set-plan.ts";

const leastOf = ({ terms, keepsTarget }: SetModel, curve: ServiceCurve, minimum: number): number =>
  keepsTarget && curve.meanDemand > 0 ? Math.max(minimum, curve.smallest(terms.target)) : minimum;

/** The usable stock that a set type's objective asks for on a curve, from `minimum` up. */
export function chooseStock(model: SetModel, curve: ServiceCurve, minimum = model.terms.minimum): number {
  if (curve.meanDemand === 0) return minimum;
  return model.objective === "cost"
    ? curve.cheapest(dailyCostOf(model), model.pricing, leastOf(model, curve, minimum))
    : Math.max(minimum, curve.smallest(model.terms.target));
}

function groupAt(model: SetModel, stock: number, decidedBy: SetPlan["decidedBy"]): Group {
  const { curve, terms, pricing } = model;
  const service = (sets: number) => serviceOf(model, sets, curve.service(sets), curve.shortageCost(sets, pricing));
  const now = terms.usable === null ? null : service(terms.usable);
  return {
    models: [model],
    stocks: [stock],
    sets: [setPlanOf(model, { now, after: service(stock), decidedBy })],
    pair: null,
    least: [model.objective === "cost" ? leastOf(model, curve, terms.minimum) : terms.minimum],
    at: ([only], [reason]) => groupAt(model, only, reason),
    serviceAt: ([only]) => [service(only)],
  };
}

/** Plans a set type with no substitute. */
export const planAlone = memoOn((model: SetModel): Group => {
  const { curve, terms, objective, keepsTarget } = model;
  const wanted = chooseStock(model, curve, 0);
  if (wanted < terms.minimum || curve.meanDemand === 0) return groupAt(model, chooseStock(model, curve), "minimum");
  const isRaised = keepsTarget && wanted > chooseStock({ ...model, keepsTarget: false }, curve, 0);
  return groupAt(model, wanted, isRaised ? "service" : objective);
});
