import { limits } from "../../../src-shared/limits.ts";
import { EVERY_SHEET } from "../../../src-shared/model/reading.ts";
import type { Recipe, TableRecipe } from "../../../src-shared/model/recipe.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import { Uses, type Part } from "../apply/uses.ts";
import { sheetNames } from "../vocabulary/labels.ts";
import { siteWords } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import type { Findings } from "./findings.ts";

// Sheets of one layout may be rooms or sites, which add up. A copy, or the same use in another shape, does not.

/** For each part, its pairs of a day and a name that have use, how many earlier parts have too, and how many with the same count. */
function overlapsOf(uses: Uses, parts: readonly Part[]) {
  const [days, names, quantities] = [uses.column("day"), uses.column("name"), uses.column("quantity")];
  const earlier = new Map<number, number>();
  return parts.map(({ table, first }, at) => {
    const own = new Map<number, number>();
    for (let use = first; use < (parts.at(at + 1)?.first ?? uses.length); use++) {
      const key = days[use] * limits.setTypes + names[use];
      if (days[use] !== NONE && quantities[use] > 0) own.set(key, (own.get(key) ?? 0) + quantities[use]);
    }
    const overlap = { table, entries: own.size, shared: 0, alike: 0 };
    for (const [key, count] of own) {
      const before = earlier.get(key) ?? 0;
      overlap.shared += Number(before > 0);
      overlap.alike += Number(before === count);
      earlier.set(key, before + count);
    }
    return overlap;
  });
}

const isAhead = ({ sheet }: TableRecipe) => sheetNames.ahead.test(plainWords(sheet ?? ""));

function doubtAbout(
  { table, entries, shared, alike }: ReturnType<typeof overlapsOf>[number],
  first: TableRecipe,
): string | null {
  if (table.shape === first.shape && Boolean(table.columns.quantity) !== Boolean(first.columns.quantity))
    return "has other columns than the first, and may be no part of the log";
  if (isAhead(table) !== isAhead(first))
    return "and the first may not both be use, as one is named for what is to come";
  const isCopy =
    table.shape !== first.shape || (alike === shared && shared > Math.min(entries, 4) / 2) || alike > 0.8 * entries;
  return shared > 0 && isCopy
    ? "has days and set types that an earlier sheet has too, so the same uses might count twice"
    : null;
}

export function checkOverlap(
  uses: Uses,
  { tables, addsSheets }: Recipe,
  { notices, questions, doubts }: Findings,
): void {
  if (uses.parts.length < 2) return;
  const sheets = overlapsOf(
    uses,
    uses.parts.filter(({ table }, at) => at === 0 || table !== uses.parts[at - 1].table),
  );
  const blocks = sheets.length < uses.parts.length ? overlapsOf(uses, uses.parts) : sheets;
  const [inSheets, inBlocks] = [sheets, blocks].map((parts) => sumOf(parts, ({ shared }) => shared));
  if (inBlocks > inSheets) notices.push(notice("blocks-added", {}));
  const added = sheets.filter(({ shared }) => shared > 0).map(({ table }) => table.sheet ?? "");
  if (inSheets > 0) notices.push(notice("sheets-added", { counts: inSheets, sheets: added }));

  const doubtful = sheets.find((sheet) => doubtAbout(sheet, tables[0]));
  const sites = tables.map(({ sheet }) => sheet ?? "").filter((sheet) => siteWords.test(plainWords(sheet)));
  if (addsSheets) return;
  const choices = [
    ...tables.map(({ sheet }) => ({ label: `Only "${sheet ?? ""}"`, options: { sheet: sheet ?? "" } })),
    { label: "Add up all sheets", options: { sheet: EVERY_SHEET } },
  ];
  const ask = (doubt: string) => ({
    message: `${doubt}. Choose one sheet, or "${EVERY_SHEET}" to add them all up.`,
    flag: "--sheet NAME",
    choices,
  });
  if (doubtful)
    questions.push(ask(`The sheet "${doubtful.table.sheet ?? ""}" ${doubtAbout(doubtful, tables[0]) ?? ""}`));
  else if (sites.length > 1) {
    notices.push(notice("sites-pooled", { sites }));
    doubts.push(ask("The sheets are named for sites, and sites that keep their own sets need a plan each"));
  }
}
