import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { partsOf } from "../values/name-lists.ts";
import { fractionOf, isPercentage } from "../values/numbers.ts";
import { isNot, Problem } from "../values/problem.ts";
import { anySurgeon } from "../vocabulary/names.ts";
import { cardMarks, yesOrNo } from "../vocabulary/statuses.ts";
import { plainWords } from "../vocabulary/words.ts";
import { badCell, badRow, leftOut, reasons, shown, wasRead, type Fate } from "./fate.ts";
import { listAsides } from "./lists.ts";
import { cellAt, Source } from "./source.ts";
import { rowJudge } from "./statuses.ts";
import { countsOf } from "./tallies.ts";

type Line = Pick<CardLine, "set" | "quantity">;
type Holding = Pick<CardLine, "hold" | "opened">;

/** Under "Hold": yes or no, a word such as "PRN", or the share of cases that open the set. */
function holdingIn(cell: Cell, share: Cell, source: Source): Holding | Problem {
  const words = plainWords(textOf(cell));
  const isNumber = isPercentage(cell) || /\d[.,]\d/.test(textOf(cell)) || Number(textOf(cell)) > 1;
  const says = isNumber || cardMarks.hold.test(words) || (cardMarks.open.test(words) ? false : yesOrNo(cell));
  if (says === null) return isNot(cell, "yes, no or the share of cases that open the set");
  const written = isNumber ? cell : share;
  if (!says || isBlank(written)) return says ? { hold: true } : {};
  const number = source.readNumber(written);
  const opened = typeof number === "number" && number > 1 && !isPercentage(written) ? fractionOf(number) : number;
  return typeof opened === "number" && opened >= 0 && opened <= 1
    ? { hold: true, opened }
    : isNot(written, "a share from 0% to 100%");
}

/** The sets that a row names: in its columns of names or, in a grid, by its counts. */
function linesReader(source: Source): (cells: Row) => Line[] | Fate {
  const { found } = source.table;
  const [sets, quantity] = [source.names, source.column("quantity")];
  const grid = new Map(source.headed(found.across?.columns).map(({ index, heading }) => [index, heading]));
  return (cells) => {
    const counts = countsOf(cells, grid, source.readCount);
    if (!Array.isArray(counts)) return counts;
    const card = new Map(
      counts.filter(([, count]) => count > 0).map(([set, count]) => [nameKey(set), { set, quantity: count }]),
    );
    for (const { index } of sets.filter((column, at) => at === 0 || !isBlank(cells[column.index]))) {
      const countColumn = found.isPaired ? index + 1 : quantity?.index;
      const count =
        countColumn === undefined || isBlank(cells[countColumn])
          ? Number(!found.holdIsCount)
          : source.readCount(cells[countColumn]);
      if (count instanceof Problem) return badCell("Quantity", countColumn, count);
      for (const part of partsOf(cells[index], found.lists ?? {})) {
        const set = source.readName(part.name);
        if (set instanceof Problem) return badCell("Set", index, set);
        // A set type named twice in one row is needed twice.
        card.set(nameKey(set), { set, quantity: (card.get(nameKey(set))?.quantity ?? 0) + count * part.times });
      }
    }
    return [...card.values()];
  };
}

export function applyCardsFile(sources: Source[], task: Task): CardLine[] {
  const lines = new Map<string, CardLine>();
  const keyOf = ({ procedure, surgeon = "", set, hold }: CardLine) =>
    [...[procedure, surgeon, set].map(nameKey), hold].join("\n");
  for (const source of sources) {
    const { fillDown, found } = source.table;
    const [procedures, set, quantity, surgeons, hold, opened] = [
      "procedure",
      "set",
      "quantity",
      "surgeon",
      "hold",
      "opened",
    ].map((role) => source.column(role));
    const [asideReason, judge, carried, linesIn] = [
      listAsides(source, undefined),
      rowJudge(source),
      source.carrier(),
      linesReader(source),
    ];
    let above: Cell = found.procedure;

    function visit(own: Row): Fate {
      const cells = carried(own);
      const isAlone =
        set !== undefined && fillDown
          ? isBlank(cells[set.index]) && isBlank(cellAt(cells, quantity))
          : filledColumns(own).length === 1;
      const key = (isAlone && !fillDown ? procedures : set) ?? set ?? procedures;
      const aside = key ? asideReason(own, key) : null;
      const written = cellAt(cells, procedures);
      if (procedures && (!fillDown || (!isBlank(written) && (isAlone || !aside)))) above = written;
      const reason = fillDown && isAlone ? reasons.outer : (aside ?? judge(cells).reason);
      if (reason) return leftOut(reason);

      const procedure = source.readName(above);
      if (procedure instanceof Problem) return badCell("Procedure", procedures?.index, procedure);
      const surgeonCell = found.surgeon ?? cellAt(cells, surgeons);
      const surgeon = anySurgeon.test(plainWords(textOf(surgeonCell))) ? undefined : source.readName(surgeonCell);
      if (surgeon instanceof Problem) return badCell("Surgeon", surgeons?.index, surgeon);
      const held = found.holdIsCount && !isBlank(cellAt(cells, hold)) ? source.readCount(cellAt(cells, hold)) : 0;
      if (held instanceof Problem) return badCell("Hold", hold?.index, held);
      const holding = found.holdIsCount ? {} : holdingIn(cellAt(cells, hold), cellAt(cells, opened), source);
      if (holding instanceof Problem) return badCell("Hold", hold?.index, holding);
      const named = linesIn(cells);
      if (!Array.isArray(named)) return named;

      const counted = found.holdIsCount
        ? [...named, { ...named[0], quantity: held, hold: true }].filter((line) => line.quantity > 0)
        : named;
      if (counted.length === 0) return leftOut(reasons.noCounts);
      const card = counted.map((line): CardLine => ({ procedure, ...line, ...(surgeon && { surgeon }), ...holding }));
      const isRepeat = (line: CardLine) => lines.get(keyOf(line))?.quantity === line.quantity;
      if (card.every(isRepeat)) return leftOut(reasons.repeat);
      if (card.some((line) => lines.has(keyOf(line)) && !isRepeat(line)))
        return badRow(`"${procedure}" lists the same set type twice, with different quantities`);
      for (const line of card) lines.set(keyOf(line), line);
      return wasRead(() => [
        shown("Procedure", written, procedure),
        ...((surgeonCell ?? surgeons) ? [shown("Surgeon", surgeonCell, surgeon ?? "Any")] : []),
        shown("Set", cellAt(cells, set), card.map((line) => line.set).join(", ")),
        shown("Quantity", cellAt(cells, quantity), card.map((line) => line.quantity).join(", ")),
        ...(hold ? [shown("Hold", cells[hold.index], card.some((line) => line.hold) ? "Held" : "Opened")] : []),
      ]);
    }
    source.walk({ visit }, task);
  }
  return [...lines.values()];
}
