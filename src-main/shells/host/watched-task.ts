import { setImmediate as nextTurn } from "node:timers/promises";
import { Cancelled, type Progress, type Task } from "../../../src-shared/task.ts";

const reportEveryMs = 80;
const breatheEveryMs = 30;

/** The task of one call from a window. */
export const watchedTask = (cancelled: Int32Array, send: (progress: Progress) => void): Task =>
  taskUntil(() => Atomics.load(cancelled, 0) !== 0, send);

/** For work that nobody asked for. Nobody could cancel it either, so it stops by itself. */
export function briefTask(milliseconds: number): Task {
  const end = performance.now() + milliseconds;
  return taskUntil(
    () => performance.now() > end,
    () => undefined,
  );
}

function taskUntil(isCancelled: () => boolean, send: (progress: Progress) => void): Task {
  let reported: { at: number; finished: boolean } | null = null;
  let breathedAt = performance.now();

  const check = () => {
    if (isCancelled()) throw new Cancelled();
  };

  return {
    check,
    report(progress) {
      const at = performance.now();
      const finished = progress.total > 0 && progress.done >= progress.total;
      // A stage's end, and the start of the next, are never dropped: a long silence may follow either.
      if (reported?.finished === finished && at - reported.at < reportEveryMs) return;
      reported = { at, finished };
      send(progress);
    },
    async breathe() {
      check();
      if (performance.now() - breathedAt < breatheEveryMs) return;
      await nextTurn();
      breathedAt = performance.now();
      check();
    },
  };
}
