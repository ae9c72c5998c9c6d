import { counted } from "../../src-shared/format.ts";
import { limits } from "../../src-shared/limits.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { mergedName, readMergeMap } from "./merges.ts";
import { adoptSetType } from "./set-types.ts";
import type { Sql } from "./sql.ts";

const isCurrent = "card_id IN (SELECT max(id) FROM cards GROUP BY key)";
const sumOnConflict = "ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity";

export const readCards = (sql: Sql): CardLine[] =>
  sql
    .all<CardLine>(
      `SELECT procedure, name AS "set", quantity FROM card_lines
        JOIN cards ON cards.id = card_id JOIN set_types ON set_types.id = set_id WHERE ${isCurrent}`,
    )
    .sort((a, b) => compareNames(a.procedure, b.procedure) || compareNames(a.set, b.set));

export const countProcedures = (sql: Sql): number =>
  sql.column<number>(`SELECT count(DISTINCT card_id) FROM card_lines WHERE ${isCurrent}`)[0];

/** Lays a new card over any earlier one, for each procedure that the lines name. Returns the number of cards. */
export function writeCards(
  sql: Sql,
  lines: readonly CardLine[],
  importId: number | null,
  idOf: (set: string) => number,
): number {
  const cards = Map.groupBy(lines, ({ procedure }) => nameKey(procedure));
  for (const [key, card] of cards) {
    const { procedure } = card[0];
    const id = sql.insert("INSERT INTO cards (key, procedure, import_id) VALUES (?, ?, ?)", key, procedure, importId);
    for (const { set, quantity } of card) {
      const insert = `INSERT INTO card_lines VALUES (?, ?, ?) ${sumOnConflict} RETURNING quantity`;
      if (sql.column<number>(insert, id, idOf(set), quantity)[0] > limits.usesPerDay)
        throw new Refusal(
          `The card of "${procedure}" takes more than ${counted(limits.usesPerDay, "set")} of "${set}".`,
        );
    }
  }
  return cards.size;
}

export function saveCard(sql: Sql, procedure: string, lines: readonly Omit<CardLine, "procedure">[]): string | null {
  const existed = sql.run("DELETE FROM cards WHERE key = ?", nameKey(procedure)) > 0;
  if (lines.length === 0) return existed ? `Removed the preference card of "${procedure}".` : null;
  const merges = readMergeMap(sql);
  const card = lines.map((line) => ({ ...line, procedure }));
  writeCards(sql, card, null, (set) => adoptSetType(sql, mergedName(merges, set)));
  return `Saved the preference card of "${procedure}", with ${counted(lines.length, "line")}.`;
}

export function undoCards(sql: Sql, importId: number): void {
  sql.run("DELETE FROM cards WHERE import_id = ?", importId);
}

export function mergeCardLines(sql: Sql, sourceId: number, targetId: number): void {
  const copy = `INSERT INTO card_lines SELECT card_id, ?, quantity FROM card_lines WHERE set_id = ? ${sumOnConflict}`;
  sql.run(copy, targetId, sourceId);
}
