import type { Command } from "commander";
import type { Format } from "../../../../src-shared/format.ts";
import type { Order } from "../../../../src-shared/model/decisions.ts";
import { Refusal } from "../../../../src-shared/refusal.ts";
import { howToApprove, orderStatusLabels, unordered } from "../../../../src-shared/wording/review.ts";
import { maybe, table } from "../table.ts";
import { print, printJson } from "../terminal.ts";
import { day, number } from "../values.ts";
import { withCalls, type Call } from "./stored-calls.ts";

const ordersText = (orders: readonly Order[], format: Format) =>
  orders.length === 0
    ? "Nothing has been ordered. Order the approved purchases with `trayplan orders add`."
    : table(orders, [
        ["Order", ({ id }) => String(id)],
        ["Set type", ({ set }) => set, "text"],
        ["Sets", ({ quantity }) => format.whole(quantity)],
        ["Ordered", ({ ordered }) => format.date(ordered), "text"],
        ["Expected", ({ expected }) => maybe(expected, format.date), "text"],
        ["Received", ({ received }) => maybe(received, format.date), "text"],
        ["Status", ({ status }) => orderStatusLabels[status], "text"],
      ]);

async function approvedPurchases(call: Call) {
  const review = await call("review.get", {});
  if (!review) throw new Refusal(howToApprove);
  const lines = unordered(review).map(({ name, toBuy }) => ({ set: name, quantity: toBuy }));
  if (lines.length === 0)
    throw new Refusal("No approved purchase of a counted set type is left to order. Name a set type and a quantity.");
  return lines;
}

const numbers = (text: string, earlier: number[] = []) => [...earlier, number(text)];

export function addOrders(program: Command): void {
  const orders = program
    .command("orders")
    .description("list, place and receive orders")
    .option("--json", "print JSON instead of text");

  /** Makes a change, and shows the orders that it returns the numbers of. Null shows them all. */
  const showing = (change: (call: Call) => Promise<number[] | null>) =>
    withCalls(program, async (call, format) => {
      const ids = await change(call);
      const shown = (await call("orders.list", {})).filter(({ id }) => ids?.includes(id) ?? true);
      if (orders.opts<{ json?: boolean }>().json) printJson({ orders: shown });
      else print(ordersText(shown, format));
    });
  const changing = (name: string, description: string) =>
    orders.command(name).description(description).argument("<order...>", "their numbers in the list", numbers);

  orders
    .command("list", { isDefault: true })
    .description("list the orders, newest first")
    .action(() => showing(() => Promise.resolve(null)));

  orders
    .command("add")
    .description("record an order; with no set type, of every approved purchase not yet ordered")
    .argument("[set]", "the set type")
    .argument("[quantity]", "how many sets", number, 1)
    .option("--date <date>", "when it was ordered (today)", day)
    .option("--expected <date>", "when the sets are due", day)
    .action((set: string | undefined, quantity: number, dates: { date?: string; expected?: string }) =>
      showing(async (call) => {
        const lines = set === undefined ? await approvedPurchases(call) : [{ set, quantity }];
        return (await call("orders.add", { lines, ...dates })).map(({ id }) => id);
      }),
    );

  changing("expect", "change the date on which orders are due")
    .requiredOption("--date <date>", "when the sets are due", day)
    .action((ids: number[], { date }: { date: string }) =>
      showing((call) => call("orders.expect", { ids, expected: date }).then(() => ids)),
    );

  changing("receive", "record a receipt, which raises the owned count from its date")
    .option("--date <date>", "when the sets came (today)", day)
    .option("--quantity <sets>", "how many came, if not all; the rest stay on order", number)
    .action((ids: number[], given: { date?: string; quantity?: number }) =>
      showing((call) => call("orders.receive", { ids, ...given }).then(() => ids)),
    );

  changing("cancel", "cancel open orders").action((ids: number[]) =>
    showing((call) => call("orders.cancel", { ids }).then(() => ids)),
  );

  changing("reopen", "undo a receipt or a cancellation").action((ids: number[]) =>
    showing((call) => call("orders.reopen", { ids }).then(() => ids)),
  );
}
