import type { ImpliedCost, SetPlan } from "../../../src-shared/model/plan.ts";
import { hugeCost, neverPays } from "../../../src-shared/wording/set-type.ts";
import { impliedShortageCost } from "../../solver/chain/optimum.ts";
import type { SetModel } from "../model/set-model.ts";
import { dailyCostOf } from "./set-plan.ts";

/** One more set cuts shortages severalfold, so ranges within this factor of each other are ordinary. */
const WILDLY = 10;
const FEWEST_TO_COMPARE = 5;

/** What today's stock says that a shortage costs. */
export function impliedCostOf(model: SetModel): ImpliedCost | null {
  const { curve, terms } = model;
  if (terms.usable === null || !terms.ownershipPerYear || curve.meanDemand === 0) return null;
  return { ...impliedShortageCost(curve, terms.usable, dailyCostOf(model)), outlier: null };
}

/** The median, over set types, of the middle of each range. Null when there are too few to compare. */
export function typicalImpliedCost(sets: readonly SetPlan[]): number | null {
  const middles = sets
    .flatMap(({ impliedCost }) => {
      const [low, high] = [impliedCost?.low ?? impliedCost?.high, impliedCost?.high ?? impliedCost?.low];
      return low && high ? [Math.sqrt(low * high)] : [];
    })
    .sort((a, b) => a - b);
  if (middles.length < FEWEST_TO_COMPARE) return null;
  const median = middles[middles.length >> 1];
  return median < hugeCost ? median : null;
}

/** Marks a set type whose whole range lies far from the typical cost: that is where money is misplaced. */
export function withOutlier(set: SetPlan, typical: number | null): SetPlan {
  if (set.impliedCost === null || set.owned === null || typical === null) return set;
  const { low, high } = set.impliedCost;
  // Sets kept for a minimum are there by choice, whatever they imply.
  const aboveMinimum = set.owned - set.outOfService > set.minimum;
  const tooMany = aboveMinimum && (neverPays(set.impliedCost) || (low ?? 0) > typical * WILDLY);
  const tooFew = high !== null && high < typical / WILDLY;
  return tooMany || tooFew ? { ...set, impliedCost: { low, high, outlier: tooMany ? "high" : "low" } } : set;
}
