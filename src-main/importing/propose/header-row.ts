import { nameKey } from "../../../src-shared/names.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isWeekdayName, looksLikeDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { ANY_YEAR, dayColumns } from "../values/headings.ts";
import { isCount, looksLikeNumber } from "../values/numbers.ts";
import { headingWords, isFamiliar, isPersonal, rankOf, rolesOf } from "../vocabulary/headings.ts";
import { isNote } from "../vocabulary/labels.ts";

const ROWS_SEARCHED = 200;
/** Two known headings. */
const SURE = 4;

const namesRole = (role: "set" | "procedure" | "date", cell: Cell) => rankOf(role, headingWords(textOf(cell))) > 0;

/** Dates side by side, with counts below them and no more dates. */
function hasDaysAcross(head: readonly Row[], index: number): boolean {
  const cells = head[index];
  const days = dayColumns(cells);
  const labels = filledColumns(cells).filter((column) => column < days[0]);
  const isLabelled = labels.some((column) => namesRole("set", cells[column]) || namesRole("procedure", cells[column]));
  if (days.length === 0 || days[0] === 0) return false;
  if (!isLabelled && (days.length < 2 || labels.length > days.length || isSerial(cells[days[0]]))) return false;
  if (labels.some((column) => namesRole("date", cells[column])) && !looksLikeDate(cells[days[0]], ANY_YEAR))
    return false;
  const below = head
    .slice(index + 1, index + 30)
    .filter((row) => dayColumns(row).length < Math.max(2, days.length / 2));
  if (below.filter((row) => row.some((cell) => looksLikeDate(cell))).length > below.length / 4) return false;
  const values = below
    .flatMap((row) => days.map((column) => row[column]))
    .filter((cell) => !isBlank(cell) && !isWeekdayName(textOf(cell)));
  if (values.length > 0) return values.filter(isCount).length >= 0.6 * values.length;
  return isLabelled && labels.every((column) => isFamiliar(headingWords(textOf(cells[column]))));
}

/** "Patient", a name, "Surgeon", a name: labels with their values, which must not be shown as headings. */
const isForm = (words: string[]) =>
  words.length % 2 === 0 && words.some(isPersonal) && words.every((each, at) => isFamiliar(each) === (at % 2 === 0));

/** How much a row looks like headings, or null if it cannot be. `named` holds the keys of the headings asked for. */
function scoreOf(cells: Row, named: ReadonlySet<string>): number | null {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.some((cell) => looksLikeDate(cell))) return null;
  const texts = filled.map(textOf);
  // "Set:" beside "All" is a report's filter.
  const labels = texts.filter((text) => /:/.test(text));
  if (labels.length >= texts.length / 2 && !texts.every((text) => /:\s*$/.test(text))) return null;
  const roles = new Set(
    texts.flatMap((text) => (named.has(nameKey(text)) ? text : rolesOf(headingWords(text)).slice(0, 1))),
  );
  const others = texts.filter((text) => isFamiliar(headingWords(text))).length - roles.size;
  const score = Math.min(2 * roles.size + Math.min(Math.max(others, 0), 2), 8);
  if (filled.some(looksLikeNumber) && score < SURE && !filled.some((cell) => namesRole("date", cell))) return null;
  if (score < SURE && isForm(texts.map(headingWords))) return null;
  if (texts.length === 1) return namesRole("set", texts[0]) || named.has(nameKey(texts[0])) ? score : null;
  return score < SURE && isNote(cells) ? null : score;
}

/** A row of unfamiliar words is shown as headings only if it sits on the data like headings. It may be a patient. */
function fitsData(head: readonly Row[], index: number, score: number): boolean {
  const cells = head[index];
  const below = head.slice(index + 1).filter((row) => filledColumns(row).length > 0);
  const recurs = (column: number) =>
    below.some((row) => row[column] === cells[column] && row.some((cell, at) => cell !== cells[at]));
  // A column that says "Tray" in every row has no heading in the first.
  const isValue = (column: number) =>
    below.slice(0, 20).some((row) => row[column] === cells[column] && row.some((cell) => looksLikeDate(cell)));
  const known = filledColumns(cells).filter((column) => isFamiliar(headingWords(textOf(cells[column]))));
  if (score >= 2) return score >= SURE || known.length === 0 || !known.every(isValue);
  if (filledColumns(cells).some(recurs)) return false;
  const data = below.find((row) => row.some((cell) => looksLikeDate(cell, ANY_YEAR) || looksLikeNumber(cell)));
  if (!data || data !== below[0]) return false;
  const uncovered = filledColumns(data).filter((column) => isBlank(cells[column]));
  const isCorner = uncovered.length === 1 && uncovered[0] === filledColumns(data)[0];
  return (
    ((uncovered.length === 0 && filledColumns(cells).length > 2) || isCorner) &&
    !filledColumns(cells).some((column) => /\d{5}/.test(textOf(cells[column])))
  );
}

/** The index of the row of headings among a sheet's first rows, or null if it has none. */
export function findHeaderRow(head: readonly Row[], named: ReadonlySet<string>) {
  let best: { index: number; score: number; width: number; isDated: boolean } | undefined;
  let dataRows = 0;
  for (const [index, cells] of head.slice(0, ROWS_SEARCHED).entries()) {
    const width = filledColumns(cells).length;
    if (width === 0) continue;
    if ((!best || best.score < SURE) && dataRows < 5 && hasDaysAcross(head, index)) return { index, daysAcross: true };
    const score = scoreOf(cells, named);
    const isDated = score !== null && score >= SURE && cells.some((cell) => namesRole("date", cell));
    // A summary may stand above the log.
    if (best && !best.isDated && dataRows >= 2 && best.score >= SURE) {
      if (isDated) [best, dataRows] = [{ index, score, width, isDated }, 0];
    } else if (score !== null && (!best || score >= best.score || (best.score < SURE && width > best.width))) {
      // Below some data, a row that is no better is the same headings again, or more data.
      if (best && dataRows > 0 && score <= best.score && score > 0 && best.width > 1) break;
      if ((score === 0 && dataRows > 1) || (width === 1 && best?.score === score)) continue;
      best = { index, score, width, isDated };
      dataRows = 0;
    } else if (width > 1 && !isNote(cells) && ++dataRows >= (best?.isDated ? 2 : 8)) break;
  }
  return best && fitsData(head, best.index, best.score) ? { index: best.index, daysAcross: false } : null;
}

/** Headings written over two rows as one row, or null if `lower` is not the rest of them. */
export function joinHeadings(upper: Row, lower: Row): Row | null {
  const filled = filledColumns(lower);
  const isWords =
    filled.length > 1 && filled.every((column) => !isCount(lower[column]) && !looksLikeDate(lower[column], ANY_YEAR));
  if (!isWords || isNote(lower)) return null;
  const columns = Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => column);
  // Specialties over the names of their set types.
  const date = upper.findIndex((cell) => namesRole("date", cell));
  if (
    date >= 0 &&
    isBlank(lower[date]) &&
    filled.some((column) => isBlank(upper[column])) &&
    !upper.some((cell) => namesRole("set", cell))
  ) {
    return columns.map((column) => (isBlank(lower[column]) ? upper[column] : lower[column]));
  }
  // "Surgery" over "Date".
  if (date >= 0 || !lower.some((cell) => namesRole("date", cell))) return null;
  return columns.map((column) => `${textOf(upper[column])} ${textOf(lower[column])}`);
}
