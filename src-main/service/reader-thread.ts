import { Worker } from "node:worker_threads";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled, type Task } from "../../src-shared/task.ts";
import type { Reading } from "../importing/index.ts";
import { codeOf } from "../store/errors.ts";
import { ReportedFailure } from "./failure.ts";
import type { FromReader, ReaderJob, ToReader } from "./reader-messages.ts";
import type { Reader } from "./reader.ts";

const CANCEL_CHECK_EVERY_MS = 40;

/** Settles as the promise does, or rejects as soon as the task is cancelled. */
async function unlessCancelled<Result>(promise: Promise<Result>, task: Task): Promise<Result> {
  const cancelled = Promise.withResolvers<never>();
  const timer = setInterval(() => {
    try {
      task.check();
    } catch (error) {
      cancelled.reject(error);
    }
  }, CANCEL_CHECK_EVERY_MS);
  try {
    return await Promise.race([promise, cancelled.promise]);
  } finally {
    clearInterval(timer);
  }
}

/**
 * Reads in a worker, one job at a time. Cancelling a job ends the worker; the next job starts another and opens its
 * file again. It also ends when it holds no file, which gives all of its memory back.
 */
export function readerInWorker(script: string): Reader {
  let worker: Worker | null = null;
  const held = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();

  function end(ending: Worker): void {
    if (worker !== ending) return;
    worker = null;
    held.clear();
    void ending.terminate();
  }

  function start(): Worker {
    const started = new Worker(script);
    return started.on("error", () => end(started)).on("exit", () => end(started));
  }

  async function run(job: ReaderJob, task: Task): Promise<Reading | null> {
    task.check();
    const { id, name } = job.file;
    const thread = (worker ??= start());
    const { promise, resolve, reject } = Promise.withResolvers<Reading | null>();
    const onMessage = (message: FromReader) => {
      if (message.type === "progress") task.report(message.progress);
      else if (message.type === "done") resolve(message.reading);
      else if (message.failure.kind === "refused") reject(new Refusal(message.failure.message));
      else reject(new ReportedFailure(message.failure.message));
    };
    const tooLarge = new Refusal(
      `"${name}" needs more memory than this computer can give. Split it, or save it as CSV.`,
    );
    const onError = (error: Error) => reject(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? tooLarge : error);
    const onExit = () => reject(held.has(id) ? new Error("the file reader stopped") : new Cancelled());
    thread.on("message", onMessage).on("error", onError).prependListener("exit", onExit);

    task.report({ label: `Reading ${name}`, done: 0, total: 0 });
    thread.postMessage(held.has(id) ? { ...job, file: { id, name, bytes: new Uint8Array() } } : job);
    held.add(id);
    try {
      return await unlessCancelled(promise, task);
    } catch (error) {
      if (!(error instanceof Refusal)) end(thread);
      throw error;
    } finally {
      thread.off("message", onMessage).off("error", onError).off("exit", onExit).unref();
    }
  }

  function enqueue(job: ReaderJob, task: Task): Promise<Reading | null> {
    const result = queue.then(() => run(job, task));
    queue = result.catch(() => null);
    return unlessCancelled(result, task);
  }

  return {
    open: async (file, task) => {
      await enqueue({ type: "open", file }, task);
    },
    read: async (file, options, knowledge, task) =>
      (await enqueue({ type: "read", file, options, knowledge }, task)) as Reading,
    forget(id) {
      const drop = () => {
        if (!worker || !held.delete(id)) return;
        if (held.size === 0) end(worker);
        else worker.postMessage({ type: "forget", id } satisfies ToReader);
      };
      drop();
      // A job that is still waiting would open the file again.
      queue = queue.then(drop);
    },
  };
}
