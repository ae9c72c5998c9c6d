import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { having, plainWords } from "../values/words.ts";
import { guessKind } from "../table/kind.ts";
import { layoutOf, shareOf, type Table } from "../table/table.ts";
import { rankOf } from "../table/vocabulary.ts";
import type { Cards } from "./cards.ts";
import { findLayout, type Layout } from "./layout.ts";

const summary = having(
  "summary, pivot\\w*, totals?, overview, dashboard, chart, examples?, instructions, about, assumptions, repairs?, maintenance, orders",
);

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

/** A long export runs on into the next sheet or table, without its headings. */
function continuation(table: Table, before: Layout): Layout | null {
  const { date } = before;
  const dates = table.columns.find(({ index }) => index === date?.index);
  const fits =
    table.columns.length > 1 &&
    table.columns.every(({ index }) => before.table.columns.some((column) => column.index === index));
  if (table.header || !dates || !fits || before.shape !== "rows") return null;
  return shareOf(dates, (cell) => looksLikeDate(cell)) > 0.6 ? { ...before, table } : null;
}

/** The sheets that hold the log. Where none surely does, the likeliest one, with its questions. */
export function chooseLogSheets(
  tables: readonly Table[],
  optionsFor: (table: Table) => ReadOptions,
  cards: Cards,
): Layout[] {
  const all = tables.map((table) => findLayout(table, optionsFor(table), cards));
  const best = Math.max(...all.map((layout) => likeness(layout, optionsFor(layout.table))));
  const likely = all.filter((layout) => likeness(layout, optionsFor(layout.table)) === best);
  if (best < 2) return [likely.reduce((a, b) => (b.table.body.length > a.table.body.length ? b : a))];

  const isMain = ({ table }: Layout) =>
    table.body.length > 0 && !table.sheet.hidden && !summary.test(plainWords(table.sheet.name ?? ""));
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
