import { migrations } from "../migrations/index.ts";
import { Sql } from "../sql.ts";
import { Store } from "../store.ts";
import { migrate } from "./format.ts";

/** A store that is never written to disk: an empty one, or a copy of another. */
export function storeInMemory(original?: Store): Store {
  const sql = new Sql(original?.read(({ connection }) => connection.serialize()) ?? ":memory:");
  migrate(sql, migrations);
  return new Store(sql, migrations);
}
