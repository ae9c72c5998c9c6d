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
export function toColumn(sql: Sql, id: number, field: Field, value: SetType[Field]): unknown {
  if (typeof value === "object" && value !== null) return JSON.stringify(value);
  if (field !== "canCover" || typeof value !== "string") return value;
  const covered = findSetType(sql, value);
  if (covered !== undefined) return covered;
  throw new Refusal(`"${readSetType(sql, id).name}" cannot cover "${value}": there is no such set type.`);
}

export const readColumn = (sql: Sql, id: number, field: Field): unknown =>
  sql.column(`SELECT ${columns[field]} FROM set_types WHERE id = ?`, id)[0];

export const writeColumn = (sql: Sql, id: number, field: Field, value: unknown) =>
  sql.run(`UPDATE set_types SET ${columns[field]} = ? WHERE id = ?`, value, id);
