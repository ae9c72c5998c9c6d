import { toDayNumber } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Approval, Order } from "../model/decisions.ts";
import type {
  ChangedTerm,
  Outcome,
  PromiseKept,
  Reason,
  Review,
  ReviewAction,
  ReviewLine,
  StaleLog,
} from "../model/review.ts";
import { sumOf } from "../sums.ts";
import { moneyAtLeast } from "./budget.ts";

export const actionLabels: Record<ReviewAction, string> = { keep: "Keep", buy: "Buy", release: "Release" };

export const orderStatusLabels: Record<Order["status"], string> = {
  open: "On order",
  received: "Received",
  cancelled: "Cancelled",
  lost: "Set type removed",
};

export const howToApprove =
  "No plan is approved, so there is nothing to review yet. Approve today's plan with `trayplan approve`, or with " +
  "Approve on the Recommendations screen. Then import later use, and review it.";

const termTexts: Record<ChangedTerm, string> = {
  goal: "The goal changed",
  target: "The target changed",
  turnaround: "The turnaround changed",
  price: "The price changed",
  costs: "The costs changed",
  minimum: "The minimum changed",
  outOfService: "The number out of service changed",
  substitute: "Its substitute changed",
  calendar: "The open days changed",
  estimate: "The estimate of demand changed",
  card: "A card changed",
};

function reasonText(reason: Reason, format: Format): string {
  if (reason.kind === "term") return termTexts[reason.term];
  if (reason.kind === "new") return "The set type is new";
  if (reason.kind === "partner") return `It is planned with ${reason.name}, which changed`;
  if (reason.kind === "merged") return `It was merged from ${listed(reason.names)}`;
  const { before, after } = reason;
  if (reason.kind === "scans")
    return `Turnaround ${after > before ? "slowed" : "sped up"} from ${format.decimal(before)} to ${format.decimal(after)} hours`;
  if (after === 0) return `Demand fell to nothing: the log has no use of it from ${format.date(reason.since)} on`;
  return `Demand ${after > before ? "rose" : "fell"} from ${format.events(before)} to ${format.events(after)} uses a week`;
}

/** "Demand rose from 12 to 19 uses a week. A card changed." */
export const reasonsText = ({ reasons }: ReviewLine, format: Format): string =>
  reasons.length === 0 ? "No real change." : reasons.map((reason) => `${reasonText(reason, format)}.`).join(" ");

/** The line's number is no longer the one that was decided. */
export const hasNewNumber = ({ reasons, needed, decided }: ReviewLine): boolean =>
  reasons.length > 0 && needed !== decided;

/** As `action`, but a vendor's set type, which is never bought, moves too. */
export function wayOf(line: ReviewLine): ReviewAction {
  if (!line.vendors || !hasNewNumber(line)) return line.action;
  return line.needed > (line.decided ?? 0) ? "buy" : "release";
}

/** The step to take, given what is owned and on order: "Buy 2", "Release 1", "Keep 2 of the spare sets". */
export function stepText(line: ReviewLine, format: Format): string {
  const { action, needed, decided, owned, toBuy, spare } = line;
  if (line.vendors && hasNewNumber(line)) return `Ask the vendor for ${format.whole(needed)}`;
  if (action === "keep") {
    if (line.watching) return "Keep, and watch";
    return hasNewNumber(line) && line.onOrder > 0 ? "Keep: on order" : "Keep";
  }
  if (owned === null) return `Own ${format.whole(needed)}`;
  const gap = format.whole(Math.abs(needed - (decided ?? 0)));
  if (action === "buy") return toBuy > 0 ? `Buy ${format.whole(toBuy)}` : `Keep ${gap} of the spare sets`;
  return spare > 0 ? `Release ${format.whole(spare)}` : `Buy ${gap} fewer than approved`;
}

/** The lines with a reason: purchases first, and the largest step first. */
export function changedLines({ sets }: Pick<Review, "sets">): ReviewLine[] {
  const order = (line: ReviewLine) => ["buy", "release", "keep"].indexOf(wayOf(line));
  const step = ({ needed, decided }: ReviewLine) => Math.abs(needed - (decided ?? 0));
  return sets.filter(({ reasons }) => reasons.length > 0).sort((a, b) => order(a) - order(b) || step(b) - step(a));
}

