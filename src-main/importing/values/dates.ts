import { toDay, toDayNumber, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { serialToDay } from "../cells/number-formats.ts";
import type { DateEvidence, DateRule } from "./date-order.ts";
import { dayFrom, spellDate, type Calendar } from "./date-spellings.ts";
import { isNot, Problem } from "./problem.ts";
import { remembering } from "./words.ts";

const FIRST_DAY = toDayNumber(limits.firstDay);
const LAST_DAY = toDayNumber(limits.lastDay);

export const orderNames = { dmy: "day-month-year", mdy: "month-day-year", ymd: "year-month-day" };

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

export type DateReader = (cell: Cell) => DayNumber | Problem;

/** Reads one sheet's dates by `rule`, and notes in `evidence` what each distinct value says about the right rule. */
export function dateReader(rule: DateRule, evidence: DateEvidence, epoch: number, calendar: Calendar): DateReader {
  const fromText = remembering((text: string): DayNumber | Problem => {
    if (isBlank(text)) return empty;
    if (isSerial(text)) return withinLimits(serialToDay(Number(text.replace(",", ".")), epoch));
    const readings = spellDate(text, calendar);
    if (!readings) return isNot(text, spellDate(text, { year: 2000 }) ? "a date with a year" : "a date");
    if (readings.fixed !== undefined) return withinLimits(readings.fixed);
    evidence.noteText(text.trim(), readings);
    const day = readings[rule.order];
    return day === undefined ? isNot(text, `a date in ${orderNames[rule.order]} order`) : withinLimits(day);
  });

  const fromDateCell = remembering((day: DayNumber) => {
    evidence.dateCells.add(day);
    return withinLimits(rule.swapDateCells ? (swapped(day) ?? day) : day);
  });

  return (cell) => {
    if (typeof cell === "string") {
      // Nearly every time stamp differs, but the days before them repeat.
      const colon = cell.indexOf(":");
      const cut = colon < 8 ? -1 : cell[colon - 3] === "T" ? colon - 3 : cell.lastIndexOf(" ", colon);
      const day = cut >= 6 && cut < 11 && cell.charCodeAt(0) < 58 ? fromText(cell.slice(0, cut)) : empty;
      return typeof day === "number" ? day : fromText(cell);
    }
    if (cell === undefined) return empty;
    if (typeof cell === "number") {
      return cell > 20_000 && cell < 80_000 ? withinLimits(serialToDay(cell, epoch)) : fromText(String(cell));
    }
    if (cell.kind === "date") return fromDateCell(cell.day);
    return cell.kind === "merged" || cell.kind === "padded" ? fromText(cell.text) : isNot(cell, "a date");
  };
}
