import { fillRateOf, type Chain } from "../../solver/chain/chain.ts";
import { chainCurve, type ServiceCurve } from "../../solver/curve.ts";
import type { Forecast } from "../model/forecast.ts";

/** Further than this from the chain's own figure, the estimate has lost its shape, and scaling would not mend it. */
const MOST_SCALING = 4;

/**
 * With sets away two days or more, one chain takes up to a second to solve, and a range needs dozens. The demand of
 * runs of days gives the shortages at once, off by a factor that hardly moves from one resample to the next. So that
 * factor is taken from the set type's own chain, at its recommended stock, and no resample's chain is solved.
 */
export function resampleCurves(own: Chain | null, stock: number): (resample: Forecast) => ServiceCurve {
  const scale = own && own.daysAway > 1 ? own.service(stock).shortagePerDay / own.runs().estimate(stock) : NaN;
  const isUsable = scale > 1 / MOST_SCALING && scale < MOST_SCALING;
  return ({ curve, chain }) => {
    if (!chain || !isUsable) return curve;
    return chainCurve({
      ...chain,
      service(sets) {
        const shortagePerDay = scale * chain.runs().estimate(sets);
        const fillRate = fillRateOf(shortagePerDay, chain.meanDemand);
        return { stock: sets, shortagePerDay, fillRate, shortageFreeDays: fillRate, error: null };
      },
    });
  };
}
