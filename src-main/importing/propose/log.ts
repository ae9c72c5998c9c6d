import { Cards } from "../../../src-shared/cards.ts";
import type { Found } from "../../../src-shared/model/recipe.ts";
import type { Task } from "../../../src-shared/task.ts";
import { headingsOf, shareOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isSerial } from "../values/dates.ts";
import { isSmallCount } from "../values/numbers.ts";
import { isHeaded, namesTwoThings } from "../vocabulary/headings.ts";
import { namesWeek } from "../vocabulary/labels.ts";
import { guessSite, pickCase } from "./cases.ts";
import type { Choices, Proposed } from "./choices.ts";
import { ColumnPicker, unanswerable } from "./column-picker.ts";
import { clockOf, guessDate, guessTimes, pickTimes } from "./dates.ts";
import { findCarry, findGroups, usesSayMore } from "./groups.ts";
import { levelsAcross, levelsUnderDates } from "./levels.ts";
import { askForNames, askIfSetsAcross, considerCards, DOUBTFUL_GROUPS, sharedColumn } from "./name-questions.ts";
import { guessNames, hasSetsAcross, isSetAcross, siblingsOf } from "./names.ts";
import { mixesInPatients } from "./patients.ts";
import { guessQuantity, guessShortage, mentionsQuantity, pairedQuantity } from "./quantity.ts";
import { askForOneTable, secondLogIn } from "./second-table.ts";
import { partsSpread, weekSpread } from "./spread.ts";
import { pickStatuses } from "./statuses.ts";
import { placeOf } from "./table.ts";
import { checkFurtherCounts, checkFurtherNames, checkRowsAreUses } from "./unread-columns.ts";

/** Where a sheet of a log keeps its dates, set types and counts. */
export interface Layout extends Proposed {
  date: Column | null;
  /** More than one where a case lists "Tray 1", "Tray 2". Where the sets run across, one for each set type. */
  sets: Column[];
  /** Beside a quantity, a cell holds one name. */
  mayList: boolean;
}

/** The roles that a report may write once for all the rows of a case. */
const carried = /^(start|end|endDate|duration|case|procedure|surgeon|block|site)$/;

