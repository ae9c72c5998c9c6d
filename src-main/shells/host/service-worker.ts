/** The thread that owns the store and the solver, so that neither can freeze a window. */
import { parentPort, workerData } from "node:worker_threads";
import { createService } from "../../service/index.ts";
import { version } from "../version.ts";
import type { WorkerSetup } from "./messages.ts";
import { serveCalls } from "./serve-calls.ts";

if (!parentPort) throw new Error("The service runs only as a worker thread.");
const { dataDir, readerWorker } = workerData as WorkerSetup;
serveCalls(parentPort, (emit) => createService({ dataDir, version, emit, readerWorker }));
