import { limits } from "../../../src-shared/limits.ts";
import { tidyName } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { decodeEntities } from "../cells/markup.ts";
import { isNot, Problem } from "./problem.ts";

/** Text files guard a name against Excel as `'=A` or as `="007"`. */
const unguarded = (text: string) => text.replace(/^'(?='*[=+\-@])|^="(.*)"$/, "$1");

/** What a report leaves of a web page. Bold and italics may be part of a name, and are told by its other spellings. */
const withoutMarkup = (text: string) =>
  decodeEntities(
    text
      .replace(/<\/?(br|p|div|li|td)\b[^<>]*>/gi, " ")
      .replace(/<\/?(span|font|strong|em|nobr|sup|a)(\s[^<>]*)?>/gi, ""),
  );

export const withoutEmphasis = (name: string): string => name.replace(/<\/?[biu]>/gi, "");

/** The name of a set type, a procedure or a specialty. A code stays the text that it is. */
export function readName(cell: Cell, isDelimited: boolean): string | Problem {
  if (typeof cell === "object" && (cell.kind === "date" || cell.kind === "time")) {
    return new Problem(`holds a ${cell.kind}, not a name (Excel may have converted a code)`);
  }
  const name = tidyName(withoutMarkup(isDelimited ? unguarded(textOf(cell).trim()) : textOf(cell)));
  const isError =
    (typeof cell === "object" && cell.kind === "fault") || /^#(N\/A|(REF|VALUE|DIV\/0)!|NAME\?)$/.test(name);
  if (isError) return isNot(cell, "a name");
  if (name === "") return new Problem("is empty");
  if (/^(null|n\/a|[-–—?"″.]+)$/i.test(name)) return new Problem(`holds "${name}", which is not a name`);
  return name.length > limits.nameLength ? new Problem(`is longer than ${limits.nameLength} characters`) : name;
}
