import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { TurnaroundComparison, TurnaroundResult } from "../../../src-shared/model/scenario.ts";
import { largestError } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { needlessWithSpares } from "../../../src-shared/wording/budget.ts";
import { byName } from "../plan.ts";
import { findSetType, narrowedTo, requireUse, solveHospital } from "../solve.ts";
import { totalsOf } from "../totals.ts";
import { stage } from "../watch.ts";

function resultOf(daysAway: number, sets: readonly SetPlan[]): TurnaroundResult {
  const { after, known, toBuy, purchaseCost } = totalsOf(sets);
  const error = largestError(sets.flatMap(({ now, after }) => [now, after]));
  const canWait = sumOf(sets, needlessWithSpares);
  return { daysAway, ...after, toBuy, canWait, purchaseCost, fillRateOwned: known?.now.fillRate ?? null, error };
}

/** The plan at each number of days away, for all set types or for one. That one's partner, if any, is shown with it. */
export async function compareTurnaround(
  hospital: Hospital,
  request: { set: string | null; daysAway: readonly number[] },
  task: Task,
): Promise<TurnaroundComparison> {
  const only = request.set === null ? null : findSetType(hospital, request.set);
  const { setTypes } = only ? narrowedTo(hospital, [only]) : hospital;
  const lengths = [...new Set(request.daysAway)].sort((a, b) => a - b);
  const plans: SetPlan[][] = [];
  for (const daysAway of lengths) {
    const changed = setTypes.map((setType) => (only === null || setType === only ? { ...setType, daysAway } : setType));
    const part = stage(task, "Comparing days away", plans.length, lengths.length + 1);
    const { history, groups } = await solveHospital({ ...hospital, setTypes: changed }, {}, part);
    requireUse(history);
    plans.push(groups.flatMap((group) => group.sets).sort(byName));
  }
  const present = await solveHospital(
    { ...hospital, setTypes },
    {},
    stage(task, "Comparing days away", lengths.length, lengths.length + 1),
  );
  return {
    set: only?.name ?? null,
    today: totalsOf(present.groups.flatMap((group) => group.sets)).after,
    totals: plans.map((sets, index) => resultOf(lengths[index], sets)),
    rows: setTypes.toSorted(byName).map(({ name, owned, price, daysAway }, index) => ({
      name,
      owned,
      price,
      daysAway: daysAway ?? hospital.settings.daysAway,
      recommended: plans.map((sets) => sets[index].recommended),
    })),
  };
}
