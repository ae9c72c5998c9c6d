import { toDay } from "../../../src-shared/days.ts";
import { isBlank, textOf, type Row } from "../cells/cell.ts";
import { isOuterLevel, isTotal, mentionsTotal, reasons, totalOf } from "../table/asides.ts";
import { badCell, leftOut, shown, wasRead, type Fate } from "../table/fate.ts";
import { isCount } from "../table/header-row.ts";
import { asideReason, type Walker } from "../table/ledger.ts";
import { columnsOf, type Column } from "../table/table.ts";
import { headingWords, isStatistic } from "../table/vocabulary.ts";
import { Problem } from "../values/problem.ts";
import { quotedList } from "../values/words.ts";
import { namesSetAcross } from "./guess-names.ts";
import { blockWatcher, copiedRowWatcher } from "./repeats.ts";
import { rowColumns } from "./row-columns.ts";
import { rowDateReader, type SheetReading } from "./sheet-reading.ts";
import { countsOf, NO_COUNTS, shownCounts, usesIn } from "./tally-sheet.ts";

/** "Ortho total" is a total and "Total Knee" a set type, according to whether the columns before it add up to it. */
function isSubtotal(column: Column, { layout, readCount }: SheetReading): boolean {
  if (!totalOf(column.heading)) return false;
  const rows = layout.table.body.slice(0, 50);
  const before = layout.sets.filter(({ index }) => index < column.index);
  const addsUpFrom = (first: number) =>
    rows.every((cells) => {
      const parts = before.slice(first).map(({ index }) => cells[index]);
      return usesIn(parts, readCount) === usesIn([cells[column.index]], readCount);
    });
  return column.values.length > 2 && before.slice(0, -1).some((_, first) => addsUpFrom(first));
}

/** A row for each day, and a column for each set type. Further blocks, with other set types, may follow below. */
export function setsAcrossWalker(reading: SheetReading): Walker {
  const { layout, notices, readTarget, readCount } = reading;
  const { table, date } = layout;
  const readDate = rowDateReader(reading);
  const { calledOff } = rowColumns(layout);
  const blocks = blockWatcher(notices);
  const noteCopies = copiedRowWatcher(notices);
  const dateColumn = date?.index ?? 0;

  function targetsOf(header: Row, columns: readonly Column[]) {
    const targets = new Map(columns.map(({ index }) => [index, readTarget(header[index])]));
    for (const target of targets.values()) if (!(target instanceof Problem)) target.mention();
    return targets;
  }

  const sets = new Set(layout.sets.filter((column) => !isSubtotal(column, reading)));
  // Counts between two set types are a set type's too, even where its heading is missing.
  const [first, last] = [layout.sets[0].index, layout.sets[layout.sets.length - 1].index];
  for (const column of table.columns)
    if (column.words === "" && column.index > first && column.index < last) sets.add(column);
  const passedOver = table.columns.filter(
    (column) => column !== date && !sets.has(column) && !layout.statuses.some((status) => status.column === column),
  );
  if (passedOver.length > 0) {
    notices.add(`These columns were not read as set types: ${quotedList(passedOver.map(({ heading }) => heading))}.`);
  }
  let across = targetsOf(table.header ?? [], [...sets]);

  function visitUndated(cells: Row, problem: Problem): Fate {
    if (date?.words && headingWords(textOf(cells[dateColumn])) === date.words) {
      const isSet = (column: Column) =>
        namesSetAcross(column) && !passedOver.some(({ words }) => words === column.words);
      across = targetsOf(cells, columnsOf(cells, []).filter(isSet));
      blocks.start();
      return leftOut(reasons.headings);
    }
    if (cells.some((cell, column) => !across.has(column) && mentionsTotal(cell))) return leftOut(reasons.total);
    const reason = asideReason(table, cells);
    if (reason) return leftOut(reason);
    if (!isBlank(cells[dateColumn]) && isStatistic(headingWords(textOf(cells[dateColumn]))))
      return leftOut(reasons.summary);
    if (isOuterLevel(textOf(cells[dateColumn]))) return leftOut(reasons.total);
    const hasCounts = [...across.keys()].some((column) => isCount(cells[column]));
    if (hasCounts) return badCell("Date", dateColumn, problem);
    return leftOut(isBlank(cells[dateColumn]) ? NO_COUNTS : reasons.note);
  }

  function visit(cells: Row): Fate {
    const day = readDate(cells, cells[dateColumn]);
    if (day instanceof Problem) return visitUndated(cells, day);
    if (passedOver.some(({ index }) => typeof cells[index] === "string" && isTotal(cells[index])))
      return leftOut(reasons.total);
    const reason = calledOff(cells);
    if (reason) return leftOut(reason);
    const counts = countsOf(cells, across, readCount);
    if (!Array.isArray(counts)) return counts;
    if (counts.length === 0) return leftOut(NO_COUNTS);
    blocks.note(day, counts[0][0].name);
    if (counts.some(([, count]) => count > 0)) noteCopies(day, cells);
    for (const [target, count] of counts) target.add(day, count);
    return wasRead(() => [
      shown("Date", cells[dateColumn], toDay(day)),
      ...shownCounts(cells, across, readCount, ({ name }) => name),
    ]);
  }
  return { visit };
}
