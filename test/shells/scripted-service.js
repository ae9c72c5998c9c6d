// A service that misbehaves on request, behind the real worker code. It is bundled as a build's service-worker.cjs.
import { parentPort } from "node:worker_threads";
import { serveCalls } from "../../src-main/shells/host/serve-calls.ts";
import { cancelledReply } from "../../src-shared/contract/wire.ts";
import { Cancelled } from "../../src-shared/task.ts";

// The faults below are deliberate, so their logs would only be noise.
console.error = () => undefined;

serveCalls(parentPort, (emit) => {
  const scripts = {
    echo: (input) => input,
    count({ total }, task) {
      for (let done = 1; done <= total; done++) task.report({ label: "Counting", done, total });
    },
    spin(_input, task) {
      task.report({ label: "Spinning", done: 0, total: 0 });
      for (;;) task.check();
    },
    async labour(_input, task) {
      task.report({ label: "Labouring", done: 0, total: 0 });
      for (;;) await task.breathe();
    },
    hang(_input, task) {
      task.report({ label: "Hanging", done: 0, total: 0 });
      for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    },
    wait: ({ ms }) => new Promise((resolve) => setTimeout(resolve, ms, "waited")),
    die: () => process.exit(1),
    throwLater: () => new Promise(() => setImmediate(() => JSON.parse("{"))),
    unsendable: () => 1n,
  };
  return {
    async call(name, input, task) {
      try {
        return { ok: true, value: (await scripts[name](input, task)) ?? null };
      } catch (error) {
        if (error instanceof Cancelled) return cancelledReply;
        throw error;
      }
    },
    close: () => emit({ type: "closed" }),
  };
});
