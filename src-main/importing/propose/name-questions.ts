import { Cards } from "../../../src-shared/cards.ts";
import type { Question } from "../../../src-shared/model/reading.ts";
import { quotedList } from "../../../src-shared/wording/notices.ts";
import { shareOf, type Column } from "../profile/table.ts";
import { namesSetsOrProcedures, rankOf } from "../vocabulary/headings.ts";
import type { Choices } from "./choices.ts";
import { ColumnPicker, unanswerable } from "./column-picker.ts";
import { isCarded, suggestSetTypes } from "./names.ts";

// What is asked where the names of a log are not plainly set types.

export const DOUBTFUL_GROUPS =
  'The headings of the groups do not read like set types. If they are, write "Set:" before each. ' +
  "Or choose the column that holds the set type.";

export const sharedColumn = ({ heading }: Column) =>
  `The column "${heading}" holds something else among the set types, such as patients or surgeons. ` +
  "Give the set types a column of their own: in a pivot table, remove the other fields or choose the tabular form.";

export function askForNames(picker: ColumnPicker, usesCards: boolean, procedure: Column | undefined): void {
  const hidden = picker.table.columns.find((column) => column.isPersonal && namesSetsOrProcedures(column.words));
  if (hidden) {
    const problem = `Each record takes two lines, and "${hidden.heading}" shares its column with patient data.`;
    picker.questions.push(unanswerable(`${problem} Export one line for each record, or leave the patients out.`));
  } else if (usesCards) picker.ask("set", "Which column holds the procedure?");
  else if (!procedure) picker.ask("set", "Which column holds the set type?");
  else {
    const problem =
      `No column names a set type, but "${procedure.heading}" names procedures. ` +
      "Preference cards turn those into set use. Or choose the column that holds the set type.";
    const withCards = picker.choice("Use the preference cards", "set", procedure.heading, { useCards: true });
    picker.ask("set", problem, picker.free, [withCards], "--cards FILE or --set-column HEADING");
  }
}

export function askIfSetsAcross(picker: ColumnPicker, sets: Column[], isChosen: boolean): void {
  if (sets.length === 0) picker.ask("set", "No column has a set type's name over counts.");
  if (sets.length === 0 || isChosen || suggestSetTypes(sets, picker.table)) return;
  const headings = quotedList(
    sets.map(({ heading }) => heading),
    4,
  );
  picker.questions.push({
    message: `No column names a set type, and nothing shows that the headings ${headings} do. Is each of them a set type?`,
    flag: "--shape sets-across",
    choices: [{ label: "Each is a set type", options: { shape: "sets-across" } }],
  });
}

/** Says how the cards bear on the names, and offers those that came after the last file of the layout. */
export function considerCards(
  picker: ColumnPicker,
  names: Column | null,
  usesCards: boolean,
  choices: Choices,
  cards: Cards,
): Question[] {
  const asSets = { label: "Read the names as set types", options: { useCards: false, columns: { procedure: null } } };
  if (!usesCards) {
    const procedure = names && shareOf(names, (cell) => isCarded(cell, cards)) > 0 && rankOf("set", names.words) === 0;
    if (!procedure || !choices.lackedCards || choices.columns?.procedure === null) return [];
    picker.tell("cards-not-used", {}, names);
    const withCards = {
      label: "Use the preference cards",
      options: { useCards: true, columns: { set: names.heading } },
    };
    const message = `There are now preference cards for the names under "${names.heading}". Turn them into set use?`;
    return [{ message, flag: "--cards FILE", choices: [withCards, asSets] }];
  }
  if (cards.isEmpty)
    picker.questions.push({ message: "There are no preference cards yet.", flag: "--cards FILE", choices: [asSets] });
  else if (!choices.useCards) picker.tell("through-cards", {});
  const trays = picker.ranked("set").find(({ words, filled }) => rankOf("set", words) >= 8 && filled > 0);
  if (trays) picker.tell("rows-as-cases", {}, trays);
  return [];
}
