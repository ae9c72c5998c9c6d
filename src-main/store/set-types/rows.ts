import type { SetType } from "../../../src-shared/model/set-type.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Sql } from "../sql.ts";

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
  turnaround: "turnaround",
  ownership: "ownership",
  loanFee: "loan_fee",
};

export const fields = Object.keys(columns) as Field[];

const selected = fields.map((field) => `${field === "canCover" ? "covered.name" : `s.${columns[field]}`} AS ${field}`);
const select = `SELECT s.name, ${selected.join(", ")}
  FROM set_types s LEFT JOIN set_types covered ON covered.id = s.can_cover`;

type Row = Omit<SetType, "openDays" | "turnaround"> & { openDays: string | null; turnaround: string | null };

const fromRow = (row: Row): SetType => ({
  ...row,
  openDays: row.openDays === null ? null : (JSON.parse(row.openDays) as number[]),
  turnaround: row.turnaround === null ? null : (JSON.parse(row.turnaround) as SetType["turnaround"]),
});

export const readSetTypes = (sql: Sql): SetType[] =>
  sql
    .all<Row>(`${select} WHERE s.merged_into IS NULL`)
    .map(fromRow)
    .sort((a, b) => compareNames(a.name, b.name));

export const readSetType = (sql: Sql, id: number): SetType => fromRow(sql.all<Row>(`${select} WHERE s.id = ?`, id)[0]);

/** A merged set type gives up its key, so only those that are shown are found. */
export const findSetType = (sql: Sql, name: string): number | undefined =>
  sql.column<number>("SELECT id FROM set_types WHERE key = ?", nameKey(name)).at(0);

export function requireSetType(sql: Sql, name: string): number {
  const id = findSetType(sql, name);
  if (id === undefined) throw new Refusal(`There is no set type "${name}".`);
  return id;
}

/** Today's name for every id, also of the set types that are merged into another. */
export const currentNames = (sql: Sql): Map<number, string> =>
  new Map(
    sql.all<{ id: number; name: string }>("SELECT id, name FROM set_type_names").map(({ id, name }) => [id, name]),
  );

export const idsByKey = (sql: Sql): Map<string, number> =>
  new Map(sql.all<{ key: string; id: number }>("SELECT key, id FROM set_types").map(({ key, id }) => [key, id]));

/** For each merged set type, the one that shows it. */
export const readMergedInto = (sql: Sql): Map<number, number> =>
  new Map(
    sql
      .all<{ id: number; whole: number }>(
        "SELECT id, merged_into AS whole FROM set_types WHERE merged_into IS NOT NULL",
      )
      .map(({ id, whole }) => [id, whole]),
  );

/** The set type that shows this one: itself, unless it is merged. */
export const currentId = (sql: Sql, id: number): number =>
  sql.column<number>("SELECT current_id FROM set_type_names WHERE id = ?", id)[0];

/** A set type's own id, and then those of all that are merged into it. */
export const partsOf = (sql: Sql, id: number): number[] => [
  id,
  ...sql.column<number>("SELECT id FROM set_types WHERE merged_into = ? ORDER BY id", id),
];

export const addSetType = (sql: Sql, name: string): number =>
  sql.insert("INSERT INTO set_types (key, name) VALUES (?, ?)", nameKey(name), name);

/** For a set type that a user names by hand. It then outlasts the undoing of any import. */
export function adoptSetType(sql: Sql, name: string): number {
  const id = findSetType(sql, name) ?? addSetType(sql, name);
  sql.run("UPDATE set_types SET by_hand = 1 WHERE id = ?", id);
  return id;
}

/** A field's value as its column holds it. */
export function toColumn(sql: Sql, id: number, field: Field, value: SetType[Field]): unknown {
  if (typeof value === "object" && value !== null) return JSON.stringify(value);
  if (field !== "canCover" || typeof value !== "string") return value;
  const covered = findSetType(sql, value);
  if (covered !== undefined) return covered;
  throw new Refusal(`"${readSetType(sql, id).name}" cannot cover "${value}": there is no such set type.`);
}

const update = `UPDATE set_types SET ${fields.map((field) => `${columns[field]} = ?`).join(", ")} WHERE id = ?`;

export function writeColumns(sql: Sql, id: number, valueOf: (field: Field) => unknown): void {
  sql.run(update, ...fields.map(valueOf), id);
}

/** Deletes the set types that no import names and no user has worked on, in any of their parts. */
export function sweepSetTypes(sql: Sql): void {
  sql.run(`DELETE FROM set_types WHERE merged_into IS NULL AND id NOT IN (
    SELECT coalesce(merged_into, id) FROM set_types s
    WHERE by_hand OR EXISTS (SELECT 1 FROM imported_set_types WHERE set_id = s.id))`);
}
