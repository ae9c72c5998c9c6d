import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import type { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column } from "../table/table.ts";
import { isFamiliar, isOtherDate, isPivotLabels, isStepHeading, rankOf, rolesOf } from "../table/vocabulary.ts";
import { looksLikeDate, spellDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { isVoidMark, statusReader, yesOrNo, type StatusKind } from "../values/statuses.ts";
import { quotedList } from "../values/words.ts";
import { countsSets, isSmallCount } from "./guess-names.ts";
import { scansIn } from "./scans.ts";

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

/** A pivot table keeps its levels in one column. It is the date column where the days are the innermost level. */
function holdsPivotDates(column: Column): boolean {
  if (!isPivotLabels(column.words)) return false;
  const share = shareOf(column, (cell) => looksLikeDate(cell));
  return share > 0.9 || (share >= 0.3 && !looksLikeDate(column.values[0]));
}

export function guessDate(picker: ColumnPicker, month: Column | null): Column | undefined {
  const { calendar, body } = picker.table;
  const labels = picker.free.find(holdsPivotDates);
  if (labels) return labels;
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

export const mentionsQuantity = ({ words }: Column): boolean => /\b(qty|quantity|anzahl|menge)/.test(words);

export function guessQuantity(picker: ColumnPicker, date: Column | null, set: Column | null, notices: string[]) {
  const isFlag = (column: Column) => statusKindOf(column) === "used";
  const headed = picker.ranked("quantity").filter((column) => !isFlag(column));
  const counting = headed.find((column) => shareOf(column, isCount) >= 0.5);
  const found = counting ?? picker.free.find(countsSets) ?? headed.find(({ words }) => rankOf("quantity", words) >= 8);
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
  // A name in Spanish, but over numbers it is French.
  if (numeric[0].words === "nombre") return numeric[0];
  numeric.sort((a, b) => Number(mentionsQuantity(b)) - Number(mentionsQuantity(a)));

  const pairs = new Set(body.map((cells) => `${dayIn(cells[date.index]) ?? ""} ${textOf(cells[set.index])}`));
  const isDaily = pairs.size >= 0.95 * body.length;
  if (isDaily && columns.length === 3 && (!header || !isFamiliar(set.words) || numeric[0].words === "number")) {
    notices.push(`"${numeric[0].heading}" was taken for the quantity.`);
    return numeric[0];
  }
  if (header && columns.length > (isDaily ? 6 : 4) && !numeric.some(mentionsQuantity)) {
    notices.push("No column is headed as a quantity, so each row counted as one use.");
    return undefined;
  }
  const problem = `Is "${numeric[0].heading}" the quantity, or is each row one use (quantity column "none")?`;
  picker.ask("quantity", problem, numeric, [picker.choice("Each row is one use", "quantity", null)]);
  return undefined;
}

const mayHoldSteps = ({ words }: Column) =>
  rankOf("status", words) > 0 || /location|area|station|zone|place|department|type|\bort\b|standort|lieu/.test(words);

function statusKindOf(column: Column): StatusKind | null {
  const { words, values } = column;
  const isYesOrNo = () => shareOf(column, (cell) => !isCount(cell) && yesOrNo(cell) !== null) > 0.8;
  if (/^(was )?(used|opened|performed|completed)$/.test(words)) return isYesOrNo() ? "used" : null;
  const rank = rankOf("status", words);
  if (/void|cancel|delet|storn|annul/.test(words)) {
    if (/reason|grund|motif/.test(words)) return "reason";
    if (rank === 9 || /date|dt$/.test(words)) return "cancelled";
  }
  if (rank > 0) return "words";
  return values.some(isVoidMark) ? "mark" : null;
}

export interface Status {
  column: Column;
  /** The reason to leave a row out, or null for a row that counts. */
  read: (cell: Cell) => string | null;
}

/** Any of them can call a row off. The screen offers the first for correction. */
export function pickStatuses(picker: ColumnPicker, notices: string[]): Status[] {
  const named = picker.named("status");
  const candidates = named ? [named, ...picker.free].sort((a, b) => a.index - b.index) : picker.free;
  // Of an event and a place, the event tells the step.
  const round = [...candidates.filter(({ words }) => isStepHeading(words)), ...candidates.filter(mayHoldSteps)]
    .map((column) => ({ column, scans: scansIn(column) }))
    .find(({ scans }) => scans);
  const found = candidates.filter((column) => column === round?.column || statusKindOf(column) !== null);
  const first = picker.pick("status", "Status", () => found.at(0));
  const columns = first === null ? [] : found.includes(first) ? found : [first];
  return columns.map((column) => {
    const calledOff = statusReader(statusKindOf(column) ?? "words");
    const scans = column === round?.column ? round.scans : null;
    if (scans?.notice) notices.push(scans.notice);
    return { column, read: scans ? (cell) => calledOff(cell) ?? scans.read(cell) : calledOff };
  });
}
