import type { Task } from "../../../src-shared/task.ts";
import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { having, plainWords, remembering } from "../values/words.ts";

// Which step of a set's round a scan belongs to.

const MOST_VALUES = 10_000;

/** The first that matches: "Returned from OR" is a return, and "Sent to decontamination" is no issue. */
const steps = Object.entries({
  reprocessing:
    having(`wash(ed|er|ing)?, clean\\w*, assembl\\w+, (re)?pack\\w*, prep\\w*, inspect\\w+, st[ea]ril\\w*, autoclav\\w+,
    stor(ed|age), shel\\w+, (?<=^|(for|to|in) )repair(s|ed)?, decon\\w* (out|end\\w*|complete\\w*), reinigung, rdg, \\w*packen, packplatz,
    \\w*lager\\w*, freigabe, lavage, conditionnement, recomposition, stockage, lavado, empaque\\w*, esteril\\w+, almacen\\w*,
    lavaggio, confezionamento, wassen, inpakken, opslag`),
  return: having("return\\w*, check(ed)? ?in, ^in$, rucklauf, ruckgabe, retour\\w*, devolucion"),
  decontamination: having("de[ck]on\\w*, dirty, soiled, unrein, pre ?desinfection, descontaminacion"),
  issue: having(
    "issued?, sent, dispatch\\w*, deliver\\w+, check(ed)? ?out, ^out$, ausgabe, ausgegeben, livr\\w+, entrega\\w*",
  ),
  picking: having("pick\\w*, pulled, case cart, kommissioniert"),
  use: having(`used?, usage, opened, or ?\\d*, op ?\\d*, theat(re|er), operating room, surgery, verwend\\w+, benutzt, einsatz,
    utilis\\w+, bloc, usad[oa], uso, quirofano, utilizz\\w+, gebruikt`),
});

export const stepOf = remembering((cell: Cell) => {
  const text = plainWords(textOf(cell));
  return steps.find(([, pattern]) => pattern.test(text))?.[0] ?? null;
});

/** "OR 1" and "OR 2" are one kind of scan. */
export const kindOf = (cell: Cell) => plainWords(textOf(cell)).replace(/[ #]*\d+/g, "");

/** Whether the first rows show steps at all. Rooms in no order do not, while a file sorted by step may start with one. */
export function showsSteps(column: Column): boolean {
  if (shareOf(column, (cell) => stepOf(cell) !== null) < 0.3) return false;
  const { values } = column;
  const changes = values.filter((cell, at) => at > 0 && cell !== values[at - 1]).length;
  return changes < new Set(values).size || values.some((cell) => (stepOf(cell) ?? "use") !== "use");
}

/** How often each value occurs: in the whole sheet where there are steps, as the first rows may hold only some. */
export function timesOf(column: Column, { sheet, firstRow }: Table, task: Task): Map<Cell, number> {
  const times = new Map<Cell, number>();
  const note = (cell: Cell) =>
    isBlank(cell) || times.set(textOf(cell), (times.get(textOf(cell)) ?? 0) + 1).size < MOST_VALUES;
  if (!showsSteps(column)) column.values.forEach(note);
  else sheet.eachRow((cells, row) => row < firstRow || note(cells[column.index]), task);
  return times;
}
