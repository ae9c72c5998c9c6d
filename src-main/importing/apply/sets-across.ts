import { toDay } from "../../../src-shared/days.ts";
import { isBlank, textOf, type Row } from "../cells/cell.ts";
import { headingsIn, type Heading } from "../values/headings.ts";
import { isCount } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { headingWords, isStatistic, namesSetAcross } from "../vocabulary/headings.ts";
import { isOuterLevel, isTotal, mentionsTotal } from "../vocabulary/labels.ts";
import { badCell, leftOut, reasons, shown, wasRead, type Fate } from "./fate.ts";
import { rowMarker } from "./repeats.ts";
import type { Walker } from "./source.ts";
import { rowJudge } from "./statuses.ts";
import { countsOf, shownCounts, type Across } from "./tallies.ts";
import { rowDateReader, type LogReading, type Target } from "./targets.ts";
import { nothingAbout } from "./uses.ts";

/** A row for each day, and a column for each set type. Further blocks, with other set types, may follow below. */
export function setsAcrossWalker({ source, uses, readTarget }: LogReading): Walker {
  const { table, readCount } = source;
  const [date, sets] = [source.column("date"), source.headed(table.found.across?.columns)];
  const [readDate, judge, mark, about] = [rowDateReader(source), rowJudge(source), rowMarker(source), nothingAbout()];
  const dateColumn = date?.index ?? 0;
  const passedOver = new Set(
    headingsIn(source.header)
      .filter(({ index }) => !sets.some((set) => set.index === index))
      .map(({ words }) => words),
  );

  /** Counts between two set types are a set type's too, even where its heading is missing. */
  function targetsOf(header: Row, columns: readonly Heading[]): Across<Target> {
    const [first, last] = [columns.at(0)?.index ?? 0, columns.at(-1)?.index ?? 0];
    const nameless = headingsIn(header).filter(({ index, words }) => words === "" && index > first && index < last);
    const targets = new Map([...columns, ...nameless].map(({ index }) => [index, readTarget(header[index])]));
    for (const target of targets.values()) if (!(target instanceof Problem)) uses.mentioned.add(target.name);
    return targets;
  }
  let across = targetsOf(source.header ?? [], sets);

  function visitUndated(cells: Row, problem: Problem): Fate {
    const label = cells[dateColumn];
    if (date?.words && headingWords(textOf(label)) === date.words) {
      const isSet = ({ words, heading }: Heading) =>
        namesSetAcross(words) && !isTotal(heading) && !passedOver.has(words);
      across = targetsOf(cells, headingsIn(cells).filter(isSet));
      uses.parts.push({ table, first: uses.length });
      return leftOut(reasons.headings);
    }
    if (cells.some((cell, column) => !across.has(column) && mentionsTotal(cell))) return leftOut(reasons.total);
    const reason = source.asideReason(cells);
    if (reason) return leftOut(reason);
    if (!isBlank(label) && isStatistic(headingWords(textOf(label)))) return leftOut(reasons.summary);
    if (isOuterLevel(textOf(label))) return leftOut(reasons.total);
    if ([...across.keys()].some((column) => isCount(cells[column]))) return badCell("Date", dateColumn, problem);
    return leftOut(isBlank(label) ? reasons.noCounts : reasons.note);
  }

  function visit(cells: Row): Fate {
    const day = readDate(cells, cells[dateColumn]);
    if (day instanceof Problem) return visitUndated(cells, day);
    if (cells.some((cell, column) => typeof cell === "string" && !across.has(column) && isTotal(cell)))
      return leftOut(reasons.total);
    const { reason, subtracts } = judge(cells);
    if (reason === reasons.status) uses.cancelledDays.add(day);
    if (reason) return leftOut(reason);
    const counts = countsOf(cells, across, readCount);
    if (!Array.isArray(counts)) return counts;
    if (counts.length === 0) return leftOut(reasons.noCounts);
    mark(cells, day, about);
    for (const [target, count] of counts) target.add(day, subtracts ? -count : count, about);
    return wasRead(() => [
      shown("Date", cells[dateColumn], toDay(day)),
      ...shownCounts(cells, across, readCount, ({ name }) => name),
    ]);
  }
  return { visit };
}
