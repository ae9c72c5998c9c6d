import { limits } from "../../../src-shared/limits.ts";
import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { remembering } from "../vocabulary/words.ts";
import { isNot, Problem } from "./problem.ts";

export type DecimalMark = "." | ",";

/** A number as it is written. Only one like 1,234 has two different readings. */
interface Spelling {
  readings: Record<DecimalMark, number>;
  /** The decimal mark that this number gives away. */
  shows?: DecimalMark;
  isPercent: boolean;
}

const currency =
  /(?:[A-Z]{1,2} ?)?\p{Sc}|\b(?:usd|eur|euros?|gbp|chf|[cn][az]d|aud|[sdn][eko]k|pln|czk|huf|kr|s?fr|ft)\b\.?|zł|kč/giu;
const unit =
  /(?<=\d) ?(?:x|pcs?|ea|each|sets?|trays?|uses?|stk|years?|yrs?|y|jahre?|ans?|años?|days?|d|tage?|jours?)\.?$/i;

function readWith(digits: string, mark: DecimalMark): number {
  const [whole, fraction = "", extra] = digits.split(mark) as [string, string?, string?];
  const isGrouped = /^[1-9]\d{0,2}([.,' ])(\d{2,3}\1)*\d{3}$/.test(whole);
  if (extra !== undefined || !(isGrouped || /^\d*$/.test(whole)) || !/^\d*$/.test(fraction)) return NaN;
  return Number(`0${whole.replace(/\D/g, "")}.${fraction}0`);
}

export function spellNumber(text: string): Spelling | null {
  if (text.length > 40) return null;
  const tidy = text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .trim();
  const unmarked = tidy.replace(currency, "").trim();
  const bare = unmarked
    .replace(unit, "")
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/[.,]-+$/, "");
  const parts = /^([-+(]?) *([.,]?\d[\d.,' ]*?)(e[-+]?\d+)? *(%?) *([-)]?)$/i.exec(bare);
  if (!parts) return null;
  const [, before, digits, exponent = "", percent, after] = parts;
  const sign = /[-()]/.test(before + after) ? -1 : 1;
  const [point, comma] = ([".", ","] as const).map((mark) => sign * readWith(digits, mark) * Number(`1${exponent}`));
  if (Number.isNaN(point) && Number.isNaN(comma)) return null;
  const isPercent = percent !== "";
  const settled = (value: number, shows?: DecimalMark) => ({ readings: { ".": value, ",": value }, shows, isPercent });
  if (Number.isNaN(point)) return settled(comma, ",");
  if (Number.isNaN(comma)) return settled(point, ".");
  if (point === comma) return settled(point);
  // A percentage has no thousands, and a price does not have three decimals.
  if (isPercent) return settled(Math.min(point, comma));
  if (unmarked !== tidy || /[.,]-$/.test(tidy)) return settled(sign * Math.max(sign * point, sign * comma));
  return { readings: { ".": point, ",": comma }, isPercent };
}

export type NumberReader = (cell: Cell) => number | Problem;

/** A percentage is read as its fraction. */
export function numberReader(mark: DecimalMark): NumberReader {
  const fromText = remembering((text: string) => {
    const spelling = spellNumber(text);
    if (!spelling) return isNot(text, "a number");
    return spelling.isPercent ? fractionOf(spelling.readings[mark]) : spelling.readings[mark];
  });
  return (cell) => {
    if (typeof cell === "number") return cell;
    if (typeof cell === "string") return fromText(cell);
    return cell && "value" in cell ? cell.value : isNot(cell, "a number");
  };
}

/** 99.9 / 100 is not the same double as 0.999. */
export const fractionOf = (percent: number): number => Number((percent / 100).toPrecision(15));

export const isPercentage = (cell: Cell): boolean =>
  typeof cell === "object" ? cell.kind === "percent" : typeof cell === "string" && cell.includes("%");

/** A tally's strokes, ticks, an x for one, or a dash for none. */
export function countOfMarks(text: string): number | null {
  const marks = text.replace(/\s|\p{Variation_Selector}/gu, "");
  if (/^[-–—]$/.test(marks)) return 0;
  return /^([xX]|[✓✔☑✅√]+|\|+|I+)$/.test(marks) ? marks.length : null;
}

/** Reads a number of uses. */
export function countReader(readNumber: NumberReader): NumberReader {
  return remembering((cell: Cell) => {
    if (typeof cell === "object" && cell.kind === "merged") return new Problem("is merged with the count above it");
    const value = (typeof cell === "string" ? countOfMarks(cell) : null) ?? readNumber(cell);
    if (value instanceof Problem) return value;
    const whole = Math.round(value);
    if (Math.abs(value - whole) > 1e-9 || whole < 0 || isPercentage(cell))
      return isNot(cell, "a whole number of 0 or more");
    if (whole > limits.usesPerDay) return isNot(cell, `within the limit of ${limits.usesPerDay.toLocaleString("en")}`);
    return Math.abs(whole);
  });
}

export function looksLikeNumber(cell: Cell): boolean {
  if (typeof cell === "object") return "value" in cell;
  return typeof cell === "number" || (!isBlank(cell) && spellNumber(cell ?? "") !== null);
}

/** "xx" and "/" stand where counts do, though they may as well mean "closed" and are bad rows once read. */
export const isCount = (cell: Cell): boolean =>
  looksLikeNumber(cell) || (typeof cell === "string" && (countOfMarks(cell) !== null || /^(x+|\/+)$/i.test(cell)));

export const isSmallCount = (cell: Cell): boolean => /^\s*\d{1,3}([.,]0+)?\s*$/.test(textOf(cell));
