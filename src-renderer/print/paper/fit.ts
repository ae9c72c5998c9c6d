// A report of one page never cuts a name to fit. It shows fewer rows, and says so.

import { contradictionSentence } from "../../../src-shared/wording/contradiction.ts";
import type { Basis } from "./Paper.tsx";

/** Characters on a full line of the narrower paper, allowing for wide letters and the ends of lines. */
const PAGE_CHARACTERS = 104;

/** Roughly the lines that a text takes in a share of the page's width. */
export const linesOf = (text: string, share = 1): number => Math.ceil(text.length / (PAGE_CHARACTERS * share));

/** What a warning in a box takes. */
export const boxLines = (text: string | undefined): number => (text ? linesOf(text, 1.1) + 1 : 0);

export const contradictionLines = ({ contradiction, format }: Basis): number =>
  boxLines(contradiction ? contradictionSentence(contradiction, format) : undefined);

/** The first rows that fit in so many lines, and always at least one. */
export function fitting<Row>(rows: readonly Row[], lines: number, height: (row: Row) => number): Row[] {
  let left = lines;
  const end = rows.findIndex((row, at) => (left -= height(row)) < 0 && at > 0);
  return rows.slice(0, end < 0 ? undefined : end);
}
