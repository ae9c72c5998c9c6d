import { unwatched, type Task } from "../../src-shared/task.ts";

// Solved chains are kept and shared between calls, so none may hold on to one call's task.
// They ask `checkCancelled`, which answers for whichever call is running.
let running = unwatched;

export const checkCancelled = (): void => running.check();

/** Runs synchronous work so that cancelling the task stops it. */
export function watched<Result>(task: Task, work: () => Result): Result {
  const outer = running;
  running = task;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** Like `map`, with progress, and with room for other calls between items. */
export async function mapWatched<Item, Result>(
  items: readonly Item[],
  label: string,
  task: Task,
  work: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    task.report({ label, done: results.length, total: items.length });
    await task.breathe();
    results.push(watched(task, () => work(item)));
  }
  return results;
}

/** The task as one of several equal stages sees it, so that progress runs once from start to end. */
export const stage = (task: Task, label: string, index: number, stages: number): Task => ({
  ...task,
  report: ({ done, total }) =>
    task.report({ label, done: Math.round(100 * (index + (total ? done / total : 0))), total: 100 * stages }),
});
