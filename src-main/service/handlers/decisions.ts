import type { decisionCalls } from "../../../src-shared/contract/tables/decisions.ts";
import { setWithdrawn } from "../../store/decisions/approvals.ts";
import { addOrders, cancelOrders, expectOrders, receiveOrders, reopenOrders } from "../../store/decisions/orders.ts";
import { record } from "../../store/history.ts";
import { approveChanges, approvePlan } from "../approving.ts";
import type { Handler } from "../handler.ts";
import { reviewingOf } from "./review.ts";

export const decisionHandlers: { [Name in keyof typeof decisionCalls]: Handler<Name> } = {
  "approvals.add": (request, { store }, task) => approvePlan(store, reviewingOf(store), request, task),
  "approvals.addChanges": (request, { store }, task) => approveChanges(store, reviewingOf(store), request, task),
  "approvals.withdraw": ({ id }, { store }) => store.change((sql) => setWithdrawn(sql, id, true)),
  "approvals.reinstate": ({ id }, { store }) => store.change((sql) => setWithdrawn(sql, id, false)),

  "orders.add": (request, { store }) => {
    const added = store.transact((sql) => {
      const { ids, summary } = addOrders(sql, request);
      record(sql, summary);
      return new Set(ids);
    });
    return store.decisions().orders.filter(({ id }) => added.has(id));
  },
  "orders.expect": ({ ids, expected }, { store }) => store.change((sql) => expectOrders(sql, ids, expected)),
  "orders.receive": ({ ids, date, quantity }, { store }) =>
    store.change((sql) => receiveOrders(sql, ids, date, quantity)),
  "orders.cancel": ({ ids }, { store }) => store.change((sql) => cancelOrders(sql, ids)),
  "orders.reopen": ({ ids }, { store }) => store.change((sql) => reopenOrders(sql, ids)),
};
