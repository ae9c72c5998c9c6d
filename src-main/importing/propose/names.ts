import { Cards } from "../../../src-shared/cards.ts";
import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { distinctShare, shareOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { proceduresIn } from "../values/name-lists.ts";
import { isCount, isSmallCount, looksLikeNumber } from "../values/numbers.ts";
import { isFamiliar, isHeaded, namesSetAcross, namesSetsOrProcedures, rankOf } from "../vocabulary/headings.ts";
import { isTotal } from "../vocabulary/labels.ts";
import { classOfSet, mayBePeople, namesInstrument, readsSurgical } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import { ColumnPicker } from "./column-picker.ts";

// Where a log keeps the names of its set types: in a column, as procedures, or in its headings.

const isText = (cell: Cell) => typeof cell === "string" && !isCount(cell) && !looksLikeDate(cell);

const holdsInstruments = (column: Column) => shareOf(column, (cell) => namesInstrument(textOf(cell))) >= 0.3;
const mayHoldPeople = ({ values }: Column) => mayBePeople(values.map(textOf).filter((name) => !isTotal(name)));

/** "Trays" or "Sets used" over small numbers. */
export const countsSets = (column: Column): boolean =>
  /^(set|tray|kit)s\b|^siebe$/.test(column.words) && shareOf(column, isSmallCount) > 0.9;

/** With no heading to go by, a column is taken for set types only where it cannot well be people. */
function guessByValues({ free, table }: ColumnPicker): Column | undefined {
  const unknown = free.filter((column) => !isFamiliar(column.words) || isHeaded("bareName", column.words));
  const texts = unknown.filter((column) => shareOf(column, isText) >= 0.6);
  const instruments = texts.filter(holdsInstruments);
  if (instruments.length === 1) return instruments[0];
  if (table.days.length > 0) return texts.length === 1 && !mayHoldPeople(texts[0]) ? texts[0] : undefined;
  // A bare tally: a date, a name that recurs, and a count.
  const [names, counts] = [free.at(0), free.at(1)];
  if (!names || !counts || table.columns.length !== 3 || shareOf(counts, isSmallCount) < 0.8) return undefined;
  if (counts.words !== "" && isFamiliar(counts.words) && rankOf("quantity", counts.words) === 0) return undefined;
  if (/^(code|type)$/.test(names.words)) return names;
  const isCounted = counts.values.some((cell) => textOf(cell) !== "1");
  return texts.includes(names) && isCounted && distinctShare(names) <= 0.75 && !mayHoldPeople(names)
    ? names
    : undefined;
}

/** How many names a column holds, with "Major Basic #003" and "Major Basic B" as one. */
const kindsIn = ({ values }: Column) =>
  new Set(values.map((cell) => plainWords(textOf(cell)).replace(/[ #\d]+$| [a-h]$/, ""))).size;

/** Beside "Tray name", "Tray type" may be the set type of each copy, or only a class: "Ortho", "Loaner". */
function isClassOf(type: Column, names: Column, { body }: Table): boolean {
  if (!/typ|tipo|art$/.test(type.words) || rankOf("set", names.words) < 6 || /typ/.test(names.words)) return false;
  if (shareOf(names, (cell) => /\p{L}{3}/u.test(textOf(cell))) < 0.6) return false;
  if (shareOf(type, (cell) => classOfSet.test(plainWords(textOf(cell)))) > 0.5) return true;
  const copies = body.filter((cells) =>
    plainWords(textOf(cells[names.index])).includes(plainWords(textOf(cells[type.index]))),
  );
  return copies.length < 0.9 * body.length && kindsIn(names) >= 1.5 * kindsIn(type);
}

/** The first of the columns that holds names, and not their classes. */
export const firstNaming = (columns: Column[], table: Table): Column | undefined =>
  columns.find((column) => !columns.some((other) => isClassOf(column, other, table)));

function guessByHeading(picker: ColumnPicker): Column | undefined {
  const isVague = (column: Column) =>
    isHeaded("vague", column.words) && picker.table.columns.length > 3 && !holdsInstruments(column);
  const headed = picker.ranked("set").filter((column) => !isVague(column));
  const filled = headed.filter(({ values }) => values.length > 0);
  const fallback = picker.ranked("procedure").length > 0 ? undefined : headed.at(0);
  const naming = filled.filter((column) => !countsSets(column));
  return firstNaming(naming, picker.table) ?? filled.at(0) ?? fallback;
}

export const isCarded = (cell: Cell, cards: Cards): boolean =>
  !cards.isEmpty && proceduresIn(textOf(cell), cards) !== null;

/** Of a code and a description, the one that the cards go by. */
export function guessProcedure(picker: ColumnPicker, cards: Cards): Column | undefined {
  const headed = picker.ranked("procedure").filter(({ filled }) => filled > 0 || picker.table.body.length === 0);
  if (cards.isEmpty) return headed.at(0);
  const scored = [...new Set([...headed, ...picker.free])].map((column) => ({
    column,
    matches: shareOf(column, (cell) => isCarded(cell, cards)),
  }));
  const best = scored.sort((a, b) => b.matches - a.matches).at(0);
  return best && best.matches > (headed.includes(best.column) ? 0 : 0.5) ? best.column : headed.at(0);
}

/** The column of names, and whether they are procedures. */
export function guessNames(picker: ColumnPicker, { useCards }: ReadOptions, cards: Cards) {
  const named = picker.named("set");
  const set = named ?? guessByHeading(picker);
  const procedure = named ?? guessProcedure(picker, cards);
  const isCaseLog = (!set || set === named) && procedure !== undefined && rankOf("procedure", procedure.words) > 0;
  // Cards may come with a log that already names set types. Where a case has a row for each, they only add its holds.
  const listsSets =
    !named && set && rankOf("set", set.words) >= 8 && picker.ranked("case").some((column) => distinctShare(column) < 1);
  const usesCards =
    useCards === true
      ? (procedure !== undefined && !listsSets) || set === undefined
      : useCards === undefined && isCaseLog && shareOf(procedure, (cell) => isCarded(cell, cards)) > 0;
  const names = usesCards ? procedure : (set ?? (isCaseLog ? undefined : guessByValues(picker)));
  return { usesCards, procedure: usesCards || isCaseLog ? procedure : undefined, names };
}

/** "Tray 1" with "Tray 2" and "Tray 3". */
export function siblingsOf(column: Column, others: readonly Column[]): Column[] {
  const stem = ({ words }: Column) => words.replace(/ ?#? ?\d\d?$/, "");
  if (!namesSetsOrProcedures(column.words)) return [column];
  const isSibling = (other: Column) => other !== column && stem(other) === stem(column) && other.words !== column.words;
  return [column, ...others.filter(isSibling)];
}

export const isSetAcross = (column: Column): boolean =>
  namesSetAcross(column.words) &&
  !isTotal(column.heading) &&
  (column.values.length === 0 || shareOf(column, isCount) >= 0.5);

/** Counts under the headings, and no column of names. `names` is the column that would otherwise be taken for them. */
export function hasSetsAcross(picker: ColumnPicker, date: Column, names: Column | undefined): boolean {
  const { free, table } = picker;
  if (!table.header || picker.named("set") || picker.named("quantity")) return false;
  if (picker.ranked("quantity").some(({ words }) => rankOf("quantity", words) > 7)) return false;
  const across = free.filter(isSetAcross);
  if (!across.some(({ values }) => values.length > 0) || across.length < free.length / 3) return false;
  // "Instrument Set" or "Surgery" over counts, beside other names over counts, is a set type too.
  if (names)
    return across.length > 1 && across.includes(names) && names.values.every((cell) => textOf(cell).length < 3);
  const isNameLike = (column: Column) =>
    !isFamiliar(column.words) && column.values.length > table.body.length / 2 && shareOf(column, isText) > 0.6;
  return across.length > 2 || (!free.some(isNameLike) && (across.length > 1 || distinctShare(date) > 0.8));
}

/** Figures beside a day's total, such as its forecasts, have headings too. A tally of sets has small counts. */
export function suggestSetTypes(across: readonly Column[], { sheet, firstRow }: Table): boolean {
  const titles = [sheet.name, ...sheet.head.slice(0, firstRow - 2).flat()].map((cell) => textOf(cell ?? ""));
  if ([...across.map(({ heading }) => heading), ...titles].some(readsSurgical)) return true;
  const isFew = (cell: Cell) => !looksLikeNumber(cell) || /^\s*1?\d([.,]0+)?\s*$/.test(textOf(cell));
  const few = across.filter((column) => column.values.length === 0 || shareOf(column, isFew) >= 0.5);
  return few.length >= across.length / 2 && !across.some(({ words }) => isHeaded("forecast", words));
}
