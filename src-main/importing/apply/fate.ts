import type { SampleRow } from "../../../src-shared/model/reading.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { Problem } from "../values/problem.ts";

/** Why a row is left out. */
export const reasons = {
  blank: "blank",
  note: "a title or a note",
  headings: "repeated headings",
  total: "a total",
  summary: "part of a summary",
  outer: "the heading of a group",
  inner: "part of the set type's count above it",
  about: 'in the sheet "About", which only describes the workbook',
  status: "voided, cancelled or not used",
  step: "a scan of another step in the set's round, not of a use",
  item: "a supply, an implant or equipment, and not a set",
  measure: "a figure other than use",
  gone: "a copy that is no longer owned",
  noUse: "no set was used",
  noCounts: "no counts",
  noCard: "a procedure with no card",
  repeat: "the same as an earlier row",
  doubleScan: "a second scan of the same use",
  site: "of another site",
  hidden: "hidden",
  struck: "struck through",
};

/** What became of a row. Every reader returns one, so that no row can go unaccounted for. */
export type Fate =
  /** `describe` gives the row's cells beside their readings. It is called at once, and only for the first few rows. */
  | { is: "read"; describe: () => SampleRow["cells"] }
  | { is: "left-out"; reason: string }
  | { is: "bad"; cause: string }
  | { is: "bad-cell"; label: string; column: number | undefined; problem: Problem };

export const wasRead = (describe: () => SampleRow["cells"]): Fate => ({ is: "read", describe });

export const leftOut = (reason: string): Fate => ({ is: "left-out", reason });

export const badRow = (cause: string): Fate => ({ is: "bad", cause });

export const badCell = (label: string, column: number | undefined, problem: Problem): Fate => ({
  is: "bad-cell",
  label,
  column,
  problem,
});

export const shown = (label: string, cell: Cell, read: string | number) => ({
  label,
  raw: textOf(cell),
  read: String(read),
});
