import type { CallName, Input, Output } from "../../../src-shared/contract/calls.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { unwatched, type Task } from "../../../src-shared/task.ts";
import type { ImportOptions } from "../../store/imports/run.ts";
import type { Store } from "../../store/store.ts";
import { Context } from "../context.ts";
import { ReportedFailure } from "../failure.ts";
import { createService } from "../index.ts";
import { filesOf, type Console, type Inputs } from "./files.ts";

type Call = <Name extends CallName>(name: Name, input: Input<Name>) => Promise<Output<Name>>;

/** A script works on the user's own data, even while the app shows the sample hospital. */
const optionsFor = (dataDir: string) => ({ dataDir, workspace: "own" as const, version: "", emit: () => undefined });

export async function withStore<Result>(dataDir: string, read: (store: Store) => Promise<Result>): Promise<Result> {
  const context = new Context(optionsFor(dataDir));
  try {
    await context.open();
    return await read(context.store);
  } catch (error) {
    const trouble = await context.diagnose(error);
    throw trouble ? new Refusal(trouble.message) : error;
  } finally {
    context.close();
  }
}

export async function withService<Result>(
  dataDir: string,
  task: Task,
  work: (call: Call) => Promise<Result>,
): Promise<Result> {
  const service = createService(optionsFor(dataDir));
  try {
    return await work(async <Name extends CallName>(name: Name, input: Input<Name>) => {
      const reply = await service.call(name, input, task);
      if (!reply.ok) throw new ReportedFailure(reply.error.message);
      return reply.value as Output<Name>;
    });
  } finally {
    service.close();
  }
}

export const callOnce = <Name extends CallName>(
  dataDir: string,
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> => withService(dataDir, unwatched, (call) => call(name, input));

/** Stores the files as one import, and says what it did. */
export const importFiles = (
  dataDir: string,
  inputs: Inputs & ImportOptions,
  { notice, task }: Console,
): Promise<string> =>
  withService(dataDir, task, async (call) => {
    const files = [];
    for (const { file, options } of filesOf(inputs)) {
      files.push({ ...(await call("imports.open", { name: file.name, bytes: file.bytes() })), options });
    }
    const { add, replace, partDays, keepCases, countsFrom, skipBadRows, strict } = inputs;
    const options = { add, replace, partDays, keepCases, countsFrom, skipBadRows, strict };
    const { summary, notices } = await call("imports.commit", { files, ...options });
    notices.forEach((line) => notice(line));
    return summary;
  });
