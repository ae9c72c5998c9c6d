import type { Found } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { filledColumns, isBlank, sameCells, textOf, type Row } from "../cells/cell.ts";
import type { Profile } from "../profile/profile.ts";
import { columnsOf, distinctShare, type Column, type Table } from "../profile/table.ts";
import { calendarIn, looksLikeDate, type Calendar } from "../values/date-spellings.ts";
import { dayColumns } from "../values/headings.ts";
import { headingWords, isFamiliar, isPersonal, rankOf } from "../vocabulary/headings.ts";
import { isNote, mentionsTotal } from "../vocabulary/labels.ts";
import { findHeaderRow, joinHeadings } from "./header-row.ts";
import { withSpansJoined } from "./spanning-headings.ts";

/** Totals by set type often stand to the right of a log, beyond an empty column. */
function withoutSideSummary(columns: Column[]): Column[] {
  const has = (some: Column[], role: "date" | "set") => some.some(({ words }) => rankOf(role, words) > 0);
  const gap = columns.findLastIndex(({ index }, at) => at > 0 && index > columns[at - 1].index + 1);
  if (gap < 0) return columns;
  const [log, side] = [columns.slice(0, gap), columns.slice(gap)];
  const isShorter = side.every(({ values }) => log.some((column) => values.length < 0.8 * column.values.length));
  const listsOnce = side.some((column) => has([column], "set") && distinctShare(column) === 1);
  return has(log, "date") && has(log, "set") && listsOnce && isShorter && !has(side, "date") ? log : columns;
}

function commonestLength(rows: readonly Row[]): number {
  const groups = [...Map.groupBy(rows, (cells) => cells.length)];
  return groups.sort(([a, withA], [b, withB]) => withB.length - withA.length || a - b).at(0)?.[0] ?? 0;
}

/** A row of headings, as far as its words alone can tell. */
function isHeadingsRow(cells: Row = []): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  const familiar = filled.filter((cell) => isFamiliar(headingWords(textOf(cell))));
  return (
    familiar.length > Math.max(1, filled.length / 2) && !filled.some((cell) => /[\d:]/.test(textOf(cell).slice(0, -1)))
  );
}

export interface Placing {
  fileName: string;
  /** The headings that the user asked for, which show where the headings are. */
  named: readonly string[];
}

export function findTable(profile: Profile, { fileName, named }: Placing): Table {
  const { sheet, sample } = profile;
  function calendarAbove(index: number): Calendar {
    const titles = sheet.head.slice(0, index).map((cells) => cells.map(textOf).join(" "));
    return calendarIn([sheet.name ?? "", ...titles.reverse(), fileName.replace(/^.*[\\/]/, "")]);
  }
  const head = withSpansJoined(sheet.head, calendarAbove);
  const found = findHeaderRow(head, new Set(named.map(nameKey)));
  const joined = found && !found.daysAcross ? joinHeadings(head[found.index], head.at(found.index + 1) ?? []) : null;
  const header = found && (joined ?? head[found.index]);
  const isData = (cells: Row) =>
    cells.some((cell) => looksLikeDate(cell)) && filledColumns(cells).length > 1 && !isNote(cells);
  const firstRow = 1 + (found ? found.index + (joined ? 2 : 1) : Math.max(0, head.findIndex(isData)));

  const isAside = (cells: Row) => isNote(cells) || (header !== null && sameCells(cells, header));
  const body = sample.flatMap(({ row, cells }) => (row < firstRow || isAside(cells) ? [] : [cells]));
  const days = new Set(found?.daysAcross ? dayColumns(header ?? []) : []);
  const columns = withoutSideSummary(columnsOf(profile, header, firstRow, body));
  // Where a record takes two lines, each column has two headings, and either may be a patient's.
  const others = found ? [firstRow - 3, firstRow - 1].map((index) => sheet.head[index]).filter(isHeadingsRow) : [];
  for (const column of columns)
    column.isPersonal ||= others.some((cells) => isPersonal(headingWords(textOf(cells[column.index]))));
  const usualLength = () => commonestLength(body.filter((cells) => !cells.some(mentionsTotal)));
  return {
    sheet,
    header,
    firstRow,
    columns: columns.filter(({ index }) => !days.has(index)),
    days: columns.filter(({ index }) => days.has(index)),
    body,
    width: sheet.separator === null || days.size > 0 ? undefined : (header?.length ?? usualLength()),
    calendar: calendarAbove(found?.index ?? firstRow - 1),
  };
}

/** Sheets from July to June under one year, as in "FY 2026", run into another, and nothing says which half has it. */
export function withoutDoubtfulYears(tables: Table[]): Table[] {
  const turnsYear = tables.slice(1).some(({ calendar }, at) => {
    const before = tables[at].calendar;
    return before.month === 12 && calendar.month === 1 && before.year === calendar.year;
  });
  if (!turnsYear) return tables;
  return tables.map((table) => {
    const { year } = calendarIn([table.sheet.name ?? ""]);
    return { ...table, calendar: { ...table.calendar, year } };
  });
}

/** The part of a table's recipe that says where it stands. */
export function placeOf({ sheet, header, firstRow, width }: Table): Found {
  const joinedHeadings = header && header !== sheet.head[firstRow - 2] ? Array.from(header, textOf) : undefined;
  return { firstRow, hasHeadings: header !== null, joinedHeadings, width };
}
