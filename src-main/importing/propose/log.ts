import type { ColumnChoice, LogShape, Question, ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Task } from "../../../src-shared/task.ts";
import { namesWeek } from "../table/asides.ts";
import { ColumnPicker, unanswerable } from "../table/column-picker.ts";
import { askForOneTable, secondLogIn } from "../table/second-table.ts";
import type { Column, Table } from "../table/table.ts";
import { isRemarks, namesTwoThings, rankOf } from "../table/vocabulary.ts";
import { quotedList } from "../values/words.ts";
import type { Cards } from "./cards.ts";
import { findGroups, type Groups } from "./groups.ts";
import { guessNames, hasSetsAcross, isSetAcross, siblingsOf } from "./guess-names.ts";
import { pickStatuses, type Status } from "./guess-statuses.ts";
import { guessDate, guessQuantity, guessShortage, pairedQuantity } from "./guesses.ts";
import { levelsAcross, levelsUnderDates, type Levels } from "./levels.ts";
import { partsSpread, weekSpread, type Spread } from "./spread.ts";
import { checkFurtherCounts, checkFurtherNames, checkRowsAreUses } from "./unread-columns.ts";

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
  /** Each of the `sets` has its own quantity, in the column after it. */
  isPaired: boolean;
  /** In the place of a quantity. */
  spread: Spread | null;
  shortage: Column | null;
  statuses: Status[];
  /** Columns of remarks, where the first "VOID" may come after any number of rows. */
  remarks: Column[];
  groups: Groups;
  /** Where the set types share their column with another level of a pivot table. */
  levels: Levels | null;
  usesCards: boolean;
  choices: ColumnChoice[];
  questions: Question[];
  notices: string[];
}

const DOUBTFUL_GROUPS =
  'The headings of the groups do not read like set types. If they are, write "Set:" before each. ' +
  "Or choose the column that holds the set type.";

const sharedColumn = (names: Column | null) =>
  `The column "${names?.heading ?? ""}" holds something else among the set types, such as patients or surgeons. ` +
  "Give the set types a column of their own: in a pivot table, remove the other fields or choose the tabular form.";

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

export function findLayout(
  table: Table,
  options: ReadOptions,
  cards: Cards,
  task: Task,
  isNamedForSet = false,
): Layout {
  const picker = new ColumnPicker(table, options.columns);
  const { choices, questions } = picker;
  const notices: string[] = [];
  const isDaysAcross = table.daysAcross && (options.shape ?? "days-across") === "days-across";
  if (options.shape === "days-across" && !table.daysAcross) {
    const rows = { label: "A row for each use or day", options: { shape: "rows" as const } };
    questions.push({ message: "No row of dates was found across the top.", flag: "--shape rows", choices: [rows] });
  }

  const [month, year] = [picker.ranked("month").at(0) ?? null, picker.ranked("year").at(0) ?? null];
  const week = table.daysAcross ? null : weekSpread(table);
  const guessWeek = () => picker.free.find(({ heading, words }) => namesWeek(heading) || words === "week");
  const guessDay = () => guessDate(picker, month) ?? (week ? guessWeek() : undefined);
  const date = isDaysAcross ? null : picker.pick("date", "Date", guessDay, true);
  const { usesCards, procedure, names: guessed } = guessNames(picker, options, cards);
  const isSetsAcross = options.shape
    ? options.shape === "sets-across"
    : date && hasSetsAcross(picker, date, guessed ?? procedure);
  const shape = isDaysAcross ? "days-across" : isSetsAcross ? "sets-across" : "rows";

  const names = isSetsAcross ? null : picker.pick("set", usesCards ? "Procedure" : "Set", () => guessed, true);
  const sets = isSetsAcross ? picker.free.filter(isSetAcross) : names ? siblingsOf(names, picker.free) : [];
  sets.forEach((column) => picker.take(column));
  const groups: Groups = isNamedForSet
    ? { date: null, set: "sheet" }
    : findGroups(table, date, names, shape, week !== null);
  if (!isDaysAcross && !date && !groups.date) {
    const doubt = !sets.some(({ words }) => words !== "") && !procedure ? "This does not look like a usage log. " : "";
    picker.ask("date", `${doubt}Which column holds the date of use?`);
  }
  if (groups.isDoubtful) picker.ask("set", DOUBTFUL_GROUPS);
  else if (names) checkFurtherNames(picker, names, notices);
  else if (!isSetsAcross && !groups.set) askForNames(picker, usesCards, procedure);
  else if (isSetsAcross && sets.length === 0) picker.ask("set", "No column has a set type's name over counts.");
  if (usesCards && cards.isEmpty) {
    const asSets = { label: "Read the names as set types", options: { useCards: false } };
    questions.push({ message: "There are no preference cards yet.", flag: "--cards FILE", choices: [asSets] });
  } else if (usesCards && !options.useCards)
    notices.push("Procedures were turned into set use by the preference cards.");

  const trays = usesCards ? picker.ranked("set").find(({ words }) => rankOf("set", words) >= 8) : undefined;
  if (trays?.values.length) {
    notices.push(
      `Each row counted as a whole case. If there is a row for each "${trays.heading}", read the log without cards.`,
    );
  }

  const inRows = (role: string, label: string, guess: () => Column | undefined) =>
    shape === "rows" ? picker.pick(role, label, guess) : null;
  const paired = shape === "rows" ? pairedQuantity(picker, sets) : undefined;
  const spread = shape === "rows" && picker.named("quantity") === undefined ? (week ?? partsSpread(picker)) : null;
  const guessCount = () => (spread ? undefined : (paired ?? guessQuantity(picker, date, names, notices)));
  const quantity = inRows("quantity", "Quantity", guessCount);
  const shortage = inRows("shortage", "Shortages", () =>
    spread ? undefined : guessShortage(picker, quantity, notices),
  );
  if (spread) {
    const headings = table.columns.flatMap(({ index, heading }) => (spread.has(index) ? heading : []));
    notices.push(`The counts were read from ${quotedList(headings)}.`);
  }
  const statuses = pickStatuses(picker, notices, task);
  if (quantity && !paired) checkFurtherCounts(picker, quantity, notices);
  if (shape === "rows" && date && names && !usesCards) {
    const uses = table.body.filter((cells) => statuses.every(({ column, read }) => !read(cells[column.index])));
    checkRowsAreUses(picker, date, names, uses, notices);
  }
  const levels = !names
    ? null
    : isDaysAcross
      ? levelsAcross(table, names)
      : groups.date === "heading" && quantity
        ? levelsUnderDates(table, names, quantity)
        : null;
  if (levels === "unclear" || (names && namesTwoThings(names.heading)))
    questions.push(unanswerable(sharedColumn(names)));
  const second = secondLogIn(table);
  return {
    table,
    shape,
    date,
    month,
    year,
    sets,
    quantity,
    isPaired: quantity === paired,
    spread,
    shortage,
    statuses,
    remarks: picker.named("status") === null ? [] : picker.free.filter(({ words }) => isRemarks(words)),
    groups,
    levels: levels === "unclear" ? null : levels,
    usesCards,
    choices,
    questions: second ? [askForOneTable(second)] : questions,
    notices,
  };
}
