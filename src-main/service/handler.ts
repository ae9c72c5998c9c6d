import type { CallName, Checked, Output } from "../../src-shared/contract/calls.ts";
import type { Workspace } from "../../src-shared/model/records.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Store } from "../store/store.ts";
import type { Context } from "./context.ts";

/** The reading half of a store. The command line makes one from files. */
export type Readable = Pick<Store, "hospital" | "bookings" | "cards" | "imports" | "history">;

/** For handlers that change nothing. */
export interface ReadContext {
  readonly workspace: Workspace;
  readonly store: Readable;
}

export type Handler<Name extends CallName, Given = Context> = (
  input: Checked<Name>,
  context: Given,
  task: Task,
) => Output<Name> | Promise<Output<Name>>;

/** The handlers of every call in a group, such as `Handlers<"backups">`. A missing one is a type error. */
export type Handlers<Group extends string = string, Given = Context> = {
  [Name in CallName as Name extends `${Group}.${string}` ? Name : never]: Handler<Name, Given>;
};
