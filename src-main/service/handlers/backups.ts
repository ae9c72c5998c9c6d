import { readFileSync } from "node:fs";
import { today } from "../../../src-shared/days.ts";
import { counted } from "../../../src-shared/format.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { holdsCases, holdsImport } from "../../store/database/backup-contents.ts";
import { restore, type BackupFile } from "../../store/database/restore.ts";
import { machineFault } from "../../store/errors.ts";
import type { Context } from "../context.ts";
import type { Handlers } from "../handler.ts";

async function backUp(context: Context, task: Task) {
  task.report({ label: "Backing up", done: 0, total: 0 });
  await context.own.open();
  const backup = await context.own.backUp("manual");
  context.noteChange();
  return backup;
}

async function restoreAndShow(context: Context, backup: BackupFile, task: Task): Promise<null> {
  task.report({ label: "Restoring", done: 0, total: 0 });
  await restore(context.own, backup);
  await context.openWorkspace("own");
  return null;
}

export const backupHandlers: Handlers<"backups"> = {
  "backups.list": (_, { own }) => own.backups.list().map((backup) => own.backups.withContents(backup)),
  "backups.holding": ({ importId }, { own, workspace }) => {
    // A sample is never backed up.
    if (workspace !== "own") return [];
    const record = importId === undefined ? null : own.store.imports().find(({ id }) => id === importId);
    if (record === undefined) throw new Refusal("There is no such import.");
    const holds = (path: string) => (record ? holdsImport(path, record) : holdsCases(path));
    return own.backups.list().filter((backup) => holds(own.backups.pathOf(backup)));
  },
  "backups.delete": async ({ ids }, context, task) => {
    const { own } = context;
    const backups = ids.flatMap((id) => own.backups.find(id) ?? []);
    if (backups.length === 0) return null;
    // They may be all that there are, so the data is first backed up as it is now.
    await backUp(context, task);
    for (const backup of backups) own.backups.remove(backup);
    return own.store.change(() => `Deleted ${counted(backups.length, "backup")}.`);
  },
  "backups.create": (_, context, task) => backUp(context, task),
  "backups.export": async (_, context, task) => {
    await context.own.open();
    const bytes = context.own.copy();
    try {
      if (!context.own.trouble) await backUp(context, task);
    } catch (error) {
      // A full or read-only data folder is just when a copy elsewhere is needed.
      if (machineFault(error) === null) throw error;
    }
    return { name: `trayplan backup ${today()}.sqlite`, bytes };
  },
  "backups.restore": ({ id, undo }, context, task) => {
    const { backups } = context.own;
    const backup = backups.find(id);
    if (!backup) throw new Refusal("That backup is no longer in the backups folder.");
    const label = `the backup of ${today(new Date(backup.madeAt))}`;
    return restoreAndShow(context, { label, bytes: readFileSync(backups.pathOf(backup)), undoesRestore: undo }, task);
  },
  "backups.restoreFile": ({ name, bytes }, context, task) =>
    restoreAndShow(context, { label: `"${name}"`, bytes }, task),
};
