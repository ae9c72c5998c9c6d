import { MINUTES_PER_DAY, type TimeOfDay } from "../../../src-shared/minutes.ts";
import type { Found, TableRecipe } from "../../../src-shared/model/recipe.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { serialToTime } from "../cells/number-formats.ts";

// Times are wall-clock: a zone that is written beside one is dropped.

/** A longer use has a mistyped date. */
export const LONGEST_USE = 14 * MINUTES_PER_DAY;

/** 7:30, 07:30:15, 7h30 or 7:30 PM, anywhere in a text. */
const fullClock = /(?:^|[\sT,']|(?<=\d{4}):)(\d\d?)[:h](\d\d)(?::\d\d(?:[.,:]\d+)?)?\s*(?:([ap])\.?\s?m?\b)?/i;
/** 0730, 730, 7.30 or 7 PM, alone or after a date. */
const looseClock =
  /(?:^'?|^\d{8}[T ]?|^\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4},?[\sT]+)(?:klo?\.? )?(\d\d?)(?:\.?(\d\d)(?:\.?\d\d(?:\.\d+)?)?|(?=\s*[aph]))\s*(?:([ap])\.?m?\.?|h|hrs|uhr)?(?:z|[+-]\d{4})?$/i;

function fromText(text: string): TimeOfDay | null {
  const parts: (string | undefined)[] | null = fullClock.exec(text) ?? looseClock.exec(text);
  if (!parts) return null;
  const [hours, minutes, half] = [Number(parts[1]), Number(parts[2] ?? 0), parts[3]?.toLowerCase()];
  const time = 60 * (half && hours <= 12 ? (hours % 12) + (half === "p" ? 12 : 0) : hours) + minutes;
  return minutes < 60 && time <= MINUTES_PER_DAY ? time : null;
}

/** A share of a day, a serial number with one, or 0730 without its zeros. */
function fromNumber(value: number): TimeOfDay | null {
  if (!Number.isInteger(value) && value > 0 && (value < 1 || value > 20_000)) return serialToTime(value);
  if (value >= 1e11) return fromText(String(value));
  return value < 0 || value > 2400
    ? null
    : fromText(Number.isInteger(value) ? String(value).padStart(4, "0") : value.toFixed(2));
}

/** The time of day in a cell, with or without a date beside it. */
export function timeIn(cell: Cell, clock?: Found["clock"]): TimeOfDay | null {
  const hours = clock && /^\d\d?([.,]\d+)?$/.test(textOf(cell)) ? Number(textOf(cell).replace(",", ".")) : NaN;
  if (hours <= 24) return clock === "decimal hours" ? Math.round(60 * hours) : fromText(hours.toFixed(2));
  if (typeof cell === "number") return fromNumber(cell);
  if (typeof cell !== "string") {
    if (cell?.kind === "date") return cell.time ?? null;
    return cell === undefined || cell.kind === "fault"
      ? null
      : "value" in cell
        ? fromNumber(cell.value)
        : fromText(cell.text);
  }
  const text = cell.trim();
  // 13.02.26 is a date.
  if (/^\d\d?\.\d\d\.(?!00)\d\d$/.test(text)) return null;
  return /^(\d{1,5}|0?[.,]\d{3,}|0[.,]([6-9]\d|\d)|\d{5}[.,]\d+)$/.test(text)
    ? fromNumber(Number(text.replace(",", ".")))
    : fromText(text);
}

/** The second time of "07:30-09:05". */
export const endOfSpan = (cell: Cell): Cell => /^\s*\d\d?:\d\d[ apm.]*(?:[-–]|to)\s*(\d.*)$/i.exec(textOf(cell))?.[1];

/** Whether a cell is long enough to hold a date as well as a time. */
export const mayHoldDay = (cell: Cell): boolean =>
  typeof cell === "object" ? cell.kind === "date" : typeof cell === "number" ? cell > 20_000 : (cell ?? "").length > 7;

/** A length in minutes, from 95, 1:35, "1h 35m" or "95 min". A bare number is in `unit`. */
export function minutesIn(cell: Cell, unit: TableRecipe["durationUnit"] = "minutes"): number | null {
  const text = textOf(cell).trim().replace(",", ".");
  if (/^\d+(\.\d+)?$/.test(text)) return Math.round(Number(text) * { seconds: 1 / 60, minutes: 1, hours: 60 }[unit]);
  const parts: (string | undefined)[] | null =
    /^(\d+):(\d\d)(?::\d\d)?$/.exec(text) ?? /^(?=\d)(?:([\d.]+) ?h[a-z]*)? ?(?:(\d+) ?(?:m[a-z]*\.?)?)?$/i.exec(text);
  return parts ? Math.round(60 * Number(parts[1] ?? 0) + Number(parts[2] ?? 0)) : null;
}
