import { isBlank, isFault, textOf, type Cell } from "../cells/cell.ts";

/** Why a cell cannot be read. `text` completes a sentence that starts with the cell's address. */
export class Problem {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Says that a cell is not what was expected. A slipped row can put a patient's name, number or date of birth in any
 * column, so what could be one is not quoted.
 */
export function isNot(cell: Cell, expected: string): Problem {
  if (isFault(cell)) return new Problem(cell.text);
  if (isBlank(cell)) return new Problem("is empty");
  const text = textOf(cell).trim();
  if (/^#[A-Z/0]{3,6}[!?]?$/.test(text)) return new Problem(`holds the error ${text}`);
  if (text.startsWith("=")) return new Problem("holds a formula without its result");
  // Only a mistyped date may look like a date, and nothing may look like a telephone number.
  const isDateLike = /\d[-/. ]+\d+[-/. ]+\d/.test(text) && !expected.startsWith("a date");
  const isSafe = text.length <= 24 && !isDateLike && !/\p{L}{2}|\p{Lo}|\d{5}|\b19\d\d\b|\b\d{3}[-) ]+\d\d/u.test(text);
  return new Problem(`holds ${isSafe ? `"${text}", which` : "a value that"} is not ${expected}`);
}
