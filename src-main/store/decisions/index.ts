import type { Decisions, Order } from "../../../src-shared/model/decisions.ts";
import type { OpenOrder } from "../../../src-shared/model/hospital.ts";
import type { Sql } from "../sql.ts";
import { readApprovals } from "./approvals.ts";

export const readOrders = (sql: Sql): Order[] =>
  sql.all(`SELECT o.id, coalesce(s.name, o.name) AS "set", quantity, ordered, expected, received,
      CASE WHEN received IS NOT NULL THEN 'received' WHEN cancelled THEN 'cancelled'
        WHEN set_id IS NULL THEN 'lost' ELSE 'open' END AS status
    FROM orders o LEFT JOIN set_type_names s ON s.id = set_id ORDER BY o.id DESC`);

export const readOpenOrders = (sql: Sql): OpenOrder[] =>
  sql.all(
    `SELECT s.name AS "set", quantity, expected FROM orders o JOIN set_type_names s ON s.id = set_id
      WHERE received IS NULL AND NOT cancelled ORDER BY o.id`,
  );

export const readDecisions = (sql: Sql): Decisions => ({ approvals: readApprovals(sql), orders: readOrders(sql) });
