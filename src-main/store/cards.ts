import { isDeepStrictEqual } from "node:util";
import { counted } from "../../src-shared/format.ts";
import { limits } from "../../src-shared/limits.ts";
import type { CardName } from "../../src-shared/model/records.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { mergedName, readMergeMap } from "./set-types/old-names.ts";
import { adoptSetType } from "./set-types/rows.ts";
import { enterShape } from "./shapes.ts";
import type { Sql } from "./sql.ts";

// Each import lays a new version over a card, and the latest counts.

const keyOf = ({ procedure, surgeon }: CardName) =>
  surgeon === undefined ? nameKey(procedure) : `${nameKey(procedure)}\n${nameKey(surgeon)}`;

const titleOf = ({ procedure, surgeon }: CardName) =>
  `"${procedure}"${surgeon === undefined ? "" : ` for "${surgeon}"`}`;

const current = "SELECT max(id) FROM cards GROUP BY key";
const beforeRemoval = `SELECT max(id) FROM cards WHERE NOT removed
  AND key IN (SELECT key FROM cards WHERE removed AND id IN (${current})) GROUP BY key`;

interface Row extends Pick<CardLine, "procedure" | "set" | "quantity"> {
  surgeon: string | null;
  hold: number;
  opened: number | null;
}

/** `set` is the expression that names each line's set type. Lines that come to share a name add up. */
const readLines = (sql: Sql, cards: string, set: string): CardLine[] =>
  sql
    .all<Row>(
      `SELECT procedure, ${set} AS "set", sum(quantity) AS quantity, surgeon, hold, max(opened) AS opened
        FROM card_lines JOIN cards c ON c.id = card_id JOIN set_type_names s ON s.id = set_id
        WHERE card_id IN (${cards}) GROUP BY c.key, 2, hold ORDER BY c.key, 2, hold`,
    )
    .map(({ surgeon, hold, opened, ...line }) => ({
      ...line,
      ...(surgeon !== null && { surgeon }),
      ...(hold === 1 && { hold: true }),
      ...(opened !== null && { opened }),
    }));

const inOrder = (a: CardLine, b: CardLine) =>
  compareNames(a.procedure, b.procedure) ||
  compareNames(a.surgeon ?? "", b.surgeon ?? "") ||
  compareNames(a.set, b.set);

export const readCards = (sql: Sql): CardLine[] => readLines(sql, current, "s.name").sort(inOrder);

/** Each set type is named by its id, also where it is merged into another. */
export const readCardsById = (sql: Sql): CardLine[] => readLines(sql, current, "CAST(set_id AS TEXT)");

export const readRemovedCards = (sql: Sql): CardLine[] => readLines(sql, beforeRemoval, "s.name").sort(inOrder);

export const countProcedures = (sql: Sql): number =>
  new Set(
    sql
      .column<string>(`SELECT key FROM cards WHERE id IN (${current}) AND id IN (SELECT card_id FROM card_lines)`)
      .map((key) => key.split("\n")[0]),
  ).size;

/** The lines of several cards files. Of two cards for one procedure and surgeon, the later counts. */
export function latestCards(lists: readonly (readonly CardLine[])[]): CardLine[] {
  return [...new Map(lists.flatMap((lines) => [...Map.groupBy(lines, keyOf)])).values()].flat();
}

interface StoredLine {
  id: number;
  quantity: number;
  hold: number;
  opened: number | null;
}

/** A card's lines as they are stored: one for each set type that is opened, and one for each that is held. */
function storedLines(card: readonly CardLine[], idOf: (set: string) => number): StoredLine[] {
  const lines = new Map<string, StoredLine>();
  for (const { set, quantity, hold = false, opened = null } of card) {
    const id = idOf(set);
    const line = lines.get(`${id} ${hold}`) ?? { id, quantity: 0, hold: Number(hold), opened: hold ? opened : null };
    lines.set(`${id} ${hold}`, line);
    line.quantity += quantity;
    if (line.quantity > limits.usesPerDay)
      throw new Refusal(
        `The card of ${titleOf(card[0])} takes more than ${counted(limits.usesPerDay, "set")} of "${set}".`,
      );
  }
  return [...lines.values()].sort((a, b) => a.id - b.id || a.hold - b.hold);
}

