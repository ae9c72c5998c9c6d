import { tidyName } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { callingOff, commonWords, meaningOf, stepOf } from "../vocabulary/statuses.ts";
import { plainWords, remembering } from "../vocabulary/words.ts";
import { looksLikeDate } from "./date-spellings.ts";
import { dayPart } from "./dates.ts";

const LONGEST_STATUS = 40;

/** Two capitalized words that no status has, an initial, or "by" and someone. */
function mayNameSomeone(text: string): boolean {
  const isName = (word: string) => /^\p{Lu}\P{N}*$/u.test(word) && !commonWords.test(plainWords(word)) && !stepOf(word);
  const words = text.split(/[\s,.]+/);
  return (
    /\b(by|for|von|par|por) \p{Lu}\p{Ll}/u.test(text) ||
    words.some((word, at) => at > 0 && isName(word) && isName(words[at - 1]))
  );
}

const fromText = remembering((written: string): string => {
  const text = tidyName(written);
  if (looksLikeDate(text)) return A_DATE;
  const isKnown = meaningOf(text) !== null && plainWords(text).length <= (callingOff(text) ?? text).length;
  if (text.length <= LONGEST_STATUS && !/\d{5}|\d[-/.]\d+[-/.]\d/.test(text) && (isKnown || !mayNameSomeone(text)))
    return text;
  const known =
    callingOff(text) ??
    plainWords(text)
      .split(" ")
      .find((word) => stepOf(word) ?? meaningOf(word));
  return known ? `${known} …` : "(other text)";
});

export const A_DATE = "(a date)";

/**
 * The status that a cell goes by in a recipe and on screen. It is the cell's text, unless that could tell of a person:
 * "Cancelled by J. Doe" goes by "cancelled …".
 */
export const statusIn = (cell: Cell): string =>
  typeof cell === "object" && cell.kind === "date" ? A_DATE : fromText(dayPart(textOf(cell)));
