import { today } from "../../src-shared/days.ts";
import { summaryOf, type Approval, type ApprovalRequest } from "../../src-shared/model/decisions.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import { nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import type { Task } from "../../src-shared/task.ts";
import { hasNewNumber, howToApprove } from "../../src-shared/wording/review.ts";
import { planHospital } from "../planning/plan.ts";
import { baselineOf } from "../planning/review/baseline.ts";
import { reviewHospital, type Reviewing } from "../planning/review/review.ts";
import { addApproval, type NewApproval } from "../store/decisions/approvals.ts";
import { requirePast } from "../store/decisions/orders.ts";
import { record } from "../store/history.ts";
import type { Store } from "../store/store.ts";

/** A hospital to plan, and the lines of its plan to approve. */
interface Proposal {
  hospital: Hospital;
  names?: readonly string[];
}

/** Stores all of the approvals or none. */
async function approveAll(
  store: Store,
  proposals: readonly Proposal[],
  cards: readonly CardLine[],
  { date = today(), note }: ApprovalRequest,
  task: Task,
): Promise<Approval[]> {
  requirePast(date, "An approval");
  const stored = store.hospital();
  const made: NewApproval[] = [];
  for (const { hospital, names } of proposals) {
    const plan = await planHospital(hospital, {}, task);
    made.push({ date, note, plan, baseline: baselineOf(plan, { hospital, stored, cards, names }) });
  }
  const ids = store.transact((sql) =>
    made.map((approval) => {
      const { id, summary } = addApproval(sql, approval);
      record(sql, summary);
      return id;
    }),
  );
  return store
    .decisions()
    .approvals.filter(({ id }) => ids.includes(id))
    .map(summaryOf)
    .reverse();
}

export async function approvePlan(
  store: Store,
  { hospital, cards }: Pick<Reviewing, "hospital" | "cards">,
  request: ApprovalRequest,
  task: Task,
): Promise<Approval> {
  const [approval] = await approveAll(store, [{ hospital, names: request.names }], cards, request, task);
  return approval;
}

/** Approves the review's new numbers. Those planned from different parts of the log are separate approvals. */
export async function approveChanges(store: Store, reviewing: Reviewing, request: ApprovalRequest, task: Task) {
  const reviewed = await reviewHospital(reviewing, task);
  if (!reviewed) throw new Refusal(howToApprove);
  const changed = new Set(reviewed.review.sets.filter(hasNewNumber).map(({ name }) => nameKey(name)));
  const unchanged = request.names?.find((name) => !changed.has(nameKey(name)));
  if (unchanged !== undefined) throw new Refusal(`The review has no change for "${unchanged}". Nothing was approved.`);
  if (changed.size === 0) throw new Refusal("The review has no change to approve: the approved plan stands.");
  const chosen = request.names ? new Set(request.names.map(nameKey)) : changed;
  const proposals = reviewed.replannings
    .map(({ hospital, names }) => ({ hospital, names: names.filter((name) => chosen.has(nameKey(name))) }))
    .filter(({ names }) => names.length > 0);
  return approveAll(store, proposals, reviewing.cards, request, task);
}
