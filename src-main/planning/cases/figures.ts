import type { CaseFigures, OneTarget, PlanCases } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Group } from "../stocks/group.ts";
import type { Supposing } from "../model/set-model.ts";
import {
  caseloadOf,
  caseServices,
  everyCase,
  knownCases,
  lackingWith,
  type Caseload,
  type Division,
} from "./caseload.ts";

/** Gives the figures of each part, from one division of all the cases and the same of the known ones. Null if empty. */
export function caseFigures(caseload: Caseload, groups: readonly Group[]) {
  const [now, after] = (["now", "after"] as const).map((when) =>
    lackingWith(caseload, groups, (group, side) => groups[group].sets[side][when]),
  );
  return (all: Division, known: Division): (CaseFigures | null)[] => {
    const [knownNow, knownAfter] = [now, after].map((lacking) => caseServices(caseload, lacking, known));
    return caseServices(caseload, after, all).map((planned, part) => {
      const [was, is] = [knownNow[part], knownAfter[part]];
      return planned && { known: was && is && { now: was, after: is }, after: planned };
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
  if (!caseload) return null;
  const [figures] = caseFigures(caseload, groups)(everyCase(caseload), knownCases(caseload, groups));
  return (
    figures && {
      ...figures,
      uncountedShare: 1 - (figures.known?.now.casesPerYear ?? 0) / figures.after.casesPerYear,
      unseenShare: caseload.unseenShare,
      usesOutsideShare: caseload.usesOutsideShare,
      oneTarget,
    }
  );
}
