import type { Command } from "commander";
import { fileKind, type FileKind } from "../../../../src-shared/model/recipe.ts";
import { loadSource, recipeOf, recordsCsv, useCsv } from "../../../service/scripting/index.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest, type Flags } from "../options.ts";
import { inputFile } from "../read-file.ts";
import { print, printJson, terminal } from "../terminal.ts";
import { choice } from "../values.ts";

export function addRead(program: Command): void {
  const read = program
    .command("read")
    .description("print daily use as CSV: what the files hold, or what is stored")
    .argument("[file...]", "usage logs")
    .option("--records", "print a row for each use, with its start, end and case");
  withFileOptions(read).action(async (paths: string[]) => {
    const flags = read.optsWithGlobals<Flags & { records?: boolean }>();
    const hospital = (await loadSource(sourceRequest(paths, flags), terminal)).hospital();
    print(flags.records ? recordsCsv(hospital) : useCsv(hospital.log));
  });

  const recipe = program
    .command("recipe")
    .description("print as JSON how a file would be read, to correct it and give it to --recipe")
    .argument("<file>", "a usage log, bookings, a sets file or preference cards")
    .addOption(choice("--kind <kind>", "what the file holds", fileKind.options));
  withFileOptions(recipe).action(async (path: string) => {
    const flags = recipe.optsWithGlobals<Flags & { kind?: FileKind }>();
    const request = sourceRequest([path], flags);
    const options = { ...request.options, kind: flags.kind };
    printJson(await recipeOf(inputFile(path), { ...request, options }, terminal));
  });
}
