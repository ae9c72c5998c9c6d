import type { ColumnChoice, LogShape, Question, ReadOptions } from "../../../src-shared/model/reading.ts";
import { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { rankOf } from "../table/vocabulary.ts";
import type { StatusKind } from "../values/statuses.ts";
import type { Cards } from "./cards.ts";
import { findGroups, type Groups } from "./groups.ts";
import { guessDate, guessQuantity, guessSet, isSetAcross, siblingsOf, statusKindOf } from "./guesses.ts";

/** Where a sheet keeps its dates, set types and counts. */
export interface Layout {
  table: Table;
  shape: LogShape;
  date: Column | null;
  /** Where the date column holds only the day of the month. */
  month: Column | null;
  year: Column | null;
  /** More than one where a case lists "Tray 1", "Tray 2". Where the sets run across, one for each set type. */
  sets: Column[];
  quantity: Column | null;
  shortage: Column | null;
  statuses: { column: Column; kind: StatusKind }[];
  groups: Groups;
  usesCards: boolean;
  choices: ColumnChoice[];
  questions: Question[];
  notices: string[];
}

function pickProcedure(picker: ColumnPicker, cards: Cards): Column | undefined {
  const matches = (column: Column) => shareOf(column, (cell) => cards.has(cell));
  const named = picker.ranked("procedure");
  const [best] = [...new Set([...named, ...picker.free])].sort((a, b) => matches(b) - matches(a)) as [Column?];
  return best && matches(best) > (named.includes(best) ? 0 : 0.5) ? best : named.at(0);
}

/** The column of names, and whether they are procedures. */
function pickNames(picker: ColumnPicker, options: ReadOptions, cards: Cards) {
  const named = picker.named("set");
  const set =
    named ??
    picker.ranked("set").find(({ values }) => values.length > 0) ??
    (picker.ranked("procedure").length > 0 ? undefined : picker.ranked("set").at(0));
  const procedure = named ?? pickProcedure(picker, cards);
  const hasCards = (column?: Column) => column !== undefined && shareOf(column, (cell) => cards.has(cell)) > 0;
  const isCaseLog =
    (!set || named !== undefined) && procedure !== undefined && rankOf("procedure", procedure.words) > 0;
  // Cards may come with a log that already names set types.
  const usesCards =
    options.useCards === true
      ? procedure !== undefined || set === undefined
      : options.useCards === undefined && isCaseLog && hasCards(procedure);
  const guess = () => (usesCards ? procedure : (set ?? (procedure ? undefined : guessSet(picker))));
  return { usesCards, procedure, guess };
}

function askForNames(picker: ColumnPicker, usesCards: boolean, procedure: Column | undefined): void {
  if (usesCards) picker.ask("set", "Which column holds the procedure?");
  else if (!procedure) picker.ask("set", "Which column holds the set type?");
  else {
    const problem =
      `No column names a set type, but "${procedure.heading}" names procedures. ` +
      "Preference cards (--cards FILE) turn those into set use. Or choose the column that holds the set type.";
    const withCards = picker.choice("Use the preference cards", "set", procedure.heading, { useCards: true });
    picker.ask("set", problem, picker.free, [withCards]);
  }
}

/** Counts under every heading, and no column of names. */
function hasSetsAcross(picker: ColumnPicker, names: Column | undefined): boolean {
  if (!picker.table.header || Boolean(picker.named("set")) || Boolean(picker.named("quantity"))) return false;
  const across = picker.free.filter(isSetAcross);
  // "Tray 1" and "Tray 2" over counts are two set types.
  if (names) return siblingsOf(names, picker.free).length > 1 && shareOf(names, (cell) => isCount(cell)) > 0.9;
  const isQuantity = picker.ranked("quantity").some(({ words }) => rankOf("quantity", words) > 7);
  return !isQuantity && across.some(({ values }) => values.length > 0) && across.length >= picker.free.length / 3;
}

export function findLayout(table: Table, options: ReadOptions, cards: Cards): Layout {
  const picker = new ColumnPicker(table, options.columns);
  const notices: string[] = [];
  const isDaysAcross = table.daysAcross && (options.shape ?? "days-across") === "days-across";
  if (options.shape === "days-across" && !table.daysAcross) {
    const choices = [{ label: "A row for each use or day", options: { shape: "rows" as const } }];
    picker.questions.push({ message: "No row of dates was found across the top.", flag: "--shape rows", choices });
  }

  const dateParts = { month: picker.ranked("month").at(0) ?? null, year: picker.ranked("year").at(0) ?? null };
  const date = isDaysAcross ? null : picker.pick("date", "Date", () => guessDate(picker, dateParts.month), true);
  const { usesCards, procedure, guess } = pickNames(picker, options, cards);
  const guessed = guess();
  const isSetsAcross = date !== null && !options.shape && !procedure && hasSetsAcross(picker, guessed);
  const shape = isDaysAcross ? "days-across" : isSetsAcross || options.shape === "sets-across" ? "sets-across" : "rows";

  const label = usesCards ? "Procedure" : "Set";
  const names = shape === "sets-across" ? null : picker.pick("set", label, () => guessed, true);
  const sets = shape === "sets-across" ? picker.free.filter(isSetAcross) : names ? siblingsOf(names, picker.free) : [];
  sets.forEach((column) => picker.take(column));
  const groups = findGroups(table, date, names, shape);
  const doubt = sets.length === 0 && !procedure ? "This does not look like a usage log. " : "";
  if (!isDaysAcross && !date && !groups.date) picker.ask("date", `${doubt}Which column holds the date of use?`);
  if (shape !== "sets-across" && !names && !groups.set) askForNames(picker, usesCards, procedure);
  if (shape === "sets-across" && sets.length === 0) picker.ask("set", "No column has a set type's name over counts.");
  if (usesCards && options.useCards === undefined)
    notices.push("Procedures were turned into set use by the preference cards.");
  if (usesCards && cards.isEmpty) {
    const choices = [{ label: "Read the names as set types", options: { useCards: false } }];
    picker.questions.push({ message: "There are no preference cards yet.", flag: "--cards FILE", choices });
  }

  const inRows = (role: string, name: string, find: () => Column | undefined) =>
    shape === "rows" ? picker.pick(role, name, find) : null;
  const quantity = inRows("quantity", "Quantity", () => guessQuantity(picker, date, names, notices));
  const shortage = inRows("shortage", "Shortages", () => picker.ranked("shortage").at(0));
  const statusColumns = picker.free.filter((column) => statusKindOf(column) !== null);
  const status = inRows("status", "Status", () => statusColumns.at(0));
  const allStatuses = status === null ? [] : statusColumns.includes(status) ? statusColumns : [status];
  const statuses = allStatuses.map((column) => ({ column, kind: statusKindOf(column) ?? "words" }));

  const { choices, questions } = picker;
  return {
    table,
    shape,
    date,
    ...dateParts,
    sets,
    quantity,
    shortage,
    statuses,
    groups,
    usesCards,
    choices,
    questions,
    notices,
  };
}
