import { check } from "../../../src-shared/check.ts";
import { calls, type Checked, type Input, type Output } from "../../../src-shared/contract/calls.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Handler, Readable, ReadContext } from "../handler.ts";
import { questionHandlers } from "../handlers/questions.ts";

type Question = keyof typeof questionHandlers;

const handlers: { [Name in Question]: Handler<Name, ReadContext> } = questionHandlers;

/** Puts a screen's question to data that need not be stored, through the screen's own handler. */
export async function ask<Name extends Question>(
  store: Readable,
  name: Name,
  input: Input<Name>,
  task: Task,
): Promise<Output<Name>> {
  return handlers[name](check(calls[name].input, input) as Checked<Name>, { store, workspace: "own" }, task);
}
