import { weekdayOf, type DayNumber } from "../../../src-shared/days.ts";
import { isFault, type Cell } from "../cells/cell.ts";
import { exactly, plainWords, remembering } from "../vocabulary/words.ts";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** The day that a text means in each order. One that spells out its order has only `fixed`. */
export type DateReadings = Partial<Record<DateOrder | "fixed", DayNumber>>;

/** What a sheet's name or title says of the dates that leave out their year or month. */
export interface Calendar {
  year?: number;
  month?: number;
}

/** English, German, French, Spanish, Italian, Dutch, Portuguese, the Nordic languages and Polish. */
const monthNames = [
  "january januar janner janvier enero gennaio januari janeiro styczen stycznia tammikuuta",
  "february februar fevrier febrero febbraio februari fevereiro luty lutego helmikuuta",
  "march marz maerz mrz mars marzo maart mrt marco marts marzec marca maaliskuuta",
  "april avril abril aprile kwiecien kwietnia huhtikuuta",
  "may mai mayo maggio mei maio maj maja toukokuuta",
  "june juni juin junio giugno junho czerwiec czerwca kesakuuta",
  "july juli juillet julio luglio julho lipiec lipca heinakuuta",
  "august aout agosto augustus augusti sierpien sierpnia elokuuta",
  "september septembre septiembre settembre setembro wrzesien wrzesnia syyskuuta",
  "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika lokakuuta",
  "november novembre noviembre novembro listopad listopada",
  "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia joulukuuta",
].map((names) => names.split(" "));

const weekdayNames = [
  "monday montag lundi lunes lunedi maandag segunda mandag",
  "tuesday dienstag mardi martes martedi dinsdag terca tisdag tirsdag",
  "wednesday weds mittwoch mercredi miercoles mercoledi woensdag quarta onsdag",
  "thursday donnerstag jeudi jueves giovedi donderdag quinta torsdag",
  "friday freitag vendredi viernes venerdi vrijdag sexta fredag",
  "saturday samstag samedi sabado sabato zaterdag lordag",
  "sunday sonntag dimanche domingo domenica zondag sondag",
].map((names) => names.split(" "));

const startingWith = (table: string[][], word: string) =>
  table.flatMap((names, index) => (names.some((name) => name.startsWith(word)) ? index : []));

/** From 1 to 12, for a month's name or its abbreviation. */
export const monthOf = remembering((word: string): number | null => {
  // Finnish November starts like March, and so is known only in full.
  if (word.startsWith("marras")) return 11;
  const months = word.length < 3 ? [] : startingWith(monthNames, word);
  return months.length === 1 ? months[0] + 1 : null;
});

export const weekdaysOf = remembering((word: string) => (word.length < 2 ? [] : startingWith(weekdayNames, word)));

export const isWeekdayName = (text: string): boolean => weekdaysOf(plainWords(text)).length > 0;

const filler = exactly(
  "st, nd, rd, th, er, o, of, the, de, del, le, den, am, at, um, a, r, kl, klo, om, ore, alle, feira, 年, 月, 日, 년, 월, 일",
);
const clock =
  /(?:T|(?<=\d{4}):|\b)\d{1,2}(?::\d\d|h\d\d){1,2}(?:[.,:]\d+)?\s*(?:[ap]\.?\s?m\b\.?)?\s*(?:Z\b|uhr\b|(?:[A-Z]{1,2}[SD]?T|UTC|GMT)\b(?<!OCT|OKT|MRT|SET|OUT|OTT|SAT))?\s*(?:[+-]\d\d:?(?:\d\d)?(?![\d/-]))?(?:\s*\([^()]*\))?/i;
/** 0730, 7.30, kl. 07.30.00 or 7 AM after a date of three parts. */
const looseClock =
  /(?<=^\d{1,4}[-/.](?:\d\d?|[a-z]{3})[-/.]\d{2,4})[\sT]+(?:klo?\.? )?(?:\d{4}|\d{6}|\d\d?(?:\.\d\d){1,2}(?:\.\d+)?(?:\s*[ap]m)?|\d\d?\s*[ap]m)$/i;

export function dayFrom(year: number, month: number, day: number): DayNumber | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.getTime() / 86_400_000 : undefined;
}

function fullYear(digits: string): number {
  if (digits.length === 2) return Number(digits) + (Number(digits) < 80 ? 2000 : 1900);
  return digits.length === 4 ? Number(digits) : NaN;
}

function withMonthName(numbers: string[], month: number, { year = NaN }: Calendar): DateReadings {
  const [first, second] = numbers;
  if (numbers.length === 1) return { fixed: dayFrom(year, month, Number(first)) };
  if (numbers.length !== 2) return {};
  const [day, yearDigits] = first.length === 4 ? [second, first] : [first, second];
  return { fixed: dayFrom(fullYear(yearDigits), month, Number(day)) };
}

