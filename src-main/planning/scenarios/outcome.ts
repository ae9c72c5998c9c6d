import type { Placed } from "../../../src-shared/block-places.ts";
import type { CaseShares } from "../../../src-shared/model/blocks.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Task } from "../../../src-shared/task.ts";
import { caseSharesOf, casesAfter } from "../blocks/case-effect.ts";
import { linesAfter } from "../blocks/effect.ts";
import { subjectsOf } from "../blocks/subjects.ts";
import { byName } from "../plan.ts";
import type { Supposing } from "../set-model.ts";
import { requireUse, solveHospital, type Solution } from "../solve.ts";

/** A plan, as a comparison needs it. */
export interface Outcome {
  /** Before any block has moved. */
  solution: Solution;
  /** In order of name. */
  sets: SetPlan[];
  /** Worked out only when asked for, as the years before a scenario's last do without. */
  cases: () => Promise<CaseShares | null>;
}

export const isVendors = ({ ownership }: Pick<SetType, "ownership">): boolean => (ownership ?? "owned") !== "owned";

/** With `placed`, the blocks are in those places. */
export async function outcomeOf(
  hospital: Hospital,
  supposing: Supposing,
  placed: readonly Placed[] | null,
  task: Task,
): Promise<Outcome> {
  const solution = await solveHospital(hospital, supposing, task);
  requireUse(solution.history);
  const unmoved = () => caseSharesOf(hospital, supposing, solution, task);
  if (placed === null) {
    const sets = solution.groups.flatMap((group) => group.sets).sort(byName);
    return { solution, sets, cases: () => Promise.resolve(unmoved()) };
  }
  const subjects = subjectsOf(hospital, solution.groups, (setType) => supposing.outlook?.(setType).factor ?? 1);
  const lines = await linesAfter(subjects, placed, task);
  return {
    solution,
    sets: lines.toSorted(byName),
    cases: async () => {
      const today = unmoved();
      return today && (await casesAfter(subjects, today, { placed, lines }, task));
    },
  };
}
