import { toDay } from "../../../src-shared/days.ts";
import { dateCell, type Cell } from "./cell.ts";

/** Turns a stored number into the cell that its format makes of it. */
export type NumberFormat = (value: number) => Cell;

export const plain: NumberFormat = (value) => value;

const LAST_SERIAL = 2_958_465;

/** Midnight is sometimes stored a hair early, as 23:59:59.9999 of the day before. */
export const serialToDay = (serial: number, epoch: number): number => Math.floor(serial + 0.002 / 86_400) + epoch;

/** 09:50 is often stored as 09:49:59.999. */
export const serialToTime = (serial: number): number =>
  Math.min(Math.floor((serial - serialToDay(serial, 0)) * 1440 + 1 / 120), 1439);

/** A pattern that means the same as one of the formats that a workbook names by number only. */
export function builtInPattern(id: number): string {
  const within = (from: number, to: number) => id >= from && id <= to;
  if (within(9, 10)) return "0%";
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "h:mm";
  if (id === 22) return "yyyy-mm-dd h:mm";
  return within(14, 17) || within(27, 36) || within(50, 58) ? "yyyy-mm-dd" : "General";
}

const time: NumberFormat = (value) => {
  const minutes = Math.floor(value * 1440 + 1 / 120);
  return { kind: "time", text: `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}` };
};

/** All cells of one minute are one object. A whole day has a time, midnight, only where the format shows it. */
function dateFormat(epoch: number, showsTime: boolean): NumberFormat {
  const cells = new Map<number, Cell>();
  const texts = new Map<number, string>();
  const textOfDay = (day: number) => texts.get(day) ?? texts.set(day, toDay(day)).get(day);
  return (value) => {
    if (!(value >= 0 && value <= LAST_SERIAL)) return value;
    if (value < 1) return time(value);
    const day = serialToDay(value, epoch);
    const minutes = serialToTime(value);
    const key = day * 1440 + minutes;
    let cell = cells.get(key);
    if (!cell) cells.set(key, (cell = dateCell(day, showsTime || minutes > 0 ? minutes : undefined, textOfDay(day))));
    return cell;
  };
}

export function numberFormat(pattern: string, epoch: number): NumberFormat {
  if (/\[(h+|m+|s+)\]/i.test(pattern)) return time;
  const codes = pattern.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard/gi, "");
  if (/[dy]|mmm/i.test(codes)) return dateFormat(epoch, /h/i.test(codes));
  if (/[hs]/i.test(codes)) {
    // A full date and time that is shown as a time only still has its day.
    const date = dateFormat(epoch, true);
    return (value) => (value > 20_000 ? date(value) : time(value));
  }
  if (codes.includes("%")) return (value) => ({ kind: "percent", text: `${+(value * 100).toFixed(8)}%`, value });
  if (/^00+$/.test(codes)) return (value) => ({ kind: "padded", text: `${value}`.padStart(codes.length, "0"), value });
  return plain;
}
