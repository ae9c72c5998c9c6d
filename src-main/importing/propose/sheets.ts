import { Cards } from "../../../src-shared/cards.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import {
  distinctShare,
  hasHeading,
  headingsOf,
  layoutOf,
  shareOf,
  textsOf,
  type Column,
  type Table,
} from "../profile/table.ts";
import { looksLikeDate, monthOf } from "../values/date-spellings.ts";
import { roughDay } from "../values/dates.ts";
import { rankOf } from "../vocabulary/headings.ts";
import { isSummaryName, sheetNames } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import type { Choices } from "./choices.ts";
import { guessKind } from "./kind.ts";
import { proposeLog, type Layout } from "./log.ts";
import { statusKindOf, statusTable } from "./statuses.ts";
import { placeOf } from "./table.ts";

// Which sheets of a workbook hold the log.

/** Its dates are one day of several months, which is how Excel keeps "Feb-26". */
function isMonthly({ table, date }: Layout): boolean {
  const cells = table.days.length > 0 ? (table.header ?? []) : (date?.values ?? []);
  const days = new Set(cells.flatMap((cell) => (typeof cell === "object" && cell.kind === "date" ? cell.text : [])));
  return days.size > 1 && [...days].every((day) => day.endsWith("-01"));
}

/** Sheets of one layout that have dates but no names may each be named for a set type. */
function namedForSets(layouts: readonly Layout[]): Layout[] {
  const nameOf = ({ table }: Layout) => plainWords(table.sheet.name ?? "");
  const isInstrument = (layout: Layout) =>
    instrumentWords.test(nameOf(layout)) && !sheetNames.group.test(nameOf(layout));
  const unnamed = layouts.filter(
    ({ table, date, sets, recipe }) =>
      date &&
      sets.length === 0 &&
      recipe.fillDown?.role !== "set" &&
      !recipe.useCards &&
      table.header &&
      !isSummaryName(table.sheet.name ?? ""),
  );
  const isCaseLog = ({ table }: Layout) => hasHeading(table, "procedure");
  const isOther = (layout: Layout) =>
    layout.table.body.length > 0 &&
    !isInstrument(layout) &&
    (sheetNames.plain.test(nameOf(layout)) || nameOf(layout).split(" ").some(monthOf));
  if (unnamed.length < 2 || unnamed.some(isCaseLog) || unnamed.some(isOther)) return [];
  // Rooms, sites and surgeons name sheets too.
  return unnamed.filter(isInstrument).length >= 0.3 * unnamed.length ? unnamed : [];
}

/** How surely a sheet is a log: 3 where its headings say so, 2 where its values do, 1 for some signs, 0 for none. */
function likeness(layout: Layout, options: Choices): number {
  const { table, date, sets, picker } = layout;
  const { shape, fillDown, found } = layout.recipe;
  if (guessKind(table) !== "log" && !options.columns?.date) return 0;
  const hasDates = shape === "days-across" || date !== null || fillDown?.role === "date";
  const hasNames = sets.length > 0 || fillDown?.role === "set" || found.set !== undefined;
  if (!hasDates || !hasNames) return hasDates || hasNames || picker.choices.some(({ heading }) => heading) ? 1 : 0;
  const isHeaded = date === null || rankOf("date", date.words) > 0 || Boolean(options.columns?.date);
  return table.header && (isHeaded || shape === "sets-across") ? 3 : 2;
}

function isMain(layout: Layout): boolean {
  const { body, sheet } = layout.table;
  return body.length > 0 && !sheet.hidden && !isSummaryName(sheet.name ?? "") && !isMonthly(layout);
}

/** Its names are all new, all different, and not those of instruments. */
function mayNamePeople({ columns }: Table, { sets }: Layout): boolean {
  const known = new Set(sets.at(0)?.values);
  const names = columns.find(({ index }) => index === sets.at(0)?.index);
  const isSetType = (cell: Cell) => known.has(cell) || instrumentWords.test(plainWords(textOf(cell)));
  return names !== undefined && distinctShare(names) === 1 && !names.values.some(isSetType);
}

