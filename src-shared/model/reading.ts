import * as z from "zod";
import type { Day, Period } from "../days.ts";
import { day } from "./fields.ts";
import type { Notice } from "./notice.ts";
import {
  cardChoices,
  columnRoles,
  dateOrder,
  decimalMark,
  fileKind,
  logShape,
  recipe,
  rowRules,
  statusAction,
} from "./recipe.ts";
import type { FileKind, LogShape, Recipe, RowRules, RuleAction, StatusAction } from "./recipe.ts";

export { fileKind, logShape, type FileKind, type LogShape };

/** As the `sheet` option: add up every sheet that holds a log, even where they overlap. No sheet can have this name. */
export const EVERY_SHEET = "*";

/** As the `site` option: pool the use of all sites. */
export const EVERY_SITE = "*";

/** How to read one file. Whatever is left out is worked out from the file. */
export const readOptions = z.strictObject({
  kind: fileKind.optional(),
  sheet: z.string().optional(),
  shape: logShape.optional(),
  columns: columnRoles.optional(),
  dateOrder: dateOrder.optional(),
  decimalMark: decimalMark.optional(),
  encoding: z.string().optional(),
  /** The file lists procedures, which the preference cards turn into set use. */
  useCards: z.boolean().optional(),
  /** Use after this day is left out of a usage log. */
  lastDate: day.optional(),
  /** Only this site's rows are read. */
  site: z.string().optional(),
  /** From a column's heading to a value in it, and from that to what becomes of its rows. */
  statuses: z.record(z.string(), z.record(z.string(), statusAction)).optional(),
  rules: rowRules.partial().optional(),
  cardOf: cardChoices.optional(),
  /** A whole recipe, such as one that was saved. The other options come before it. */
  recipe: recipe.optional(),
});
export type ReadOptions = z.infer<typeof readOptions>;

/** Something that the file does not settle. A choice is answered by merging its options into the file's. */
export interface Question {
  message: string;
  /** The command-line flag that answers it, such as `--date-order dmy|mdy`. */
  flag: string;
  choices: { label: string; options: ReadOptions }[];
}

export interface BadRow {
  /** Null in a file that has no sheets. */
  sheet: string | null;
  row: number;
  cause: string;
}

/** One role that a column can play in this kind of file, and the column that plays it. */
export interface ColumnChoice {
  role: string;
  label: string;
  required: boolean;
  heading: string | null;
  /** Why this column: the user or the last file said so, its heading names the role, or its values fit it. */
  evidence?: "chosen" | "heading" | "values";
}

export interface SampleRow {
  sheet: string | null;
  row: number;
  cells: { label: string; raw: string; read: string }[];
}

/** One value of a status column. The value "" stands for the empty cells. */
export interface StatusRows {
  column: string;
  value: string;
  action: StatusAction;
  rows: number;
  /** False while the action is only assumed. */
  known: boolean;
}

/** A row rule that some rows of the file fall under. */
export interface RuleRows {
  rule: keyof RowRules;
  /** "Rows that are struck through". */
  label: string;
  action: RuleAction;
  rows: number;
}

/** How a file was read. It holds headings, and values only of the columns in use: others may be patient data. */
export interface FilePreview {
  file: string;
  kind: FileKind;
  /** In a user's words: "Excel workbook", "Text, semicolons, Windows-1252". */
  format: string;
  sheets: { name: string; used: boolean }[];
  shape: LogShape;
  headings: string[];
  columns: ColumnChoice[];
  /** The set column was read as procedures, through the preference cards. */
  usesCards?: boolean;
  /** While there is one, nothing below it is final and the file cannot be stored. */
  questions: Question[];
  sample: SampleRow[];
  /** Every row of the file is read, left out for a reason, or bad. */
  rowsRead: number;
  leftOut: { reason: string; rows: number }[];
  badRowCount: number;
  /** The first 200. */
  badRows: BadRow[];
  notices: string[];
  period: Period | null;
  setTypes: number;
  uses: number;
  proceduresWithoutCard: { procedure: string; cases: number }[];
  recipe: Recipe;
  /** Questions that have an assumed answer, by which the file was read. The app asks them, and a script need not. */
  doubts: Question[];
  /** What `notices` puts into words, in the same order: those that change the numbers first. */
  findings: Notice[];
  statuses: StatusRows[];
  rules: RuleRows[];
  /** The busiest first. */
  useBySet: { name: string; uses: number }[];
  /** `2026-02`, for every month from the first to the last. */
  useByMonth: { month: string; uses: number }[];
  busiestDay: { date: Day; uses: number } | null;
  /** Every site that the file names, whichever was read. */
  sites: { name: string; rows: number }[];
  hasTimes: boolean;
  hasCases: boolean;
}

/** Names that may be one set type. They are merged only when the user says so. */
export interface MergeSuggestion {
  names: string[];
  into: string;
  reason: "spelling" | "copy-number";
}
