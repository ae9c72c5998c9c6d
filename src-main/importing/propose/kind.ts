import type { FileKind } from "../../../src-shared/model/recipe.ts";
import { setTypeLabels } from "../../../src-shared/model/set-type.ts";
import { distinctShare, hasHeading, shareOf, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isOtherDate, rankOf, rolesOf, type Role } from "../vocabulary/headings.ts";
import { isOurs, splitLabel } from "../vocabulary/labels.ts";

/** What a table holds, by its headings. When in doubt it is a log, whose questions are the most useful. */
export function guessKind(table: Table): Exclude<FileKind, "bookings"> {
  const { columns, days } = table;
  if (days.length > 0) return "log";
  const has = (role: Role) => hasHeading(table, role);
  const names = columns.find(({ words }) => rankOf("set", words) > 0);
  const repeatsNames = names !== undefined && distinctShare(names) <= 0.5;
  const isDated = columns.some((column) => {
    if (rankOf("date", column.words) >= 7) return !has("owned") || has("quantity") || repeatsNames;
    const mayBeUse = !has("owned") && !isOtherDate(column.words) && !column.isPersonal;
    return mayBeUse && shareOf(column, (cell) => looksLikeDate(cell)) > 0.2;
  });
  if (isDated) return "log";
  if (has("procedure") && has("set") && !has("owned")) return "cards";
  const describesSets = columns.some(({ words }) => rolesOf(words).some((role) => role in setTypeLabels));
  const isBareList =
    (columns.length === 1 ||
      (has("copy") && columns.some((column) => rankOf("set", column.words) > 0 && distinctShare(column) < 1))) &&
    !columns[0].values.some((cell) => looksLikeDate(splitLabel(cell).value));
  return describesSets || (has("set") && isBareList) ? "sets" : "log";
}

export const familyOf = (kind: FileKind) => (kind === "bookings" ? "log" : kind);

/** The table that says most about the file: of the kind asked for, or else a log before sets, and sets before cards. */
export function leadingTable(tables: Table[], kind: FileKind | undefined): Table {
  const merit = (table: Table) => {
    const guessed = guessKind(table);
    const isPlain = guessed !== "log" || table.days.length > 0 || hasHeading(table, "date");
    const fit = kind ? 4 * Number(guessed === familyOf(kind)) : { log: 3, sets: 2, cards: 1 }[guessed];
    const signs = [table.body.length > 0, !table.sheet.hidden, hasHeading(table, "set"), isOurs(table.sheet)];
    return (isPlain ? 4 * fit : 0) + signs.filter(Boolean).length + 4 * Number(signs[0]);
  };
  return tables.reduce((best, table) => (merit(table) > merit(best) ? table : best));
}
