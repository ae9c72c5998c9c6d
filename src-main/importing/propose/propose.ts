import { Cards } from "../../../src-shared/cards.ts";
import type { Notice } from "../../../src-shared/model/notice.ts";
import { EVERY_SHEET, type Question, type ReadOptions } from "../../../src-shared/model/reading.ts";
import { usualRules, type Recipe, type TableRecipe } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { notice, quotedList } from "../../../src-shared/wording/notices.ts";
import { isBlank, type Contents, type Sheet } from "../cells/cell.ts";
import { profileOf } from "../profile/profile.ts";
import { hasHeading, layoutOf, shareOf, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isHeaded } from "../vocabulary/headings.ts";
import { procedureOfSheet, proposeCards } from "./cards.ts";
import { choicesIn, layered, type Choices, type Proposed } from "./choices.ts";
import { orderInHeading, proposeDateOrder, type Dated } from "./date-order.ts";
import { proposeDecimalMark } from "./decimal-mark.ts";
import { familyOf, guessKind, leadingTable } from "./kind.ts";
import { proposeLists } from "./lists.ts";
import type { Layout } from "./log.ts";
import { proposeSets } from "./sets.ts";
import { chooseLogSheets } from "./sheets.ts";
import { findTable, withoutDoubtfulYears } from "./table.ts";

export interface Knowledge {
  cards: Cards;
  /** What was confirmed for the last file of a layout. */
  remembered: (layout: string) => ReadOptions | undefined;
}

export interface Proposal {
  recipe: Recipe;
  /** While there is one, the recipe is not to be applied. */
  questions: Question[];
  doubts: Question[];
  notices: Notice[];
  /** The table whose columns the preview shows. */
  shown: Proposed;
  /** The rules and the like that the user has settled, now or before. */
  choices: Choices;
  /** The part of the recipe that holds for the next file of the layout. What was only assumed is not in it. */
  confirmed: ReadOptions;
}

function sheetsAskedFor(sheets: Sheet[], wanted: string | undefined, skipped: string[] = []): Sheet[] {
  if (wanted === EVERY_SHEET || sheets.at(0)?.name === null) return sheets;
  if (wanted === undefined) return sheets.filter(({ name }) => !skipped.includes(name ?? ""));
  const named = sheets.filter(({ name }) => nameKey(name ?? "") === nameKey(wanted));
  if (named.length > 0) return named;
  throw new Refusal(
    `there is no sheet "${wanted}". The sheets are ${quotedList(sheets.map(({ name }) => name ?? ""))}.`,
  );
}

/** What the given recipe says of a table: its own sheet's part, or else that of a sheet with the same headings. */
function givenFor(table: Table, tables: Table[], given: Recipe | undefined): Choices {
  const fits = (some: Table, { columns }: TableRecipe) =>
    Object.values(columns).every(
      (named) => named === null || some.columns.some(({ heading }) => nameKey(heading) === nameKey(named)),
    );
  const fitsNowhere = (own: TableRecipe) => !tables.some((some) => fits(some, own));
  const own =
    given?.tables.find(({ sheet }) => sheet === table.sheet.name) ?? given?.tables.find((each) => fits(table, each));
  const part = own ?? (given?.tables.every(fitsNowhere) ? given.tables[0] : undefined);
  return given && part ? choicesIn(given, part) : {};
}

function proposeLogSheets(
  tables: Table[],
  choicesFor: (table: Table) => Choices,
  cards: Cards,
  notices: Notice[],
  task: Task,
) {
  const { chosen, stale } = chooseLogSheets(tables, choicesFor, cards, task);
  const hidden = chosen.filter(({ table }) => table.sheet.hidden);
  for (const [some, action] of [
    [stale, "leave-out"],
    [hidden, "count"],
  ] as const) {
    if (some.length > 0)
      notices.push(notice("hidden-sheet", { sheets: some.map(({ recipe }) => recipe.sheet ?? ""), action }));
  }
  const listing = chosen.filter(({ mayList }) => mayList);
  const lists = proposeLists(
    listing.flatMap(({ sets }) => sets),
    notices,
  );
  for (const { recipe } of listing) recipe.found.lists = lists;
  return chosen;
}

function datesOf({ table, date, recipe }: Layout): Dated {
  const { start, end, endDate } = recipe.columns;
  const inHeadings =
    recipe.shape === "days-across" || (recipe.fillDown?.role === "date" && recipe.fillDown.from === "heading");
  const times = table.columns.filter(
    (column) => [start, end, endDate].includes(column.heading) && shareOf(column, (cell) => looksLikeDate(cell)) > 0,
  );
  return {
    table,
    inHeadings,
    columns: [...new Set([date ?? [], times, table.days, inHeadings ? table.columns.slice(0, 2) : []].flat())].filter(
      ({ isPersonal }) => !isPersonal,
    ),
  };
}

