import type { BriefLine } from "./model/plan-brief.ts";
import type { SetStatus } from "./model/plan.ts";
import { toBuyNow } from "./to-buy.ts";

/** In order of urgency. */
export const statuses: SetStatus[] = ["short", "spare", "review", "unknown", "right"];

/** Highest for the most sets to buy and, among equals, the most shortages. The other statuses follow in their order. */
export const urgencyOf = (set: BriefLine): number =>
  toBuyNow(set) - statuses.indexOf(set.status) - 1 / (2 + (set.spare || (set.now?.shortagesPerYear ?? 0)));
