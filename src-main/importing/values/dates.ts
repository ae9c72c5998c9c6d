import { toDay, toDayNumber, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import { orderNames } from "../../../src-shared/wording/notices.ts";
import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { serialToDay } from "../cells/number-formats.ts";
import { remembering } from "../vocabulary/words.ts";
import { dayFrom, spellDate, type Calendar } from "./date-spellings.ts";
import { isNot, Problem } from "./problem.ts";

const FIRST_DAY = toDayNumber(limits.firstDay);
const LAST_DAY = toDayNumber(limits.lastDay);

const empty = new Problem("is empty");
// The date is not quoted: it may be a date of birth.
const outOfRange = new Problem(`holds a date outside the limits, ${limits.firstDay} to ${limits.lastDay}`);

const withinLimits = (day: DayNumber) => (day >= FIRST_DAY && day <= LAST_DAY ? day : outOfRange);

/** A date that has lost its format is a number of five digits. */
export const isSerial = (cell: Cell): boolean =>
  (typeof cell !== "object" || cell.kind === "merged") && /^\s*[2-7]\d{4}([.,]\d+)?\s*$/.test(textOf(cell));

/** The same day with its day and month exchanged, if that is a day. */
export function swapped(day: DayNumber): DayNumber | undefined {
  const [year, month, dayOfMonth] = toDay(day).split("-").map(Number);
  return dayFrom(year, dayOfMonth, month);
}

/** A time stamp without its time, or any other text as it is. Nearly every stamp differs, but their days repeat. */
export function dayPart(text: string): string {
  if (text.length < 11 || text.charCodeAt(0) > 57) return text;
  return /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?=,?[ T]+\d\d?[:.h]?\d\d)/.exec(text)?.[0] ?? text;
}

/** The day that a cell may mean, before the order of day and month is decided. */
export function roughDay(cell: Cell): DayNumber | undefined {
  if (typeof cell === "object") return cell.kind === "date" ? cell.day : undefined;
  const { fixed, mdy, dmy, ymd } = spellDate(dayPart(textOf(cell))) ?? {};
  return fixed ?? mdy ?? dmy ?? ymd;
}

export type DateReader = (cell: Cell) => DayNumber | Problem;

export function dateReader(
  rule: Pick<Recipe, "dateOrder" | "swapDateCells">,
  epoch: number,
  calendar: Calendar = {},
): DateReader {
  const order = rule.dateOrder ?? "mdy";
  const fromText = remembering((text: string): DayNumber | Problem => {
    if (isBlank(text)) return empty;
    if (isSerial(text)) return withinLimits(serialToDay(Number(text.replace(",", ".")), epoch));
    const readings = spellDate(text, calendar);
    if (!readings) return isNot(text, spellDate(text, { year: 2000 }) ? "a date with a year" : "a date");
    const day = readings.fixed ?? readings[order];
    return day === undefined ? isNot(text, `a date in ${orderNames[order]} order`) : withinLimits(day);
  });
  const exchanged = remembering((day: DayNumber) => swapped(day) ?? day);

  return (cell) => {
    if (typeof cell === "string") return fromText(dayPart(cell));
    if (cell === undefined) return empty;
    if (typeof cell === "number") {
      return cell > 20_000 && cell < 80_000 ? withinLimits(serialToDay(cell, epoch)) : fromText(String(cell));
    }
    if (cell.kind === "date") return withinLimits(rule.swapDateCells ? exchanged(cell.day) : cell.day);
    return cell.kind === "merged" || cell.kind === "padded" ? fromText(cell.text) : isNot(cell, "a date");
  };
}
