import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { isTotal } from "../table/asides.ts";
import type { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column } from "../table/table.ts";
import {
  instrumentWords,
  isBareName,
  isBystander,
  isFamiliar,
  isOtherDate,
  isPersonal,
  rankOf,
  rolesOf,
} from "../table/vocabulary.ts";
import { looksLikeDate, spellDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { yesOrNo, type StatusKind } from "../values/statuses.ts";
import { plainWords, quotedList } from "../values/words.ts";

// What each column is for, where the user has not said. A guess is made only where a careful person would make it.

function dayIn(cell: Cell): number | undefined {
  if (typeof cell === "object") return cell.kind === "date" ? cell.day : undefined;
  const { fixed, mdy, dmy, ymd } = spellDate(textOf(cell)) ?? {};
  return fixed ?? mdy ?? dmy ?? ymd;
}

/** Dates of use lie close together. Dates of birth under an unknown heading do not. */
function holdsRecentDates(column: Column): boolean {
  const days = column.values
    .map(dayIn)
    .filter((day) => day !== undefined)
    .sort((a, b) => a - b);
  const [early, late] = [0.1, 0.9].map((share) => days[Math.floor(share * days.length)]);
  return days.length >= 0.6 * column.values.length && early > 30 * 365 && late - early < 10 * 365;
}

export function guessDate(picker: ColumnPicker, month: Column | null): Column | undefined {
  const { calendar, body } = picker.table;
  const anyMonth = { year: calendar.year ?? 2000, month: month ? 1 : calendar.month };
  const headed = picker.ranked("date");
  const rank = ({ words }: Column) => rankOf("date", words);
  const holding = (test: (cell: Cell) => boolean) => headed.filter((column) => shareOf(column, test) >= 0.3);
  const dated = [
    holding((cell) => looksLikeDate(cell) || isSerial(cell)),
    holding((cell) => looksLikeDate(cell, anyMonth)).filter((column) => rank(column) >= 9),
  ].find((columns) => columns.length > 0);
  const candidates =
    dated?.filter((column) => rank(column) === rank(dated[0])) ??
    picker.free.filter(
      (column) => !isOtherDate(column.words) && rolesOf(column.words).length === 0 && holdsRecentDates(column),
    );
  // A date column that holds no dates is still the date column: its rows are then listed as bad.
  if (candidates.length === 0) return headed.find((column) => rank(column) >= 9);

  const [first, ...others] = candidates;
  const agrees = ({ index }: Column) =>
    body.filter((cells) => !isBlank(cells[index]) && dayIn(cells[index]) !== dayIn(cells[first.index])).length <=
    body.length / 10;
  if (others.every(agrees)) return first;
  picker.ask(
    "date",
    `${quotedList(candidates.map(({ heading }) => heading))} all hold dates. Which is the day of use?`,
    candidates,
  );
  return undefined;
}

const isText = (cell: Cell) => typeof cell === "string" && !isCount(cell) && !looksLikeDate(cell);

/** With no heading to go by, a column is taken for set types only if it reads like instruments, never like people. */
export function guessSet(picker: ColumnPicker): Column | undefined {
  const unknown = picker.free.filter((column) => !isFamiliar(column.words) || isBareName(column.words));
  const texts = unknown.filter((column) => shareOf(column, isText) >= 0.6);
  const instruments = texts.filter(
    (column) => shareOf(column, (cell) => instrumentWords.test(plainWords(textOf(cell)))) >= 0.3,
  );
  if (instruments.length === 1) return instruments[0];
  // Nobody tallies patients by the day.
  return picker.table.daysAcross && texts.length === 1 && texts[0].words === "" ? texts[0] : undefined;
}

/** "Tray 1" with "Tray 2" and "Tray 3". */
export function siblingsOf(column: Column, others: readonly Column[]): Column[] {
  const stem = ({ words }: Column) => words.replace(/ #? ?\d\d?$/, "");
  if (rankOf("set", column.words) === 0) return [column];
  const isSibling = (other: Column) => other !== column && stem(other) === stem(column) && other.words !== column.words;
  return [column, ...others.filter(isSibling)];
}

/** Whether a heading over counts would be a set type's name. */
export function namesSetAcross({ words, heading }: Column): boolean {
  const hasRole = rolesOf(words).some((role) => role !== "set" && role !== "procedure");
  return (
    words !== "" && !hasRole && !isBystander(words) && !isPersonal(words) && !isTotal(heading) && !isBareName(words)
  );
}

export const isSetAcross = (column: Column): boolean =>
  namesSetAcross(column) && (column.values.length === 0 || shareOf(column, isCount) >= 0.5);

const isSmallCount = (cell: Cell) => /^\s*\d{1,3}([.,]0+)?\s*$/.test(textOf(cell));

export function guessQuantity(picker: ColumnPicker, date: Column | null, set: Column | null, notices: string[]) {
  const isFlag = (column: Column) => statusKindOf(column) === "used";
  const headed = picker.ranked("quantity").filter((column) => !isFlag(column));
  const counting = headed.find((column) => shareOf(column, isCount) >= 0.5);
  const found = counting ?? headed.find(({ words }) => rankOf("quantity", words) >= 8);
  if (found || !date || !set) return found;

  const { body, columns, header } = picker.table;
  const unknown = picker.free.filter(
    (column) => !isFamiliar(column.words) || /^(no|nr|num|number|#)$/.test(column.words),
  );
  const isRowNumber = ({ values }: Column) =>
    values.length > 3 && values.every((cell, at) => Number(textOf(cell)) === Number(textOf(values[0])) + at);
  const numeric = unknown.filter(
    (column) =>
      shareOf(column, isSmallCount) >= 0.8 &&
      !isRowNumber(column) &&
      column.values.some((cell) => textOf(cell) !== "1"),
  );
  if (numeric.length === 0) return undefined;

  const pairs = new Set(body.map((cells) => `${dayIn(cells[date.index]) ?? ""} ${textOf(cells[set.index])}`));
  const isDaily = pairs.size >= 0.95 * body.length;
  if (isDaily && columns.length === 3 && (!header || !isFamiliar(set.words))) {
    notices.push(`"${numeric[0].heading}" was taken for the quantity.`);
    return numeric[0];
  }
  if (!isDaily && header && columns.length > 4) {
    notices.push("No column is headed as a quantity, so each row counted as one use.");
    return undefined;
  }
  const problem = `Is "${numeric[0].heading}" the quantity, or is each row one use (quantity column "none")?`;
  picker.ask("quantity", problem, numeric, [picker.choice("Each row is one use", "quantity", null)]);
  return undefined;
}

export function statusKindOf(column: Column): StatusKind | null {
  const { words } = column;
  const isYesOrNo = () =>
    shareOf(column, (cell) => !looksLikeNumber(cell) && !isCount(cell) && yesOrNo(cell) !== null) > 0.8;
  if (/^(was )?(used|opened|performed|completed)$/.test(words)) return isYesOrNo() ? "used" : null;
  const rank = rankOf("status", words);
  if (/void|cancel|delet|storn|annul/.test(words) && (rank === 9 || /date|dt$/.test(words))) return "cancelled";
  return rank === 0 ? null : rank === 8 ? "step" : "words";
}
