import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { databaseFile } from "../../src-shared/database-file.ts";
import { Refusal } from "../../src-shared/refusal.ts";

const notAllowed = "you may not write there. Choose another folder or name.";
const openElsewhere = "it is open in another program, such as Excel. Close it there and try again.";
const diskFull = "the disk is full. Free some space, or choose another drive.";

const causes: Record<string, string | undefined> = {
  ENOENT: "its folder does not exist.",
  ENOTDIR: "its folder does not exist.",
  EISDIR: "a folder has that name.",
  ENAMETOOLONG: "the name is too long.",
  ENOSPC: diskFull,
  EDQUOT: diskFull,
  EFBIG: "it is larger than this drive allows.",
  EROFS: "the drive is read-only.",
  EACCES: notAllowed,
  EPERM: notAllowed,
  EBUSY: openElsewhere,
};

function causeOf({ code = "unknown", syscall }: NodeJS.ErrnoException): string {
  // Windows reports a locked file as a lack of permission, once the folder has proved writable.
  if (syscall === "rename" && (code === "EPERM" || code === "EACCES")) return openElsewhere;
  return causes[code] ?? `the system reported an error (${code}).`;
}

function replaceWhole(path: string, bytes: Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { flag: "wx", flush: true, mode });
    fs.renameSync(draft, path);
  } finally {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

/** By the path that links and letter case lead to. A path that leads nowhere is no file at all. */
function isSameFile(one: string, other: string): boolean {
  try {
    return fs.realpathSync.native(one) === fs.realpathSync.native(other);
  } catch {
    return false;
  }
}

/** What a slip in the name of an output must not destroy. */
export interface Spared {
  inputs?: readonly string[];
  dataDir?: string;
}

/** Writes a file for the user. Whatever happens, `path` holds all of its old content or all of the new. */
export function writeOutput(path: string, bytes: Uint8Array, { inputs = [], dataDir }: Spared = {}): void {
  const refuse = (what: string) => new Refusal(`${path} could not be saved: it is ${what}. Choose another name.`);
  if (inputs.some((input) => isSameFile(path, input))) throw refuse("one of the files being read");
  if (dataDir !== undefined && isSameFile(path, join(dataDir, databaseFile))) throw refuse("the stored data itself");
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (!existing) {
      replaceWhole(path, bytes, undefined);
    } else if (existing.isFile()) {
      fs.accessSync(path, fs.constants.W_OK);
      replaceWhole(fs.realpathSync(path), bytes, existing.mode);
    } else {
      // A pipe or a device is written to, never replaced. A folder fails here.
      fs.writeFileSync(path, bytes);
    }
  } catch (error) {
    throw new Refusal(`${path} could not be saved: ${causeOf(error as NodeJS.ErrnoException)}`, { cause: error });
  }
}
