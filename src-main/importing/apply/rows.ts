import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isBareTotal, isNote, reasons } from "../table/asides.ts";
import { badCell, badRow, leftOut, shown, wasRead, type Fate } from "../table/fate.ts";
import type { Walker } from "../table/ledger.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { mentionsCancelling, yesOrNo } from "../values/statuses.ts";
import { groupStartedBy, isStatusOfGroup } from "./groups.ts";
import { isTotalASetType } from "./named-total.ts";
import { copyWatcher, pasteWatcher, sortedCopyWatcher } from "./repeats.ts";
import { RowAsides } from "./row-asides.ts";
import { cellAt, rowColumns } from "./row-columns.ts";
import { rowDateReader, type SheetReading } from "./sheet-reading.ts";
import type { Spread } from "./spread.ts";
import { countsOf, NO_COUNTS, shownCounts } from "./tally-sheet.ts";
import { NO_CARD, type Target } from "./targets.ts";

const dittoMarks = new Set<Cell>(['"', "''", "″", "”", "“", "〃", "ditto", "Ditto"]);

/** Takes a column's cells in turn, and gives for a ditto mark the cell above it. */
function dittoReader(): (cell: Cell) => Cell {
  let above: Cell;
  return (cell) =>
    typeof cell === "string" && cell.length <= 5 && dittoMarks.has(cell) ? (above ?? cell) : (above = cell);
}

const headsCancelled = (cells: Row) =>
  filledColumns(cells).length === 1 &&
  cells.some((cell) => /^\W*(status\W+)?(cancell?(ed|ations)|voided)( cases)?\W*$/i.test(textOf(cell)));

