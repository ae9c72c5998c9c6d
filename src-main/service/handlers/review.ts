import type { decisionWorkbooks, reviewCalls } from "../../../src-shared/contract/tables/decisions.ts";
import { today } from "../../../src-shared/days.ts";
import { summaryOf } from "../../../src-shared/model/decisions.ts";
import { packBrief } from "../../../src-shared/model/plan-brief.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { howToApprove } from "../../../src-shared/wording/review.ts";
import { reviewHospital, type Reviewing } from "../../planning/review/review.ts";
import { staleLog } from "../../planning/review/stale.ts";
import type { Questions, Readable, Writers } from "../handler.ts";
import { planHandlers } from "./plan.ts";

export const reviewingOf = (store: Readable): Reviewing => ({
  hospital: store.hospital(),
  decisions: store.decisions(),
  cards: store.cards(),
});

export const reviewHandlers: Questions<typeof reviewCalls> = {
  "plan.brief": async (request, context, task) => packBrief(await planHandlers["plan.get"](request, context, task)),
  "approvals.list": (_, { store }) => store.decisions().approvals.map(summaryOf),
  "approvals.open": ({ id }, { store }) => {
    const found = store.decisions().approvals.find((approval) => approval.id === id);
    if (!found) throw new Refusal(`There is no approval ${id}.`);
    const names = found.baseline.lines.filter(({ approved }) => approved).map(({ setType }) => setType.name);
    return { approval: summaryOf(found), plan: found.plan(), names };
  },
  "orders.list": (_, { store }) => [...store.decisions().orders],
  "review.get": async ({ assuming }, { store }, task) =>
    (await reviewHospital({ ...reviewingOf(store), assuming }, task))?.review ?? null,
  "review.stale": (_, { store, workspace }) =>
    workspace === "own" ? staleLog(store.hospital().log, store.imports(), today()) : null,
};

export const reviewWriters: Writers<typeof decisionWorkbooks> = {
  review: async (request, { context, task, origin }) => {
    const { reviewWorkbook } = await import("../../reports/review.ts");
    const review = await reviewHandlers["review.get"](request, context, task);
    if (!review) throw new Refusal(howToApprove);
    return reviewWorkbook(review, await reviewHandlers["review.stale"]({}, context, task), origin.synthetic);
  },
  "approved-plan": async (request, { context, task, origin }) => {
    const { planWorkbook } = await import("../../reports/plan.ts");
    const { plan, ...approved } = await reviewHandlers["approvals.open"](request, context, task);
    return planWorkbook(plan, { synthetic: origin.synthetic, approved });
  },
};
