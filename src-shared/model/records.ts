import * as z from "zod";
import type { Period } from "../days.ts";
import type { FileKind, FilePreview } from "./reading.ts";

/** The user's own data, or the synthetic sample hospital. Each has its own database. */
export const workspace = z.enum(["own", "sample"]);
export type Workspace = z.infer<typeof workspace>;

/** An instant, as `2026-02-13T08:30:00.000Z`. */
export type Instant = string;

export interface Backup {
  id: string;
  madeAt: Instant;
  reason: "automatic" | "manual" | "before-upgrade" | "before-restore";
  bytes: number;
}

/** Why the user's own data cannot be opened. Only the calls that lead out of it work meanwhile. */
export type Trouble =
  | { kind: "damaged"; message: string; lastGoodBackup: Backup | null }
  | { kind: "newer"; message: string }
  | { kind: "unavailable"; message: string };

export interface Status {
  version: string;
  dataFolder: string;
  workspace: Workspace;
  trouble: Trouble | null;
  /** The whole stored log. Null when it is empty. */
  period: Period | null;
  uses: number;
  setTypes: number;
  procedures: number;
  /** Null when nothing is booked. */
  booked: Period | null;
  /** The backup that undoes the latest restore, while that restore is the latest change. */
  undoRestore: Backup | null;
}

export interface ImportRecord {
  id: number;
  at: Instant;
  files: string[];
  kinds: FileKind[];
  /** What it did, in a sentence. */
  summary: string;
  undone: boolean;
}

/** What storing a batch of files would do, or did. */
export interface ImportEffect {
  uses: number;
  /** Stored use on the files' days and set types. It is replaced, unless the import adds. */
  overlap: { uses: number; days: number };
  newSetTypes: string[];
  notices: string[];
}

export interface ImportPreview {
  /** In the order asked for. */
  files: FilePreview[];
  /** Null while a file has a question, or `conflict` is set. */
  effect: ImportEffect | null;
  /** Why the files cannot be stored as they are, such as two that share a day and a set type. */
  conflict: string | null;
}

export interface HistoryEntry {
  id: number;
  at: Instant;
  summary: string;
}

/** Files that name `from` are read as naming `into`. */
export interface Merge {
  from: string;
  into: string;
}
