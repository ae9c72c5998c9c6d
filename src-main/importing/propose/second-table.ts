import type { Question } from "../../../src-shared/model/reading.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { columnLetters, isBlank, textOf, type Cell } from "../cells/cell.ts";
import { shareOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { isCount } from "../values/numbers.ts";
import { isFamiliar, isOtherDate, namesSetsOrProcedures, rankOf, rolesOf } from "../vocabulary/headings.ts";
import { mentionsTotal } from "../vocabulary/labels.ts";
import { unanswerable } from "./column-picker.ts";

// Two tables side by side share their rows, so that either would be read alone, or with the other's dates.

const keyOf = (cell: Cell) => nameKey(textOf(cell));

/** Whether `other` says more than `column` does, unlike a column that a database's join has repeated. */
export const differs = ({ body }: Table, column: Column, other: Column): boolean =>
  body.some(
    (cells) =>
      !isBlank(cells[other.index]) &&
      !mentionsTotal(cells[other.index]) &&
      keyOf(cells[other.index]) !== keyOf(cells[column.index]),
  );

/** Whether `other` holds further names of the kind that `column` does. A procedure is often called like its set. */
export function holdsMoreNames(table: Table, column: Column, other: Column): boolean {
  const sharesRole = rolesOf(other.words).some((role) => rolesOf(column.words).includes(role));
  if (other === column || (isFamiliar(other.words) && !sharesRole)) return false;
  const known = new Set(column.values.filter((cell) => !isCount(cell) && !looksLikeDate(cell)).map(keyOf));
  const isHeadedAlike = other.words !== "" && other.words === column.words;
  if (!isHeadedAlike && shareOf(other, (cell) => known.has(keyOf(cell))) <= 0.4) return false;
  const rows = table.body.filter((cells) => !isBlank(cells[other.index]));
  return rows.filter((cells) => keyOf(cells[other.index]) !== keyOf(cells[column.index])).length > rows.length / 2;
}

export const askForOneTable = ({ index }: Column): Question =>
  unanswerable(
    `A second table stands beside the first, at column ${columnLetters(index)}. ` +
      "Put its rows below the first table's, or on a sheet of their own.",
  );

const holdsDays = (column: Column) =>
  !column.isPersonal &&
  !isOtherDate(column.words) &&
  shareOf(column, (cell) => looksLikeDate(cell) || (rankOf("date", column.words) > 0 && isSerial(cell))) > 0.5;

/** A column of a second log, which has dates of its own. */
export function secondLogIn(table: Table): Column | undefined {
  const { columns, header, days } = table;
  const named = columns.filter(({ words }) => namesSetsOrProcedures(words));
  if (days.length > 0) {
    const amidDays = columns.filter(({ index }) => index > days[0].index && index < days[days.length - 1].index);
    return amidDays.find((other) =>
      columns.some((first) => first.index < days[0].index && holdsMoreNames(table, first, other)),
    );
  }
  const dates = columns.slice(0, 2000).filter(holdsDays).slice(0, 20);
  const at = (index: number) => columns.find((column) => column.index === index);
  const holdsCounts = (column?: Column) => column !== undefined && shareOf(column, isCount) > 0.5;

  function isRepeated(first: Column, second: Column): boolean {
    const width = second.index - first.index;
    // A tally's names are in its headings, so only its dates show where it starts again.
    if (named.length === 0 && first.words !== "" && first.words === second.words) {
      const hasCounts = ({ index }: Column) => [1, 2].some((step) => holdsCounts(at(index + step)));
      if (width > 1 && hasCounts(first) && hasCounts(second) && differs(table, first, second)) return true;
    }
    return (header ? named : columns).some((names) => {
      const other = Math.abs(names.index - first.index) < width && at(names.index + width);
      return other && holdsMoreNames(table, names, other);
    });
  }
  return dates.find((second) => dates.some((first) => first.index < second.index && isRepeated(first, second)));
}
