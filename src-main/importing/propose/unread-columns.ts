import { isBlank, textOf, type Row } from "../cells/cell.ts";
import { unanswerable, type ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { differs, holdsMoreNames } from "../table/second-table.ts";
import { distinctShare, shareOf, type Column } from "../table/table.ts";
import { isFurtherName, rankOf } from "../table/vocabulary.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { measuresOther } from "./guesses.ts";

// Columns that have no role, but show that the ones that have would be read wrongly or only in part.

/** Asks which of two columns is meant. Once that is said, a notice names the other. */
function askWhich(picker: ColumnPicker, role: string, pair: Column[], problem: string, notices: string[]): void {
  const [first, second] = pair.map(({ heading }) => `"${heading}"`);
  if (picker.named(role)) notices.push(`The column ${second} was not read.`);
  else picker.ask(role, `${first} and ${second} ${problem}`, pair);
}

/** "Additional tray", or a second name under a heading that spans two columns. */
export function checkFurtherNames(picker: ColumnPicker, names: Column, notices: string[]): void {
  const { table } = picker;
  // A list of the set types for a drop-down, or their totals, stands apart from the log.
  const isSideList = (column: Column) =>
    distinctShare(column) === 1 &&
    !table.columns.some(({ index }) => index === column.index - 1) &&
    column.words !== names.words;
  const isUnderSpan = (column: Column) =>
    column.words === "" &&
    column.index === names.index + 1 &&
    shareOf(column, isCount) < 0.5 &&
    /(tray|set|kit)s\b/.test(names.words);
  const other = picker.free
    .filter((column) => column.values.length > 0 && !isSideList(column))
    .find(
      (column) =>
        isFurtherName(column.words, names.words) || isUnderSpan(column) || holdsMoreNames(table, names, column),
    );
  if (!other) return;
  const [what, noun] = rankOf("procedure", names.words) > 0 ? ["procedures", "Procedure"] : ["set types", "Set"];
  const problem = `both name ${what}. Choose one or, to have both read, head them "${noun} 1" and "${noun} 2".`;
  askWhich(picker, "set", [names, other], problem, notices);
}

/** "Used (main)" and "Used (day surgery)". */
export function checkFurtherCounts(picker: ColumnPicker, quantity: Column, notices: string[]): void {
  const isTwin = (column: Column) =>
    column.words !== "" &&
    column.words === quantity.words &&
    !measuresOther(column, picker.table) &&
    shareOf(column, isCount) >= 0.5;
  const other = picker.free.find((column) => isTwin(column) && differs(picker.table, quantity, column));
  const problem = "both hold counts. Choose one or, to have both read, add them up in one column.";
  if (other) askWhich(picker, "quantity", [quantity, other], problem, notices);
}

/** A count sheet has a row for each instrument in a set, and a join has one for each of a case's procedures. */
export function checkRowsAreUses(picker: ColumnPicker, date: Column, set: Column, rows: Row[], notices: string[]) {
  const dated = rows.filter((cells) => looksLikeDate(cells[date.index]));
  const keyOf = (cells: Row, columns: Column[]) => columns.map(({ index }) => textOf(cells[index])).join("\n");
  const headed = (pattern: RegExp) => picker.free.find(({ words }) => pattern.test(words));

  const part = headed(/^instrument( name| desc(ription)?)?$/);
  const isNextPart = (cells: Row, at: number) =>
    part !== undefined &&
    at > 0 &&
    keyOf(cells, [date, set]) === keyOf(dated[at - 1], [date, set]) &&
    keyOf(cells, [part]) !== keyOf(dated[at - 1], [part]);
  if (part && !picker.named("set") && dated.filter(isNextPart).length > dated.length / 2) {
    const problem = `The rows list each "${part.heading}" within a set, so one use would count many times.`;
    picker.questions.push(unanswerable(`${problem} Export one row for each set.`));
  }

  const [visit, copy] = [headed(/^(surg )?(case|log)( (id|no|number|nbr.*|#))?$/), headed(/barcode|serial/)];
  if (!visit || !copy) return;
  const known = dated.filter((cells) => !isBlank(cells[visit.index]) && !isBlank(cells[copy.index]));
  if (new Set(known.map((cells) => keyOf(cells, [visit, copy, set]))).size < known.length) {
    const same = `"${visit.heading}" and "${copy.heading}"`;
    notices.push(`Some rows have the same ${same}, and each of them counted. If they are one use, remove the repeats.`);
  }
}