function fromNumbers(numbers: string[], calendar: Calendar): DateReadings {
  const [a, b, c] = numbers.map(Number);
  const { year = NaN, month = NaN } = calendar;
  if (numbers.length === 1) {
    const [digits] = numbers;
    if (digits.length <= 2) return { fixed: dayFrom(year, month, a) };
    const compact = /^((?:19|20)\d\d)(0\d|1[0-2])(\d\d)(?:\d{4}|\d{6})?$/.exec(digits);
    const parts = compact ?? /^(\d\d?)(\d\d)((?:19|20)\d\d)$/.exec(digits);
    return parts ? fromNumbers(parts.slice(1), calendar) : {};
  }
  if (numbers.length === 2) {
    const possible = (m: number, d: number) => (Number.isNaN(month) || m === month ? dayFrom(year, m, d) : undefined);
    return { dmy: possible(b, a), mdy: possible(a, b) };
  }
  if (numbers.length !== 3) return {};
  if (numbers[0].length === 4) return { fixed: dayFrom(a, b, c) };
  const last = fullYear(numbers[2]);
  return { dmy: dayFrom(last, b, a), mdy: dayFrom(last, a, b), ymd: dayFrom(fullYear(numbers[0]), b, c) };
}

/** A time of day and its zone are dropped: the day is the one that is written. Null if the text is no date. */
export function spellDate(text: string, calendar: Calendar = {}): DateReadings | null {
  if (text.length > 80 || !/\p{Nd}/u.test(text)) return null;
  const bare = text
    .normalize("NFKC")
    .trim()
    .replace(/(?<=^\d{8})(?:[T ]\d{4,6}Z?|T?\d{4,6}[+-]\d{4})$/, "")
    .replace(clock, " ")
    .replace(looseClock, "");
  const tokens = plainWords(bare).match(/\d+|\D[^\d ]*/g) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.map((token) => token.trim()).filter((word) => /^\D/.test(word) && !filler.test(word));
  // "mar" is March, but also Tuesday in French, Spanish and Italian.
  const monthAt = numbers.length < 3 ? words.findLastIndex((word) => monthOf(word) !== null) : -1;
  const others = words.filter((_, at) => at !== monthAt);
  const weekdays = others.flatMap(weekdaysOf);
  if (others.length > 1 || (others.length === 1 && weekdays.length === 0)) return null;

  const month = monthAt < 0 ? null : monthOf(words[monthAt]);
  const all = month === null ? fromNumbers(numbers, calendar) : withMonthName(numbers, month, calendar);
  const real = Object.entries<DayNumber | undefined>(all).filter(
    (entry): entry is [string, number] => entry[1] !== undefined,
  );
  const onWeekday = real.filter(([, day]) => weekdays.includes(weekdayOf(day)));
  return real.length === 0 ? null : Object.fromEntries(onWeekday.length > 0 ? onWeekday : real);
}

const isWholeDate = remembering((text: string) => spellDate(text) !== null);

/** Whether a cell is a date in any order. A bare serial number is not: only its column's heading can say so. */
export function looksLikeDate(cell: Cell, calendar?: Calendar): boolean {
  if (typeof cell === "object") return cell.kind === "date";
  return cell !== undefined && (calendar ? spellDate(String(cell), calendar) !== null : isWholeDate(String(cell)));
}

/** 2026-02-31 or "Feb 30, 2026", or an error where a date should be. */
export function looksLikeMistypedDate(cell: Cell): boolean {
  if (typeof cell !== "string") return isFault(cell);
  const words = plainWords(cell).split(" ");
  const numbers = words.filter((word) => /^\d/.test(word)).length;
  return /^\s*\d+([-/.])\d+\1\d+\s*$/.test(cell) || (numbers === 2 && words.length <= 4 && words.some(monthOf));
}

/** Finds the one month and the one year in texts such as "Feb 2026" or "Use in 2026-02". Earlier texts come first. */
export function calendarIn(texts: readonly string[]): Calendar {
  const calendar: Calendar = {};
  for (const text of texts) {
    if (/print|export|generat|\brun\b/i.test(text)) continue;
    const words = plainWords(text).match(/\d+|[^\d ]+/g) ?? [];
    const years = new Set(words.filter((word) => /^(19|20)\d\d$/.test(word)).map(Number));
    const months = new Set(
      words.flatMap((word) => (/^(set|out|list|mag|gen)$/.test(word) ? [] : (monthOf(word) ?? []))),
    );
    const numeric = /\b(?:19|20)\d\d[-/._ ](0[1-9]|1[0-2])\b|\b(0?[1-9]|1[0-2])[-/._](?:19|20)\d\d\b/.exec(text);
    if (months.size === 0 && numeric) months.add(Number(numeric.slice(1).join("")));
    if (months.size === 1 && words.length === 2 && /^[2-9]\d$/.test(words[1])) years.add(fullYear(words[1]));
    if (years.size === 1) calendar.year ??= [...years][0];
    if (months.size === 1) calendar.month ??= [...months][0];
  }
  return calendar;
}
