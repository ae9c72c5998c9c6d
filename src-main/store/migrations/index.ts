import type { Sql } from "../sql.ts";
import { firstTables } from "./001-first-tables.ts";
import { casesAndDecisions } from "./002-cases-and-decisions.ts";

export interface Migration {
  name: string;
  apply: (sql: Sql) => void;
}

/** A database's format version is the number of these that it has had. Never change one that has been released. */
export const migrations: readonly Migration[] = [
  { name: "first tables", apply: (sql) => void sql.connection.exec(firstTables) },
  { name: "cases and decisions", apply: (sql) => void sql.connection.exec(casesAndDecisions) },
];