/** With no lines, the version marks the card as removed. */
function layVersion(sql: Sql, name: CardName, lines: readonly StoredLine[], importId: number | null): void {
  const cardId = sql.insert(
    "INSERT INTO cards (key, procedure, surgeon, import_id, removed) VALUES (?, ?, ?, ?, ?)",
    ...[keyOf(name), name.procedure, name.surgeon ?? null, importId, Number(lines.length === 0)],
  );
  for (const line of lines)
    sql.run("INSERT INTO card_lines VALUES (:cardId, :id, :quantity, :hold, :opened)", { cardId, ...line });
}

const latestVersion = (sql: Sql, name: CardName) =>
  sql
    .all<{ id: number; importId: number | null; removed: number }>(
      "SELECT id, import_id AS importId, removed FROM cards WHERE key = ? ORDER BY id DESC LIMIT 1",
      keyOf(name),
    )
    .at(0);

/** Returns the number of cards. */
export function importCards(
  sql: Sql,
  importId: number,
  lines: readonly CardLine[],
  idOf: (set: string) => number,
): number {
  const cards = Map.groupBy(lines, keyOf);
  const alike = enterShape(sql, importId, "cards", [...cards.keys()]);
  const select = "SELECT set_id AS id, quantity, hold, opened FROM card_lines WHERE card_id = ? ORDER BY set_id, hold";
  for (const card of cards.values()) {
    const [stored, latest] = [storedLines(card, idOf), latestVersion(sql, card[0])];
    const isRepeat = latest && alike.has(latest.importId) && isDeepStrictEqual(sql.all(select, latest.id), stored);
    if (!isRepeat) layVersion(sql, card[0], stored, importId);
  }
  return cards.size;
}

export function undoCards(sql: Sql, importId: number, heir: number | undefined): void {
  const inherit = `UPDATE cards SET import_id = :heir
    WHERE import_id = :importId AND key NOT IN (SELECT key FROM cards WHERE import_id = :heir)`;
  if (heir !== undefined) sql.run(inherit, { importId, heir });
  sql.run("DELETE FROM cards WHERE import_id = ?", importId);
}

/** What a user enters stands, whichever earlier import is undone. */
function enterCard(sql: Sql, card: readonly CardLine[]): void {
  const merges = readMergeMap(sql);
  const lines = storedLines(card, (set) => adoptSetType(sql, mergedName(merges, set)));
  sql.run("DELETE FROM cards WHERE key = ?", keyOf(card[0]));
  layVersion(sql, card[0], lines, null);
}

/** With no lines, removes the card. */
export function saveCard(sql: Sql, name: CardName, lines: readonly Omit<CardLine, "procedure">[]): string | null {
  if (lines.length === 0) {
    if (latestVersion(sql, name)?.removed !== 0) return null;
    layVersion(sql, name, [], null);
    return `Removed the preference card of ${titleOf(name)}.`;
  }
  enterCard(
    sql,
    lines.map((line) => ({ ...line, procedure: name.procedure, surgeon: name.surgeon })),
  );
  return `Saved the preference card of ${titleOf(name)}, with ${counted(lines.length, "line")}.`;
}

export function restoreCard(sql: Sql, name: CardName): string {
  if (!readRemovedCards(sql).some((line) => keyOf(line) === keyOf(name)))
    throw new Refusal(`There is no removed preference card of ${titleOf(name)}.`);
  sql.run("DELETE FROM cards WHERE key = ? AND removed", keyOf(name));
  return `Brought back the preference card of ${titleOf(name)}.`;
}
