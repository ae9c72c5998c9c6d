import { today, type Day } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { Order, OrderRequest } from "../../../src-shared/model/decisions.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { quoted } from "../history.ts";
import { adoptSetType, readSetType, requireSetType } from "../set-types/rows.ts";
import { changeOwned } from "../set-types/owned.ts";
import type { Sql } from "../sql.ts";
import { readOrders } from "./index.ts";

type Line = Pick<Order, "set" | "quantity">;

const described = (lines: readonly Line[]) =>
  listed(lines.map(({ set, quantity }) => `${counted(quantity, "set")} of ${quoted(set)}`));

/** What is recorded has happened. A mistyped year would otherwise change the count on a day that has not come. */
export function requirePast(date: Day, what: string): void {
  if (date > today()) throw new Refusal(`${what} cannot be dated ${date}, which is in the future.`);
}

function requireAfter(date: Day | null, ordered: Day, what: string): void {
  if (date !== null && date < ordered)
    throw new Refusal(`Sets ordered on ${ordered} cannot be ${what} on ${date}, which is before that.`);
}

/** Returns their numbers, and the entry for the history. */
export function addOrders(sql: Sql, { lines, date = today(), expected }: OrderRequest) {
  requirePast(date, "An order");
  requireAfter(expected, date, "expected");
  const added = lines.map(({ set, quantity }) => {
    const { name, owned, ownership } = readSetType(sql, requireSetType(sql, set));
    if (ownership !== null && ownership !== "owned")
      throw new Refusal(`"${name}" is a ${ownership} set type, and so is not bought. Change its ownership first.`);
    if (owned === null)
      throw new Refusal(`Enter how many of "${name}" you own before ordering more, so that a receipt can add to it.`);
    const insert = "INSERT INTO orders (set_id, name, quantity, ordered, expected) VALUES (?, ?, ?, ?, ?)";
    return { id: sql.insert(insert, adoptSetType(sql, name), name, quantity, date, expected), set: name, quantity };
  });
  return {
    ids: added.map(({ id }) => id),
    summary: `Ordered ${described(added)}${expected ? `, expected on ${expected}` : ""}.`,
  };
}

const states: Record<Order["status"], string> = {
  open: "is still open",
  received: "has been received",
  cancelled: "has been cancelled",
  lost: "is for a set type that has been removed",
};

function requireOrders(sql: Sql, ids: readonly number[], allowed: Order["status"][], action: string): Order[] {
  const all = new Map(readOrders(sql).map((order) => [order.id, order]));
  return [...new Set(ids)].map((id) => {
    const order = all.get(id);
    if (!order) throw new Refusal(`There is no order ${id}.`);
    if (!allowed.includes(order.status))
      throw new Refusal(`Order ${id} ${states[order.status]}, so it cannot be ${action}.`);
    return order;
  });
}

/** The set type as it was ordered, so that a receipt stays with it if a later merge is undone. */
function requireSetId(sql: Sql, { id }: Order): number {
  const [setId] = sql.column<number | null>("SELECT set_id FROM orders WHERE id = ?", id);
  if (setId === null) throw new Refusal(`Order ${id} ${states.lost}, so it cannot be changed.`);
  return setId;
}

export function expectOrders(sql: Sql, ids: readonly number[], expected: Day | null): string {
  const orders = requireOrders(sql, ids, ["open"], "given a date");
  for (const { id, ordered } of orders) {
    requireAfter(expected, ordered, "expected");
    sql.run("UPDATE orders SET expected = ? WHERE id = ?", expected, id);
  }
  return `Set the order of ${described(orders)} as expected ${expected ? `on ${expected}` : "on no known date"}.`;
}

/** With a `quantity` below the order's, the rest becomes an order of its own, which stays open. */
export function receiveOrders(sql: Sql, ids: readonly number[], date: Day = today(), quantity?: number): string {
  requirePast(date, "A receipt");
  const orders = requireOrders(sql, ids, ["open"], "received");
  if (quantity !== undefined && orders.length > 1) throw new Refusal("Receive part of one order at a time.");
  const received = orders.map((order) => {
    const arrived = quantity ?? order.quantity;
    if (arrived > order.quantity)
      throw new Refusal(
        `Order ${order.id} is for ${counted(order.quantity, "set")}, so ${arrived} cannot be received.`,
      );
    const remainder = `INSERT INTO orders (set_id, name, quantity, ordered, expected)
      SELECT set_id, name, quantity - ?, ordered, expected FROM orders WHERE id = ?`;
    if (arrived < order.quantity) sql.run(remainder, arrived, order.id);
    // An order is often entered only when its sets are already there, and then bears the later date.
    const update = "UPDATE orders SET quantity = ?, received = ?, ordered = min(ordered, ?) WHERE id = ?";
    sql.run(update, arrived, date, date, order.id);
    changeOwned(sql, requireSetId(sql, order), arrived, date);
    return { set: order.set, quantity: arrived };
  });
  return `Received ${described(received)} on ${date}.`;
}

export function cancelOrders(sql: Sql, ids: readonly number[]): string {
  const orders = requireOrders(sql, ids, ["open", "lost"], "cancelled");
  for (const { id } of orders) sql.run("UPDATE orders SET cancelled = 1 WHERE id = ?", id);
  return `Cancelled the order of ${described(orders)}.`;
}

export function reopenOrders(sql: Sql, ids: readonly number[]): string {
  const orders = requireOrders(sql, ids, ["received", "cancelled"], "reopened");
  for (const order of orders) {
    const setId = requireSetId(sql, order);
    if (order.received !== null) changeOwned(sql, setId, -order.quantity, order.received);
    sql.run("UPDATE orders SET received = NULL, cancelled = 0 WHERE id = ?", order.id);
  }
  return `Put ${described(orders)} back on order.`;
}
