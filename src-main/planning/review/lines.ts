// From what changed to what to do about it.

import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { Reason, ReviewLine } from "../../../src-shared/model/review.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { isVendors } from "../../../src-shared/to-buy.ts";
import type { Finding } from "./findings.ts";
import { shiftsOf } from "./replanning.ts";

/** A quiet August is no reason to give sets up. */
const FEWEST_WEEKS_TO_RELEASE = 12;

type Verdict = Pick<ReviewLine, "action" | "reasons" | "approved" | "decided" | "needed" | "watching">;

function lineOf(setType: SetType, onOrder: number, verdict: Verdict, canWait = 0): ReviewLine {
  const { name, owned, price } = setType;
  const vendors = isVendors(setType);
  const isOurs = owned !== null && !vendors;
  const isWanted = verdict.approved || verdict.action === "buy";
  return {
    name,
    ...verdict,
    action: vendors ? "keep" : verdict.action,
    owned,
    onOrder,
    toBuy: isOurs && isWanted ? Math.max(0, verdict.needed - canWait - owned - onOrder) : 0,
    spare: isOurs && verdict.action === "release" ? Math.max(0, owned - verdict.needed) : 0,
    price,
    vendors,
  };
}

/** `again` is its line of a new plan, where something changed. `partnerKept` says that the partner lost no sets. */
export function reviewedLine(finding: Finding, again: SetPlan | undefined, onOrder: number, partnerKept: boolean) {
  const { setType, line, shifts, edits, partner } = finding;
  const wanted = again?.recommended ?? line.recommended;
  const way = Math.sign(wanted - line.recommended);

  // A number that moves against its cause, such as down when use rose, has moved by noise.
  const isCaused =
    edits.length > 0 ||
    partner !== null ||
    shifts.some(({ reason }) => Math.sign(reason.after - reason.before) === way);
  const rises = isCaused && way > 0 && wanted > line.stock;
  const falls = isCaused && way < 0 && wanted < line.stock;
  const watching = falls && shiftsOf(finding).some(({ weeks }) => Math.round(weeks) < FEWEST_WEEKS_TO_RELEASE);
  const moves = rises || (falls && !watching);
  // What has been ordered, received or given up since the approval is not asked for again.
  const has = (setType.owned ?? 0) + onOrder;
  const isDone = line.had !== null && way * (has - line.had) > 0 && way * (has - wanted) >= 0;
  const action = !moves || isDone ? "keep" : rises ? "buy" : "release";

  // An edit that moves no stock is not worth a line. A change in the log is, as the manager may not know of it.
  const reasons: Reason[] = [
    ...shifts.map(({ reason }) => reason),
    ...(moves || shifts.length > 0 ? edits : []),
    ...(moves && partner ? [{ kind: "partner", name: partner.setType.name } as const] : []),
  ];
  const needed = moves ? wanted : line.stock;
  const verdict = { action, reasons, approved: line.approved, decided: line.stock, needed, watching } as const;
  return lineOf(setType, onOrder, verdict, !moves && partnerKept ? line.canWait : 0);
}

/** A set type that no approved plan had. */
export function newLine(setType: SetType, planned: SetPlan | undefined, onOrder: number): ReviewLine {
  const isUsed = planned !== undefined && planned.usesPerYear > 0;
  const needed = isUsed ? planned.recommended : (setType.owned ?? 0);
  return lineOf(setType, onOrder, {
    action: needed > (setType.owned ?? 0) + onOrder ? "buy" : "keep",
    reasons: isUsed ? [{ kind: "new" }] : [],
    approved: false,
    decided: null,
    needed,
    watching: false,
  });
}
