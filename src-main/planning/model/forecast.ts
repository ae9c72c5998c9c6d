// From a set type's past to its service at each stock: by an exact chain for whole days, and else by drawn days.

import { limits } from "../../../src-shared/limits.ts";
import type { Estimate } from "../../../src-shared/model/fields.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { DatedStock } from "../../demand/dated-stock.ts";
import { sourceOf, type DrawRequest } from "../../demand/drawn/source.ts";
import { estimateDemand } from "../../demand/estimate.ts";
import { addBlock, growDemand } from "../../demand/growth.ts";
import type { History } from "../../demand/history.ts";
import { createChain, type Chain } from "../../solver/chain/chain.ts";
import { chainCurve, type ServiceCurve } from "../../solver/curve.ts";
import { meanOf } from "../../solver/distribution.ts";
import { rankCurve } from "../../solver/shelf/rank-curve.ts";
import { withHiddenHours } from "../evidence/hidden-hours.ts";
import { drawnRule, sampleOf } from "../hours/sample.ts";
import type { Reprocessing } from "../shelf/return-rule.ts";
import { checkCancelled } from "../watch.ts";

export interface Forecast {
  curve: ServiceCurve;
  /** The chain behind the curve, for a pair's chain to be made from. Null by the hour. */
  chain: Chain | null;
  /** Hidden demand was allowed for, and added at least one use. */
  hiddenDemand: boolean;
}

export interface ForecastRequest extends DrawRequest {
  reprocessing: Reprocessing;
  estimate: Estimate;
  /** The usable stock, to treat the days that emptied the shelf as "at least this many were wanted". */
  censoredAt: DatedStock | null;
}

/** A resample is one of many, so its chain is solved exactly only while that is quick. */
const RESAMPLE_STATES = 20_000;

function refuseGrowth({ name, outlook }: DrawRequest, busiestMean: number): void {
  if (outlook.factor > 1 && busiestMean * outlook.factor > limits.usesPerDay) {
    throw new Refusal(`This growth takes "${name}" past ${limits.usesPerDay.toLocaleString("en")} uses a day.`);
  }
}

function byTheDay(request: ForecastRequest, history: History, daysAway: number): Forecast {
  const { name, estimate, censoredAt, outlook } = request;
  const past = estimateDemand(history, name, { estimate, daysAway, censoredAt });
  if (outlook.factor > 1) refuseGrowth(request, Math.max(...past.cycle.map(meanOf)));
  let demand = growDemand(past.cycle, outlook.factor);
  for (const { weekday, quantity } of outlook.blocks) {
    // As in a log, use on a closed day counts with the next open day.
    const position = history.openDays.findIndex((open) => open >= weekday);
    demand = addBlock(demand, Math.max(position, 0), quantity);
  }
  const mostStates = history.series(name).resampled ? RESAMPLE_STATES : undefined;
  const chain = createChain({ demand, daysAway, mostStates }, checkCancelled);
  return { curve: chainCurve(chain), chain, hiddenDemand: past.censored };
}

function byTheHour(request: ForecastRequest, history: History): Forecast {
  const { total, days } = history.series(request.name);
  refuseGrowth(request, total / Math.max(1, days.length));
  const wanted = withHiddenHours(request, history);
  const curve = rankCurve(() => {
    checkCancelled();
    const source = sourceOf(request, wanted);
    return sampleOf(source.draw(source.weeks), drawnRule(request.reprocessing));
  });
  return { curve, chain: null, hiddenDemand: wanted !== history };
}

/** `history` is the request's own, or that with the set type's counts resampled or altered. */
export function forecast(request: ForecastRequest, history = request.history): Forecast {
  const { turnaround } = request.reprocessing;
  return turnaround.kind === "days" ? byTheDay(request, history, turnaround.days) : byTheHour(request, history);
}
