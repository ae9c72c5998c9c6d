import { textOf } from "../cells/cell.ts";
import { distinctShare, shareOf, type Column } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isCount } from "../values/numbers.ts";
import { isFurtherName, isHeaded, rankOf } from "../vocabulary/headings.ts";
import { ColumnPicker, unanswerable } from "./column-picker.ts";
import { measuresOther } from "./quantity.ts";
import { differs, holdsMoreNames } from "./second-table.ts";

// Columns that have no role, but show that the ones that have would be read wrongly or only in part.

/** Asks which of two columns is meant. Once that is said, a notice names the other. */
function askWhich(picker: ColumnPicker, role: string, pair: Column[], problem: string): void {
  const [first, second] = pair.map(({ heading }) => `"${heading}"`);
  if (picker.named(role)) picker.tell("column-not-read", {}, pair[1]);
  else picker.ask(role, `${first} and ${second} ${problem}`, pair);
}

/** "Additional tray", or a second name under a heading that spans two columns. */
export function checkFurtherNames(picker: ColumnPicker, names: Column): void {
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
  askWhich(picker, "set", [names, other], problem);
}

/** "Used (main)" and "Used (day surgery)". */
export function checkFurtherCounts(picker: ColumnPicker, quantity: Column): void {
  const isTwin = (column: Column) =>
    column.words !== "" &&
    column.words === quantity.words &&
    !measuresOther(column, picker.table) &&
    shareOf(column, isCount) >= 0.5;
  const other = picker.free.find((column) => isTwin(column) && differs(picker.table, quantity, column));
  const problem = "both hold counts. Choose one or, to have both read, add them up in one column.";
  if (other) askWhich(picker, "quantity", [quantity, other], problem);
}

/** A count sheet has a row for each instrument in a set. */
export function checkRowsAreUses(picker: ColumnPicker, date: Column, set: Column): void {
  const part = picker.free.find(({ words }) => isHeaded("instrument", words));
  if (!part || picker.named("set")) return;
  const dated = picker.table.body.filter((cells) => looksLikeDate(cells[date.index]));
  const isSame = ({ index }: Column, at: number) => textOf(dated[at][index]) === textOf(dated[at - 1][index]);
  const nextParts = dated.filter((_, at) => at > 0 && isSame(date, at) && isSame(set, at) && !isSame(part, at));
  if (nextParts.length <= dated.length / 2) return;
  const problem = `The rows list each "${part.heading}" within a set, so one use would count many times.`;
  picker.questions.push(unanswerable(`${problem} Export one row for each set.`));
}
