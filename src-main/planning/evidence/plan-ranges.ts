import type { StockRange } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Task } from "../../../src-shared/task.ts";
import { rangeOf } from "./doubts.ts";
import { byName } from "../plan.ts";
import { findSetType, narrowedTo, solveHospital, type SolveOptions } from "../stocks/solve.ts";
import { mapWatched } from "../watch.ts";

/** The range of each recommendation, or `only` of those named. */
export async function planRanges(
  hospital: Hospital,
  { only, ...options }: SolveOptions & { only?: readonly string[] },
  task: Task,
): Promise<(StockRange & { name: string })[]> {
  const wanted = only?.map((name) => findSetType(hospital, name)) ?? hospital.setTypes;
  const names = new Set(wanted.map(({ name }) => name));
  const { groups } = await solveHospital(narrowedTo(hospital, wanted), options, task);
  const ranges = await mapWatched(groups, "Working out ranges", task, (group) =>
    group.sets.flatMap(({ name }, side) => (names.has(name) ? [{ name, ...rangeOf(group, side) }] : [])),
  );
  return ranges.flat().sort(byName);
}
