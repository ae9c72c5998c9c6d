import { filledColumns, sameCells, textOf, type Row } from "../cells/cell.ts";
import type { Heading } from "../values/headings.ts";
import { rowsToBeTotal, Sums } from "../values/totals.ts";
import { isBareTotal, isOurs, isTotal, saysCutShort, totalOf } from "../vocabulary/labels.ts";
import { plainWords } from "../vocabulary/words.ts";
import { reasons } from "./fate.ts";
import { cellAt, Source } from "./source.ts";

// What the sets file and the cards file share.

/** Narrower than in a log: here a name may stand alone in its row, and "Filter" or "Report Set" may be one. */
const footer =
  /^\s*(printed\b|page \d|generated\b|exported\b|end of\b|synthetic data|notes?:|source:|\(\d+ rows?|\* |# )|:\s*$/i;

/** Takes the rows of a list in turn, and gives the reason to leave out one whose name would be in `key`, or null. */
export function listAsides(source: Source, counts: Heading | undefined): (cells: Row, key: Heading) => string | null {
  const [sums, groups] = [new Sums(), new Set<string>()];
  let rows = 0;

  function isListTotal(cells: Row, name: string): boolean {
    const count = source.readNumber(cellAt(cells, counts));
    const made = typeof count === "number" ? sums.rowsMaking(count) : 0;
    // The lists that this program writes have no totals, unless one was added since.
    if (isOurs(source.sheet)) return isTotal(name) && (!isBareTotal(name) || (made > 1 && count === sums.sum));
    if (name === "" ? cells.some((cell) => isTotal(textOf(cell))) : isTotal(name)) return true;
    const total = totalOf(name);
    return (
      total !== null && ((total.isLast && groups.has(total.of)) || made >= (rowsToBeTotal(name, groups) ?? Infinity))
    );
  }

  for (const row of source.table.found.otherLevel?.rows ?? [])
    groups.add(plainWords((source.sheet.head.at(row - 1) ?? []).map(textOf).join("")));
  return (cells, key) => {
    const name = textOf(cells[key.index]).trim();
    const texts = filledColumns(cells).map((column) => textOf(cells[column]));
    if (isListTotal(cells, name)) return reasons.total;
    if (source.header && sameCells(cells, source.header)) return reasons.headings;
    if (texts.length === 1 && (source.header?.length ?? 0) > 1) groups.add(plainWords(texts[0]));
    // The row under the headings may give their units.
    const isRemark =
      texts.length === 1 ? /\p{L}{3}/u.test(texts[0]) : rows === 0 && texts.length > 2 && !/\d/.test(texts.join());
    rows++;
    const isRuled = texts.every((text) => /^[-=_`*\s]+$/.test(text));
    if ((isRemark && name === "") || source.isTitle(cells) || footer.test(texts[0]) || isRuled || saysCutShort(cells))
      return reasons.note;
    sums.add(Number(source.readNumber(cellAt(cells, counts))) || 0);
    return null;
  };
}
