import { randomBytes } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "../errors.ts";

const DRAFT_PREFIX = "unfinished-";
const DRAFT_LIFE_MS = 24 * 3_600_000;

/** A name to write under until a file is whole. */
export const draftIn = (folder: string): string =>
  join(folder, `${DRAFT_PREFIX}${Date.now()}-${randomBytes(8).toString("hex")}`);

export function removeDatabase(path: string): void {
  for (const file of [path, `${path}-journal`]) rmSync(file, { force: true });
}

export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

/**
 * Removes what killed processes left. A young draft may belong to a process that is still at work. A file server's clock
 * may be wrong, and so may a workstation's, so a draft must be old by both.
 */
export function sweepDrafts(folder: string): void {
  for (const name of namesIn(folder).filter((file) => file.startsWith(DRAFT_PREFIX))) {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    const namedAt = Number(/-(\d+)-/.exec(name)?.[1] ?? 0);
    const isOld = stats && Date.now() - Math.max(stats.mtimeMs, namedAt) > DRAFT_LIFE_MS;
    if (isOld) rmSync(join(folder, name), { force: true });
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished draft its real name, in one step. Returns false, and changes nothing, if the name is taken. */
export function publish(draft: string, path: string): boolean {
  flush(draft, "r+");
  try {
    // Unlike renaming, linking cannot replace a file that another process has just made.
    linkSync(draft, path);
  } catch (error) {
    if (codeOf(error) === "EEXIST" || existsSync(path)) return false;
    renameSync(draft, path);
  }
  rmSync(draft, { force: true });
  try {
    flush(dirname(path), "r");
  } catch {
    // Windows and some network drives cannot sync a folder.
  }
  return true;
}

/** Tells a file from another that has taken its name. Null when there is none. */
export function identityOf(path: string): bigint | null {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino ?? null;
}

/** An instant as it can stand in a file's name: `2026-02-13T08-30-00-000Z`. */
export const stampOf = (time: number): string => new Date(time).toISOString().replace(/[:.]/g, "-");
