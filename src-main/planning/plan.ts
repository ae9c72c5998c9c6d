import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Plan, SetPlan } from "../../src-shared/model/plan.ts";
import { compareNames } from "../../src-shared/names.ts";
import type { Task } from "../../src-shared/task.ts";
import { casesOf } from "./cases/figures.ts";
import { warningsOf } from "./evidence/doubts.ts";
import { contradictionOf } from "./evidence/contradiction.ts";
import { withHospitalDoubts } from "./evidence/line-doubts.ts";
import { logWarnings } from "./evidence/warnings.ts";
import type { Group } from "./stocks/group.ts";
import { impliedCostOf, typicalImpliedCost, withOutlier } from "./stocks/implied-cost.ts";
import { memoOn } from "./memo.ts";
import { planNotices } from "./stocks/notices.ts";
import { solveHospital, type SolveOptions } from "./stocks/solve.ts";
import { totalsOf } from "./stocks/totals.ts";
import { mapWatched, watched } from "./watch.ts";

/** A group's lines of the plan, with the evidence that a scenario or a budget does without. */
export const linesOf = memoOn((group: Group): SetPlan[] =>
  group.sets.map((set, side) => ({
    ...set,
    impliedCost: set.partner === null ? impliedCostOf(group.models[side]) : null,
    warnings: warningsOf(group, side),
  })),
);

export const byName = (a: { name: string }, b: { name: string }): number => compareNames(a.name, b.name);

export async function planHospital(hospital: Hospital, options: SolveOptions, task: Task): Promise<Plan> {
  const { settings } = hospital;
  const solution = await solveHospital(hospital, options, task);
  const { history, groups, notices } = solution;
  const lines = (await mapWatched(groups, "Checking the log", task, linesOf)).flat().sort(byName);
  const typical = typicalImpliedCost(lines);
  const contradiction = await contradictionOf(hospital, task);
  const sets = lines.map((set) => withHospitalDoubts(withOutlier(set, typical), hospital, contradiction));
  return {
    sets,
    pairs: groups.flatMap((group) => group.pair ?? []),
    totals: totalsOf(sets),
    period: history.period,
    openDaysCounted: history.days.length,
    settings,
    typicalImpliedCost: typical,
    complete: sets.every((set) => !set.provisional),
    contradicted: contradiction !== null,
    contradiction,
    cases: watched(task, () => casesOf(hospital, options, solution)),
    notices: [...planNotices(hospital, history, sets), ...notices],
    warnings: history.period === null ? [] : logWarnings(history),
  };
}
