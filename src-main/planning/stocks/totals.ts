import type { OverallService, PlanTotals, Service, SetPlan } from "../../../src-shared/model/plan.ts";
import { sumOf } from "../../../src-shared/sums.ts";

/** The fill rate is over all uses, so a busy set type weighs more than a quiet one. */
export function overallService(sets: readonly SetPlan[], services: readonly Service[]): OverallService {
  const uses = sumOf(sets, (set) => set.usesPerYear);
  const shortagesPerYear = sumOf(services, (service) => service.shortagesPerYear);
  return {
    sets: sumOf(services, (service) => service.sets),
    fillRate: uses === 0 ? 1 : Math.max(0, 1 - shortagesPerYear / uses),
    shortagesPerYear,
    shortageCostPerYear: sumOf(services, (service) => service.shortageCostPerYear),
    ownershipPerYear: sumOf(services, (service) => service.ownershipPerYear),
  };
}

/** An unused set type is listed for review, not for disposal, so the totals keep all of its sets. */
const planned = ({ status, now, after }: SetPlan) => (status === "review" && now ? now : after);

export function totalsOf(sets: readonly SetPlan[]): PlanTotals {
  const byStatus = { short: 0, right: 0, spare: 0, review: 0, unknown: 0 };
  for (const { status } of sets) byStatus[status]++;
  const counted = sets.filter((set) => set.now !== null);
  const today = counted.flatMap((set) => set.now ?? []);
  return {
    setTypes: sets.length,
    byStatus,
    withWarnings: sets.filter((set) => set.warnings.length > 0).length,
    usesPerYear: sumOf(sets, (set) => set.usesPerYear),
    toBuy: sumOf(sets, (set) => set.toBuy),
    onOrder: sumOf(sets, (set) => set.onOrder),
    spare: sumOf(sets, (set) => set.spare),
    purchaseCost: sumOf(sets, (set) => set.purchaseCost),
    idleValue: sumOf(sets, (set) => set.idleValue),
    unpricedToBuy: sets.filter((set) => set.toBuy > 0 && set.price === null).length,
    known:
      counted.length === 0
        ? null
        : { now: overallService(counted, today), after: overallService(counted, counted.map(planned)) },
    after: overallService(sets, sets.map(planned)),
  };
}
