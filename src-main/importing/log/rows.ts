import { toDay } from "../../../src-shared/days.ts";
import { filledColumns, isBlank, isFault, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isTotal, mentionsTotal, reasons, totalOf } from "../table/asides.ts";
import { asideReason, shown, type Walker } from "../table/ledger.ts";
import { columnsOf, type Column } from "../table/table.ts";
import { looksLikeDate, monthOf } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { statusReader, yesOrNo } from "../values/statuses.ts";
import { plainWords } from "../values/words.ts";
import { groupHeading } from "./groups.ts";
import { rowDateReader, type SheetReading } from "./sheet-reading.ts";
import { NO_CARD, type Target } from "./targets.ts";

/** A row for each use, or for each day's count of a set type. */
export function rowsWalker(reading: SheetReading): Walker {
  const { layout, ledger, readCount, readTarget } = reading;
  const { table, groups } = layout;
  const readDate = rowDateReader(reading);
  const setLabel = layout.usesCards ? "Procedure" : "Set";
  // Copies, since new headings further down may put the columns in another order.
  const copy = <T extends Column | null | undefined>(column: T): T => column && { ...column };
  const [date, quantity, shortage] = [layout.date, layout.quantity, layout.shortage].map(copy);
  const [set, ...moreSets] = layout.sets.map(copy) as [Column?, ...Column[]];
  const statuses = layout.statuses.map(({ column, kind }) => ({ column: copy(column), read: statusReader(kind) }));
  const at = (cells: Row, column: Column | null | undefined) => (column ? cells[column.index] : undefined);

  /** The date or the set type that the current group's rows leave out. */
  let groupValue: Cell =
    groups.date && !date && looksLikeDate(table.sheet.name ?? "") ? (table.sheet.name ?? "") : undefined;
  /** Why the case that the current group stands for is left out. */
  let groupCalledOff: string | null = null;
  const namesSeen = new Set<Target>();
  /** Sums that a row with a count and no label could be the total of. */
  const sums = { sinceTotal: 0, all: 0 };

  function calledOff(cells: Row): string | null {
    for (const { column, read } of statuses) {
      const reason = read(cells[column.index]);
      if (reason) return reason;
    }
    return null;
  }

  function countOf(cells: Row): number | null {
    const count = quantity ? readCount(cells[quantity.index]) : 1;
    if (count instanceof Problem) return (ledger.badCell("Quantity", quantity?.index, count), null);
    const missed = at(cells, shortage);
    if (isBlank(missed)) return count;
    const flag = looksLikeNumber(missed) ? null : yesOrNo(missed);
    const short = flag === null ? readCount(missed) : Number(flag);
    if (short instanceof Problem) return (ledger.badCell("Shortages", shortage?.index, short), null);
    if (short > 0)
      ledger.notices.add(`The shortages recorded under "${shortage?.heading ?? ""}" were added to the use.`);
    return count + short;
  }

  function record(cells: Row, dateCell: Cell, day: number, setCell: Cell, target: Target): void {
    const count = countOf(cells);
    if (count === null) return;
    const targets = [target];
    for (const { index } of moreSets) {
      if (isBlank(cells[index]) || (cells[index] === setCell && isBlank(at(cells, set)))) continue;
      const other = readTarget(cells[index]);
      if (other instanceof Problem) return ledger.badCell(setLabel, index, other);
      targets.push(other);
    }
    for (const each of targets) each.add(day, count);
    namesSeen.add(target);
    sums.sinceTotal += count;
    sums.all += count;
    if (targets.every(({ lacksCard }) => lacksCard)) return ledger.leaveOut(NO_CARD);
    ledger.read(() => [
      shown("Date", dateCell, toDay(day)),
      shown(setLabel, setCell, targets.map((each) => each.reading).join(", ")),
      shown("Quantity", at(cells, quantity), count),
    ]);
  }

  const isKnownName = (words: string) => [...namesSeen].some(({ name }) => plainWords(name) === words);

  /** "Major Basic total" and "February total" are totals, while "Total Knee" and "Hip Total" may be set types. */
  function isTotalOfGroup(cell: Cell): boolean {
    const total = typeof cell === "string" ? totalOf(cell) : null;
    if (!total) return false;
    if (looksLikeDate(total.of) || monthOf(total.of.split(" ")[0]) !== null || /^(week|day)\b/.test(total.of))
      return true;
    return !groups.date && isKnownName(total.of);
  }

  function isTotalRow(cells: Row, hasDate: boolean): boolean {
    const setCell = at(cells, set);
    if (isTotal(textOf(setCell))) return true;
    if (hasDate) return false;
    if (isTotalOfGroup(setCell) || mentionsTotal(at(cells, date))) return true;
    const isUnnamed = isBlank(setCell) || looksLikeNumber(setCell);
    if (isUnnamed && cells.some(mentionsTotal)) return true;
    const count = filledColumns(cells).length === 1 ? readCount(at(cells, quantity)) : null;
    return count === sums.sinceTotal || count === sums.all;
  }

  function followsNewHeadings(cells: Row): boolean {
    const used = [date, set, quantity, shortage, ...moreSets, ...statuses.map(({ column }) => column)].filter(
      (column) => !!column,
    );
    if (!table.header || cells.some((cell) => looksLikeDate(cell))) return false;
    const headings = columnsOf(cells, []);
    const moved = used.map(({ words }) => headings.find((heading) => heading.words === words));
    if (used.length < 2 || !moved.every((column) => column !== undefined)) return false;
    used.forEach((column, index) => (column.index = moved[index].index));
    return true;
  }

  function startsGroup(cells: Row, mustBeLabelled: boolean): boolean {
    const role = groups.date ? "date" : "set";
    const heading = (groups.date ?? groups.set) && groupHeading(cells, role);
    if (!heading || (mustBeLabelled && !heading.isLabelled)) return false;
    if (groups[role] === "first-row" && filledColumns(cells).length > 1) return false;
    const isDate = looksLikeDate(heading.value, table.calendar);
    // A mistyped date must not leave its rows with the day before.
    const isMistyped = /^\s*\d+([-/.])\d+\1\d+/.test(textOf(heading.value));
    if (
      role === "date" ? !isDate && !isMistyped : isDate || isMistyped || (!heading.isLabelled && isFault(heading.value))
    )
      return false;
    groupValue = heading.value;
    groupCalledOff = null;
    ledger.leaveOut(reasons.group);
    return true;
  }

  /** A row that is no use of a set type, and no fault either. */
  function asideOf(cells: Row, hasDate: boolean): string | null {
    if (isTotalRow(cells, hasDate)) return ((sums.sinceTotal = 0), reasons.total);
    if (!hasDate && followsNewHeadings(cells)) return reasons.headings;
    const isUndatedUse = isBlank(at(cells, date)) && !isBlank(at(cells, set)) && looksLikeNumber(at(cells, quantity));
    return hasDate || isUndatedUse ? null : asideReason(table, cells);
  }

  /** One cell alone, in a table that is not grouped. */
  function loneReason(cells: Row, hasDate: boolean): string | null {
    const filled = filledColumns(cells);
    const isZero = filled.length === 2 && isBlank(at(cells, set)) && readCount(at(cells, quantity)) === 0;
    if (hasDate) return filled.length === 1 || isZero ? "a date with no set type" : null;
    const cell = cells[filled[0]];
    if (filled.length > 1 || typeof cell !== "string" || !/\p{L}{3}/u.test(cell)) return null;
    if (filled[0] !== set?.index) return reasons.note;
    const isRemark = filled[0] === table.columns[0].index && cell.trim().split(/\s+/).length > 4;
    return isRemark && !isKnownName(plainWords(cell)) ? reasons.note : null;
  }

  function visit(cells: Row): void {
    let dateCell = at(cells, date);
    let setCell = at(cells, set);
    if (moreSets.length > 0 && isBlank(setCell))
      setCell = moreSets.map((column) => at(cells, column)).find((cell) => !isBlank(cell));
    let day = readDate(cells, dateCell);
    let target = readTarget(setCell);
    let reason = calledOff(cells);
    const hasDate = typeof day === "number";

    if (!hasDate || target instanceof Problem || target.isTotal) {
      const aside = asideOf(cells, hasDate);
      if (aside) return ledger.leaveOut(aside);
      if (startsGroup(cells, false)) return;
      const lone = groups.date && !isBlank(setCell) ? null : loneReason(cells, hasDate);
      if (lone) return ledger.leaveOut(lone);
    }
    if (groups.date) {
      if (isBlank(dateCell)) {
        day = readDate(cells, (dateCell = groupValue));
        if (statuses.every(({ column }) => isBlank(cells[column.index]))) reason = groupCalledOff;
      } else [groupValue, groupCalledOff] = [dateCell, statuses.length > 0 && isStatusOfCase ? reason : null];
    } else if (groups.set) {
      if (isBlank(setCell)) target = readTarget((setCell = groupValue));
      else groupValue = setCell;
    }

    if (reason) ledger.leaveOut(reason);
    else if (day instanceof Problem) ledger.badCell("Date", date?.index, day);
    else if (target instanceof Problem) ledger.badCell(setLabel, set?.index, target);
    else record(cells, dateCell, day, setCell, target);
  }

  /** The status is written with the date, and so holds for the rows below it. */
  const isStatusOfCase = table.body.every((cells) =>
    statuses.every(
      ({ column }) => isBlank(at(cells, set)) || isBlank(cells[column.index]) === isBlank(at(cells, date)),
    ),
  );

  return {
    visit,
    visitTitle: (cells) => !asideReason({ ...table, firstRow: 1 }, cells) && startsGroup(cells, !groups.date),
  };
}
