import { limits } from "../../src-shared/limits.ts";
import { notifyProblem } from "./notify.tsx";
import { useAction } from "./useAction.ts";

/** Restores a backup from a file that the user has picked. */
export function useRestoreFile() {
  const { run, busy } = useAction("backups.restoreFile", { success: "The backup is restored." });
  async function restore(file: File): Promise<void> {
    if (file.size > limits.backupBytes) {
      notifyProblem(`${file.name} is larger than ${limits.backupBytes / 2 ** 20} MB, which is the limit for a backup.`);
      return;
    }
    const content = await file.arrayBuffer().catch(() => notifyProblem(`${file.name} could not be read.`));
    if (content) await run({ name: file.name, bytes: new Uint8Array(content) });
  }
  return { restore, busy };
}
