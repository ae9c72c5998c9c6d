import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Group } from "../stocks/group.ts";
import { memoOn } from "../memo.ts";
import type { Supposing } from "../model/set-model.ts";
import { watched } from "../watch.ts";
import { meetCaseTarget, type Chosen } from "./case-target.ts";
import { caseloadOf, type Caseload } from "./caseload.ts";
import { chargeCasesOnce } from "./lowest-cost.ts";

const hasKeys = memoOn((keys: Int32Array) => keys.some((key) => key !== NONE));

const hasCases = ({ detail }: Pick<Hospital, "detail">): boolean => detail !== undefined && hasKeys(detail.uses.case);

/** Whether one set type's stock depends on all the others, through the cases that they share. */
export const isChosenTogether = (hospital: Hospital): boolean =>
  hospital.settings.objective !== "service" && hasCases(hospital);

function whyNoCases(hospital: Hospital): string {
  if (hasCases(hospital)) return "no case falls in the period planned from. Widen the period";
  if (hospital.detail?.withoutCard.day.length) return "no case has a preference card. Import the preference cards";
  return (
    "the data has only counts of use. Import a case log with its preference cards, or a log whose rows share " +
    "a case number, and choose to keep the cases"
  );
}

/** The latest choices from the same drawn cases, so that each screen that asks for the plan does not search again. */
const latest = memoOn<Caseload["queueOf"], { goal: string; from: readonly Group[]; chosen: Chosen }[]>(() => []);
const MOST_KEPT = 4;

/**
 * The last step of a plan. Under a case target the groups come at their floors, and are raised. Under the lowest cost they
 * come at their own lowest costs, and may fall. A protocol prices each missing set by itself, so it changes nothing.
 */
export async function chooseForCases(
  hospital: Hospital,
  supposing: Supposing,
  groups: Group[],
  task: Task,
): Promise<Chosen> {
  const { objective, caseTarget } = hospital.settings;
  const unchanged = { groups, oneTarget: null, notices: [] };
  if (objective === "service" || supposing.protocol) return unchanged;
  const caseload = watched(task, () => caseloadOf(hospital, supposing, groups));
  if (!caseload) {
    if (objective === "cost" || groups.length === 0) return unchanged;
    throw new Refusal(`A case target needs cases, but ${whyNoCases(hospital)}. A service target needs none.`);
  }

  const kept = latest(caseload.queueOf);
  const goal = objective === "cases" ? `cases ${caseTarget}` : objective;
  const isSame = (from: readonly Group[]) => from.length === groups.length && from.every((g, i) => g === groups[i]);
  const known = kept.find((entry) => entry.goal === goal && isSame(entry.from));
  if (known) return known.chosen;
  const chosen =
    objective === "cases"
      ? await meetCaseTarget(caseload, groups, caseTarget, task)
      : { ...unchanged, groups: await chargeCasesOnce(caseload, groups, task) };
  kept.unshift({ goal, from: groups, chosen });
  kept.splice(MOST_KEPT);
  return chosen;
}
