import { counted, listed } from "../../src-shared/format.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Plan, SetPlan } from "../../src-shared/model/plan.ts";
import { compareNames } from "../../src-shared/names.ts";
import type { Task } from "../../src-shared/task.ts";
import { warningsOf } from "./doubts.ts";
import { contradictionOf, withoutRepeat } from "./evidence/contradiction.ts";
import { logWarnings } from "./evidence/warnings.ts";
import type { Group } from "./group.ts";
import { impliedCostOf, typicalImpliedCost, withOutlier } from "./implied-cost.ts";
import { memoOn } from "./memo.ts";
import { solveHospital, type SolveOptions } from "./solve.ts";
import { totalsOf } from "./totals.ts";
import { mapWatched } from "./watch.ts";

/** A group's lines of the plan, with the evidence that a scenario or a budget does without. */
export const linesOf = memoOn((group: Group): SetPlan[] =>
  group.sets.map((set, side) => ({
    ...set,
    impliedCost: set.partner === null ? impliedCostOf(group.models[side]) : null,
    warnings: warningsOf(group, side),
  })),
);

export const byName = (a: { name: string }, b: { name: string }): number => compareNames(a.name, b.name);

/** What a reader should know about how these set types were planned. */
export function noticesOf(sets: readonly SetPlan[], wantsLowestCost: boolean): string[] {
  const notice = (test: (set: SetPlan) => boolean, say: (types: string) => string) => {
    const names = sets.filter(test).map(({ name }) => `"${name}"`);
    return names.length === 0 ? [] : [`${say(counted(names.length, "set type"))}: ${listed(names)}.`];
  };
  return [
    ...notice(
      (set) => wantsLowestCost && set.decidedBy === "service",
      (types) => `The lowest cost needs a price, so the service target was used for ${types}`,
    ),
    ...notice(
      (set) => set.hiddenDemand,
      (types) => `Days on which every set was in use were read as hidden demand for ${types}`,
    ),
    ...notice(
      (set) => set.after.error !== null,
      (types) => `Figures are simulated, not exact, for ${types}`,
    ),
  ];
}

export async function planHospital(hospital: Hospital, options: SolveOptions, task: Task): Promise<Plan> {
  const { settings } = hospital;
  const { history, groups, notices } = await solveHospital(hospital, options, task);
  const lines = (await mapWatched(groups, "Checking the log", task, linesOf)).flat().sort(byName);
  const typical = typicalImpliedCost(lines);
  const contradiction = await contradictionOf(hospital, task);
  const sets = lines.map((set) => withoutRepeat(withOutlier(set, typical), contradiction));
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
    cases: null,
    notices: [...history.notices, ...notices, ...noticesOf(sets, settings.objective === "cost")],
    warnings: history.period === null ? [] : logWarnings(history),
  };
}
