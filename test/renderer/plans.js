import { totalsOf } from "../../src-main/planning/stocks/totals.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";

export const format = createFormat({ locale: "en-US", currency: "USD", dateStyle: "words" });

const USES = 1000;

export const service = (sets, shortagesPerYear, totalPerYear = null) => ({
  sets,
  fillRate: 1 - shortagesPerYear / USES,
  shortagesPerYear,
  shortageCostPerYear: 0,
  ownershipPerYear: null,
  totalPerYear,
  error: null,
});

/** A line of a plan. `shortages` are a year's, today and with the recommended stock. */
export function setPlan(name, { owned = null, recommended = 5, price = null, shortages = [4, 4], ...rest } = {}) {
  const gap = owned === null ? 0 : recommended - owned;
  const [toBuy, spare] = [Math.max(0, gap), Math.max(0, -gap)];
  return {
    name,
    specialty: null,
    status: owned === null ? "unknown" : toBuy > 0 ? "short" : spare > 0 ? "spare" : "right",
    owned,
    recommended,
    now: owned === null ? null : service(owned, shortages[0]),
    after: service(recommended, shortages[1]),
    toBuy,
    spare,
    price,
    purchaseCost: price === null ? null : price * toBuy,
    idleValue: price === null ? null : price * spare,
    usesPerYear: USES,
    target: 0.99,
    impliedCost: null,
    warnings: [],
    ...rest,
  };
}

export const planOf = (...sets) => ({ sets, totals: totalsOf(sets), settings: defaultSettings });
