import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { AppEvent, PackedReply } from "../../../src-shared/contract/bridge.ts";
import type { CallName } from "../../../src-shared/contract/calls.ts";
import { failed, refused } from "../../../src-shared/contract/wire.ts";
import type { FromWorker, ToWorker, WorkerSetup } from "./messages.ts";

/** A worker that dies this often is left dead until the oldest of those deaths is a minute past. */
const mostDeaths = 5;
const deathsCountForMs = 60_000;
const closeWithinMs = 3000;

const messages = {
  died: "trayplan's calculations stopped unexpectedly, so this was not finished. Your saved data is safe. Try again.",
  outOfMemory: "trayplan ran out of memory, so this was not finished. Your saved data is safe.",
  restarted: "trayplan's calculations stopped unexpectedly and were started again. Your saved data is safe.",
  keepsDying: "trayplan's calculations keep stopping. Close trayplan and open it again. If that fails, reinstall it.",
  closing: "trayplan is closing.",
};

export interface ServiceHost {
  /** Never rejects. The service checks the name and the input. */
  call: (callId: string, name: string, input: unknown) => Promise<PackedReply>;
  cancel: (callId: string) => void;
  cancelAll: () => void;
  subscribe: (listener: (event: AppEvent) => void) => () => void;
  close: () => Promise<void>;
}

interface PendingCall {
  callId: string;
  cancelled: Int32Array;
  resolve: (reply: PackedReply) => void;
}

/** Runs the service in a worker thread from the bundles in `bundleDir`, and starts it again when it dies. */
export function startServiceHost(dataDir: string, bundleDir: string): ServiceHost {
  const listeners = new Set<(event: AppEvent) => void>();
  const pending = new Map<number, PendingCall>();
  const deaths: number[] = [];
  let lastId = 0;
  let closing: Promise<void> | null = null;
  let worker = startWorker();

  function emit(event: AppEvent): void {
    for (const listener of listeners) listener(event);
  }

  function settle(id: number, reply: PackedReply): void {
    pending.get(id)?.resolve(reply);
    pending.delete(id);
  }

  function startWorker(): Worker | null {
    if (deaths.filter((at) => Date.now() - at < deathsCountForMs).length >= mostDeaths) return null;
    const workerData: WorkerSetup = { dataDir, readerWorker: join(bundleDir, "reader-worker.cjs") };
    let cause = messages.died;
    return new Worker(join(bundleDir, "service-worker.cjs"), { workerData })
      .on("message", (message: FromWorker) => {
        if (message.type === "reply") settle(message.id, message.reply);
        else emit(message.event);
      })
      .on("error", (error: NodeJS.ErrnoException | null) => {
        if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") cause = messages.outOfMemory;
        console.error("The service stopped:", error);
      })
      .on("exit", () => {
        worker = null;
        for (const id of pending.keys()) settle(id, failed(closing ? messages.closing : cause));
        if (closing) return;
        deaths.push(Date.now());
        worker = startWorker();
        emit({ type: "restarted", message: worker ? messages.restarted : messages.keepsDying });
      });
  }

  function cancelWhere(matches: (call: PendingCall) => boolean): void {
    for (const call of pending.values()) if (matches(call)) Atomics.store(call.cancelled, 0, 1);
  }

  async function stopWorker(running: Worker): Promise<void> {
    cancelWhere(() => true);
    // Every change is one transaction, so cutting off a worker that will not stop loses nothing that was stored.
    const deadline = setTimeout(() => void running.terminate(), closeWithinMs);
    running.postMessage({ type: "close" } satisfies ToWorker);
    await new Promise((resolve) => running.once("exit", resolve));
    clearTimeout(deadline);
  }

  return {
    call(callId, name, input) {
      if (closing) return Promise.resolve(failed(messages.closing));
      const running = (worker ??= startWorker());
      if (!running) return Promise.resolve(failed(messages.keepsDying));
      const id = ++lastId;
      const cancelled = new Int32Array(new SharedArrayBuffer(4));
      return new Promise((resolve) => {
        pending.set(id, { callId, cancelled, resolve });
        try {
          running.postMessage({
            type: "call",
            id,
            callId,
            name: name as CallName,
            input,
            cancelled,
          } satisfies ToWorker);
        } catch {
          settle(id, refused("The request could not be read."));
        }
      });
    },
    cancel: (callId) => cancelWhere((call) => call.callId === callId),
    cancelAll: () => cancelWhere(() => true),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => (closing ??= worker ? stopWorker(worker) : Promise.resolve()),
  };
}