/** Approved purchases that nobody has ordered yet. */
export const unordered = ({ sets }: Pick<Review, "sets">): ReviewLine[] =>
  sets.filter((line) => line.approved && line.toBuy > 0 && !hasNewNumber(line));

/** "7 sets for $48,900". */
export function purchaseText(lines: readonly ReviewLine[], format: Format): string {
  const bought = lines.filter(({ toBuy }) => toBuy > 0);
  const cost = sumOf(bought, ({ toBuy, price }) => toBuy * (price ?? 0));
  const isPartial = bought.some(({ price }) => price === null);
  const sets = sumOf(bought, ({ toBuy }) => toBuy);
  return format.count(sets, "set") + (cost > 0 ? ` for ${moneyAtLeast(cost, isPartial, format)}` : "");
}

/** What really changed, in one line. */
export function changeHeadline(review: Review, format: Format): string {
  const { sets, since, judged, approval } = review;
  const having = (way: ReviewAction) => sets.filter((line) => wayOf(line) === way).length;
  const [more, fewer] = [having("buy"), having("release")];
  const need = (count: number) => format.count(count, "set type needs", "set types need");
  if (more > 0 && fewer > 0) return `${need(more)} more sets than approved, and ${format.whole(fewer)} fewer.`;
  if (more + fewer > 0) return `${need(more + fewer)} ${more > 0 ? "more" : "fewer"} sets than approved.`;
  const changed = changedLines(review).length;
  if (changed > 0)
    return `${format.count(changed, "set type has", "set types have")} changed, but nothing more needs buying or releasing.`;
  if (!since) return `Nothing to review yet: the log has no use after ${format.date(approval.period.to)}.`;
  if (!judged) return "Keep the approved plan: it takes four weeks of new use to tell a change from noise.";
  return "Nothing has really changed: keep the approved plan.";
}

const against = ({ achieved, promised }: Outcome, what: string, format: Format) =>
  `${format.service(achieved)} of ${what}${promised === null ? "" : ` (${format.service(promised)} promised)`}`;

/** Did the promise hold? */
export function promiseSentence({ verdict, uses, cases }: PromiseKept, format: Format): string {
  const served = against(uses, "uses found a set", format);
  const figures = cases ? `${served}, and ${against(cases, "cases were complete", format)}` : served;
  if (verdict === "missed") return `The promise did not hold: ${figures}.`;
  if (verdict === "undelivered") {
    const would = format.service(uses.withApproved);
    return `The promise was not met, as approved sets were not on the shelf: ${figures}. With them, ${would} of uses would have found a set.`;
  }
  const isBelow = ({ achieved, promised }: Outcome) =>
    promised !== null && achieved < promised && format.service(achieved) !== format.service(promised);
  return `The promise held${isBelow(uses) || (cases && isBelow(cases)) ? ", to within chance" : ""}: ${figures}.`;
}

const spotless = "A log that holds only the cases that found a set always looks like this, so ask about delays too.";

/** Where the shortages were, and what the figures rest on. */
export function promiseNotes({ shortfalls, lately, uncounted, uses }: PromiseKept, format: Format): string[] {
  const worst = shortfalls.map(
    ({ name, short, uses }) => `${name} (${format.whole(short)} of ${format.count(uses, "use")})`,
  );
  const complete =
    typeof lately?.cases === "number" ? ` and ${format.service(lately.cases)} of cases were complete` : "";
  return [
    ...(worst.length > 0 ? [`Short most often: ${listed(worst.slice(0, 3))}.`] : []),
    ...(uses.missed === 0 && uncounted === 0 ? [spotless] : []),
    ...(lately && uses.missed > 0
      ? [`In the last 30 days, ${format.service(lately.uses)} of uses found a set${complete}.`]
      : []),
    ...(uncounted > 0
      ? [`For ${format.count(uncounted, "set type")} with no owned count, the approved stock is assumed.`]
      : []),
  ];
}

