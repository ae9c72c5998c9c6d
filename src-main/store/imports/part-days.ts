import type { DayNumber } from "../../../src-shared/days.ts";
import { timeOf } from "../../../src-shared/minutes.ts";
import type { PartDay, PartDayRule } from "../../../src-shared/model/records.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { filterRecords, NONE, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { BookName } from "../use/ledger.ts";
import { daysIn, levelOf, type Coverage, type DayTotals } from "./coverage.ts";
import { usesOn } from "./day-use.ts";

// An export that starts at noon has no say over that morning, and a stray row none over the rest of its day.

/** A file's use, or the stored use. Set types have today's names in `log`. */
export interface Side {
  log: UseLog;
  totals: DayTotals;
}

export interface Sides {
  file: Side & { records: UseRecords };
  stored: Side & { detail: Detail | undefined };
}

export type FoundPartDay = Pick<PartDay, "reason" | "rule" | "stored" | "inFile"> & { day: DayNumber };

/** A day is cut short when it lacks the hours in which the file's other days have this share of their rows. */
const MISSING_SHARE = 0.25;
/** Without times, it must lack that share of the stored day, and so many uses. */
const LEAST_MISSING = 3;
const NOON = 12 * 60;

const rowsOn = (records: UseRecords, day: DayNumber) => filterRecords(records, (row) => records.day[row] === day);

/** The stored rows of a day, where they have times and are all that is stored for it. */
export function timedRowsOn({ detail, totals }: Sides["stored"], day: DayNumber): UseRecords[] | null {
  const parts = detail ? [rowsOn(detail.uses, day), rowsOn(detail.withoutCard, day)] : [];
  const isWhole = sum(parts.map(({ quantity }) => sum(quantity))) === totals.get(day);
  return isWhole && parts.every(({ start }) => !start.includes(NONE)) ? parts : null;
}

/** Whether the times show that the file lacks the start of the day (`side` 1) or its end (-1). Null without times. */
function isCutShort({ file, stored }: Sides, day: DayNumber, side: 1 | -1): boolean | null {
  const { start } = rowsOn(file.records, day);
  if (start.length === 0 || start.includes(NONE)) return null;
  const edge = start.reduce((outermost, minute) => Math.min(outermost, side * timeOf(minute)), Infinity);
  const isBeyond = (minute: number) => side * timeOf(minute) < edge;
  if (timedRowsOn(stored, day)?.every((rows) => !rows.start.some(isBeyond))) return false;
  const others = file.records.start.filter((minute, row) => minute !== NONE && file.records.day[row] !== day);
  return others.length === 0 ? edge >= side * NOON : others.filter(isBeyond).length >= MISSING_SHARE * others.length;
}

/** The set types of which the file has less than is stored for the day. */
function loweredOn({ file, stored }: Sides, day: DayNumber): string[] {
  const given = usesOn(file.log, day);
  return [...usesOn(stored.log, day)].filter(([name, uses]) => uses > (given.get(name) ?? 0)).map(([name]) => name);
}

/** Without stored times, two parts of a day are told from a day and a part of it by which comes nearer a usual day. */
function likelierRule(sides: Sides, day: DayNumber): PartDayRule {
  const { file, stored } = sides;
  const others = [...file.totals, ...stored.totals].filter(([other, uses]) => other !== day && uses > 0);
  if (timedRowsOn(stored, day) || others.length === 0) return "keep";
  const usual = others.map(([, uses]) => uses).sort((a, b) => a - b)[others.length >> 1];
  const [before, given] = [stored.totals.get(day) ?? 0, file.totals.get(day) ?? 0];
  if (before === given && loweredOn(sides, day).length === 0 && file.totals.size === 1) return "keep";
  return Math.abs(before + given - usual) < Math.abs(Math.max(before, given) - usual) ? "add" : "keep";
}

/** Whether a file's first day (`side` 1) or its last (-1) is only part of that day, and if so what to do with it. */
function ruleForEdge(book: BookName, sides: Sides, days: readonly DayNumber[], side: 1 | -1): PartDayRule | null {
  const { file, stored } = sides;
  const day = days[side === 1 ? 0 : days.length - 1];
  const [before, given] = [stored.totals.get(day) ?? 0, file.totals.get(day) ?? 0];
  if (before === 0) return null;
  const isCut = isCutShort(sides, day, side);

  // Where one export ends and the next begins, the two share just this day.
  const isSeam =
    days.length > 1 ? days.every((other) => other === day || !stored.totals.get(other)) : side === 1 && book === "use";
  if (isSeam) {
    if (isCut) return likelierRule(sides, day);
    const lacksSome = isCut === null ? loweredOn(sides, day).length > 0 : given < before / 2;
    return days.length > 1 && lacksSome ? "keep" : null;
  }
  // Otherwise the file repeats stored weeks, and has the last word. Only a window that rolls on through them cuts a day.
  const isRolling = book === "use" && [...stored.totals.keys()].some((other) => side * other < side * day);
  const expected = levelOf(days, file.totals, stored.totals) * before;
  const seemsCut = isCut ?? expected - given >= Math.max(LEAST_MISSING, MISSING_SHARE * before);
  return isRolling && given < before && (seemsCut || given < expected / 2) ? "keep" : null;
}

/** The days with stored use that the file should not simply replace. */
export function findPartDays(
  book: BookName,
  sides: Sides,
  { stretches, strays }: Coverage,
  chosen?: PartDayRule,
): FoundPartDay[] {
  const figures = (day: DayNumber) => ({
    day,
    stored: sides.stored.totals.get(day) ?? 0,
    inFile: sides.file.totals.get(day) ?? 0,
  });
  const found = strays.map(figures).flatMap((stray): FoundPartDay[] => {
    // Where it has as much of everything, it is the same day exported again, and can take the stored one's place.
    const isHarmless = stray.inFile >= stray.stored && loweredOn(sides, stray.day).length === 0;
    return isHarmless ? [] : [{ ...stray, reason: "stray", rule: "keep" }];
  });

  const days = stretches.flatMap(daysIn);
  for (const [side, day, reason] of [
    [1, days.at(0), "starts-late"],
    [-1, days.at(-1), "ends-early"],
  ] as const) {
    if (day === undefined || found.some((other) => other.day === day)) continue;
    const rule = ruleForEdge(book, sides, days, side);
    if (rule !== null) found.push({ ...figures(day), reason, rule: chosen ?? rule });
  }
  return found.sort((a, b) => a.day - b.day);
}

/**
 * Of a file's rows on one day, those that are not stored. A use is known by its start and its set type or procedure.
 */
export function rowsNotAmong(rows: UseRecords, stored: readonly UseRecords[], currentName: (set: string) => string) {
  const markOf = ({ start, names, ...columns }: UseRecords, row: number, by: "set" | "procedure") => {
    const name = names[by][columns[by][row]] ?? "";
    return `${start[row]} ${by} ${nameKey(by === "set" && name !== "" ? currentName(name) : name)}`;
  };
  const known = new Set(
    stored.flatMap((part) =>
      Array.from(part.day).flatMap((_, row) => [markOf(part, row, "set"), markOf(part, row, "procedure")]),
    ),
  );
  return filterRecords(rows, (row) => !known.has(markOf(rows, row, rows.set[row] === NONE ? "procedure" : "set")));
}
