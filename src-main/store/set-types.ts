import type { SetType } from "../../src-shared/model/set-type.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import type { Sql } from "./sql.ts";

export type Field = Exclude<keyof SetType, "name">;

const columns: Record<Field, string> = {
  specialty: "specialty",
  owned: "owned",
  outOfService: "out_of_service",
  minimum: "minimum",
  price: "price",
  lifeYears: "life_years",
  upkeepPerYear: "upkeep_per_year",
  shortageCost: "shortage_cost",
  target: "target",
  daysAway: "days_away",
  openDays: "open_days",
  canCover: "can_cover",
  substitutionCost: "substitution_cost",
};

export const fields = Object.keys(columns) as Field[];

const selected = fields.map((field) => `${field === "canCover" ? "covered.name" : `s.${columns[field]}`} AS ${field}`);
const select = `SELECT s.name, ${selected.join(", ")}
  FROM set_types s LEFT JOIN set_types covered ON covered.id = s.can_cover`;

type Row = Omit<SetType, "openDays"> & { openDays: string | null };

const fromRow = (row: Row): SetType => ({
  ...row,
  openDays: row.openDays === null ? null : (JSON.parse(row.openDays) as number[]),
});

export const readSetTypes = (sql: Sql): SetType[] =>
  sql
    .all<Row>(select)
    .map(fromRow)
    .sort((a, b) => compareNames(a.name, b.name));

export const readSetType = (sql: Sql, id: number): SetType => fromRow(sql.all<Row>(`${select} WHERE s.id = ?`, id)[0]);

export const findSetType = (sql: Sql, name: string): number | undefined =>
  sql.column<number>("SELECT id FROM set_types WHERE key = ?", nameKey(name)).at(0);

export function requireSetType(sql: Sql, name: string): number {
  const id = findSetType(sql, name);
  if (id === undefined) throw new Refusal(`There is no set type "${name}".`);
  return id;
}

export const addSetType = (sql: Sql, name: string): number =>
  sql.insert("INSERT INTO set_types (key, name) VALUES (?, ?)", nameKey(name), name);

/** For a set type that a user names by hand. It then outlasts the undoing of any import. */
export function adoptSetType(sql: Sql, name: string): number {
  const id = findSetType(sql, name) ?? addSetType(sql, name);
  sql.run("UPDATE set_types SET by_hand = 1 WHERE id = ?", id);
  return id;
}

/** A field's value as its column holds it. */
function toColumn(sql: Sql, id: number, field: Field, value: SetType[Field]): unknown {
  if (Array.isArray(value)) return JSON.stringify(value);
  if (field !== "canCover" || typeof value !== "string") return value;
  const covered = findSetType(sql, value);
  if (covered !== undefined) return covered;
  throw new Refusal(`"${readSetType(sql, id).name}" cannot cover "${value}": there is no such set type.`);
}

const writeColumn = (sql: Sql, id: number, field: Field, value: unknown) =>
  sql.run(`UPDATE set_types SET ${columns[field]} = ? WHERE id = ?`, value, id);

/** What a user enters stands, whichever earlier import is undone. */
export function enterField(sql: Sql, id: number, field: Field, value: SetType[Field]): void {
  writeColumn(sql, id, field, toColumn(sql, id, field, value));
  sql.run("DELETE FROM replaced_fields WHERE set_id = ? AND field = ?", id, field);
  sql.run("UPDATE set_types SET by_hand = 1 WHERE id = ?", id);
  if (field === "canCover" && typeof value === "string") adoptSetType(sql, value);
}

export function importField(sql: Sql, importId: number, id: number, field: Field, value: SetType[Field]): void {
  const keep = `INSERT OR IGNORE INTO replaced_fields SELECT id, ?, ?, ${columns[field]} FROM set_types WHERE id = ?`;
  sql.run(keep, field, importId, id);
  writeColumn(sql, id, field, toColumn(sql, id, field, value));
}

/** Puts back what an import wrote over. Where a later import wrote again, that one inherits the old value. */
export function undoFields(sql: Sql, importId: number): void {
  const replaced = sql.all<{ id: number; field: Field; value: unknown }>(
    "DELETE FROM replaced_fields WHERE import_id = ? RETURNING set_id AS id, field, value",
    importId,
  );
  for (const { id, field, value } of replaced) {
    const inherited = sql.run(
      `UPDATE replaced_fields SET value = :value WHERE set_id = :id AND field = :field AND import_id =
        (SELECT min(import_id) FROM replaced_fields WHERE set_id = :id AND field = :field AND import_id > :importId)`,
      { id, field, value, importId },
    );
    if (inherited > 0) continue;
    const linkIsGone = field === "canCover" && sql.all("SELECT 1 FROM set_types WHERE id = ?", value).length === 0;
    writeColumn(sql, id, field, linkIsGone || (field === "canCover" && value === id) ? null : value);
  }
}