/** The only step that guesses. Whatever the options, a recipe or the last file of the layout settle is taken as it is. */
export function propose(
  fileName: string,
  contents: Contents,
  options: ReadOptions,
  { cards, remembered }: Knowledge,
  task: Task,
): Proposal {
  const { recipe: given, ...asked } = options;
  const sheets = sheetsAskedFor(contents.sheets, asked.sheet, given?.skippedSheets).filter(({ head }) =>
    head.some((cells) => !cells.every(isBlank)),
  );
  if (sheets.length === 0)
    throw new Refusal(asked.sheet ? `the sheet "${asked.sheet}" is empty.` : "the file is empty.");
  const named = [asked, ...(given?.tables ?? [])]
    .flatMap(({ columns = {} }) => Object.values(columns))
    .filter((heading) => heading !== null);
  const tables = withoutDoubtfulYears(sheets.map((sheet) => findTable(profileOf(sheet, task), { fileName, named })));

  const askedKind = asked.kind ?? given?.kind ?? (asked.columns?.date || asked.columns?.start ? "log" : undefined);
  const leading = leadingTable(tables, askedKind);
  // Without headings, two files of one width may have nothing else in common.
  const last = (leading.header && !given ? remembered(layoutOf(leading)) : undefined) ?? {};
  const alike = [leading, ...tables.filter((table) => table !== leading && layoutOf(table) === layoutOf(leading))];
  const areCards =
    alike.length > 1 &&
    !hasHeading(leading, "date") &&
    leading.days.length === 0 &&
    alike.every((table) => !table.calendar.month && procedureOfSheet(table));
  const kind =
    askedKind ?? familyOf(last.kind ?? (areCards && guessKind(leading) === "log" ? "cards" : guessKind(leading)));
  const before: Choices = familyOf(last.kind ?? kind) === familyOf(kind) ? last : {};
  const choicesFor = (table: Table): Choices => ({
    ...layered(
      asked,
      given
        ? { ...givenFor(table, tables, given), rules: given.rules, cardOf: given.cardOf }
        : alike.includes(table)
          ? before
          : {},
    ),
    lackedCards: before.useCards === false && asked.useCards === undefined,
  });
  const choices = choicesFor(leading);

  const notices = [...contents.notices];
  const layouts = familyOf(kind) === "log" ? proposeLogSheets(tables, choicesFor, cards, notices, task) : [];
  const parts: Proposed[] =
    kind === "sets"
      ? alike.map((table) => proposeSets(table, choicesFor(table), task))
      : kind === "cards"
        ? (procedureOfSheet(leading) ? tables.filter(procedureOfSheet) : alike).map((table) =>
            proposeCards(table, choicesFor(table), procedureOfSheet(table)),
          )
        : layouts;
  const shown = parts.find(({ picker }) => picker.questions.length > 0) ?? parts[0];
  const { sheet } = shown.table;
  const place = layouts.length > 0 && tables.length > 1 ? `In the sheet "${sheet.name ?? ""}": ` : "";
  const questions = shown.picker.questions.map((each) => ({ ...each, message: place + each.message }));

  const dateHeading = layouts.at(0)?.date;
  const dates = proposeDateOrder(questions.length > 0 ? [] : layouts.map(datesOf), {
    chosen: asked.dateOrder ?? given?.dateOrder ?? undefined,
    heading: orderInHeading(dateHeading?.heading ?? ""),
    remembered: before.dateOrder,
    isContinental: sheet.separator === ";" || isHeaded("continental", dateHeading?.words ?? ""),
  });
  const mark = asked.decimalMark ?? given?.decimalMark;
  // Where commas separate the fields, the decimal mark is a point.
  const usualMark = before.decimalMark ?? (sheet.separator === "," ? "." : undefined);
  const numbers = mark
    ? { mark }
    : proposeDecimalMark(questions.length > 0 ? [] : parts.flatMap((part) => part.numbers), usualMark);
  questions.push(...[dates.question, numbers.question].filter((question) => question !== undefined));

  const recipe: Recipe = {
    version: 1,
    kind,
    encoding: asked.encoding ?? given?.encoding,
    dateOrder: dates.question ? null : dates.order,
    decimalMark: numbers.mark,
    swapDateCells: dates.swapDateCells,
    site: choices.site ?? null,
    rules: { ...usualRules, ...choices.rules },
    cardOf: choices.cardOf ?? {},
    skippedSheets: contents.sheets.flatMap((each) =>
      each.name === null || parts.some(({ table }) => table.sheet === each) ? [] : each.name,
    ),
    addsSheets: asked.sheet === undefined ? (given?.addsSheets ?? false) : asked.sheet === EVERY_SHEET,
    tables: parts.map((part) => part.recipe),
  };
  const some = <Entries extends object>(entries?: Entries) =>
    Object.keys(entries ?? {}).length > 0 ? entries : undefined;
  const confirmed: ReadOptions = {
    kind,
    columns: shown.picker.roles,
    ...(layouts.length > 0 && { shape: shown.recipe.shape, useCards: shown.recipe.useCards }),
    dateOrder: (dates.isCertain ? dates.order : null) ?? before.dateOrder,
    decimalMark: mark ?? before.decimalMark,
    site: choices.site,
    statuses: some(choices.statuses),
    rules: some(choices.rules),
    cardOf: some(choices.cardOf),
  };
  notices.push(...parts.flatMap(({ picker }) => picker.notices), ...(dates.notice ? [dates.notice] : []));
  // As they are after a way through JSON, without the fields that are not set.
  const plain = <Data>(data: Data) => JSON.parse(JSON.stringify(data)) as Data;
  return {
    recipe: plain(recipe),
    questions,
    doubts: shown.doubts ?? [],
    notices,
    shown,
    choices,
    confirmed: plain(confirmed),
  };
}
