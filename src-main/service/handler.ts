import type { CallName, Checked, Output } from "../../src-shared/contract/calls.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Context } from "./context.ts";

export type Handler<Name extends CallName> = (
  input: Checked<Name>,
  context: Context,
  task: Task,
) => Output<Name> | Promise<Output<Name>>;

/** The handlers of every call in a group, such as `Handlers<"backups">`. A missing one is a type error. */
export type Handlers<Group extends string = string> = {
  [Name in CallName as Name extends `${Group}.${string}` ? Name : never]: Handler<Name>;
};
