import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Protocol } from "../../src-shared/model/scenario.ts";
import type { SetType } from "../../src-shared/model/set-type.ts";
import type { Turnaround } from "../../src-shared/model/turnaround.ts";
import { noRecords } from "../../src-shared/model/use-records.ts";
import { nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { datedStockOf, type DatedStock } from "../demand/dated-stock.ts";
import { sourceOf, type Source } from "../demand/drawn/source.ts";
import { unchanged, type Outlook } from "../demand/growth.ts";
import type { History } from "../demand/history.ts";
import type { ServiceCurve } from "../solver/curve.ts";
import type { ShortagePricing } from "../solver/optimum.ts";
import { withHiddenHours } from "./evidence/hidden-hours.ts";
import { forecast, type Forecast, type ForecastRequest } from "./forecast.ts";
import { historiesOf } from "./histories.ts";
import { memoOn, Recent } from "./memo.ts";
import { pricingOf } from "./pricing.ts";
import type { Reprocessing } from "./shelf/return-rule.ts";
import { shelvesOf } from "./shelf/shelves.ts";
import { termsOf, type Terms } from "./terms.ts";

export type { Outlook };

/** What a plan supposes beyond the hospital's own data. */
export interface Supposing {
  outlook?: (setType: SetType) => Outlook;
  /** Plans for the lowest cost under this protocol. */
  protocol?: Protocol | null;
}

/** One set type, ready to solve. Equal inputs give the same object, which keys every later cache. */
export interface SetModel extends Forecast {
  setType: SetType;
  terms: Terms;
  history: History;
  /** The one that it is planned with. `returnRule(reprocessing)` applies it. */
  turnaround: Turnaround;
  reprocessing: Reprocessing;
  /** The usable sets on each day. Null when it is not counted. */
  stock: DatedStock | null;
  onOrder: number;
  /** The lowest cost needs a price. Without one, or under a case target, a set type starts from its service target. */
  objective: "service" | "cost";
  /** It has a target of its own, which holds under the lowest cost too. */
  keepsTarget: boolean;
  pricing: ShortagePricing;
  /** The curve that another history would have given, for ranges and warnings. */
  curveFrom: (history: History) => ServiceCurve;
  /** What its days are drawn from. */
  source: () => Source;
}

/** Beyond this target, so few uses go short that it takes a longer run to count them. */
const FINEST_TARGET = 0.999;

function refuseCertainty({ setType, terms, curve, objective, keepsTarget }: SetModel, hasPeak: boolean): void {
  if (curve.meanDemand === 0 || hasPeak || terms.target < 1 || (objective === "cost" && !keepsTarget)) return;
  throw new Refusal(
    `No stock of "${setType.name}" meets a target of 100%: a busier day than any so far can always come. ` +
      "Choose a lower target, such as 99.9%.",
  );
}

interface Kept {
  forecasts: Recent<Forecast>;
  models: Recent<SetModel>;
}

/** Enough for every turnaround of a comparison, and the plan beside them. */
const MOST_KEPT = 10;

const keptOf = memoOn<History, (detail: object) => Map<string, Kept>>(() => memoOn(() => new Map()));

function keptFor(history: History, { detail }: Hospital, name: string): Kept {
  const all = keptOf(history)(detail ?? noRecords);
  const kept = all.get(name) ?? { forecasts: new Recent(MOST_KEPT), models: new Recent(MOST_KEPT) };
  all.set(name, kept);
  return kept;
}

/** Makes the models of one hospital. Only what a change touches is estimated and solved again. */
export function modeller(hospital: Hospital, { outlook, protocol }: Supposing = {}) {
  const { settings, log, detail, orders = [] } = hospital;
  const { estimate, hiddenDemand, leadMinutes } = settings;
  const historyOf = historiesOf(hospital);
  const shelves = shelvesOf(hospital);
  const ordersByKey = Map.groupBy(orders, ({ set }) => nameKey(set));
  const wantsLowestCost = Boolean(protocol) || settings.objective === "cost";

  function modelOf(setType: SetType): SetModel {
    const { name } = setType;
    const terms = termsOf(setType, settings);
    const history = historyOf(terms.openDays);
    const turnaround = shelves.turnaroundFor(setType);
    const byTheDay = turnaround.kind === "days";
    const stock = datedStockOf(hospital, setType);
    const censoredAt = hiddenDemand ? stock : null;
    const coming = outlook?.(setType) ?? unchanged;
    const isFine = !byTheDay && terms.target > FINEST_TARGET;
    const objective = wantsLowestCost && terms.ownershipPerYear !== null ? "cost" : "service";
    const pricing = pricingOf(protocol ?? "cancel", terms.shortageCost, settings);
    const onOrder = orders.length === 0 ? 0 : sumOf(ordersByKey.get(nameKey(name)) ?? [], (order) => order.quantity);

    const { forecasts, models } = keptFor(history, hospital, name);
    const forecastKey = JSON.stringify([turnaround, byTheDay ? estimate : [leadMinutes, isFine], censoredAt, coming]);
    return models.get(forecastKey + JSON.stringify([setType, terms, objective, pricing, stock, onOrder]), () => {
      const reprocessing = shelves.reprocessingOf(setType);
      const request: ForecastRequest = {
        log,
        detail,
        history,
        name,
        outlook: coming,
        isFine,
        reprocessing,
        estimate,
        censoredAt,
      };
      const model: SetModel = {
        ...forecasts.get(forecastKey, () => forecast(request)),
        setType,
        terms,
        history,
        turnaround,
        reprocessing,
        stock,
        onOrder,
        objective,
        keepsTarget: objective === "cost" && setType.target !== null,
        pricing,
        curveFrom: (other) => forecast(request, other).curve,
        source: () => sourceOf(request, withHiddenHours(request, history)),
      };
      refuseCertainty(model, byTheDay && estimate === "observed" && coming.factor === 1 && coming.blocks.length === 0);
      return model;
    });
  }

  return { history: historyOf(settings.openDays), modelOf };
}
