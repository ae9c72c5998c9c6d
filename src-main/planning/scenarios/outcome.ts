import type { Placed } from "../../../src-shared/block-places.ts";
import type { CaseShares } from "../../../src-shared/model/blocks.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Task } from "../../../src-shared/task.ts";
import { casesAfter, sharesOf } from "../blocks/case-effect.ts";
import { linesAfter } from "../blocks/effect.ts";
import { subjectsOf } from "../blocks/subjects.ts";
import { casesOf } from "../cases/figures.ts";
import { byName } from "../plan.ts";
import type { Supposing } from "../model/set-model.ts";
import { requireUse, solveHospital, type Solution } from "../stocks/solve.ts";
import { watched } from "../watch.ts";

export interface CaseOutcome {
  shares: CaseShares;
  lostCostPerYear: number;
}

/** A plan, as a comparison needs it. */
export interface Outcome {
  /** Before any block has moved. */
  solution: Solution;
  /** In order of name. */
  sets: SetPlan[];
  /** Worked out only when asked for, as the years before a scenario's last do without. */
  cases: () => Promise<CaseOutcome | null>;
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
  const subjects = placed && subjectsOf(hospital, solution.groups, (each) => supposing.outlook?.(each).factor ?? 1);
  const lines = subjects ? await linesAfter(subjects, placed, task) : solution.groups.flatMap((group) => group.sets);

  async function cases(): Promise<CaseOutcome | null> {
    const unmoved = watched(task, () => casesOf(hospital, supposing, solution));
    if (unmoved === null) return null;
    const [before, { lostCostPerYear }] = [sharesOf(unmoved), unmoved.after];
    if (!subjects) return { shares: before, lostCostPerYear };
    const shares = await casesAfter(subjects, before, { placed, lines }, task);
    const scale = before.planned === 1 ? 1 : (1 - shares.planned) / (1 - before.planned);
    return { shares, lostCostPerYear: scale * lostCostPerYear };
  }

  return { solution, sets: lines.toSorted(byName), cases };
}