/** A long export runs on into the next sheet or table, without its headings. */
function continuation(table: Table, before: Layout): Layout | null {
  const { date } = before;
  const dates = table.columns.find(({ index }) => index === date?.index);
  const fits =
    table.columns.length > 1 &&
    table.columns.every(({ index }) => before.table.columns.some((column) => column.index === index));
  if (table.header || !dates || !fits || before.recipe.shape !== "rows") return null;
  if (before.table.body.length < 900 && mayNamePeople(table, before)) return null;
  if (shareOf(dates, (cell) => looksLikeDate(cell)) <= 0.6) return null;
  const { header } = before.table;
  const found = {
    ...before.recipe.found,
    ...placeOf(table),
    joinedHeadings: header ? Array.from(header, textOf) : before.recipe.found.joinedHeadings,
  };
  const own = (column: Column) =>
    table.columns
      .filter(({ index }) => index === column.index)
      .map((same) => ({ ...same, heading: column.heading, words: column.words }));
  const statuses = before.recipe.statuses.map((known) => {
    const more = before.table.columns
      .filter(({ heading }) => heading === known.column)
      .flatMap(own)
      .at(0);
    return more ? statusTable(more, statusKindOf(more) ?? "words", { [known.column]: known.values }) : known;
  });
  return {
    ...before,
    table,
    date: dates,
    sets: before.sets.flatMap(own),
    recipe: { ...before.recipe, sheet: table.sheet.name, statuses, found },
  };
}

/** Whether two sheets have a day and a name in common. */
function overlap(one: Layout, other: Layout): boolean {
  const daysOf = ({ table, date }: Layout) =>
    (date ? textsOf(date) : (headingsOf(table.days) ?? [])).flatMap((text) => roughDay(text) ?? []);
  const namesOf = ({ sets, recipe }: Layout) => (recipe.found.across?.columns ?? sets.flatMap(textsOf)).map(nameKey);
  const share = <Key>(of: (layout: Layout) => Key[]) =>
    new Set([...of(one), ...of(other)]).size < new Set(of(one)).size + new Set(of(other)).size;
  return share(daysOf) && share(namesOf);
}

/** The sheets that hold the log. Where none surely does, the likeliest one, with its questions. */
export function chooseLogSheets(
  tables: readonly Table[],
  optionsFor: (table: Table) => Choices,
  cards: Cards,
  task: Task,
): { chosen: Layout[]; stale: Layout[] } {
  const found = tables.map((table) => proposeLog(table, optionsFor(table), cards, task));
  const hasLog = found.some((layout) => likeness(layout, optionsFor(layout.table)) > 1 && isMain(layout));
  const forSets = hasLog ? [] : namedForSets(found);
  const all = found.map((layout) =>
    forSets.includes(layout)
      ? proposeLog(layout.table, optionsFor(layout.table), cards, task, layout.table.sheet.name ?? "")
      : layout,
  );
  const best = Math.max(...all.map((layout) => likeness(layout, optionsFor(layout.table))));
  const likely = all.filter((layout) => likeness(layout, optionsFor(layout.table)) === best);
  if (best < 2)
    return { chosen: [likely.reduce((a, b) => (b.table.body.length > a.table.body.length ? b : a))], stale: [] };

  const main = likely.some(isMain) && optionsFor(tables[0]).sheet === undefined ? likely.filter(isMain) : likely;
  // Earlier months are often hidden, and so are old copies of the visible ones.
  const hidden = all.filter(
    ({ table }) =>
      table.sheet.hidden &&
      main.some((other) => !other.table.sheet.hidden && layoutOf(other.table) === layoutOf(table)),
  );
  const stale = hidden.filter((layout) => !main.includes(layout) && main.some((other) => overlap(layout, other)));
  const isHiddenPart = (layout: Layout) => hidden.includes(layout) && !stale.includes(layout);
  // A month whose heading was retyped is read, or asked about, rather than passed over.
  const isLikeMain = (layout: Layout) =>
    isMain(layout) &&
    layout.table.header !== null &&
    layout.date !== null &&
    guessKind(layout.table) === "log" &&
    main.some(
      ({ table, date }) => table.columns.length === layout.table.columns.length && date?.index === layout.date?.index,
    );
  const chosen: Layout[] = [];
  for (const layout of all) {
    const before = chosen.at(-1);
    const next =
      main.includes(layout) || isHiddenPart(layout) || isLikeMain(layout)
        ? layout
        : before && continuation(layout.table, before);
    if (next) chosen.push(next);
  }
  return { chosen, stale };
}
