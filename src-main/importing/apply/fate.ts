import type { SampleRow } from "../../../src-shared/model/reading.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import type { Problem } from "../values/problem.ts";

/** What became of a row. Every reader returns one, so that no row can go unaccounted for. */
export type Fate =
  /** `describe` gives the row's cells beside their readings. It is called only for the first few rows. */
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
