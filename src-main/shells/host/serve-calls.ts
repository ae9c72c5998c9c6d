import type { MessagePort } from "node:worker_threads";
import type { AppEvent, Reply } from "../../../src-shared/contract/bridge.ts";
import type { CallName } from "../../../src-shared/contract/calls.ts";
import { cancelledReply, failed, packReply } from "../../../src-shared/contract/wire.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { CallRequest, FromWorker, ToWorker } from "./messages.ts";
import { watchedTask } from "./watched-task.ts";

interface Callable {
  call: (name: CallName, input: unknown, task: Task) => Promise<Reply>;
  close: () => unknown;
}

/** The worker's half of the host: starts a service, and answers the calls that arrive on `port` with it. */
export function serveCalls(port: MessagePort, start: (emit: (event: AppEvent) => void) => Callable): void {
  const post = (message: FromWorker) => port.postMessage(message);
  const emit = (event: AppEvent) => post({ type: "event", event });
  const service = start(emit);
  const running = new Set<Promise<void>>();

  async function answer({ id, callId, name, input, cancelled }: CallRequest): Promise<void> {
    const task = watchedTask(cancelled, (progress) => emit({ type: "progress", callId, progress }));
    try {
      const reply = Atomics.load(cancelled, 0) === 0 ? await service.call(name, input, task) : cancelledReply;
      post({ type: "reply", id, reply: packReply(reply) });
    } catch (error) {
      console.error(error);
      post({ type: "reply", id, reply: failed("trayplan ran into a fault of its own. Your saved data is safe.") });
    }
  }

  async function close(): Promise<void> {
    await Promise.all(running);
    await service.close();
    // In a worker this ends the thread, not the program.
    process.exit();
  }

  port.on("message", (message: ToWorker) => {
    if (message.type === "close") {
      void close();
    } else {
      const answering = answer(message).finally(() => running.delete(answering));
      running.add(answering);
    }
  });
}
