import type { FileKind } from "../../../src-shared/model/reading.ts";
import { setTypeLabels } from "../../../src-shared/model/set-type.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { splitLabel } from "./asides.ts";
import { distinctShare, shareOf, type Table } from "./table.ts";
import { isOtherDate, isPersonal, rankOf, rolesOf, type Role } from "./vocabulary.ts";

/** What a table holds, by its headings. When in doubt it is a log, whose questions are the most useful. */
export function guessKind({ columns, daysAcross }: Table): Exclude<FileKind, "bookings"> {
  if (daysAcross) return "log";
  const has = (role: Role) => columns.some(({ words }) => rankOf(role, words) > 0);
  const names = columns.find(({ words }) => rankOf("set", words) > 0);
  const repeatsNames = names !== undefined && distinctShare(names) <= 0.5;
  const isDated = columns.some((column) => {
    if (rankOf("date", column.words) >= 7) return !has("owned") || has("quantity") || repeatsNames;
    const mayBeUse = !has("owned") && !isOtherDate(column.words) && !isPersonal(column.words);
    return mayBeUse && shareOf(column, (cell) => looksLikeDate(cell)) > 0.2;
  });
  if (isDated) return "log";
  if (has("procedure") && has("set") && !has("owned")) return "cards";
  const describesSets = columns.some(({ words }) => rolesOf(words).some((role) => role in setTypeLabels));
  const isBareList = columns.length === 1 && !columns[0].values.some((cell) => looksLikeDate(splitLabel(cell).value));
  return describesSets || (has("set") && isBareList) ? "sets" : "log";
}
