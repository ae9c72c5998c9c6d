import { today } from "../../../src-shared/days.ts";
import { spendBudget } from "../../planning/budget.ts";
import { likelyClosedDates } from "../../planning/closed-dates.ts";
import { backtest } from "../../planning/evidence/backtest.ts";
import { planHospital, planRanges } from "../../planning/plan.ts";
import { buyEverything } from "../../planning/purchases.ts";
import { compareScenario } from "../../planning/scenarios/compare.ts";
import { compareProtocols } from "../../planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../planning/scenarios/turnaround.ts";
import { lookAhead } from "../../planning/schedule/look-ahead.ts";
import { explainSetType, mapPair, replaySetType } from "../../planning/set-detail.ts";
import { specialtyTrends } from "../../planning/trends.ts";
import type { Handlers, ReadContext } from "../handler.ts";

export const planHandlers: Handlers<"plan", ReadContext> = {
  "plan.get": ({ quick }, { store }, task) => planHospital(store.hospital(), { quick }, task),
  "plan.ranges": ({ names }, { store }, task) => planRanges(store.hospital(), { only: names }, task),
  "plan.trends": (_, { store }) => specialtyTrends(store.hospital()),
  "plan.setType": ({ name }, { store }, task) => explainSetType(store.hospital(), name, task),
  "plan.replay": (request, { store }, task) => replaySetType(store.hospital(), request, task),
  "plan.pairMap": ({ name }, { store }, task) => mapPair(store.hospital(), name, task),
  "plan.scenario": ({ scenario }, { store }, task) => compareScenario(store.hospital(), scenario, task),
  "plan.protocols": ({ set }, { store }, task) => compareProtocols(store.hospital(), set, task),
  "plan.turnaround": (request, { store }, task) => compareTurnaround(store.hospital(), request, task),
  "plan.budget": ({ amount }, { store }, task) => spendBudget(store.hospital(), amount, {}, task),
  "plan.purchases": (_, { store }, task) => buyEverything(store.hospital(), task),
  "plan.schedule": ({ from }, { store }, task) =>
    lookAhead(store.hospital(), store.bookings(), { from, today: today() }, task),
  "plan.backtest": (options, { store }, task) => backtest(store.hospital(), options, task),
  "plan.closedDates": (_, { store }) => likelyClosedDates(store.hospital()),
};
