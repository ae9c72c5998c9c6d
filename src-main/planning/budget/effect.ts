import type { PurchaseCases } from "../../../src-shared/model/budget.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import { caseServices, fatesOf, knownCases, type Caseload, type Fates } from "../cases/caseload.ts";
import type { Rung } from "../cases/ladder.ts";
import type { Group } from "../group.ts";

/** What goes without a set in a year, over the counted set types: cases, and the uses that are in no case. */
export interface Lack {
  perYear: number;
  costPerYear: number;
  /** Null where the figures are by shortages alone. */
  cases: { service: PurchaseCases["before"]; fates: Fates; known: Uint8Array } | null;
}

/** Measures the lack at a rung for each group. Cases whose service today is not known are left out. */
export function lackMeasure(groups: readonly Group[], drawn: Caseload | null): (rungs: readonly Rung[]) => Lack {
  const known = drawn && knownCases(drawn, groups);
  const caseload = known && sum(known) > 0 ? drawn : null;
  return (rungs) => {
    const lines = groups.flatMap(({ sets }, group) =>
      sets.flatMap((set, side) => {
        const { shortagesPerYear, shortageCostPerYear } = rungs[group].services[side];
        const inCases = caseload ? shortagesPerYear * (1 - caseload.outsideShareOf(set.name)) : 0;
        const outside = { perYear: shortagesPerYear - inCases, cost: shortageCostPerYear - inCases * set.shortageCost };
        return set.now ? [outside] : [];
      }),
    );
    const outside = { perYear: sumOf(lines, (line) => line.perYear), costPerYear: sumOf(lines, (line) => line.cost) };
    if (!caseload || !known) return { ...outside, cases: null };

    const fates = fatesOf(caseload, groups, (group, side) => rungs[group].services[side]);
    const [service] = caseServices(caseload, fates, 1, (ofCase) => known[ofCase] - 1);
    return {
      perYear: outside.perYear + (service?.incompletePerYear ?? 0),
      costPerYear: outside.costPerYear + (service?.lostCostPerYear ?? 0),
      cases: service && { service, fates, known },
    };
  };
}

export const gainOf = (before: Lack, after: Lack) => ({
  savedPerYear: before.costPerYear - after.costPerYear,
  avoidedPerYear: before.perYear - after.perYear,
});
