import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isWrittenOnce } from "../log/groups.ts";
import { firstNaming, isSetAcross, siblingsOf } from "../log/guess-names.ts";
import { tellsSupplies } from "../log/guess-statuses.ts";
import { mentionsQuantity, pairedQuantity } from "../log/guesses.ts";
import { cellAt } from "../log/row-columns.ts";
import { countsOf, NO_COUNTS } from "../log/tally-sheet.ts";
import { checkFurtherNames } from "../log/unread-columns.ts";
import type { Outcome } from "../outcome.ts";
import { reasons } from "../table/asides.ts";
import { ColumnPicker } from "../table/column-picker.ts";
import { badCell, badRow, leftOut, shown, wasRead, type Fate } from "../table/fate.ts";
import { Ledger } from "../table/ledger.ts";
import { askForOneTable, holdsMoreNames } from "../table/second-table.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { instrumentWords } from "../table/vocabulary.ts";
import { listNotices, listStyleIn, partsOf } from "../values/name-lists.ts";
import { readName } from "../values/names.ts";
import { countReader, type NumberReader } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { isNoSet, NO_SET } from "../values/statuses.ts";
import { quotedList } from "../values/words.ts";
import { DUPLICATE, listAside, readList } from "./list-walk.ts";

type Line = Omit<CardLine, "procedure">;

/** `tables` share one layout. */
export function readCards(tables: Table[], options: ReadOptions, remembered: ReadOptions, task: Task): Outcome {
  const picker = new ColumnPicker(tables[0], options.columns);
  const [procedure, set, quantity] = (["Procedure", "Set", "Quantity"] as const).map((label) => {
    const role = label.toLowerCase() as Lowercase<typeof label>;
    return picker.pick(role, label, () => firstNaming(picker.ranked(role), tables[0]), role !== "quantity");
  });
  // A grid has a column for each set type.
  const across = set || quantity ? [] : picker.free.filter(isSetAcross);
  const isGrid = across.length > 1 && across.some(({ words }) => instrumentWords.test(words));
  if (!procedure) picker.ask("procedure", 'A cards file needs a column headed "Procedure".');
  if (!set && !isGrid) picker.ask("set", 'A cards file needs a column headed "Set".');
  const setColumns = set ? siblingsOf(set, picker.free) : [];
  setColumns.forEach((column) => picker.take(column));
  const isPaired = pairedQuantity(picker, setColumns) !== undefined;
  const notices: string[] = [];
  const second = picker.free.find(
    (other) => other.words === procedure?.words && holdsMoreNames(tables[0], procedure, other),
  );
  if (second) picker.questions.push(askForOneTable(second));
  else if (set) checkFurtherNames(picker, set, notices);
  const found = { tables, shape: "rows" as const, columns: picker.choices };
  if (!procedure || picker.questions.length > 0) return { ...found, ledger: new Ledger(picker.questions) };

  const itemKind = picker.free.find(tellsSupplies);
  const isDelimited = tables[0].sheet.separator !== null;
  const style = set && !quantity && !isPaired ? listStyleIn(set.values, set.words) : {};
  const gridNames = new Map(across.map(({ index, heading }) => [index, heading]));

  function tickedIn(cells: Row, readCount: NumberReader): Line[] | Fate {
    const counts = countsOf(cells, gridNames, readCount);
    return Array.isArray(counts)
      ? counts.flatMap(([name, count]) => (count > 0 ? { set: name, quantity: count } : []))
      : counts;
  }

  function listedIn(cells: Row, readCount: NumberReader): Line[] | Fate {
    const card = new Map<string, Line>();
    for (const { index } of setColumns.filter((column) => column === set || !isBlank(cells[column.index]))) {
      const countColumn = isPaired ? index + 1 : quantity?.index;
      const count = countColumn === undefined || isBlank(cells[countColumn]) ? 1 : readCount(cells[countColumn]);
      if (count instanceof Problem) return badCell("Quantity", countColumn, count);
      for (const part of partsOf(cells[index], style)) {
        const name = readName(part.name, isDelimited);
        if (name instanceof Problem) return badCell("Set", index, name);
        // A set type named twice in one row is needed twice.
        const before = card.get(nameKey(name))?.quantity ?? 0;
        card.set(nameKey(name), { set: name, quantity: before + count * part.times });
      }
    }
    return [...card.values()];
  }

  const isGrouped = isWrittenOnce(tables[0].body, procedure.index, false);
  const lines = new Map<string, CardLine>();
  const ledger = readList(tables, [options, remembered], task, (readNumber) => {
    const readCount = countReader(readNumber);
    let above: Cell;
    lines.clear();
    return (table, cells) => {
      const isAlone = filledColumns(cells).length === 1;
      const aside = listAside(table, (isAlone && !isGrouped) || !set ? procedure : set, cells);
      const written = cells[procedure.index];
      if (isGrouped && !isBlank(written) && (isAlone || !aside)) above = written;
      if (aside) return leftOut(isGrouped && isAlone ? reasons.group : aside);

      if (isNoSet(cellAt(cells, itemKind))) return leftOut(NO_SET);

      const name = readName(isGrouped ? above : written, isDelimited);
      if (name instanceof Problem) return badCell("Procedure", procedure.index, name);
      const card = set ? listedIn(cells, readCount) : tickedIn(cells, readCount);
      if (!Array.isArray(card)) return card;
      if (card.length === 0) return leftOut(NO_COUNTS);

      const keyOf = (line: Line) => `${nameKey(name)}\n${nameKey(line.set)}`;
      // Each surgeon's card for one procedure often repeats a line. That is not twice the sets.
      const isRepeat = (line: Line) => lines.get(keyOf(line))?.quantity === line.quantity;
      if (card.every(isRepeat)) return leftOut(DUPLICATE);
      if (card.some((line) => lines.has(keyOf(line)) && !isRepeat(line))) {
        return badRow(`"${name}" lists the same set type twice, with different quantities`);
      }
      for (const line of card) lines.set(keyOf(line), { procedure: name, ...line });
      return wasRead(() => [
        shown("Procedure", written, name),
        shown("Set", cellAt(cells, set), card.map((line) => line.set).join(", ")),
        shown("Quantity", cellAt(cells, quantity), card.map((line) => line.quantity).join(", ")),
      ]);
    };
  });
  for (const notice of [...notices, ...listNotices(style)]) ledger.notices.add(notice);
  const mayCount = (column: Column) =>
    mentionsQuantity(column) ||
    (set !== null && !quantity && shareOf(column, (cell) => /^\d$/.test(textOf(cell))) > 0.8);
  const unread = isPaired ? [] : picker.free.filter(mayCount).map(({ heading }) => heading);
  if (unread.length > 0) ledger.notices.add(`These columns were not read: ${quotedList(unread)}.`);
  return { ...found, ledger, cards: [...lines.values()] };
}
