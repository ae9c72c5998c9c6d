import type { StockRange, Warning } from "../../src-shared/model/evidence.ts";
import type { History } from "../demand/history.ts";
import { chooseStock, planAlone } from "./alone.ts";
import { stockRange } from "./evidence/ranges.ts";
import { warningsFor } from "./evidence/warnings.ts";
import type { Group } from "./group.ts";
import { memoOn } from "./memo.ts";
import type { SetModel } from "./set-model.ts";
import { checkCancelled } from "./watch.ts";

const subjectOf = (model: SetModel) => ({
  history: model.history,
  name: model.setType.name,
  needed: planAlone(model).stocks[0],
  restock: (history: History) => chooseStock(model, model.chainFrom(history)),
});

export function warningsOf({ models, pair }: Group, side: number): Warning[] {
  const { usable, daysAway } = models[side].terms;
  const borrowable = pair?.covers[1 - side] ? (models[1 - side].terms.usable ?? Infinity) : 0;
  return warningsFor({ ...subjectOf(models[side]), usable, borrowable, daysAway });
}

const rangeAlone = memoOn((model: SetModel) => stockRange(subjectOf(model), checkCancelled));

/** In sets to own. A linked set type's range is its own, moved by what the link changes. */
export function rangeOf({ models, stocks }: Group, side: number): StockRange {
  const model = models[side];
  const { minimum, outOfService } = model.terms;
  const range = rangeAlone(model);
  const moved = (stock: number) => Math.max(minimum, stock + stocks[side] - planAlone(model).stocks[0]) + outOfService;
  return { ...range, low: moved(range.low), high: moved(range.high) };
}
