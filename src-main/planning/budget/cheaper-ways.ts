import type { CheaperWays } from "../../../src-shared/model/budget.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Task } from "../../../src-shared/task.ts";
import { swapsWorth } from "../blocks/moves.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import { fasterWorth } from "../scenarios/turnaround.ts";

/** A contradicted plan has none: what they would spare is measured against purchases that are in doubt. */
export async function cheaperWays(hospital: Hospital, task: Task): Promise<CheaperWays> {
  if (await contradictionOf(hospital, task)) return { faster: null, swaps: null };
  return { faster: await fasterWorth(hospital, task), swaps: await swapsWorth(hospital, task) };
}
