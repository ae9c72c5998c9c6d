import type { Found } from "../../../src-shared/model/recipe.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { textOf } from "../cells/cell.ts";
import { textsOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { countReader, numberReader } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { rowsToBeTotal } from "../values/totals.ts";
import { isHeaded } from "../vocabulary/headings.ts";
import { isOuterLevel, isTotal, totalOf } from "../vocabulary/labels.ts";
import { arePeople, areSetTypes, saysLittle } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";

// A pivot table keeps its levels in one column, with nothing but an indent to tell them apart. Each outer row holds the
// sums of the inner rows below it. One level is set types, and the other may be specialties, surgeons or patients.

type OtherLevel = Found["otherLevel"] | "unclear";

interface Line {
  row: number;
  name: string;
  counts: number[];
}

/** Every row of the table that has counts. The decimal mark is not decided yet, and what is no count adds nothing. */
function linesOf({ sheet, firstRow }: Table, names: Column, columns: Column[], task: Task): Line[] {
  const readCount = countReader(numberReader("."));
  const lines: Line[] = [];
  sheet.eachRow((cells, row) => {
    const counts = columns
      .map(({ index }) => readCount(cells[index]))
      .map((count) => (count instanceof Problem ? 0 : count));
    if (row >= firstRow && sum(counts) > 0) lines.push({ row, name: textOf(cells[names.index]), counts });
    return true;
  }, task);
  return lines;
}

/** Without the totals, and the subtotals such as "Ortho Total" below a group "Ortho". "Hip Total" may be a set type. */
function withoutTotals(lines: Line[], names: Column): Line[] {
  const groups = new Set(textsOf(names).map(plainWords));
  return lines.filter(({ name }) => !isTotal(name) && !(totalOf(name) && rowsToBeTotal(name, groups) === 1));
}

/** The outer and the inner rows, if the table is made of nothing but such groups. */
function nest(lines: Line[]): { outer: Line[]; inner: Line[] } | null {
  const levels = { outer: [] as Line[], inner: [] as Line[] };
  let left: number[] = [];
  for (const line of lines) {
    const isInner = left.some((count) => count > 0);
    left = isInner ? left.map((count, at) => count - line.counts[at]) : line.counts;
    if (left.some((count) => count < 0)) return null;
    levels[isInner ? "inner" : "outer"].push(line);
  }
  return lines.length > 0 && sum(left) === 0 ? levels : null;
}

function otherLevelOf(levels: NonNullable<ReturnType<typeof nest>>): OtherLevel {
  const [outer, inner] = [levels.outer, levels.inner].map((lines) => lines.map(({ name }) => name));
  const other = (is: "outer" | "inner") => ({ is, rows: levels[is].map(({ row }) => row) });
  if (inner.every(isOuterLevel)) return other("inner");
  if (arePeople(inner)) return areSetTypes(outer) ? other("inner") : "unclear";
  const mayBeNames = saysLittle(inner) && !inner.some((name) => /\d/.test(name));
  return mayBeNames && areSetTypes(outer) ? "unclear" : other("outer");
}

const usesOf = (lines: Line[]) => sumOf(lines, ({ counts }) => sum(counts));

/** For a row for each set type, and a column for each day. */
export function levelsAcross(table: Table, names: Column, task: Task): OtherLevel {
  const all = linesOf(table, names, table.days, task);
  const lines = withoutTotals(all, names);
  const levels = nest(lines);
  const totals = isHeaded("pivotLabels", names.words) ? all.filter(({ name }) => isTotal(name)) : [];
  const depth = usesOf(lines) / usesOf(totals.slice(-1));
  // Set types that are always used together have equal rows, and a small table adds up by chance.
  const isNoChance =
    levels && levels.outer.length > 1 && table.days.length > 2 && levels.inner.length > levels.outer.length;
  const isNested = levels && (isNoChance || depth === 2);
  if (Number.isInteger(depth) && depth > (isNested ? 2 : 1)) return "unclear";
  return isNested ? otherLevelOf(levels) : undefined;
}

/** For rows under a heading for each day, whose own count shows how many levels the rows below it have. */
export function levelsUnderDates(table: Table, names: Column, quantity: Column, task: Task): OtherLevel {
  // In another report, the number beside a date may count its cases.
  if (!isHeaded("pivotLabels", names.words)) return undefined;
  const days: { total: number; lines: Line[] }[] = [];
  for (const line of withoutTotals(linesOf(table, names, [quantity], task), names)) {
    if (looksLikeDate(line.name)) days.push({ total: line.counts[0], lines: [] });
    else if (!isOuterLevel(line.name)) days.at(-1)?.lines.push(line);
  }
  const depths = days.map(({ total, lines }) => usesOf(lines) / total);
  if (days.length === 0 || !depths.every((depth) => Number.isInteger(depth) && depth > 1)) return undefined;
  const levels = depths.every((depth) => depth === 2) && nest(days.flatMap(({ lines }) => lines));
  return levels ? otherLevelOf(levels) : "unclear";
}
