import * as z from "zod";
import type { Period } from "../days.ts";
import { day } from "./fields.ts";

export const fileKind = z.enum(["log", "bookings", "sets", "cards"]);
export type FileKind = z.infer<typeof fileKind>;

export const logShape = z.enum(["rows", "sets-across", "days-across"]);
export type LogShape = z.infer<typeof logShape>;

/** As the `sheet` option: add up every sheet that holds a log, even where they overlap. No sheet can have this name. */
export const EVERY_SHEET = "*";

/** How to read one file. Whatever is left out is worked out from the file. */
export const readOptions = z.strictObject({
  kind: fileKind.optional(),
  sheet: z.string().optional(),
  shape: logShape.optional(),
  /** From a role (`date`, `set`, `quantity`, `price`, ...) to a column's heading, or to null for "there is none". */
  columns: z.record(z.string(), z.string().nullable()).optional(),
  dateOrder: z.enum(["dmy", "mdy", "ymd"]).optional(),
  decimalMark: z.enum([".", ","]).optional(),
  encoding: z.string().optional(),
  /** The file lists procedures, which the preference cards turn into set use. */
  useCards: z.boolean().optional(),
  /** Use after this day is left out of a usage log. */
  lastDate: day.optional(),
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
}

export interface SampleRow {
  sheet: string | null;
  row: number;
  cells: { label: string; raw: string; read: string }[];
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
}

/** Names that may be one set type. They are merged only when the user says so. */
export interface MergeSuggestion {
  names: string[];
  into: string;
  reason: "spelling" | "copy-number";
}
