import type { Command } from "commander";
import type { CallName, Input, Output } from "../../../../src-shared/contract/calls.ts";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import { dataFolder } from "../../data-folder.ts";
import type { Flags } from "../options.ts";
import { task } from "../terminal.ts";

export type Call = <Name extends CallName>(name: Name, input: Input<Name>) => Promise<Output<Name>>;

/** Runs a command on the stored data, through the calls that the screens make. SQLite is loaded only now. */
export async function withCalls(program: Command, work: (call: Call, format: Format) => Promise<void>): Promise<void> {
  const { withService } = await import("../../../service/scripting/stored.ts");
  await withService(dataFolder(program.opts<Flags>().data), task, async (call) =>
    work(call, createFormat(await call("settings.get", {}))),
  );
}
