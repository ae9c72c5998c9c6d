import * as z from "zod";
import { limits } from "../../limits.ts";
import { approvalRequest, orderRequest, type Approval, type ApprovedPlan, type Order } from "../../model/decisions.ts";
import * as field from "../../model/fields.ts";
import type { PackedBrief } from "../../model/plan-brief.ts";
import { reviewRequest, type Review, type StaleLog } from "../../model/review.ts";
import { call, given, nothing, workbook } from "./call.ts";

const numbered = given({ id: z.int({ error: "must be a whole number" }) });
const ids = z.array(numbered.shape.id).min(1).max(limits.setTypes);

/** The calls that change nothing. */
export const reviewCalls = {
  /** What Overview and Recommendations show of the plan, in a fraction of its size. `quick` is as in `plan.get`. */
  "plan.brief": call<PackedBrief>()(given({ quick: z.boolean().default(false) })),
  /** Newest first, with those withdrawn. So are the orders. */
  "approvals.list": call<Approval[]>()(nothing),
  "approvals.open": call<ApprovedPlan>()(numbered),
  "orders.list": call<Order[]>()(nothing),
  /** Null while no approval is in force. */
  "review.get": call<Review | null>()(reviewRequest),
  /** Null while the log is fresh, and in a sample, whose calendar stands still. */
  "review.stale": call<StaleLog | null>()(nothing),
};

export const decisionCalls = {
  "approvals.add": call<Approval>()(approvalRequest),
  /** Approves the numbers that the review gives to the set types that changed. */
  "approvals.addChanges": call<Approval[]>()(approvalRequest),
  "approvals.withdraw": call()(numbered),
  "approvals.reinstate": call()(numbered),

  "orders.add": call<Order[]>()(orderRequest),
  "orders.expect": call()(given({ ids, expected: field.day.nullable() })),
  /** Raises the owned count from `date`, today by default. With a smaller `quantity`, the rest stays on order. */
  "orders.receive": call()(
    given({ ids, date: field.day.optional(), quantity: field.wholeNumber(1, limits.stock).optional() }),
  ),
  "orders.cancel": call()(given({ ids })),
  /** Undoes a receipt or a cancellation. */
  "orders.reopen": call()(given({ ids })),
};

export const decisionWorkbooks = [
  workbook("review", reviewRequest.shape),
  workbook("approved-plan", numbered.shape),
] as const;
