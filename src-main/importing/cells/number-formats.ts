import { dateCell, type Cell } from "./cell.ts";

/** Turns a stored number into the cell that its format makes of it. */
export type NumberFormat = (value: number) => Cell;

export const plain: NumberFormat = (value) => value;

const LAST_SERIAL = 2_958_465;

/** Midnight is sometimes stored a hair early, as 23:59:59.9999 of the day before. */
export const serialToDay = (serial: number, epoch: number): number => Math.floor(serial + 0.002 / 86_400) + epoch;

/** A pattern that means the same as one of the formats that a workbook names by number only. */
export function builtInPattern(id: number): string {
  const within = (from: number, to: number) => id >= from && id <= to;
  if (within(9, 10)) return "0%";
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "h:mm";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "yyyy-mm-dd" : "General";
}

const time: NumberFormat = (value) => {
  const minutes = Math.round(value * 1440);
  return { kind: "time", text: `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}` };
};

/** Only the day of a date is kept, and all cells of one day are one object. */
function dateFormat(epoch: number): NumberFormat {
  const cells = new Map<number, Cell>();
  return (value) => {
    if (!(value >= 0 && value <= LAST_SERIAL)) return value;
    if (value < 1) return time(value);
    const day = serialToDay(value, epoch);
    if (!cells.has(day)) cells.set(day, dateCell(day));
    return cells.get(day);
  };
}

export function numberFormat(pattern: string, epoch: number): NumberFormat {
  if (/\[(h+|m+|s+)\]/i.test(pattern)) return time;
  const codes = pattern.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard/gi, "");
  if (/[dy]|mmm/i.test(codes)) return dateFormat(epoch);
  if (/[hs]/i.test(codes)) {
    // A full date and time that is shown as a time only still has its day.
    const date = dateFormat(epoch);
    return (value) => (value > 20_000 ? date(value) : time(value));
  }
  if (codes.includes("%")) return (value) => ({ kind: "percent", text: `${+(value * 100).toFixed(8)}%`, value });
  if (/^00+$/.test(codes)) return (value) => ({ kind: "padded", text: `${value}`.padStart(codes.length, "0"), value });
  return plain;
}
