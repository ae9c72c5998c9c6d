import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { calendarIn, looksLikeDate, type Calendar } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { headingWords, isFamiliar, isHeaded, rankOf } from "../vocabulary/headings.ts";

// A tally's headings may take two rows, in which each of the upper ones spans several columns.

const ROWS_SEARCHED = 30;

/** The columns of the upper headings that stand over `columns`, one for each. */
function spansOver(upper: Row, columns: readonly number[]): number[] {
  const starts = filledColumns(upper);
  return columns.map((column) => starts.findLast((start) => start <= column) ?? -1);
}

const eitherRow = (upper: Row, lower: Row): Cell[] =>
  Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => (isBlank(lower[at]) ? upper[at] : lower[at]));

/** "AM" and "PM", or "Used" and "Short", again under each set type or day. */
function overParts(upper: Row, lower: Row): Row | null {
  const wordsAt = (column: number) => headingWords(textOf(lower[column]));
  const filled = filledColumns(lower);
  if (filled.length < 4 || filled.some((at) => looksLikeNumber(lower[at]) || looksLikeDate(lower[at]))) return null;
  const columns = [...Map.groupBy(filled, wordsAt).values()].filter((same) => same.length > 1).flat();
  const parts = [...new Set(columns.map(wordsAt))];
  const spans = spansOver(upper, columns);
  const isRegular =
    !spans.includes(-1) &&
    new Set(spans).size * parts.length === columns.length &&
    new Set(spans.map((span, at) => `${span} ${wordsAt(columns[at])}`)).size === columns.length;
  const isTable = parts.some(
    (words) => !isHeaded("partOfDay", words) && rankOf("date", words) + rankOf("set", words) > 0,
  );
  if (parts.length < 2 || !isRegular || isTable) return null;

  const [used] = parts.toSorted((a, b) => rankOf("quantity", b) - rankOf("quantity", a));
  const hasParts = parts.some((words) => isHeaded("partOfDay", words));
  const addsUp = (words: string) =>
    rankOf("shortage", words) > 0 ||
    (hasParts ? isHeaded("partOfDay", words) : words === used && rankOf("quantity", used) > 0);
  const headings = eitherRow(upper, lower);
  columns.forEach((column, at) => {
    const over = upper[spans[at]];
    if (addsUp(wordsAt(column))) headings[column] = over;
    // "Left" and "Right" under "Knee" are two set types.
    else if (!isFamiliar(wordsAt(column))) headings[column] = `${textOf(over)} ${textOf(lower[column])}`;
  });
  return headings;
}

/** Months, each over the numbers of its days. */
function overDays(upper: Row, lower: Row, calendar: Calendar): Row | null {
  const columns = filledColumns(lower).filter((column) => /^(0?[1-9]|[12]\d|3[01])$/.test(textOf(lower[column])));
  const spans = spansOver(upper, columns);
  const starts = [...new Set(spans)];
  const months = starts.map((start) => calendarIn([textOf(upper[start])]));
  const isCounting = columns.every(
    (column, at) =>
      spans[at] !== spans[at - 1] || Number(textOf(lower[column])) > Number(textOf(lower[columns[at - 1]])),
  );
  if (starts.length < 2 || columns.length < 2 * starts.length || !isCounting) return null;

  const headings = eitherRow(upper, lower);
  let { year } = calendar;
  for (const [at, { month, year: written }] of months.entries()) {
    if (month === undefined) return null;
    year = written ?? (year && year + Number(at > 0 && month < (months[at - 1].month ?? 0)));
    if (year === undefined) return null;
    for (const column of columns.filter((_, index) => spans[index] === starts[at]))
      headings[column] = `${year}-${month}-${textOf(lower[column])}`;
  }
  return headings;
}

/** A sheet's first rows, with any such pair of rows written as one in the place of the lower. */
export function withSpansJoined(head: readonly Row[], calendarAbove: (index: number) => Calendar): readonly Row[] {
  for (let index = 1; index < Math.min(head.length, ROWS_SEARCHED); index++) {
    const [upper, lower] = [head[index - 1], head[index]];
    const [spanning, spanned] = [filledColumns(upper).length, filledColumns(lower).length];
    if (spanning < 2 || spanning >= spanned) continue;
    const headings = overParts(upper, lower) ?? overDays(upper, lower, calendarAbove(index - 1));
    if (headings) return head.with(index - 1, []).with(index, headings);
    // Below a full row of values there are no more headings.
    if (spanning > 2 && upper.some(looksLikeNumber)) break;
  }
  return head;
}
