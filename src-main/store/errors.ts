import { Refusal } from "../../src-shared/refusal.ts";

/** A database that does not hold what was written to it. */
export class Damage extends Error {
  override name = "Damage";
}

export class NewerFormat extends Refusal {
  override message =
    "The stored data was written by a newer version of trayplan, so this version has left it untouched. " +
    "Install the newer version to open it.";
}

/** SQLite's or the system's name for an error, such as `SQLITE_FULL` or `ENOSPC`. */
export const codeOf = (error: unknown): string =>
  error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : "";

export const isDamage = (error: unknown): boolean =>
  error instanceof Damage ||
  /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error)) ||
  // How SQLite words a header with an impossible schema number.
  (codeOf(error) === "SQLITE_ERROR" && String(error).includes("unsupported file format"));

const machineFaults: [RegExp, string][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)$/, "The disk is full. Nothing was changed. Free some space and try again."],
  [
    /^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/,
    "Another program is using the stored data. Nothing was changed. Wait for it to finish and try again.",
  ],
  [
    /^(SQLITE_READONLY|SQLITE_PERM|EROFS|EACCES|EPERM)/,
    "The data folder is read-only, or you have no permission to change it. Nothing was changed.",
  ],
  [
    /^(SQLITE_IOERR|EIO$)/,
    "The data folder could not be read or written: its disk may be full or disconnected. Nothing was changed.",
  ],
  [
    /^(SQLITE_CANTOPEN|ENOENT|ENOTDIR|EEXIST|EISDIR)/,
    "The data folder could not be opened. Check that it is a folder, that its drive is connected and that you may use it.",
  ],
];

/** A fault of the disk or the folder, in a user's words. Null for any other error. */
export function machineFault(error: unknown): string | null {
  return machineFaults.find(([pattern]) => pattern.test(codeOf(error)))?.[1] ?? null;
}
