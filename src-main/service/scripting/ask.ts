import { check } from "../../../src-shared/check.ts";
import { calls, type Checked, type Input, type Output } from "../../../src-shared/contract/calls.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Handler, Readable, ReadContext } from "../handler.ts";
import { exportHandlers } from "../handlers/export.ts";
import { planHandlers } from "../handlers/plan.ts";

type Question = keyof typeof planHandlers | keyof typeof exportHandlers;

const handlers: { [Name in Question]: Handler<Name, ReadContext> } = { ...planHandlers, ...exportHandlers };

/** Puts a screen's question to data that need not be stored, through the screen's own handler. */
export async function ask<Name extends Question>(
  store: Readable,
  name: Name,
  input: Input<Name>,
  task: Task,
): Promise<Output<Name>> {
  return handlers[name](check(calls[name].input, input) as Checked<Name>, { store, workspace: "own" }, task);
}
