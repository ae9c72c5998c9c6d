import type { TableRecipe } from "../../../src-shared/model/recipe.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { looksLikeDate, looksLikeMistypedDate } from "../values/date-spellings.ts";
import { groupHeading } from "../values/headings.ts";
import { Problem } from "../values/problem.ts";
import { mayHoldDay } from "../values/times.ts";
import { isBareTotal, isNote, isOuterLevel } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { badRow, leftOut, reasons, type Fate } from "./fate.ts";
import { RowAsides } from "./row-asides.ts";
import { useRecorder } from "./row-uses.ts";
import { cellAt, type Walker } from "./source.ts";
import { rowDateReader, type LogReading, type Target } from "./targets.ts";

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

/** The date or the set type that a row heads a group with. A mistyped date must not leave its rows with the day before. */
function groupStartedBy(cells: Row, { fillDown, found }: TableRecipe, isTitle: boolean): Cell {
  const heading = fillDown && groupHeading(cells, fillDown.role === "date" ? "date" : "set");
  if (!heading || (fillDown.from === "first-row" && filledColumns(cells).length > 1)) return undefined;
  const isDate = looksLikeDate(heading.value, found.calendar) || looksLikeMistypedDate(heading.value);
  if (isDate !== (fillDown.role === "date")) return undefined;
  if (isDate) return heading.value;
  const needsLabel = fillDown.from === "labelled-heading" || (isTitle && fillDown.from !== "title");
  if (!heading.isLabelled && (needsLabel || isOuterLevel(textOf(heading.value)))) return undefined;
  return typeof heading.value === "string"
    ? heading.value.replace(/[\s,-]+\(?(continued|cont['’]?d\.?|cont\.)\)?\s*$/i, "")
    : heading.value;
}

/** A row for each use, or for each day's count of a set type. */
export function rowsWalker(reading: LogReading): Walker {
  const { source, readTarget } = reading;
  const { table, sheet } = source;
  const { found } = table;
  const [date, sets, hasQuantity] = [source.column("date"), source.names, source.column("quantity") !== undefined];
  const [asides, readDate, carried, record] = [
    new RowAsides(reading),
    rowDateReader(source),
    source.carrier(),
    useRecorder(reading),
  ];
  const [dateOrDitto, setOrDitto] = [dittoReader(), dittoReader()];
  const filled = table.fillDown?.role;
  /** Where the start gives the day and is missing, the end gives it. */
  const end = table.columns.date === table.columns.start && !filled ? source.column("end") : undefined;
  /** A dated row named "Total" may be a set type's, unless it has a place for a number that is not read. */
  const mayBeNamedTotal = hasQuantity || filledColumns(source.header ?? []).length <= 2;
  /** The date or the set type that the current group's rows leave out. A sheet may be named for its day. */
  let groupValue: Cell = filled === "date" && looksLikeDate(sheet.name ?? "") ? (sheet.name ?? "") : undefined;

  function startGroup(cells: Row, isTitle: boolean): Fate | null {
    const value = groupStartedBy(cells, table, isTitle);
    if (value === undefined) return null;
    groupValue = value;
    return leftOut(reasons.outer);
  }

  /** For a row that is not plainly a use. Null if it is one after all, or a bad one. */
  function asideFate(cells: Row, hasDate: boolean, target: Target | Problem, followsBlank: boolean): Fate | null {
    if (!hasDate && headsCancelled(cells))
      return badRow("the row heads cancelled cases, which would count as uses: remove them, or give them a status");
    const aside = asides.reasonFor(cells, hasDate, followsBlank);
    const started = aside ? leftOut(aside) : startGroup(cells, false);
    if (started) return started;
    const lone =
      filled === "date" && sets.some(({ index }) => !isBlank(cells[index]))
        ? null
        : asides.reasonIfLone(cells, hasDate);
    if (lone) return leftOut(lone);
    const isStray =
      found.usesSayMore &&
      !(target instanceof Problem) &&
      filledColumns(cells).length === 1 &&
      !instrumentWords.test(target.words);
    return isStray ? badRow("the row holds a name and nothing else, so it may be a heading and no set type") : null;
  }

  function visit(cells: Row, followsBlank: boolean): Fate {
    let dateCell = dateOrDitto(cellAt(cells, date));
    if (end && isBlank(dateCell) && mayHoldDay(cells[end.index])) dateCell = cells[end.index];
    let setCell =
      found.set ??
      setOrDitto(cellAt(cells, sets.length > 1 ? sets.find(({ index }) => !isBlank(cells[index])) : sets.at(0)));
    let day = readDate(cells, dateCell);
    let target = readTarget(setCell);

    const hasDate = typeof day === "number";
    if (!(target instanceof Problem) && target.aside && sets.length < 2) return leftOut(target.aside);
    if (found.set && hasDate && hasQuantity && filledColumns(cells).length === 1) return leftOut(reasons.noCounts);
    const isPlainUse =
      !(target instanceof Problem) &&
      (hasDate
        ? !target.isTotal || (mayBeNamedTotal && isBareTotal(target.name))
        : !target.isTotal && filled === "date" && isBlank(dateCell) && asides.continuesGroup(target.words));
    const aside = isPlainUse ? null : asideFate(cells, hasDate, target, followsBlank);
    if (aside) return aside;

    if (filled === "date" && isBlank(dateCell)) day = readDate(cells, (dateCell = groupValue));
    else if (filled === "set" && isBlank(setCell)) target = readTarget((setCell = groupValue));
    else groupValue = filled === "date" ? dateCell : setCell;
    if (asides.isInOtherTable) return badRow("the row belongs to a second table, whose headings are not the log's");
    return record({ cells: carried(cells), dateCell, day, setCell, target }, asides);
  }

  return { visit, visitTitle: (cells) => (isNote(cells) ? null : startGroup(cells, true)) };
}
