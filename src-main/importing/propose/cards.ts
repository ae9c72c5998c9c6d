import { tidyName } from "../../../src-shared/names.ts";
import { filledColumns, isBlank, textOf, type Row } from "../cells/cell.ts";
import { hasHeading, headingsOf, shareOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isSmallCount } from "../values/numbers.ts";
import { headingWords, isHeaded, rankOf, type Role } from "../vocabulary/headings.ts";
import { isOurs, isSummaryName, sheetNames, splitLabel } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { cardMarks } from "../vocabulary/statuses.ts";
import { plainWords } from "../vocabulary/words.ts";
import type { Choices, Proposed } from "./choices.ts";
import { ColumnPicker } from "./column-picker.ts";
import { isWrittenOnce } from "./groups.ts";
import { proposeLists } from "./lists.ts";
import { firstNaming, isSetAcross, siblingsOf } from "./names.ts";
import { mentionsQuantity, pairedQuantity } from "./quantity.ts";
import { askForOneTable, holdsMoreNames } from "./second-table.ts";
import { statusTable, tellsSupplies } from "./statuses.ts";
import { placeOf } from "./table.ts";
import { checkFurtherNames } from "./unread-columns.ts";

/** What a title such as "Procedure: Total knee" says, in one cell or in two. */
function titleOf({ sheet, firstRow }: Table, role: "procedure" | "surgeon"): string | undefined {
  const labelled = sheet.head.slice(0, firstRow - 2).flatMap((cells) =>
    filledColumns(cells).map((column, at, all) => {
      const { label, value } = splitLabel(cells[column]);
      return label ? { label, value } : { label: textOf(value), value: cells[all[at + 1]] };
    }),
  );
  return tidyName(textOf(labelled.find(({ label }) => rankOf(role, headingWords(label)) > 0)?.value)) || undefined;
}

/** The procedure whose card a whole sheet is, by its title or else by its name. */
export function procedureOfSheet(table: Table): string | undefined {
  const { name } = table.sheet;
  if (hasHeading(table, "procedure") || hasHeading(table, "owned") || !hasHeading(table, "set")) return undefined;
  const isNamed =
    name &&
    !sheetNames.plain.test(plainWords(name)) &&
    !isSummaryName(name) &&
    !isOurs(table.sheet) &&
    !looksLikeDate(name);
  return titleOf(table, "procedure") ?? (isNamed ? name : undefined);
}

const countsOpened = (column: Column) => cardMarks.open.test(column.words) && shareOf(column, isSmallCount) > 0.8;

export function proposeCards(table: Table, choices: Choices, sheetsProcedure: string | undefined): Proposed {
  const picker = new ColumnPicker(table, choices.columns);
  const pick = (role: Role, label: string, required = false) =>
    picker.pick(role, label, () => firstNaming(picker.ranked(role), table), required);
  const [procedure, set, quantity] = [
    pick("procedure", "Procedure", !sheetsProcedure),
    pick("set", "Set", true),
    picker.pick("quantity", "Quantity", () => picker.ranked("quantity").at(0) ?? picker.free.find(countsOpened)),
  ];
  // Two cards of one procedure must stay two, even where only their numbers tell them apart.
  const partsCards = (card: Column) =>
    isHeaded("card", card.words) &&
    procedure !== null &&
    new Set(table.body.map((cells) => `${textOf(cells[procedure.index])}\n${textOf(cells[card.index])}`)).size >
      new Set(table.body.map((cells) => textOf(cells[procedure.index]))).size;
  const surgeon = picker.pick(
    "surgeon",
    "Surgeon",
    () => picker.ranked("surgeon").at(0) ?? picker.free.find(partsCards),
  );
  const hold = pick("hold", "Hold");
  const [, ofSheet = sheetsProcedure, whose] = (/^(.+?) [-–] ((?:dr|surgeon|prof)\b.+)$/i.exec(sheetsProcedure ?? "") ??
    []) as (string | undefined)[];
  if (hold) pick("opened", "Opened");
  // A grid has a column for each set type.
  const across = set || quantity ? [] : picker.free.filter(isSetAcross);
  const isGrid = across.length > 1 && across.some(({ words }) => instrumentWords.test(words));
  if (!procedure && !sheetsProcedure) picker.ask("procedure", 'A cards file needs a column headed "Procedure".');
  if (!set && !isGrid) picker.ask("set", 'A cards file needs a column headed "Set".');
  const sets = set ? siblingsOf(set, picker.free) : across;
  sets.forEach((column) => picker.take(column));
  const isPaired = set !== null && pairedQuantity(picker, sets) !== undefined;
  const second = picker.free.find(
    (other) => other.words === procedure?.words && holdsMoreNames(table, procedure, other),
  );
  if (second) picker.questions.push(askForOneTable(second));
  else if (set) checkFurtherNames(picker, set);

  const mayCount = (column: Column) =>
    mentionsQuantity(column) ||
    (set !== null && !quantity && shareOf(column, (cell) => /^\d$/.test(textOf(cell))) > 0.8);
  const unread = !isPaired && headingsOf(picker.free.filter(mayCount));
  if (unread) picker.tell("columns-not-read", { headings: unread });
  if (!procedure && sheetsProcedure) picker.tell("named-by-sheet", { role: "procedure" });
  // Each surgeon's card names the procedure again.
  const cardIn = (cells: Row, { index }: Column) =>
    isBlank(cells[index]) ? "" : textOf(cells[index]) + textOf(surgeon ? cells[surgeon.index] : "");
  const isGrouped =
    procedure &&
    isWrittenOnce(
      table.body.map((cells) =>
        Array.from(cells, (cell, at) => (at === procedure.index ? cardIn(cells, procedure) : cell)),
      ),
      procedure.index,
      false,
    );
  const isOuter =
    surgeon && procedure && surgeon.index < procedure.index && isWrittenOnce(table.body, surgeon.index, false);
  return {
    table,
    picker,
    numbers: isPaired ? table.columns.filter(mentionsQuantity) : quantity ? [quantity] : across,
    recipe: {
      sheet: table.sheet.name,
      shape: "rows",
      columns: picker.roles,
      useCards: false,
      fillDown:
        choices.fillDown !== undefined ? choices.fillDown : isGrouped ? { role: "procedure", from: "first-row" } : null,
      statuses: picker.free.filter(tellsSupplies).map((column) => statusTable(column, "item", choices.statuses)),
      found: {
        ...placeOf(table),
        procedure: procedure ? undefined : ofSheet,
        surgeon: surgeon ? undefined : (titleOf(table, "surgeon") ?? whose),
        further: set ? headingsOf(sets.slice(1)) : undefined,
        holdIsCount:
          (hold !== null && quantity !== null && countsOpened(quantity) && shareOf(hold, isSmallCount) > 0.8) ||
          undefined,
        isPaired: isPaired || undefined,
        across: set ? undefined : { of: "sets", columns: headingsOf(across) ?? [] },
        carry:
          surgeon && isGrouped
            ? { by: (isOuter ? surgeon : procedure).heading, columns: [surgeon.heading] }
            : undefined,
        lists: set && !quantity && !isPaired ? proposeLists([set], picker.notices) : undefined,
      },
    },
  };
}
