import { counted } from "../../src-shared/format.ts";
import type { BadRow, FilePreview, Question } from "../../src-shared/model/reading.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { reasons } from "./apply/fate.ts";

const MOST_LISTED = 20;

function listed(lines: string[], total: number): string {
  const rest = total > MOST_LISTED ? [`and ${(total - MOST_LISTED).toLocaleString("en")} more`] : [];
  return [...lines.slice(0, MOST_LISTED), ...rest].map((line) => `\n  ${line}`).join("");
}

const describeRow = ({ sheet, row, cause }: BadRow) =>
  `${sheet === null ? "" : `sheet "${sheet}", `}row ${row}: ${cause}`;
const badRowsOf = ({ badRows, badRowCount }: FilePreview) => listed(badRows.map(describeRow), badRowCount);

function withoutCardsOf({ proceduresWithoutCard }: FilePreview): string {
  const lines = proceduresWithoutCard.map(({ procedure, cases }) => `\n  ${procedure} (${counted(cases, "case")})`);
  return lines.length === 0 ? "" : `No card for ${counted(lines.length, "procedure")}:${lines.join("")}`;
}

const leftOutOf = ({ leftOut }: FilePreview) =>
  leftOut
    .filter(({ reason }) => reason !== reasons.blank && reason !== reasons.about)
    .map(({ reason, rows }) => `Left out ${counted(rows, "row")}: ${reason}.`);

/** Questions as the command line puts them. */
export const questionsOf = (questions: readonly Question[]): string[] =>
  questions.map(({ message, flag }) => (flag ? `${message} Answer with ${flag}.` : message));

/** Refuses a file that has an open question, bad rows that were not knowingly skipped, or nothing in it. */
export function requireClean(
  preview: FilePreview,
  { skipBadRows, strict = false }: { skipBadRows: boolean; strict?: boolean },
): void {
  const { file, badRowCount, rowsRead } = preview;
  const questions = strict ? [...preview.questions, ...preview.doubts] : preview.questions;
  if (questions.length > 0) {
    throw new Refusal(`${file}: ${questionsOf(questions).join("\n")}`);
  }
  if (badRowCount > 0 && (!skipBadRows || rowsRead === 0)) {
    const advice = rowsRead === 0 ? "No row is left." : "Correct the file, or leave them out with --skip-bad-rows.";
    throw new Refusal(`${file}: ${counted(badRowCount, "row")} cannot be read.${badRowsOf(preview)}\n${advice}`);
  }
  if (rowsRead === 0) {
    const lines = [
      `${file}: there are no rows to read.`,
      ...leftOutOf(preview),
      ...questionsOf(preview.doubts),
      withoutCardsOf(preview),
    ];
    throw new Refusal(lines.filter(Boolean).join("\n"));
  }
}

/** What the user should know about a file that was read. Each notice starts with the file's name. */
export function noticesOf(preview: FilePreview): string[] {
  const { file, notices, badRowCount } = preview;
  const skipped = badRowCount === 0 ? "" : `Skipped ${counted(badRowCount, "bad row")}:${badRowsOf(preview)}`;
  return [...notices, ...leftOutOf(preview), skipped, withoutCardsOf(preview)]
    .filter(Boolean)
    .map((line) => `${file}: ${line}`);
}