/** `sheetsSet` is the set type that the sheet is named for. */
export function proposeLog(table: Table, choices: Choices, cards: Cards, task: Task, sheetsSet?: string): Layout {
  const picker = new ColumnPicker(table, choices.columns);
  const { questions } = picker;
  const isDaysAcross = table.days.length > 0 && (choices.shape ?? "days-across") === "days-across";
  if (choices.shape === "days-across" && !isDaysAcross) {
    const rows = { label: "A row for each use or day", options: { shape: "rows" as const } };
    questions.push({ message: "No row of dates was found across the top.", flag: "--shape rows", choices: [rows] });
  }

  const [month, year] = (["month", "year"] as const).map(
    (role) => picker.named(role) ?? picker.ranked(role).at(0) ?? null,
  );
  const week = isDaysAcross ? null : weekSpread(table);
  const times = guessTimes(picker);
  const guessWeek = () => picker.free.find(({ heading, words }) => namesWeek(heading) || words === "week");
  const date = isDaysAcross
    ? null
    : picker.pick("date", "Date", () => guessDate(picker, month, times) ?? (week ? guessWeek() : undefined), true);
  const { usesCards, procedure, names: guessed } = guessNames(picker, choices, cards);
  const isSetsAcross = choices.shape
    ? choices.shape === "sets-across"
    : date && hasSetsAcross(picker, date, guessed ?? procedure);
  const shape = isDaysAcross ? "days-across" : isSetsAcross ? "sets-across" : "rows";

  const names = isSetsAcross ? null : picker.pick("set", usesCards ? "Procedure" : "Set", () => guessed, true);
  const sets = isSetsAcross ? picker.free.filter(isSetAcross) : names ? siblingsOf(names, picker.free) : [];
  sets.forEach((column) => picker.take(column));
  const groups =
    shape !== "rows" || sheetsSet
      ? null
      : choices.fillDown === undefined
        ? findGroups(table, date, names, week !== null)
        : choices.fillDown;
  const fillDown = groups === "doubtful" ? null : groups;
  if (!isDaysAcross && !date && fillDown?.role !== "date") {
    const doubt = !sets.some(({ words }) => words !== "") && !procedure ? "This does not look like a usage log. " : "";
    picker.ask("date", `${doubt}Which column holds the date of use?`);
  }
  if (groups === "doubtful") picker.ask("set", DOUBTFUL_GROUPS);
  else if (names) checkFurtherNames(picker, names);
  else if (isSetsAcross) askIfSetsAcross(picker, sets, choices.shape !== undefined);
  else if (!sheetsSet && fillDown?.role !== "set") askForNames(picker, usesCards, procedure);
  const doubts = considerCards(picker, names, usesCards, choices, cards);

  const isRows = shape === "rows";
  const paired = isRows ? pairedQuantity(picker, sets) : undefined;
  const spread = isRows && picker.named("quantity") === undefined ? (week ?? partsSpread(picker)) : null;
  const isByUse = isRows && !spread;
  const unit = isByUse ? pickTimes(picker, date, times) : undefined;
  const count = (role: string, label: string, guess: () => Column | undefined) =>
    isRows ? picker.pick(role, label, () => (spread ? undefined : guess())) : null;
  const quantity = count("quantity", "Quantity", () => paired ?? guessQuantity(picker, date, names));
  const shortage = count("shortage", "Shortages", () => guessShortage(picker, quantity));
  spread?.columns.forEach((column) => picker.take(column));
  const remarks = picker.named("status") === null ? [] : picker.free.filter(({ words }) => isHeaded("remarks", words));
  const statuses = pickStatuses(picker, choices.statuses);
  if (quantity && !paired) checkFurtherCounts(picker, quantity);
  if (isRows && date && names && !usesCards) checkRowsAreUses(picker, date, names);

  const number = isByUse ? pickCase(picker, usesCards, cards) : null;
  picker.pick("site", "Site", () => guessSite(picker));
  const isSplit = date && month && shareOf(date, isSmallCount) > 0;
  const columns = { ...picker.roles, ...(isSplit && { month: month.heading, ...(year && { year: year.heading }) }) };

  const isUnderDates = fillDown?.role === "date" && fillDown.from === "heading";
  const level =
    names &&
    (isDaysAcross
      ? levelsAcross(table, names, task)
      : isUnderDates && quantity
        ? levelsUnderDates(table, names, quantity, task)
        : undefined);
  if (names && (level === "unclear" || namesTwoThings(names.heading) || (fillDown && !level && mixesInPatients(names))))
    questions.push(unanswerable(sharedColumn(names)));
  const second = secondLogIn(table);
  if (second) questions.splice(0, Infinity, askForOneTable(second));

  const across = isSetsAcross ? { of: "sets" as const, columns: sets } : spread;
  const ofCase = [
    ...statuses.map(({ column }) => column),
    ...Object.entries(columns).flatMap(([role, heading]) => (carried.test(role) ? heading : [])),
  ];
  const carry = names
    ? findCarry(
        table,
        names,
        [number, fillDown?.role === "date" ? date : null],
        table.columns.filter(({ heading }) => ofCase.includes(heading)),
      )
    : undefined;
  const found: Found = {
    ...placeOf(table),
    // A title may hold a date of birth, so its month and year are kept only where the dates need them.
    calendar:
      isDaysAcross || isUnderDates || (date && shareOf(date, (cell) => looksLikeDate(cell) || isSerial(cell)) < 1)
        ? table.calendar
        : undefined,
    set: sheetsSet,
    further: isRows ? headingsOf(sets.slice(1)) : undefined,
    isPaired: quantity === paired || undefined,
    across: across ? { of: across.of, columns: headingsOf(across.columns) ?? [] } : undefined,
    carry,
    clock: clockOf(
      table.columns.filter(({ heading }) => heading === picker.roles.start || heading === picker.roles.end),
    ),
    remarks: headingsOf(remarks),
    usesSayMore:
      (fillDown?.role === "date" && names && isByUse && !quantity && usesSayMore(table, date, names)) || undefined,
    otherLevel: level === "unclear" ? undefined : (level ?? undefined),
  };
  if (fillDown) picker.tell("fill-down", fillDown);
  if (sheetsSet) picker.tell("named-by-sheet", { role: "set" });
  if (found.further) picker.tell("names-in-columns", { columns: sets.length });
  if (spread) picker.tell("counts-in-columns", { headings: headingsOf(spread.columns) ?? [] });
  const unread =
    isSetsAcross &&
    headingsOf(
      table.columns.filter((column) => column.words !== "" && (column.isPersonal || picker.free.includes(column))),
    );
  if (unread) picker.tell("columns-not-sets", { headings: unread });
  return {
    table,
    picker,
    doubts,
    date,
    sets,
    mayList: isByUse && sets.length > 0 && !quantity,
    numbers: [
      ...table.days,
      ...(across?.columns ?? []),
      ...(paired ? table.columns.filter(mentionsQuantity) : []),
      quantity ?? [],
      shortage ?? [],
    ].flat(),
    recipe: {
      sheet: table.sheet.name,
      shape,
      columns,
      useCards: usesCards,
      fillDown,
      durationUnit: unit && (choices.durationUnit ?? unit),
      statuses,
      found,
    },
  };
}
