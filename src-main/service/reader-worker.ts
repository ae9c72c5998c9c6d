/** The thread that holds and reads files. A workbook's parser cannot be interrupted, but a thread can be ended. */
import { parentPort } from "node:worker_threads";
import { unwatched, type Task } from "../../src-shared/task.ts";
import { failureOf } from "./failure.ts";
import type { FromReader, ReaderJob, ToReader } from "./reader-messages.ts";
import { readerOnThisThread } from "./reader.ts";

const REPORT_EVERY_MS = 50;

if (!parentPort) throw new Error("The reader runs only as a worker thread.");
const port = parentPort;
const send = (message: FromReader) => port.postMessage(message);
const reader = readerOnThisThread();

async function run(job: ReaderJob): Promise<FromReader> {
  let reportedAt = -Infinity;
  const report: Task["report"] = (progress) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    send({ type: "progress", progress });
  };
  const task = { ...unwatched, report };
  try {
    await reader.open(job.file, task);
    const reading = job.type === "read" ? await reader.read(job.file, job.options, job.knowledge, task) : null;
    return { type: "done", reading };
  } catch (error) {
    return { type: "failed", failure: failureOf(error) };
  }
}

port.on("message", (message: ToReader) => {
  if (message.type === "forget") reader.forget(message.id);
  else void run(message).then(send);
});
