import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isBareTotal, isTotal, reasons, totalOf } from "../table/asides.ts";
import type { Fate } from "../table/fate.ts";
import { Ledger } from "../table/ledger.ts";
import { sameCells, type Column, type Table } from "../table/table.ts";
import { decimalMarkOf, NumberEvidence, numberReader, type NumberReader } from "../values/numbers.ts";
import { plainWords } from "../values/words.ts";

export const DUPLICATE = "the same as an earlier row";

/** Narrower than in a log: here a name may stand alone in its row, and "Filter" or "Report Set" may be one. */
const footer =
  /^\s*(printed\b|page \d|generated\b|exported\b|end of\b|synthetic data|notes?:|source:|\(\d+ rows?|\* |# )|:\s*$/i;

/** The lists that this program writes have no totals, unless one was added since: then it adds up a column. */
function isSetNamedTotal({ sheet, body, columns }: Table, name: Cell, cells: Row): boolean {
  if (!/^(Set types|Cards)$/.test(sheet.name ?? "") || !isBareTotal(textOf(name))) return false;
  const others = body.filter((row) => row !== cells);
  return !columns.some(({ index }) => {
    const numbers = others.map((row) => row[index]).filter((cell) => typeof cell === "number");
    return numbers.length > 1 && sum(numbers) === cells[index] && cells[index] !== 0;
  });
}

/** "Ortho total" is a total where "Ortho" stands alone in a row. Otherwise it is a set type, as "Hip Total" is. */
const namesGroup = ({ body, columns }: Table, words: string) =>
  columns.length > 1 &&
  body.some((cells) => filledColumns(cells).length === 1 && plainWords(cells.map(textOf).join("")) === words);

/** The reason to leave out a row of a list whose names are in `key`, or null. */
export function listAside(table: Table, key: Column, cells: Row): string | null {
  const name = cells[key.index];
  const isLabelled = isBlank(name) ? cells.some((cell) => isTotal(textOf(cell))) : isTotal(textOf(name));
  if (isLabelled && !isSetNamedTotal(table, name, cells)) return reasons.total;
  const total = totalOf(textOf(name));
  if (total?.isLast && namesGroup(table, total.of)) return reasons.total;
  if (table.header && sameCells(cells, table.header)) return reasons.headings;
  const filled = filledColumns(cells);
  const texts = filled.map((column) => textOf(cells[column]));
  // The row under the headings may give their units.
  const isFirst = sameCells(cells, table.body[0] ?? []);
  const isRemark =
    filled.length === 1 ? /\p{L}{3}/u.test(texts[0]) : isFirst && texts.length > 2 && !/\d/.test(texts.join());
  if (isRemark && isBlank(name)) return reasons.note;
  const isTitle = table.sheet.head.slice(0, table.firstRow - 1).some((title) => sameCells(cells, title));
  return isTitle || footer.test(texts[0]) || texts.every((text) => /^[-=_`*\s]+$/.test(text)) ? reasons.note : null;
}

/** Reads a list with the decimal mark that the whole of it shows. `start` begins a reading afresh. */
export function readList(
  tables: readonly Table[],
  [options, remembered]: [ReadOptions, ReadOptions],
  task: Task,
  start: (readNumber: NumberReader) => (table: Table, cells: Row) => Fate,
): Ledger {
  const evidence = new NumberEvidence();
  for (let mark = options.decimalMark ?? "."; ;) {
    const ledger = new Ledger();
    const visit = start(numberReader(mark, evidence));
    for (const table of tables) ledger.walk(table, task, { visit: (cells) => visit(table, cells) });
    const verdict = evidence.decide(options.decimalMark, remembered.decimalMark ?? decimalMarkOf(tables[0].sheet));
    if (verdict.question) ledger.questions.push(verdict.question);
    if (verdict.mark === mark) return ledger;
    mark = verdict.mark;
  }
}
