import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Protocol } from "../../../src-shared/model/scenario.ts";
import { blankSetType, type SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import type { Turnaround } from "../../../src-shared/model/turnaround.ts";
import { noRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { datedStockOf, type DatedStock } from "../../demand/dated-stock.ts";
import { sourceOf, type Source } from "../../demand/drawn/source.ts";
import { unchanged, type Outlook } from "../../demand/growth.ts";
import type { History } from "../../demand/history.ts";
import type { LoggedUses } from "../../demand/uses/logged.ts";
import type { ShortagePricing } from "../../solver/chain/optimum.ts";
import { withHiddenHours } from "../evidence/hidden-hours.ts";
import { forecast, type Forecast, type ForecastRequest } from "./forecast.ts";
import { historiesOf } from "./histories.ts";
import { identityOf, memoOn, Recent } from "../memo.ts";
import { pricingOf } from "./pricing.ts";
import type { Reprocessing } from "../shelf/return-rule.ts";
import { shelvesOf } from "../shelf/shelves.ts";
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
  /** The forecast that another history would have given, for ranges and warnings. */
  forecastFrom: (history: History) => Forecast;
  /** Its uses in the period, as logged. */
  logged: () => LoggedUses;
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

/** Enough for every turnaround of a comparison, and the plan beside them. */
const MOST_KEPT = 10;

/** What outlives one plan of a hospital's use. */
class Kept {
  readonly #bySetType = new Map<string, { forecasts: Recent<Forecast>; models: Recent<SetModel> }>();
  readonly #numbers = new Map<string, number>();

  /** One number for all equal values. Keys are made for every set type at every change, so they must be short. */
  numberOf(value: unknown): number {
    const text = JSON.stringify(value);
    const number = this.#numbers.get(text) ?? this.#numbers.size;
    this.#numbers.set(text, number);
    return number;
  }

  readonly numberOfSetType = memoOn((setType: SetType) => this.numberOf(setType));

  of({ name }: SetType) {
    const kept = this.#bySetType.get(name) ?? {
      forecasts: new Recent<Forecast>(MOST_KEPT),
      models: new Recent<SetModel>(MOST_KEPT),
    };
    this.#bySetType.set(name, kept);
    return kept;
  }
}

const keptOf = memoOn<History, (detail: object) => Kept>(() => memoOn(() => new Kept()));

/** What the settings give a set type that has a price and no other figure of its own. */
function defaultsOf(settings: Settings, protocol: Protocol | null) {
  const terms = termsOf({ ...blankSetType(""), price: 1 }, settings);
  const { objective, estimate, hiddenDemand, turnaround, departmentHours, leadMinutes, lifeYears } = settings;
  const pricing = pricingOf(protocol ?? "cancel", terms.shortageCost, settings);
  return [
    terms,
    pricing,
    protocol,
    objective,
    estimate,
    hiddenDemand,
    turnaround,
    departmentHours,
    leadMinutes,
    lifeYears,
  ];
}

/** Makes the models of one hospital. Only what a change touches is estimated and solved again. */
export function modeller(hospital: Hospital, { outlook, protocol = null }: Supposing = {}) {
  const { settings, log, detail, orders = [] } = hospital;
  const { estimate, hiddenDemand, leadMinutes } = settings;
  const historyOf = historiesOf(hospital);
  const shelves = shelvesOf(hospital);
  const ordersByKey = Map.groupBy(orders, ({ set }) => nameKey(set));
  const kept = keptOf(historyOf(settings.openDays))(detail ?? noRecords);
  const defaults = kept.numberOf(defaultsOf(settings, protocol));

  function create(setType: SetType, coming: Outlook, stock: DatedStock | null, onOrder: number): SetModel {
    const terms = termsOf(setType, settings);
    const history = historyOf(terms.openDays);
    const reprocessing = shelves.reprocessingOf(setType);
    const { turnaround } = reprocessing;
    const byTheDay = turnaround.kind === "days";
    const censoredAt = hiddenDemand ? stock : null;
    const isFine = !byTheDay && terms.target > FINEST_TARGET;
    const isForCost = (protocol !== null || settings.objective === "cost") && terms.ownershipPerYear !== null;

    const { name } = setType;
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
    const key = JSON.stringify([
      identityOf(history),
      turnaround,
      byTheDay ? estimate : [leadMinutes, isFine],
      censoredAt,
      coming,
    ]);
    const found = kept.of(setType).forecasts.get(key, () => forecast(request));
    const model: SetModel = {
      curve: found.curve,
      chain: found.chain,
      hiddenDemand: found.hiddenDemand,
      setType,
      terms,
      history,
      turnaround,
      reprocessing,
      stock,
      onOrder,
      objective: isForCost ? "cost" : "service",
      keepsTarget: isForCost && setType.target !== null,
      pricing: pricingOf(protocol ?? "cancel", terms.shortageCost, settings),
      forecastFrom: (other) => forecast(request, other),
      logged: () => shelves.usesOf(setType),
      source: () => sourceOf(request, withHiddenHours(request, history)),
    };
    refuseCertainty(model, byTheDay && estimate === "observed" && coming.factor === 1 && coming.blocks.length === 0);
    return model;
  }

  function modelOf(setType: SetType): SetModel {
    const coming = outlook?.(setType) ?? unchanged;
    const stock = datedStockOf(hospital, setType);
    const onOrder =
      orders.length === 0 ? 0 : sumOf(ordersByKey.get(nameKey(setType.name)) ?? [], (order) => order.quantity);
    const isPlain = coming.factor === 1 && coming.blocks.length === 0 && !stock?.steps.length;
    const key = `${defaults} ${kept.numberOfSetType(setType)} ${onOrder} ${isPlain ? "" : JSON.stringify([coming, stock])}`;
    return kept.of(setType).models.get(key, () => create(setType, coming, stock, onOrder));
  }

  return { history: historyOf(settings.openDays), modelOf };
}