export const replayedNote =
  "The log is replayed with the sets owned on each day. Cases that were never logged cannot be counted.";

/** "The whole plan", "3 of 150 set types". */
export const approvalScope = ({ lines, setTypes }: Approval, format: Format): string =>
  lines === setTypes ? "the whole plan" : `${format.whole(lines)} of ${format.count(setTypes, "set type")}`;

/** "Approved on Mar 2, 2026: the whole plan, with 7 sets to buy for $48,900." */
export function approvalSentence(approval: Approval, format: Format): string {
  const { date, toBuy, purchaseCost, unpricedToBuy, note, withdrawn } = approval;
  const cost = purchaseCost > 0 ? ` for ${moneyAtLeast(purchaseCost, unpricedToBuy > 0, format)}` : "";
  const buying = toBuy > 0 ? `, with ${format.count(toBuy, "set")} to buy${cost}` : "";
  const when = `Approved on ${format.date(date)}${withdrawn ? " and since withdrawn" : ""}`;
  return `${when}: ${approvalScope(approval, format)}${buying}.${note ? ` Note: “${note}”` : ""}`;
}

/** Which approval, and which part of the log, the review holds against each other. */
export function reviewBasis({ approval, amendments, since }: Review, format: Format): string {
  const amended = amendments.length > 0 ? `, and ${format.count(amendments.length, "other approval")}` : "";
  const plan = `the plan approved on ${format.date(approval.date)}${amended}`;
  return since
    ? `The use of ${format.period(since)}, held against ${plan}.`
    : `Import later use, and it is held against ${plan}.`;
}

/** "5 sets are on order, 2 of them overdue." Empty when none is. */
export function ordersNote(orders: readonly Order[], today: string, format: Format): string[] {
  const sets = (some: readonly Order[]) => sumOf(some, ({ quantity }) => quantity);
  const late = sets(orders.filter(({ expected }) => expected !== null && expected < today));
  const overdue = late === 0 ? "" : late === sets(orders) ? ", and overdue" : `, ${format.whole(late)} of them overdue`;
  return orders.length === 0 ? [] : [`${format.count(sets(orders), "set is", "sets are")} on order${overdue}.`];
}

/** The export starts on the log's last day, which the previous one may have cut short. */
export function staleSentence({ lastDay, today, files }: StaleLog, format: Format): string {
  const days = toDayNumber(today) - toDayNumber(lastDay);
  const [length, unit] = days < 120 ? [7, "week"] : days < 730 ? [30.44, "month"] : [365, "year"];
  const age = format.count(Math.floor(days / length), unit);
  const like = files.length > 0 ? `, as you did for “${files[files.length - 1]}”` : "";
  return (
    `The log ends on ${format.date(lastDay)}, ${age} ago. ` +
    `Export the use from that day to today${like}, and import it.`
  );
}

/** What is left to do about purchases. */
export function purchaseNotes(review: Review, today: string, format: Format): string[] {
  const waiting = unordered(review);
  const asked = review.sets.filter((line) => line.toBuy > 0 && hasNewNumber(line));
  return [
    ...(asked.length > 0 ? [`The changes, once approved, call for ${purchaseText(asked, format)}.`] : []),
    ...(waiting.length > 0 ? [`Approved and not yet ordered: ${purchaseText(waiting, format)}.`] : []),
    ...ordersNote(review.orders, today, format),
  ];
}

/** The whole review but for its lines, as the workbook and the command line say it. */
export const reviewSentences = (review: Review, today: string, format: Format): string[] => [
  changeHeadline(review, format),
  ...(review.promise ? [promiseSentence(review.promise, format), ...promiseNotes(review.promise, format)] : []),
  ...purchaseNotes(review, today, format),
  reviewBasis(review, format),
];

/** "Expected Mar 2, 2026", "Overdue since Mar 2, 2026", "Received Mar 9, 2026". */
export function orderState({ status, expected, received }: Order, today: string, format: Format): string {
  if (received !== null) return `Received ${format.date(received)}`;
  if (status !== "open" || expected === null) return orderStatusLabels[status];
  return `${expected < today ? "Overdue since" : "Expected"} ${format.date(expected)}`;
}
