import type { Reply } from "../../src-shared/contract/bridge.ts";
import { calls, isCallName } from "../../src-shared/contract/calls.ts";
import { check } from "../../src-shared/check.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import type { Task } from "../../src-shared/task.ts";
import { Context, type ServiceOptions } from "./context.ts";
import { failureOf } from "./failure.ts";
import type { Handlers } from "./handler.ts";
import { appHandlers } from "./handlers/app.ts";
import { backupHandlers } from "./handlers/backups.ts";
import { dataHandlers } from "./handlers/data.ts";
import { decisionHandlers } from "./handlers/decisions.ts";
import { importHandlers } from "./handlers/imports.ts";
import { questionHandlers } from "./handlers/questions.ts";
import { startUpkeep } from "./upkeep.ts";

export { failureOf };

export interface Answerer {
  /** Never rejects. */
  call: (name: unknown, input: unknown, task: Task) => Promise<Reply>;
  close: () => void;
}

const handlers: Handlers = {
  ...appHandlers,
  ...dataHandlers,
  ...importHandlers,
  ...backupHandlers,
  ...decisionHandlers,
  ...questionHandlers,
};

/** Implements the contract. It opens nothing before the first call, and never keeps a process alive. */
export function createService(options: ServiceOptions): Answerer {
  const context = new Context(options);
  let upkeep: ReturnType<typeof startUpkeep> | null = null;
  let isClosed = false;

  async function answer(name: unknown, input: unknown, task: Task): Promise<unknown> {
    if (isClosed) throw new Refusal("trayplan is closing.");
    if (!isCallName(name)) throw new Refusal("This version of trayplan does not know that request.");
    const checked = check(calls[name].input, input);
    await context.open();
    upkeep ??= startUpkeep(context, () => options.emit({ type: "changed" }));
    task.check();
    try {
      return await handlers[name](checked as never, context, task);
    } catch (error) {
      const trouble = await context.diagnose(error);
      throw trouble ? new Refusal(trouble.message) : error;
    } finally {
      upkeep.announceChanges();
    }
  }

  return {
    call: (name, input, task) =>
      answer(name, input, task).then(
        (value): Reply => ({ ok: true, value }),
        (error: unknown): Reply => ({ ok: false, error: failureOf(error) }),
      ),
    close() {
      isClosed = true;
      upkeep?.stop();
      context.close();
    },
  };
}
