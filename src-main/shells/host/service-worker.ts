/** The thread that owns the store and the solver, so that neither can freeze a window. */
import { parentPort, workerData } from "node:worker_threads";
import { createService } from "../../service/index.ts";
import { version } from "../version.ts";
import type { WorkerSetup } from "./messages.ts";
import { serveCalls } from "./serve-calls.ts";
import { briefTask } from "./watched-task.ts";

const HEAD_START_MS = 1500;

if (!parentPort) throw new Error("The service runs only as a worker thread.");
const { dataDir, readerWorker } = workerData as WorkerSetup;
serveCalls(parentPort, (emit) => {
  const service = createService({ dataDir, version, emit, readerWorker });
  // The first screen needs the plan. What is solved while the window loads is kept for it.
  void service.call("plan.get", { quick: true }, briefTask(HEAD_START_MS));
  return service;
});
