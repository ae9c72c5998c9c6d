import { sum, sumOf } from "../../../src-shared/sums.ts";
import { isFullHead, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isOuterLevel, isTotal, reasons, totalOf } from "../table/asides.ts";
import { leftOut } from "../table/fate.ts";
import { dayColumns } from "../table/header-row.ts";
import type { Walker } from "../table/ledger.ts";
import type { Column, Table } from "../table/table.ts";
import { isPivotLabels } from "../table/vocabulary.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { countReader, NumberEvidence, numberReader } from "../values/numbers.ts";
import { plainWords } from "../values/words.ts";
import { arePeople, areSetTypes, saysLittle } from "./name-kinds.ts";
import { usesIn } from "./tally-sheet.ts";

// A pivot table keeps its levels in one column, with nothing but an indent to tell them apart. Each outer row holds the
// sums of the inner rows below it. One level is set types, and the other may be specialties, surgeons or patients.

type Level = "outer" | "inner";

export interface Levels {
  /** The one that holds the set types. */
  wanted: Level;
  /** Null for a row that is on neither level. */
  countsOf: (cells: Row) => number[] | null;
}

/** Reads counts before the file's decimal mark is decided. What is no count adds nothing. */
function roughCountReader(): (cell: Cell) => number {
  const readCount = countReader(numberReader(".", new NumberEvidence()));
  return (cell) => usesIn([cell], readCount) || 0;
}

/** Takes each row's counts in turn. Gives null for a row that goes beyond its outer row's sums. */
function levelReader(): (counts: number[]) => Level | null {
  let left: number[] = [];
  return (counts) => {
    const isInner = left.some((count) => count > 0);
    left = isInner ? left.map((count, at) => count - counts[at]) : counts;
    return !isInner ? "outer" : left.every((count) => count >= 0) ? "inner" : null;
  };
}

/** Each outer name with its inner ones, if the rows are all made of such groups. */
function nest({ body, sheet }: Table, names: Column, countsOf: Levels["countsOf"]) {
  const levelOf = levelReader();
  const groups: { outer: string; inner: string[] }[] = [];
  let unaccounted = 0;
  for (const cells of body) {
    const counts = countsOf(cells);
    if (!counts) continue;
    const [level, name] = [levelOf(counts), textOf(cells[names.index])];
    if (level === null) return [];
    unaccounted += level === "outer" ? sum(counts) : -sum(counts);
    if (level === "outer") groups.push({ outer: name, inner: [] });
    else groups[groups.length - 1].inner.push(name);
  }
  // The last group must add up too, unless it may go on beyond the rows that were looked at.
  return unaccounted === 0 || isFullHead(sheet.head) ? groups : [];
}

function levelOfSetTypes(groups: ReturnType<typeof nest>): Level | "unclear" {
  const [outer, inner] = [groups.map((group) => group.outer), groups.flatMap((group) => group.inner)];
  if (inner.every(isOuterLevel)) return "outer";
  if (arePeople(inner)) return areSetTypes(outer) ? "outer" : "unclear";
  const mayBeNames = saysLittle(inner) && !inner.some((name) => /\d/.test(name));
  return mayBeNames && areSetTypes(outer) ? "unclear" : "inner";
}

/** Tells totals, and subtotals such as "Ortho Total" below a group "Ortho". "Hip Total" may be a set type. */
function totalTeller(names: Column): (name: string) => boolean {
  const groups = new Set(names.values.map((cell) => plainWords(textOf(cell))));
  return (name) => {
    const total = totalOf(name);
    return isTotal(name) || (total !== null && total.isLast && (groups.has(total.of) || /^\d/.test(total.of)));
  };
}

/** For a row for each set type, and a column for each day. */
export function levelsAcross(table: Table, names: Column): Levels | "unclear" | null {
  const { header, body } = table;
  const numberIn = roughCountReader();
  const days = dayColumns(header ?? []);
  const isSum = totalTeller(names);
  const nameIn = (cells: Row) => textOf(cells[names.index]);
  const countsIn = (cells: Row) => days.map((column) => numberIn(cells[column]));
  function countsOf(cells: Row): number[] | null {
    const counts = countsIn(cells);
    return sum(counts) === 0 || isSum(nameIn(cells)) ? null : counts;
  }
  const groups = nest(table, names, countsOf);
  const total = isPivotLabels(names.words) ? sum(countsIn(body.findLast((cells) => isTotal(nameIn(cells))) ?? [])) : 0;
  const depth = sumOf(body, (cells) => sum(countsOf(cells) ?? [])) / total;
  // Set types that are always used together have equal rows, and a small table adds up by chance.
  const isNoChance = groups.length > 1 && days.length > 2 && sumOf(groups, ({ inner }) => inner.length) > groups.length;
  const isNested = isNoChance || (depth === 2 && groups.length > 0);
  if (Number.isInteger(depth) && depth > (isNested ? 2 : 1)) return "unclear";
  const wanted = isNested ? levelOfSetTypes(groups) : null;
  return wanted === null || wanted === "unclear" ? wanted : { wanted, countsOf };
}

/** For rows under a heading for each day, whose own count shows how many levels the rows below it have. */
export function levelsUnderDates(table: Table, names: Column, quantity: Column): Levels | "unclear" | null {
  // In another report, the number beside a date may count its cases.
  if (!isPivotLabels(names.words)) return null;
  const { body } = table;
  const numberIn = roughCountReader();
  const isSum = totalTeller(names);
  const isDate = (cells: Row) => looksLikeDate(cells[names.index]);
  function countsOf(cells: Row): number[] | null {
    const [name, count] = [textOf(cells[names.index]), numberIn(cells[quantity.index])];
    return count === 0 || isDate(cells) || isSum(name) || isOuterLevel(name) ? null : [count];
  }
  const starts = [...body.keys()].filter((at) => isDate(body[at]));
  const depths = starts.map(
    (start, day) =>
      sumOf(body.slice(start, starts.at(day + 1)), (cells) => sum(countsOf(cells) ?? [])) /
      numberIn(body[start][quantity.index]),
  );
  const deep = depths.filter((depth) => Number.isInteger(depth) && depth > 1);
  // The last day may go on beyond the rows that were looked at.
  if (deep.length === 0 || deep.length < depths.length - 1) return null;
  const groups = deep.every((depth) => depth === 2) ? nest(table, names, countsOf) : [];
  const wanted = groups.length > 0 ? levelOfSetTypes(groups) : "unclear";
  return wanted === "unclear" ? wanted : { wanted, countsOf };
}

/** Walks a sheet without the rows of its other level. */
export function walkerOfLevel({ wanted, countsOf }: Levels, walker: Walker): Walker {
  const levelOf = levelReader();
  const other = leftOut(wanted === "inner" ? reasons.group : "part of the set type's count above it");
  return {
    ...walker,
    visit(cells, followsBlank) {
      const counts = countsOf(cells);
      return counts && (levelOf(counts) ?? "inner") !== wanted ? other : walker.visit(cells, followsBlank);
    },
  };
}
