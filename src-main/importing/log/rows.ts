import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { isBlank, type Cell, type Row } from "../cells/cell.ts";
import { isNote, reasons } from "../table/asides.ts";
import { badCell, leftOut, shown, wasRead, type Fate } from "../table/fate.ts";
import type { Walker } from "../table/ledger.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { yesOrNo } from "../values/statuses.ts";
import { groupStartedBy, isStatusOfGroup } from "./groups.ts";
import { RowAsides } from "./row-asides.ts";
import { cellAt, rowColumns } from "./row-columns.ts";
import { rowDateReader, type SheetReading } from "./sheet-reading.ts";
import { NO_CARD, type Target } from "./targets.ts";

/** A row for each use, or for each day's count of a set type. */
export function rowsWalker(reading: SheetReading): Walker {
  const { layout, notices, readCount, readTarget } = reading;
  const { table, groups } = layout;
  const columns = rowColumns(layout);
  const { date, set, sets, quantity, shortage, calledOff } = columns;
  const asides = new RowAsides(reading, columns);
  const readDate = rowDateReader(reading);
  const setLabel = layout.usesCards ? "Procedure" : "Set";
  const inheritsStatus = isStatusOfGroup(layout);

  /** The date or the set type that the current group's rows leave out. A sheet may be named for its day. */
  let groupValue: Cell = groups.date && looksLikeDate(table.sheet.name ?? "") ? (table.sheet.name ?? "") : undefined;
  let groupCalledOff: string | null = null;

  function startGroup(cells: Row, mustBeLabelled: boolean): Fate | null {
    const value = groupStartedBy(cells, layout, mustBeLabelled);
    if (value === undefined) return null;
    [groupValue, groupCalledOff] = [value, null];
    return leftOut(reasons.group);
  }

  function shortagesIn(cell: Cell): number | Problem {
    const flag = looksLikeNumber(cell) ? null : yesOrNo(cell);
    const count = flag === null ? readCount(cell) : Number(flag);
    if (count !== 0) notices.add(`The shortages recorded under "${shortage?.heading ?? ""}" were added to the use.`);
    return count;
  }

  function record(cells: Row, dateCell: Cell, day: DayNumber, setCell: Cell, first: Target): Fate {
    const missed = shortage && !isBlank(cells[shortage.index]) ? shortagesIn(cells[shortage.index]) : 0;
    if (missed instanceof Problem) return badCell("Shortages", shortage?.index, missed);
    const countCell = cellAt(cells, quantity);
    const used = !quantity ? 1 : missed > 0 && isBlank(countCell) ? 0 : readCount(countCell);
    if (used instanceof Problem) return badCell("Quantity", quantity?.index, used);

    const targets = [first];
    if (sets.length > 1) {
      for (const { index } of sets.filter((column) => !isBlank(cells[column.index])).slice(1)) {
        const other = readTarget(cells[index]);
        if (other instanceof Problem) return badCell(setLabel, index, other);
        targets.push(other);
      }
    }
    for (const target of targets) target.add(day, used + missed);
    asides.noteUse(first.words, used);
    if (targets.every(({ lacksCard }) => lacksCard)) return leftOut(NO_CARD);
    return wasRead(() => [
      shown("Date", dateCell, toDay(day)),
      shown(setLabel, setCell, targets.map((target) => target.reading).join(", ")),
      shown("Quantity", countCell, used + missed),
    ]);
  }

  function visit(cells: Row, followsBlank: boolean): Fate {
    let dateCell = cellAt(cells, date);
    let setCell = cellAt(cells, sets.length > 1 ? sets.find(({ index }) => !isBlank(cells[index])) : set);
    let day = readDate(cells, dateCell);
    let target = readTarget(setCell);
    let reason = calledOff(cells);

    const hasDate = typeof day === "number";
    const isPlainUse =
      !(target instanceof Problem) &&
      !target.isTotal &&
      (hasDate || (groups.date !== null && isBlank(dateCell) && asides.continuesGroup(target.words)));
    if (!isPlainUse) {
      const aside = asides.reasonFor(cells, hasDate, followsBlank);
      if (aside) return leftOut(aside);
      const started = startGroup(cells, false);
      if (started) return started;
      const lone = groups.date && !isBlank(setCell) ? null : asides.reasonIfLone(cells, hasDate);
      if (lone) return leftOut(lone);
    }

    if (groups.date && isBlank(dateCell)) {
      dateCell = groupValue;
      day = readDate(cells, dateCell);
      reason ??= groupCalledOff;
    } else if (groups.date) [groupValue, groupCalledOff] = [dateCell, inheritsStatus ? reason : null];
    else if (groups.set && isBlank(setCell)) {
      setCell = groupValue;
      target = readTarget(setCell);
    } else if (groups.set) groupValue = setCell;

    if (reason) return leftOut(reason);
    if (day instanceof Problem) return badCell("Date", date?.index, day);
    if (target instanceof Problem) return badCell(setLabel, set?.index, target);
    return record(cells, dateCell, day, setCell, target);
  }

  return { visit, visitTitle: (cells) => (isNote(cells) ? null : startGroup(cells, !groups.date)) };
}
