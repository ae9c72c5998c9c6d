import * as z from "zod";

export const fileKind = z.enum(["log", "bookings", "sets", "cards"]);
export type FileKind = z.infer<typeof fileKind>;

export const logShape = z.enum(["rows", "sets-across", "days-across"]);
export type LogShape = z.infer<typeof logShape>;

export const dateOrder = z.enum(["dmy", "mdy", "ymd"]);
export const decimalMark = z.enum([".", ","]);

/** What becomes of a row that has a status. `subtract` is a reversal: it takes back use that another row gave. */
export const statusAction = z.enum(["count", "leave-out", "subtract"]);
export type StatusAction = z.infer<typeof statusAction>;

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

/** How a file is read. It holds headings, statuses and conventions, and nothing else of the file. */
export const recipe = z.strictObject({
  version: z.literal(1),
  kind: fileKind,
});
export type Recipe = z.infer<typeof recipe>;
