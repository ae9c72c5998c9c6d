import type { CallName, Checked, Output, WorkbookRequest } from "../../src-shared/contract/calls.ts";
import type { Workspace } from "../../src-shared/model/records.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Basis } from "../reports/basis.ts";
import type { Store } from "../store/store.ts";
import type { Context } from "./context.ts";

/** The reading half of a store. The command line makes one in memory from files. */
export type Readable = Pick<Store, "hospital" | "bookings" | "booked" | "decisions" | "cards" | "imports" | "history">;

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

/** The handlers of a feature's table of calls that change nothing. The command line puts them to files too. */
export type Questions<Table> = { [Name in keyof Table & CallName]: Handler<Name, ReadContext> };

/** What a workbook is written with. */
export interface Writing {
  context: ReadContext;
  task: Task;
  origin: Omit<Basis, "period">;
  /** The origin, with the period that the plan rests on. */
  basis: () => Promise<Basis>;
}

/** Writers for a feature's list of workbooks. They ask the screens' own handlers, so the two cannot disagree. */
export type Writers<Requests extends readonly { _output: Pick<WorkbookRequest, "kind"> }[]> = {
  [Kind in Requests[number]["_output"]["kind"]]: (
    request: Extract<WorkbookRequest, { kind: Kind }>,
    writing: Writing,
  ) => Promise<Uint8Array>;
};
