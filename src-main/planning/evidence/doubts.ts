import type { StockRange, Warning } from "../../../src-shared/model/evidence.ts";
import { largestStock } from "../../demand/dated-stock.ts";
import type { History } from "../../demand/history.ts";
import type { ServiceCurve } from "../../solver/curve.ts";
import { chooseStock, planAlone } from "../stocks/alone.ts";
import { limitByTheDay, limitByTheHour, type Limit } from "./limit.ts";
import { stockRange } from "./ranges.ts";
import { resampleCurves } from "./resample-curves.ts";
import { warningsFor } from "./warnings.ts";
import type { Group } from "../stocks/group.ts";
import { memoOn, Recent } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { returnRule } from "../shelf/return-rule.ts";
import { checkCancelled } from "../watch.ts";

interface Kept {
  limits: Recent<Limit>;
  alteredCurves: WeakMap<History, ServiceCurve>;
}

/** What is kept with a curve outlives a change of target or cost, as the curve does. */
const keptWith = memoOn<ServiceCurve, Kept>(() => ({
  limits: new Recent(1),
  alteredCurves: new WeakMap(),
}));

function curveFrom(model: SetModel, history: History): ServiceCurve {
  const { alteredCurves } = keptWith(model.curve);
  const curve = alteredCurves.get(history) ?? model.forecastFrom(history).curve;
  alteredCurves.set(history, curve);
  return curve;
}

const subjectOf = (model: SetModel) => ({
  history: model.history,
  name: model.setType.name,
  needed: planAlone(model).stocks[0],
  restock: (history: History) => chooseStock(model, curveFrom(model, history)),
});

function limitOf(model: SetModel, borrowable: number): Limit | null {
  const { history, setType, stock, turnaround } = model;
  // A vendor brings loaners for each case, so their count is no limit.
  if (stock === null || setType.ownership === "loaner") return null;
  const subject = { history, name: setType.name, stock, borrowable };
  return keptWith(model.curve).limits.get(`${JSON.stringify(stock)} ${borrowable}`, () =>
    turnaround.kind === "days"
      ? limitByTheDay(subject, turnaround.days)
      : limitByTheHour(subject, model.logged(), returnRule(model.reprocessing)),
  );
}

export function warningsOf({ models, pair }: Group, side: number): Warning[] {
  const model = models[side];
  const lender = pair?.covers[1 - side] ? models[1 - side] : null;
  const lent = !lender ? 0 : lender.stock ? largestStock(lender.stock) : Infinity;
  const borrowable = lent + model.terms.outOfService;
  return warningsFor({ ...subjectOf(model), limit: limitOf(model, borrowable), countsHidden: model.hiddenDemand });
}

const rangeAlone = memoOn((model: SetModel) => {
  const subject = subjectOf(model);
  const curveOf = resampleCurves(model.chain, subject.needed);
  const restock = (history: History) => chooseStock(model, curveOf(model.forecastFrom(history)));
  return stockRange({ ...subject, restock }, checkCancelled);
});

/** In sets to own. A linked set type's range is its own, moved by what the link changes. */
export function rangeOf({ models, stocks }: Group, side: number): StockRange {
  const model = models[side];
  const { minimum, outOfService } = model.terms;
  const range = rangeAlone(model);
  const moved = (stock: number) => Math.max(minimum, stock + stocks[side] - planAlone(model).stocks[0]) + outOfService;
  return { ...range, low: moved(range.low), high: moved(range.high) };
}
