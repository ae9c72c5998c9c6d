import { readFileSync } from "node:fs";
import { today } from "../../../src-shared/days.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { restore, type BackupFile } from "../../store/restore.ts";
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
  "backups.list": (_, { own }) => own.backups.list(),
  "backups.create": (_, context, task) => backUp(context, task),
  "backups.export": async (_, context, task) => {
    const bytes = readFileSync(context.own.backups.pathOf(await backUp(context, task)));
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
