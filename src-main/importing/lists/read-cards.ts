import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, type Cell } from "../cells/cell.ts";
import { isWrittenOnce } from "../log/groups.ts";
import { siblingsOf } from "../log/guess-names.ts";
import type { Outcome } from "../outcome.ts";
import { reasons } from "../table/asides.ts";
import { ColumnPicker } from "../table/column-picker.ts";
import { badCell, badRow, leftOut, shown, wasRead } from "../table/fate.ts";
import { Ledger } from "../table/ledger.ts";
import type { Table } from "../table/table.ts";
import { readName } from "../values/names.ts";
import { countReader } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { DUPLICATE, listAside, readList } from "./list-walk.ts";

/** `tables` share one layout. */
export function readCards(tables: Table[], options: ReadOptions, remembered: ReadOptions, task: Task): Outcome {
  const picker = new ColumnPicker(tables[0], options.columns);
  const [procedure, set, quantity] = (["Procedure", "Set", "Quantity"] as const).map((label) => {
    const role = label.toLowerCase() as Lowercase<typeof label>;
    const column = picker.pick(role, label, () => picker.ranked(role).at(0), role !== "quantity");
    if (!column && role !== "quantity") picker.ask(role, `A cards file needs a column headed "${label}".`);
    return column;
  });
  const found = { tables, shape: "rows" as const, columns: picker.choices };
  if (!procedure || !set || picker.questions.length > 0) return { ...found, ledger: new Ledger(picker.questions) };

  const setColumns = siblingsOf(set, picker.free);
  const isGrouped = isWrittenOnce(tables[0].body, procedure.index, false);
  const lines = new Map<string, CardLine>();
  const ledger = readList(tables, [options, remembered], task, (readNumber) => {
    const readCount = countReader(readNumber);
    let above: Cell;
    lines.clear();
    return (table, cells) => {
      const isAlone = filledColumns(cells).length === 1;
      const aside = listAside(table, isAlone && !isGrouped ? procedure : set, cells);
      const written = cells[procedure.index];
      if (isGrouped && !isBlank(written) && (isAlone || !aside)) above = written;
      if (aside) return leftOut(isGrouped && isAlone ? reasons.group : aside);

      const isDelimited = table.sheet.separator !== null;
      const name = readName(isGrouped ? above : written, isDelimited);
      if (name instanceof Problem) return badCell("Procedure", procedure.index, name);
      const countCell = quantity ? cells[quantity.index] : undefined;
      const count = isBlank(countCell) ? 1 : readCount(countCell);
      if (count instanceof Problem) return badCell("Quantity", quantity?.index, count);

      const sets: string[] = [];
      for (const { index } of setColumns.filter((column) => column === set || !isBlank(cells[column.index]))) {
        const setName = readName(cells[index], isDelimited);
        if (setName instanceof Problem) return badCell("Set", index, setName);
        sets.push(setName);
      }
      const keyOf = (setName: string) => `${nameKey(name)}\n${nameKey(setName)}`;
      // Each surgeon's card for one procedure often repeats a line. That is not twice the sets.
      const earlier = sets.map((setName) => lines.get(keyOf(setName))?.quantity);
      if (earlier.every((before) => before === count)) return leftOut(DUPLICATE);
      if (earlier.some((before) => before !== undefined && before !== count)) {
        return badRow(`"${name}" lists the same set type twice, with different quantities`);
      }
      for (const setName of sets) lines.set(keyOf(setName), { procedure: name, set: setName, quantity: count });
      return wasRead(() => [
        shown("Procedure", written, name),
        shown("Set", cells[set.index], sets.join(", ")),
        shown("Quantity", countCell, count),
      ]);
    };
  });
  return { ...found, ledger, cards: [...lines.values()] };
}
