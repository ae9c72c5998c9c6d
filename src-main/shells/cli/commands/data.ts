import type { Command } from "commander";
import { join } from "node:path";
import type { Day } from "../../../../src-shared/days.ts";
import { counted, createFormat } from "../../../../src-shared/format.ts";
import {
  partDayRule,
  replaceRule,
  type Backup,
  type PartDayRule,
  type ReplaceRule,
} from "../../../../src-shared/model/records.ts";
import { defaultSettings } from "../../../../src-shared/model/settings.ts";
import { dataFolder } from "../../data-folder.ts";
import { writeOutput } from "../../write-file.ts";
import { withFileOptions } from "../file-options.ts";
import { sourceRequest, type Flags } from "../options.ts";
import { choice, day, number } from "../values.ts";
import { backupFile } from "../read-file.ts";
import { table } from "../table.ts";
import { notice, print, terminal } from "../terminal.ts";

/** SQLite is loaded only by the commands that need it. */
const stored = () => import("../../../service/scripting/stored.ts");

interface ImportFlags extends Flags {
  keepCases?: boolean;
  replace?: ReplaceRule;
  partDays?: PartDayRule;
  countsFrom?: Day;
}

const deleteOption = ["--delete-backups", "also delete the backups that hold it, after making a new one"] as const;

/** Names the backups that still hold what was just taken out, or deletes them. */
async function seeToBackups(
  dataDir: string,
  what: string,
  importId: number | undefined,
  deletes = false,
): Promise<void> {
  const { callOnce } = await stored();
  const backups = await callOnce(dataDir, "backups.holding", { importId });
  if (backups.length === 0) return;
  const pathOf = ({ id }: Backup) => `  ${join(dataDir, "backups", id)}`;
  if (deletes) await callOnce(dataDir, "backups.delete", { ids: backups.map(({ id }) => id) });
  const count = counted(backups.length, "backup");
  const heading = deletes
    ? `Deleted ${count} that held ${what}:`
    : `${what[0].toUpperCase()}${what.slice(1)} can still be found in ${count}:`;
  notice(
    [heading, ...backups.map(pathOf), ...(deletes ? [] : ["They can be deleted like any other file."])].join("\n"),
  );
}

export function addData(program: Command): void {
  const folder = () => dataFolder(program.opts<Flags>().data);

  const store = program
    .command("import")
    .description("store files, all or nothing")
    .argument("[file...]", "usage logs")
    .option("--sets <file>", "owned counts, prices and other facts of each set type")
    .option("--bookings <file>", "booked cases or set needs")
    .option("--use-cards", "the files list procedures: use the stored preference cards")
    .addOption(
      choice(
        "--replace <rule>",
        "what a log replaces: the set types and days that it names (the default), or all use over its period",
        replaceRule.options,
      ),
    )
    .option("--keep-cases", "store times, procedures, surgeons and blocks too, and not only daily counts")
    .addOption(
      choice(
        "--part-days <rule>",
        "with --replace period, for a first or last day that a file holds only part of",
        partDayRule.options,
      ),
    )
    .option(
      "--counts-from <date>",
      "the owned counts of the sets file changed on this day, and are no corrections",
      day,
    );
  withFileOptions(store).action(async (paths: string[]) => {
    const flags = store.optsWithGlobals<ImportFlags>();
    if (paths.length === 0 && !(flags.sets ?? flags.bookings ?? flags.cards))
      store.error("error: name a file to import");
    if (flags.countsFrom && !flags.sets)
      store.error("error: --counts-from is for the counts of a sets file: give --sets too");
    if (flags.partDays && flags.replace !== "period") store.error("error: --part-days needs --replace period");
    if (flags.add && flags.replace) store.error("error: give --add or --replace, not both");
    const { keepCases, replace, partDays, countsFrom } = flags;
    const request = { ...sourceRequest(paths, flags), keepCases, replace, partDays, countsFrom };
    print(await (await stored()).importFiles(folder(), request, terminal));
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
    .option(...deleteOption)
    .action(async (id: number, { deleteBackups }: { deleteBackups?: boolean }) => {
      await (await stored()).callOnce(folder(), "imports.undo", { id });
      print(`Undid import ${id}.`);
      await seeToBackups(folder(), "what it stored", id, deleteBackups);
    });

  program
    .command("drop-cases")
    .description("erase the stored times and cases, and keep their daily counts")
    .option(...deleteOption)
    .action(async ({ deleteBackups }: { deleteBackups?: boolean }) => {
      const { callOnce } = await stored();
      const { kept } = await callOnce(folder(), "app.status", {});
      await callOnce(folder(), "cases.drop", {});
      print(
        kept ? "Dropped the stored times and cases, and kept their daily counts." : "No times or cases are stored.",
      );
      await seeToBackups(folder(), "times and cases", undefined, deleteBackups);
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
      const { callOnce } = await stored();
      await callOnce(folder(), "backups.restoreFile", backupFile(path));
      print(`Restored ${path}.`);
      notice(
        (await callOnce(folder(), "app.status", {})).undoRestore
          ? "What was stored before is kept among the backups, so the restore can be undone in Settings."
          : `What was stored before was damaged or missing, so this restore cannot be undone. A damaged file is kept in ${join(folder(), "damaged")}.`,
      );
    });
}
