import { isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isOuterLevel } from "../table/asides.ts";
import { unanswerable, type ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { isFamiliar, isOtherDate, isPivotLabels, rankOf, rolesOf } from "../table/vocabulary.ts";
import { looksLikeDate, spellDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { quotedList } from "../values/words.ts";
import { countsSets, isSmallCount } from "./guess-names.ts";
import { statusKindOf } from "./guess-statuses.ts";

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
  const isDate = column.values.filter((cell) => !isOuterLevel(textOf(cell))).map((cell) => looksLikeDate(cell));
  return (
    isDate.includes(true) &&
    (!isDate[0] ||
      isDate.some((is, at) => is && isDate[at - 1]) ||
      shareOf(column, (cell) => looksLikeDate(cell)) > 0.9)
  );
}

export function guessDate(picker: ColumnPicker, month: Column | null): Column | undefined {
  const { calendar, body } = picker.table;
  const labels = picker.free.find(holdsPivotDates);
  if (labels) return labels;
  const anyMonth = { year: calendar.year ?? 2000, month: month ? 1 : calendar.month };
  // A database writes a time of day on a date in 1899 or 1900.
  const holdsTimes = (column: Column) => shareOf(column, (cell) => (dayIn(cell) ?? 0) < -25_000) > 0.9;
  const headed = picker.ranked("date").filter((column) => !holdsTimes(column));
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

/** The first quantity, where each of several trays has its own in the next column. Any other order is asked about. */
export function pairedQuantity({ table, questions }: ColumnPicker, sets: Column[]): Column | undefined {
  if (sets.length < 2) return undefined;
  const counts = table.columns.filter(mentionsQuantity);
  const beside = sets.map((set) => counts.find(({ index }) => index === set.index + 1));
  if (beside.every(Boolean)) return beside[0];
  const message = "A row has several set types, each with its own quantity. Give each set type a row of its own.";
  if (counts.length > 1) questions.push(unanswerable(message));
  return undefined;
}

/** "Usage (min)", an "Amount" of money, or the "Count" of instruments that was found correct. */
export function measuresOther(column: Column, { columns }: Table): boolean {
  const { heading, words } = column;
  if (/[([][^()]*(\bmin|hour|hrs|life|to date|ytd|cumul|instrument|piece|cost|usd|eur|\p{Sc})/iu.test(heading))
    return true;
  if (shareOf(column, (cell) => /\p{Sc}/u.test(textOf(cell))) > 0.5) return true;
  if (words === "count")
    return column.values.length > 0 && shareOf(column, (cell) => /\d/.test(textOf(cell)) || isCount(cell)) === 0;
  return (
    /^(total|amount)$/.test(words) && columns.some((other) => /\b(cost|price|charge|rate|fee)s?\b/.test(other.words))
  );
}

/** Shortages are part of what was asked for, and are added only to what was used. */
export function guessShortage(picker: ColumnPicker, quantity: Column | null, notices: string[]): Column | undefined {
  const shortage = picker.ranked("shortage").at(0);
  if (!shortage || !quantity || !/demand|needed|required|requested/.test(quantity.words)) return shortage;
  notices.push(
    `"${shortage.heading}" was not added, since "${quantity.heading}" already counts the sets that were short.`,
  );
  return undefined;
}

/** Whether the number goes up by one each time that a copy comes again. */
function countsUp(column: Column, copy: Column, rows: readonly Row[]): boolean {
  const steps = [...Map.groupBy(rows, (cells) => textOf(cells[copy.index])).values()].flatMap((own) => {
    const numbers = own.map((cells) => Number(textOf(cells[column.index])));
    return numbers.slice(1).map((number, at) => Math.abs(number - numbers[at]));
  });
  return steps.length >= 5 && steps.filter((step) => step === 1).length > 0.9 * steps.length;
}

/** Beside one copy's barcode, "Count" or "Uses" may be its instruments, or its uses so far. */
const mayDescribeCopy = (column: Column, { columns, body }: Table) =>
  !mentionsQuantity(column) &&
  shareOf(column, (cell) => Number(textOf(cell)) > 1) > 0.8 &&
  columns.some(
    (copy) =>
      /barcode|serial/.test(copy.words) || (/ (id|no|number|#)$/.test(copy.words) && countsUp(column, copy, body)),
  );

function askIfQuantity(picker: ColumnPicker, candidates: Column[]): void {
  const problem = `Is "${candidates[0].heading}" the quantity, or is each row one use (quantity column "none")?`;
  picker.ask("quantity", problem, candidates, [picker.choice("Each row is one use", "quantity", null)]);
}

export function guessQuantity(picker: ColumnPicker, date: Column | null, set: Column | null, notices: string[]) {
  const isFlag = (column: Column) => statusKindOf(column) === "used";
  const headed = picker.ranked("quantity").filter((column) => !isFlag(column) && !measuresOther(column, picker.table));
  const counts = headed.filter((column) => shareOf(column, isCount) >= 0.5);
  const used = counts.find(({ words }) => /^(used|opened)$/.test(words));
  const counting = used && /pick|pull|issu|request/.test(counts[0].words) ? used : counts.at(0);
  if (counting && mayDescribeCopy(counting, picker.table)) {
    askIfQuantity(picker, [counting]);
    return undefined;
  }
  const found = counting ?? picker.free.find(countsSets) ?? headed.find(({ words }) => rankOf("quantity", words) >= 8);
  if (found || !date || !set) return found;

  const { body, columns, header } = picker.table;
  const unknown = picker.free.filter(
    (column) => (!isFamiliar(column.words) && !statusKindOf(column)) || /^(no|nr|num|number|#)$/.test(column.words),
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
  askIfQuantity(picker, numeric);
  return undefined;
}
