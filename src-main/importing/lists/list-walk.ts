import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, textOf, type Row } from "../cells/cell.ts";
import { isTotal, reasons } from "../table/asides.ts";
import type { Fate } from "../table/fate.ts";
import { asideReason, Ledger } from "../table/ledger.ts";
import { sameCells, type Column, type Table } from "../table/table.ts";
import { decimalMarkOf, NumberEvidence, numberReader, type NumberReader } from "../values/numbers.ts";

export const DUPLICATE = "the same as an earlier row";

/** The reason to leave out a row of a list whose names are in `key`, or null. */
export function listAside(table: Table, key: Column, cells: Row): string | null {
  const name = cells[key.index];
  if (isTotal(textOf(name)) || (isBlank(name) && cells.some((cell) => isTotal(textOf(cell))))) return reasons.total;
  if (table.header && sameCells(cells, table.header)) return reasons.headings;
  const filled = filledColumns(cells);
  const texts = filled.map((column) => textOf(cells[column]));
  // The row under the headings may give their units.
  const isFirst = sameCells(cells, table.body[0] ?? []);
  const isRemark =
    filled.length === 1 ? /\p{L}{3}/u.test(texts[0]) : isFirst && texts.length > 2 && !/\d/.test(texts.join());
  if (isRemark && isBlank(name)) return reasons.note;
  // "Source Retractor" with a count beside it is a set type, whatever its first word.
  const isFooter =
    filled.length === 1 || /^\s*([-=_]{3}|printed|page \d|generated|exported)|:\s*$/i.test(textOf(cells[filled[0]]));
  return isFooter ? asideReason(table, cells) : null;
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
