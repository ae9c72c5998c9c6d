import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Task } from "../../../src-shared/task.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { looksLikeDate, monthOf } from "../values/date-spellings.ts";
import { exactly, having, plainWords } from "../values/words.ts";
import { guessKind } from "../table/kind.ts";
import { distinctShare, layoutOf, shareOf, type Table } from "../table/table.ts";
import { instrumentWords, rankOf } from "../table/vocabulary.ts";
import type { Cards } from "./cards.ts";
import { findLayout, type Layout } from "./layout.ts";

const summary =
  having(`summary, pivot\\w*, overview, dashboard, chart, examples?, instructions, about, assumptions, repairs?,
  maintenance, orders, cancell?(ed|ations), void(s|ed), (by|per) (month|week|quarter), zusammenfassung, ubersicht, synthese, recap\\w*, resumen, riepilogo,
  overzicht`);

/** "Total Knee" and "Hernia Repair" are no summaries. */
function isSummaryName(name: string): boolean {
  const words = plainWords(name);
  const isSurgery = instrumentWords.test(words) && !/\b(set|tray|kit|instrument)s?\b/.test(words);
  if (isSurgery && / (repair|total)$/.test(words)) return false;
  return summary.test(words) || /\btotals\b|\btotal$|^total (by|per|for|uses?|usage)\b/.test(words);
}

/** Its dates are one day of several months, which is how Excel keeps "Feb-26". */
function isMonthly({ table, date }: Layout): boolean {
  const cells = table.daysAcross ? (table.header ?? []) : (date?.values ?? []);
  const days = new Set(cells.flatMap((cell) => (typeof cell === "object" && cell.kind === "date" ? cell.text : [])));
  return days.size > 1 && [...days].every((day) => day.endsWith("-01"));
}

const otherSheetName =
  exactly(`(sheet|tabelle|feuil|hoja|foglio|blad|table|page|or|op|room|theatre|saal|week|wk|kw|q|fy) ?\\d*,
  \\d+( \\d+)*, dr .*, data, log`);

const notASetType = exactly("ortho(pa?edics?)?, spine, vascular, dental, .*\\b(log|usage|tally|report)\\b.*");

/** Sheets of one layout that have dates but no names may each be named for a set type. */
function namedForSets(layouts: readonly Layout[]): Layout[] {
  const nameOf = ({ table }: Layout) => plainWords(table.sheet.name ?? "");
  const isInstrument = (layout: Layout) => instrumentWords.test(nameOf(layout)) && !notASetType.test(nameOf(layout));
  const unnamed = layouts.filter(
    ({ table, date, sets, groups, usesCards }) =>
      date && sets.length === 0 && !groups.set && !usesCards && table.header && !isSummaryName(table.sheet.name ?? ""),
  );
  const isCaseLog = ({ table }: Layout) => table.columns.some(({ words }) => rankOf("procedure", words) > 0);
  const isOther = (layout: Layout) =>
    layout.table.body.length > 0 &&
    !isInstrument(layout) &&
    (otherSheetName.test(nameOf(layout)) || nameOf(layout).split(" ").some(monthOf));
  if (unnamed.length < 2 || unnamed.some(isCaseLog) || unnamed.some(isOther)) return [];
  // Rooms, sites and surgeons name sheets too.
  return unnamed.filter(isInstrument).length >= 0.3 * unnamed.length ? unnamed : [];
}

/** How surely a sheet is a log: 3 where its headings say so, 2 where its values do, 1 for some signs, 0 for none. */
function likeness(layout: Layout, options: ReadOptions): number {
  const { table, date, sets, groups, shape, choices } = layout;
  if (guessKind(table) !== "log" && !options.columns?.date) return 0;
  const hasDates = shape === "days-across" || date !== null || groups.date !== null;
  const hasNames = sets.length > 0 || groups.set !== null;
  if (!hasDates || !hasNames) return hasDates || hasNames || choices.some(({ heading }) => heading) ? 1 : 0;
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
  if (table.header || !dates || !fits || before.shape !== "rows") return null;
  if (before.table.body.length < 900 && mayNamePeople(table, before)) return null;
  return shareOf(dates, (cell) => looksLikeDate(cell)) > 0.6 ? { ...before, table } : null;
}

/** The sheets that hold the log. Where none surely does, the likeliest one, with its questions. */
export function chooseLogSheets(
  tables: readonly Table[],
  optionsFor: (table: Table) => ReadOptions,
  cards: Cards,
  task: Task,
): Layout[] {
  const found = tables.map((table) => findLayout(table, optionsFor(table), cards, task));
  const hasLog = found.some((layout) => likeness(layout, optionsFor(layout.table)) > 1 && isMain(layout));
  const forSets = hasLog ? [] : namedForSets(found);
  const all = found.map((layout) =>
    forSets.includes(layout) ? findLayout(layout.table, optionsFor(layout.table), cards, task, true) : layout,
  );
  const best = Math.max(...all.map((layout) => likeness(layout, optionsFor(layout.table))));
  const likely = all.filter((layout) => likeness(layout, optionsFor(layout.table)) === best);
  if (best < 2) return [likely.reduce((a, b) => (b.table.body.length > a.table.body.length ? b : a))];

  const main = likely.some(isMain) && optionsFor(tables[0]).sheet === undefined ? likely.filter(isMain) : likely;
  // Earlier months are often hidden.
  const isHiddenPart = ({ table }: Layout) =>
    table.sheet.hidden && main.some((other) => layoutOf(other.table) === layoutOf(table));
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
  return chosen;
}
