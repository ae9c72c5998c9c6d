import type { Service, SetPlan, SetStatus } from "../../../src-shared/model/plan.ts";
import type { Series } from "../../demand/history.ts";
import type { DayFigures } from "../../solver/chain/chain.ts";
import { memoOn } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { hoursOf } from "../shelf/hours.ts";

type Figures = Omit<DayFigures, "stock">;

/** A day's figures at a usable stock, as a year's. */
export function serviceOf({ terms, history }: SetModel, stock: number, day: Figures, costPerDay: number): Service {
  const sets = stock + terms.outOfService;
  const shortageCostPerYear = costPerDay * history.openDaysPerYear;
  const ownershipPerYear = terms.ownershipPerYear === null ? null : terms.ownershipPerYear * sets;
  return {
    sets,
    fillRate: day.fillRate,
    shortageFreeDays: day.shortageFreeDays,
    shortagesPerYear: day.shortagePerDay * history.openDaysPerYear,
    shortageCostPerYear,
    ownershipPerYear,
    totalPerYear: ownershipPerYear === null ? null : ownershipPerYear + shortageCostPerYear,
    error: day.error,
  };
}

/** The cost of owning one set for one open day. */
export const dailyCostOf = ({ terms, history }: SetModel): number =>
  (terms.ownershipPerYear ?? 0) / history.openDaysPerYear;

function statusOf(owned: number | null, recommended: number, used: boolean): SetStatus {
  if (owned !== null && owned < recommended) return "short";
  if (!used) return "review";
  if (owned === null) return "unknown";
  return owned > recommended ? "spare" : "right";
}

const busiestDayOf = memoOn(({ counts }: Series) => counts.reduce((most, count) => Math.max(most, count), 0));

type Decision = Pick<SetPlan, "now" | "after" | "decidedBy"> & Partial<Pick<SetPlan, "partner" | "toBuyWithSpares">>;

/** A set type's line of the plan, still without its implied cost and warnings. */
export function setPlanOf(model: SetModel, decision: Decision): SetPlan {
  const { now, after, decidedBy, partner = null, toBuyWithSpares = null } = decision;
  const { setType, terms, history, curve, onOrder, reprocessing } = model;
  const { owned, price } = terms;
  const recommended = after.sets;
  // A set type that is there to cover another is in use, though no log names it.
  const status = statusOf(owned, recommended, curve.meanDemand > 0 || decidedBy !== "minimum");
  const gap = owned === null ? 0 : recommended - owned;
  const toBuy = status === "short" && !terms.isVendors ? Math.max(0, gap - onOrder) : 0;
  const spare = status === "spare" && !terms.isVendors ? -gap : 0;
  const withSpares = toBuyWithSpares === null ? toBuy : Math.max(0, toBuyWithSpares - onOrder);
  const { turnaround } = reprocessing;
  return {
    name: setType.name,
    specialty: setType.specialty,
    status,
    owned,
    recommended,
    fillRate: after.fillRate,
    shortageFreeDays: after.shortageFreeDays,
    now,
    after,
    toBuy,
    spare,
    onOrder,
    ownership: setType.ownership ?? "owned",
    price,
    purchaseCost: price === null ? null : price * toBuy,
    idleValue: price === null ? null : price * spare,
    usesPerYear: curve.meanDemand * history.openDaysPerYear,
    busiestDay: busiestDayOf(history.series(setType.name)),
    decidedBy,
    target: terms.target,
    shortageCost: terms.shortageCost,
    daysAway: turnaround.kind === "days" ? turnaround.days : terms.daysAway,
    turnaround,
    ...hoursOf(reprocessing),
    minimum: terms.minimum,
    outOfService: terms.outOfService,
    partner,
    toBuyWithSpares: withSpares < toBuy ? withSpares : null,
    provisional: false,
    impliedCost: null,
    hiddenDemand: model.hiddenDemand,
    warnings: [],
  };
}
