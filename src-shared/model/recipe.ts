import * as z from "zod";

export const fileKind = z.enum(["log", "bookings", "sets", "cards"]);
export type FileKind = z.infer<typeof fileKind>;

export const logShape = z.enum(["rows", "sets-across", "days-across"]);
export type LogShape = z.infer<typeof logShape>;

export const dateOrder = z.enum(["dmy", "mdy", "ymd"]);
export const decimalMark = z.enum([".", ","]);

/** From a role (`date`, `set`, `quantity`, `price`, ...) to a column's heading, or to null for "there is none". */
export const columnRoles = z.record(z.string(), z.string().nullable());

/** What becomes of a row that has a status. `subtract` is a reversal: it takes back use that another row gave. */
export const statusAction = z.enum(["count", "leave-out", "subtract"]);
export type StatusAction = z.infer<typeof statusAction>;

/** Among a column's statuses, every value that is not listed. */
export const OTHER_VALUES = "(anything else)";

export const ruleAction = z.enum(["count", "leave-out"]);
export type RuleAction = z.infer<typeof ruleAction>;

/** The kinds of row that may or may not be use, whatever their status. */
export const rowRules = z.strictObject({
  totals: ruleAction,
  repeats: ruleAction,
  hidden: ruleAction,
  struck: ruleAction,
});
export type RowRules = z.infer<typeof rowRules>;

export const usualRules: RowRules = { totals: "leave-out", repeats: "count", hidden: "count", struck: "count" };

/** From a procedure that has several cards to the surgeon whose card serves those without their own, or to null. */
export const cardChoices = z.record(z.string(), z.string().nullable());

const headings = z.array(z.string());
const row = z.int().min(1);

const statusTable = z.strictObject({
  column: z.string(),
  /** What the column tells: a row's status, the step of a scan, the kind of an item, or what a figure measures. */
  tells: z.enum(["status", "step", "item", "measure"]),
  values: z.record(z.string(), statusAction),
  /** The values whose meaning is not known. */
  assumed: z.array(z.string()),
  /** The values that say where a copy is: come back from its use, sterile on the shelf, or away for repair. */
  whereabouts: z.record(z.string(), z.enum(["back", "shelf", "repair"])).optional(),
});
export type StatusTable = z.infer<typeof statusTable>;

/** A grouped report writes a value once: on its group's first row, or on a heading above the group or the headings. */
const fillDown = z.strictObject({
  role: z.enum(["date", "set", "procedure"]),
  from: z.enum(["first-row", "heading", "labelled-heading", "title"]),
});
export type FillDown = z.infer<typeof fillDown>;

/** What holds for this one file only. It is found anew when the recipe is used on another. */
const found = z.strictObject({
  /** Counted from 1. Above it are only the headings, titles and notes. */
  firstRow: row,
  hasHeadings: z.boolean(),
  /** Headings that take two rows, written as one. */
  joinedHeadings: headings.optional(),
  /** A line of text with more fields than this has slipped. */
  width: z.int().optional(),
  /** For dates that leave these out. */
  calendar: z.strictObject({ year: z.int().optional(), month: z.int().optional() }).optional(),
  /** What the sheet's name or title says of all its rows. */
  set: z.string().optional(),
  procedure: z.string().optional(),
  surgeon: z.string().optional(),
  /** Columns of names after the first, such as "Tray 2". Each may have its own quantity in the next column. */
  further: headings.optional(),
  isPaired: z.boolean().optional(),
  /** Columns of counts that are headed by a set type, a weekday, or a part of the day such as a shift. */
  across: z.strictObject({ of: z.enum(["sets", "week", "week-ending", "parts"]), columns: headings }).optional(),
  /** Where the column `by` is empty, the row goes on with the case above it, and takes these columns from there. */
  carry: z.strictObject({ by: z.string(), columns: headings }).optional(),
  /** How a cell lists several names: "Major Basic x2; Lap Chole". */
  lists: z.strictObject({ mark: z.string().optional(), hasTimes: z.boolean().optional() }).optional(),
  /** A time that is a plain number: 7.3 for 07:30, or 7.5. Without this it is 730. */
  clock: z.enum(["hours.minutes", "decimal hours"]).optional(),
  /** On cards, "Hold" counts the sets that are held, beside those that are opened. */
  holdIsCount: z.boolean().optional(),
  remarks: headings.optional(),
  /** Every use fills more than one cell, so a name alone in its row is none. */
  usesSayMore: z.boolean().optional(),
  /** Rows of another level than the set types: the headings of their groups, or the parts of their counts. */
  otherLevel: z.strictObject({ is: z.enum(["outer", "inner"]), rows: z.array(row) }).optional(),
});
export type Found = z.infer<typeof found>;

const tableRecipe = z.strictObject({
  /** Null in a text file. */
  sheet: z.string().nullable(),
  shape: logShape,
  columns: columnRoles,
  /** The set column names procedures, which the preference cards turn into set use. */
  useCards: z.boolean(),
  fillDown: fillDown.nullable(),
  durationUnit: z.enum(["seconds", "minutes", "hours"]).optional(),
  statuses: z.array(statusTable),
  found,
});
export type TableRecipe = z.infer<typeof tableRecipe>;

/** How a file is read. It holds headings, statuses and conventions, and nothing else of the file. */
export const recipe = z.strictObject({
  version: z.literal(1, { error: "must be 1, or the recipe is of a newer trayplan" }),
  kind: fileKind,
  encoding: z.string().optional(),
  /** These two are null where no value of the file depends on them, or where they are still a question. */
  dateOrder: dateOrder.nullable(),
  decimalMark: decimalMark.nullable(),
  /** Undoes Excel's reading of day-first dates as month-first, or the reverse. */
  swapDateCells: z.boolean(),
  /** The one site to read, `*` for all of them, or null while nobody has said. */
  site: z.string().nullable(),
  rules: rowRules,
  cardOf: cardChoices,
  skippedSheets: z.array(z.string()),
  /** Sheets are added up even where they overlap. */
  addsSheets: z.boolean(),
  tables: z.array(tableRecipe).min(1, { error: "must hold at least one table" }),
});
export type Recipe = z.infer<typeof recipe>;
