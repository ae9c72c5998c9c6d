import type { CaseFigures, OneTarget, PlanCases } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Group } from "../group.ts";
import type { Supposing } from "../set-model.ts";
import { caseloadOf, caseServices, fatesOf, knownCases, type Caseload } from "./caseload.ts";

/** Gives the figures, today and with the plan, for any division of the cases into parts. Null for an empty part. */
export function caseFigures(caseload: Caseload, groups: readonly Group[]) {
  const known = knownCases(caseload, groups);
  const [now, after] = (["now", "after"] as const).map((when) =>
    fatesOf(caseload, groups, (group, side) => groups[group].sets[side][when]),
  );
  return (parts: number, partOf: (ofCase: number) => number): (CaseFigures | null)[] => {
    const knownPartOf = (ofCase: number) => (known[ofCase] ? partOf(ofCase) : -1);
    const [knownNow, knownAfter] = [now, after].map((fates) => caseServices(caseload, fates, parts, knownPartOf));
    return caseServices(caseload, after, parts, partOf).map((all, part) => {
      const [was, is] = [knownNow[part], knownAfter[part]];
      return all && { known: was && is && { now: was, after: is }, after: all };
    });
  };
}

/** Null without cases. */
export function casesOf(
  hospital: Hospital,
  supposing: Supposing,
  { groups, oneTarget = null }: { groups: readonly Group[]; oneTarget?: OneTarget | null },
): PlanCases | null {
  const caseload = caseloadOf(hospital, supposing, groups);
  const [figures] = caseload ? caseFigures(caseload, groups)(1, () => 0) : [null];
  if (!caseload || !figures) return null;
  return {
    ...figures,
    uncountedShare: 1 - (figures.known?.now.casesPerYear ?? 0) / figures.after.casesPerYear,
    unseenShare: caseload.unseenShare,
    usesOutsideShare: caseload.usesOutsideShare,
    oneTarget,
  };
}
