import * as z from "zod";
import type { Day, Period } from "../days.ts";
import type { FileKind, FilePreview } from "./reading.ts";

/** The user's own data, or one of the synthetic sample hospitals. Each has its own database. */
export const workspace = z.enum(["own", "sample", "on-site-sample"]);
export type Workspace = z.infer<typeof workspace>;

/** An instant, as `2026-02-13T08:30:00.000Z`. */
export type Instant = string;

export interface Backup {
  id: string;
  madeAt: Instant;
  reason: "automatic" | "manual" | "before-upgrade" | "before-restore";
  bytes: number;
}

/** A backup with what tells it from the others. */
export interface DescribedBackup extends Backup {
  /** Null when the file cannot be read. */
  holds: { lastChange: string | null; setTypes: number; period: Period | null; hasCases: boolean } | null;
}

/** The times and cases that are stored. */
export interface KeptCases {
  /**
   * Of all that the file holds, with the bookings and what later imports replaced. The rest is of the log as it stands.
   */
  period: Period;
  /** Rows after cards, each a use of a set or a case with no card. */
  records: number;
  cases: number;
  hasTimes: boolean;
  /** Turnarounds measured by scans. */
  cycles: number;
}

/** Why the user's own data cannot be opened. Only the calls that lead out of it work meanwhile. */
export type Trouble =
  | { kind: "damaged"; message: string; lastGoodBackup: DescribedBackup | null }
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
  /** The latest restore, for as long as the backup that undoes it is kept. Undoing it also drops the changes since. */
  lastRestore: { at: Instant; summary: string; backup: Backup; changesSince: number } | null;
  /** The user's answer to whether times and cases are to be kept. Null until there is one. */
  keepCases: boolean | null;
  kept: KeptCases | null;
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

/** What a log replaces: the set types that it names on the days that it has, or everything over its period. */
export const replaceRule = z.enum(["named", "period"], { error: "must be named or period" });
export type ReplaceRule = z.infer<typeof replaceRule>;

/** For a day that a file holds only part of: keep what is stored and add what it lacks, sum the two, or replace it. */
export const partDayRule = z.enum(["keep", "add", "replace"], { error: "must be keep, add or replace" });
export type PartDayRule = z.infer<typeof partDayRule>;

export interface BeforeAndAfter {
  before: number;
  after: number;
}

/** A day with stored use, of which a file seems to hold only a part. */
export interface PartDay {
  file: string;
  date: Day;
  /** The file starts or ends partway through the day, or has a few rows on a day outside its period. */
  reason: "starts-late" | "ends-early" | "stray";
  stored: number;
  inFile: number;
  /** What was done. It is `keep` for every stray day. */
  rule: PartDayRule;
}

/** What an import does to the stored use, or to the bookings. The figures count uses. */
export interface UseEffect {
  kind: "log" | "bookings";
  /** What the files really cover: without stray rows, and without long gaps. */
  periods: Period[];
  /** From the files' first day to their last. */
  total: BeforeAndAfter;
  /** `2026-02`, for each month of the files. */
  months: (BeforeAndAfter & { month: string })[];
  /** The days that fall sharply, oldest first. */
  falls: (BeforeAndAfter & { date: Day })[];
  /** The set types whose stored use falls, the largest fall first. */
  lowered: (BeforeAndAfter & { name: string })[];
  partDays: PartDay[];
}

/** What storing a batch of files would do, or did. */
export interface ImportEffect {
  uses: number;
  /** Stored use on the files' days and set types. It is replaced, unless the import adds. */
  overlap: { uses: number; days: number };
  newSetTypes: string[];
  changes: UseEffect[];
  /** The known owned counts that a sets file changes. */
  changedCounts: (BeforeAndAfter & { name: string })[];
  /** Whether times and cases are stored. */
  keepsCases: boolean;
  /** Those of the notices that tell of a loss or a choice which the figures above do not show. */
  warnings: string[];
  notices: string[];
}

export interface ImportPreview {
  /** In the order asked for. */
  files: FilePreview[];
  /** Null while a file has a question, or `conflict` is set. */
  effect: ImportEffect | null;
  /** Why the files cannot be stored as they are, such as two that share a day and a set type. */
  conflict: string | null;
  /** Of the user's own data, whichever workspace is open: the answer on keeping times and cases, and the set types. */
  keepsCases: boolean | null;
  storedSetTypes: number;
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

/** A merge that can be undone. */
export interface MergeRecord {
  id: number;
  at: Instant;
  names: string[];
  into: string;
}

/** A merged set type whose owned count leaves out some of its parts, because they were never counted. */
export interface PartialCount {
  set: string;
  uncounted: string[];
}

/** Names one preference card. */
export interface CardName {
  procedure: string;
  /** Left out for the procedure's general card. */
  surgeon?: string;
}

/** The kept cases whose sets are not known. */
export interface MissingCards {
  /** The commonest first. `surgeons` is filled where the procedure has cards, but none for these surgeons. */
  procedures: { procedure: string; cases: number; booked: number; surgeons: string[] }[];
  /** Of all kept cases in the log, those with no card. */
  share: number;
}
