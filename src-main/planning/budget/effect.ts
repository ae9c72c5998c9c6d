import type { PurchaseCases } from "../../../src-shared/model/budget.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Lacking } from "../../solver/cases/queues.ts";
import { caseServices, knownCases, lackingWith, type Caseload, type Division } from "../cases/caseload.ts";
import type { Rung } from "../cases/ladder.ts";
import type { Group } from "../stocks/group.ts";

/** What goes without a set in a year, over the counted set types: cases, and the uses that are in no case. */
export interface Lack {
  perYear: number;
  costPerYear: number;
  /** Null where the figures are by shortages alone. */
  cases: { service: PurchaseCases["before"]; lacking: Lacking; known: Division } | null;
}

/** Measures the lack at a rung for each group. Cases whose service today is not known are left out. */
export function lackMeasure(groups: readonly Group[], drawn: Caseload | null): (rungs: readonly Rung[]) => Lack {
  const known = drawn && knownCases(drawn, groups);
  const caseload = known && known.sizes[0] > 0 ? drawn : null;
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

    const lacking = lackingWith(caseload, groups, (group, side) => rungs[group].services[side]);
    const [service] = caseServices(caseload, lacking, known);
    return {
      perYear: outside.perYear + (service?.incompletePerYear ?? 0),
      costPerYear: outside.costPerYear + (service?.lostCostPerYear ?? 0),
      cases: service && { service, lacking, known },
    };
  };
}

/** For each known case that may lack a set before, the chance that it no longer does after. */
export function completedBy(before: NonNullable<Lack["cases"]>, after: Lacking): Map<number, number> {
  const still = new Map(after.cases.map((ofCase, place) => [ofCase, after.chances[place]]));
  const completed = new Map<number, number>();
  before.lacking.cases.forEach((ofCase, place) => {
    if (before.known.partOf(ofCase) === NONE) return;
    completed.set(ofCase, before.lacking.chances[place] - (still.get(ofCase) ?? 0));
  });
  return completed;
}

export const gainOf = (before: Lack, after: Lack) => ({
  savedPerYear: before.costPerYear - after.costPerYear,
  avoidedPerYear: before.perYear - after.perYear,
});
