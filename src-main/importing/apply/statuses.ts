import { EVERY_SITE } from "../../../src-shared/model/reading.ts";
import { OTHER_VALUES, type StatusTable } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Cell, Row } from "../cells/cell.ts";
import { statusIn } from "../values/statuses.ts";
import { isCalledOff } from "../vocabulary/statuses.ts";
import { remembering } from "../vocabulary/words.ts";
import { reasons } from "./fate.ts";
import { Source } from "./source.ts";

/** What a row's statuses, its site and the row rules say of it. */
export interface Verdict {
  /** Why the row is left out, or null where it counts. */
  reason: string | null;
  subtracts?: boolean;
  whereabouts?: NonNullable<StatusTable["whereabouts"]>[string];
}

function lookUp({ ledger, recipe }: Source, { column, tells, values, assumed, whereabouts = {} }: StatusTable) {
  const listed = new Map(Object.keys(values).map((value) => [nameKey(value), value]));
  return remembering((cell: Cell) => {
    const value = listed.get(nameKey(statusIn(cell))) ?? OTHER_VALUES;
    const action = Object.hasOwn(values, value) ? values[value] : "count";
    const key = `${column}\n${nameKey(value)}`;
    const tally = ledger.statuses.get(key) ?? { column, value, action, rows: 0, known: !assumed.includes(value) };
    ledger.statuses.set(key, tally);
    const reason = recipe.kind === "sets" ? reasons.gone : reasons[isCalledOff(value) ? "status" : tells];
    return {
      tally,
      reason: action === "leave-out" ? reason : null,
      subtracts: action === "subtract",
      whereabouts: Object.hasOwn(whereabouts, value) ? whereabouts[value] : undefined,
    };
  });
}

/** Judges each row of data once, and counts the rows of each status, site and rule as it goes. */
export function rowJudge(source: Source): (cells: Row) => Verdict {
  const { sheet, table, recipe, ledger } = source;
  const statuses = table.statuses.flatMap((status) =>
    source.headed([status.column]).map((column) => ({ column, look: lookUp(source, status) })),
  );
  const marked = (
    [
      ["hidden", sheet.hiddenRows],
      ["struck", sheet.struckRows],
    ] as const
  ).filter(([, rows]) => rows.size > 0);
  const sites = source.column("site");
  const siteIn = remembering((cell: Cell) => {
    const name = source.readName(cell);
    const key = typeof name === "string" ? nameKey(name) : "";
    if (typeof name === "string" && !ledger.sites.has(key)) ledger.sites.set(key, { name, rows: 0 });
    return {
      tally: ledger.sites.get(key),
      isWanted: recipe.site === null || recipe.site === EVERY_SITE || key === nameKey(recipe.site),
    };
  });

  return (cells) => {
    const verdict: Verdict = { reason: null, subtracts: false, whereabouts: undefined };
    const site = sites && siteIn(cells[sites.index]);
    for (const { column, look } of statuses) {
      const { tally, reason, subtracts, whereabouts } = look(cells[column.index]);
      if (site?.isWanted !== false) tally.rows++;
      // A scan that was voided tells nothing of its copy.
      if (verdict.reason === null || reason === reasons.status) verdict.reason = reason;
      verdict.subtracts ||= subtracts;
      verdict.whereabouts ??= whereabouts;
    }
    if (site?.tally && verdict.reason === null) site.tally.rows++;
    if (site?.isWanted === false && verdict.reason !== reasons.status) verdict.reason = reasons.site;
    if (verdict.reason !== null) return verdict;
    for (const [rule, rows] of marked) {
      if (!rows.has(source.row)) continue;
      ledger.noteRule(rule, 1, sheet.name);
      if (recipe.rules[rule] === "leave-out") verdict.reason ??= reasons[rule];
    }
    return verdict;
  };
}
