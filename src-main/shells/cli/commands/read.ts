import type { Command } from "commander";
import { loadSource, useCsv } from "../../../service/scripting/index.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest } from "../options.ts";
import { print, terminal } from "../terminal.ts";

export function addRead(program: Command): void {
  const read = program
    .command("read")
    .description("print daily use as CSV: what the files hold, or what is stored")
    .argument("[file...]", "usage logs");
  withFileOptions(read).action(async (paths: string[]) => {
    const source = await loadSource(sourceRequest(paths, read.optsWithGlobals()), terminal);
    print(useCsv(source.hospital().log));
  });
}
