import type { Command } from "commander";
import { createFormat } from "../../../../src-shared/format.ts";
import { defaultSettings } from "../../../../src-shared/model/settings.ts";
import { dataFolder } from "../../data-folder.ts";
import { writeOutput } from "../../write-file.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest, type Flags } from "../options.ts";
import { number } from "../values.ts";
import { inputFile } from "../read-file.ts";
import { table } from "../table.ts";
import { notice, print, terminal } from "../terminal.ts";

/** SQLite is loaded only by the commands that need it. */
const stored = () => import("../../../service/scripting/stored.ts");

export function addData(program: Command): void {
  const folder = () => dataFolder(program.opts<Flags>().data);

  const store = program
    .command("import")
    .description("store files, all or nothing")
    .argument("[file...]", "usage logs")
    .option("--sets <file>", "owned counts, prices and other facts of each set type")
    .option("--bookings <file>", "booked cases or set needs")
    .option("--use-cards", "the files list procedures: use the stored preference cards");
  withFileOptions(store).action(async (paths: string[]) => {
    const flags = store.optsWithGlobals<Flags>();
    if (paths.length === 0 && !(flags.sets ?? flags.bookings ?? flags.cards))
      store.error("error: name a file to import");
    print(await (await stored()).importFiles(folder(), sourceRequest(paths, flags), terminal));
  });

  program
    .command("imports")
    .description("list the imports, newest first")
    .action(async () => {
      const imports = await (await stored()).callOnce(folder(), "imports.list", {});
      const { moment } = createFormat({ ...defaultSettings, dateStyle: "iso" });
      const listing = table(imports, [
        ["Import", ({ id }) => String(id)],
        ["When", ({ at }) => moment(at), "text"],
        ["What", ({ summary, undone }) => (undone ? `${summary} (undone)` : summary), "text"],
      ]);
      print(imports.length === 0 ? "Nothing has been imported." : listing);
    });

  program
    .command("undo")
    .description("undo an import")
    .argument("<import>", "its number, as trayplan imports lists it", number)
    .action(async (id: number) => {
      await (await stored()).callOnce(folder(), "imports.undo", { id });
      print(`Undid import ${id}.`);
    });

  program
    .command("backup")
    .description("write a verified copy of the stored data")
    .argument("<out>", "the file to write")
    .action(async (out: string) => {
      const { bytes } = await (await stored()).callOnce(folder(), "backups.export", {});
      writeOutput(out, bytes, { dataDir: folder() });
      print(`Backed up to ${out}.`);
    });

  program
    .command("restore")
    .description("replace the stored data with a backup")
    .argument("<file>", "the backup")
    .action(async (path: string) => {
      const { name, bytes } = inputFile(path);
      await (await stored()).callOnce(folder(), "backups.restoreFile", { name, bytes: bytes() });
      print(`Restored ${path}.`);
      notice("What was stored before is kept among the backups, so the restore can be undone in Settings.");
    });
}