/** A row for each use, or for each day's count of a set type. */
export function rowsWalker(reading: SheetReading): Walker {
  const { layout, notices, readCount, readTarget } = reading;
  const { table, groups } = layout;
  const columns = rowColumns(layout);
  const { date, set, sets, quantity, shortage, calledOff } = columns;
  const asides = new RowAsides(reading, columns);
  const pastes = pasteWatcher(notices);
  const [noteCopies, noteSortedCopies] = [copyWatcher(notices), sortedCopyWatcher(notices)];
  const readDate = rowDateReader(reading);
  const setLabel = layout.usesCards ? "Procedure" : "Set";
  const inheritsStatus = isStatusOfGroup(layout);

  /** The date or the set type that the current group's rows leave out. A sheet may be named for its day. */
  let groupValue: Cell = groups.date && looksLikeDate(table.sheet.name ?? "") ? (table.sheet.name ?? "") : undefined;
  let groupCalledOff: string | null = null;
  let totalIsSetType: boolean | undefined;
  const sheetsSet = groups.set === "sheet" ? table.sheet.name : null;
  const [dateOrDitto, setOrDitto] = [dittoReader(), dittoReader()];

  function startGroup(cells: Row, mustBeLabelled: boolean): Fate | null {
    const value = groupStartedBy(cells, layout, mustBeLabelled);
    if (value === undefined) return null;
    [groupValue, groupCalledOff] = [value, null];
    return leftOut(reasons.group);
  }

  const unnoted = new Set(layout.remarks);
  function noteRemarks(day: DayNumber, cells: Row): void {
    for (const column of unnoted) {
      if (!mentionsCancelling(cells[column.index])) continue;
      unnoted.delete(column);
      notices.add(
        `Under "${column.heading}", some rows speak of being cancelled or not used, the first on ${toDay(day)}. ` +
          'They counted as uses. To leave one out, make its remark just "Cancelled".',
      );
    }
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
    const named = sets.length > 1 ? sets.filter(({ index }) => !isBlank(cells[index])) : sets;
    const countColumn = layout.isPaired ? (named.at(0) ?? sets[0]).index + 1 : quantity?.index;
    const countCell = countColumn === undefined ? undefined : cells[countColumn];
    const used = !quantity ? 1 : missed > 0 && isBlank(countCell) ? 0 : readCount(countCell);
    if (used instanceof Problem) return badCell("Quantity", countColumn, used);

    const uses = [{ target: first, count: used + missed }];
    for (let at = 1; at < named.length; at++) {
      const { index } = named[at];
      const target = readTarget(cells[index]);
      if (target instanceof Problem) return badCell(setLabel, index, target);
      const count = layout.isPaired ? readCount(cells[index + 1]) : used + missed;
      if (count instanceof Problem) return badCell("Quantity", index + 1, count);
      uses.push({ target, count });
    }
    for (const { target, count } of uses) if (!target.aside) target.add(day, count);
    asides.noteUse(first.words, used);
    if (uses.every(({ target }) => target.lacksCard)) return leftOut(NO_CARD);
    return wasRead(() => [
      shown("Date", dateCell, toDay(day)),
      shown(setLabel, setCell, uses.map(({ target }) => target.reading).join(", ")),
      shown("Quantity", countCell, layout.isPaired ? uses.map(({ count }) => count).join(", ") : used + missed),
    ]);
  }

  function recordSpread(cells: Row, dateCell: Cell, day: DayNumber, setCell: Cell, target: Target): Fate {
    const spread: Spread = layout.spread ?? new Map();
    const counts = countsOf(cells, spread, readCount);
    if (!Array.isArray(counts)) return counts;
    if (counts.length === 0) return leftOut(NO_COUNTS);
    for (const [dayFor, count] of counts) target.add(dayFor(day), count);
    asides.noteUse(target.words, 1);
    if (target.lacksCard) return leftOut(NO_CARD);
    return wasRead(() => [
      shown("Date", dateCell, toDay(day)),
      shown(setLabel, setCell, target.reading),
      ...shownCounts(cells, spread, readCount, (dayFor) => toDay(dayFor(day))),
    ]);
  }

  /** For a row with a date of its own. */
  function isTotal(target: Target): boolean {
    if (!target.isTotal || !isBareTotal(target.name)) return target.isTotal;
    totalIsSetType ??= isTotalASetType(reading);
    if (totalIsSetType)
      notices.add(`"${target.name}" was read as a set type, as its counts are not sums of other rows.`);
    return !totalIsSetType;
  }

  function visit(cells: Row, followsBlank: boolean): Fate {
    let dateCell = dateOrDitto(cellAt(cells, date));
    const setColumn = sets.length > 1 ? sets.find(({ index }) => !isBlank(cells[index])) : set;
    let setCell = sheetsSet ?? setOrDitto(cellAt(cells, setColumn));
    let day = readDate(cells, dateCell);
    let target = readTarget(setCell);
    let reason = calledOff(cells);

    const hasDate = typeof day === "number";
    if (!(target instanceof Problem) && target.aside && sets.length < 2) return leftOut(target.aside);
    if (sheetsSet && hasDate && quantity && filledColumns(cells).length === 1) return leftOut(NO_COUNTS);
    const isPlainUse =
      !(target instanceof Problem) &&
      (hasDate
        ? !isTotal(target)
        : !target.isTotal && groups.date !== null && isBlank(dateCell) && asides.continuesGroup(target.words));
    if (!isPlainUse) {
      if (!hasDate && headsCancelled(cells))
        return badRow("the row heads cancelled cases, which would count as uses: remove them, or give them a status");
      const aside = asides.reasonFor(cells, hasDate, followsBlank);
      if (aside === reasons.headings && !groups.set) pastes.start();
      if (aside) return leftOut(aside);
      const started = startGroup(cells, false);
      if (started) return started;
      const lone = groups.date && !isBlank(setCell) ? null : asides.reasonIfLone(cells, hasDate);
      if (lone) return leftOut(lone);
      if (
        groups.date &&
        !quantity &&
        !layout.spread &&
        !(target instanceof Problem) &&
        asides.isStrayName(cells, target.words)
      )
        return badRow("the row holds a name and nothing else, so it may be a heading and no set type");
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

    if (asides.isInOtherTable) return badRow("the row belongs to a second table, whose headings are not the log's");
    if (reason) return leftOut(reason);
    if (day instanceof Problem) return badCell("Date", date?.index, day);
    if (target instanceof Problem) return badCell(setLabel, set?.index, target);
    pastes.note(day);
    noteCopies(day, cells);
    noteSortedCopies(day, cells);
    noteRemarks(day, cells);
    return (layout.spread ? recordSpread : record)(cells, dateCell, day, setCell, target);
  }

  return {
    visit,
    visitTitle: (cells) => (isNote(cells) ? null : startGroup(cells, !groups.date && !groups.isAboveHeadings)),
  };
}
