import type { Format } from "../format.ts";
import type { BriefLine, PlanBrief } from "../model/plan-brief.ts";
import { turnaroundOf } from "../model/turnaround.ts";
import { sumOf } from "../sums.ts";
import { buyingOf, canWait, fromVendor, isVendors } from "../to-buy.ts";
import { turnaroundLabel } from "./assumptions.ts";
import { moneyAtLeast } from "./budget.ts";
import { statusLabels } from "./labels.ts";
import { howOften } from "./set-type.ts";

/** "23 of 150 set types are short." */
export function planHeadline({ totals }: Pick<PlanBrief, "totals">, format: Format): string {
  const { byStatus, setTypes, known, after } = totals;
  if (!known) return `Own ${format.count(after.sets, "set")} across ${format.count(setTypes, "set type")}.`;
  if (byStatus.short === 0) return byStatus.unknown > 0 ? "No counted set type is short." : "No set type is short.";
  const judged = format.count(setTypes - byStatus.unknown, byStatus.unknown > 0 ? "counted set type" : "set type");
  return `${format.whole(byStatus.short)} of ${judged} ${byStatus.short === 1 ? "is" : "are"} short.`;
}

/** " for $48,900", or nothing where no price is known. */
function priceOf(sets: readonly BriefLine[], format: Format): string {
  const { cost, unpriced } = buyingOf(sets);
  return cost === 0 ? "" : ` for ${moneyAtLeast(cost, unpriced > 0, format)}`;
}

/** "Buy 37 sets of 23 set types for $248,900." */
export function buyHeadline(plan: Pick<PlanBrief, "sets" | "totals">, format: Format): string {
  const { sets, setTypes, onOrder } = buyingOf(plan.sets);
  if (!plan.totals.known) return planHeadline(plan, format);
  const ordered = `the ${format.count(onOrder, "set")} on order`;
  if (sets === 0) {
    const counted = plan.totals.byStatus.unknown > 0 ? " for the counted set types" : "";
    return onOrder > 0 ? `Nothing to buy beyond ${ordered}.` : `Nothing to buy${counted}.`;
  }
  const what = format.count(sets, "set") + (sets > 1 ? ` of ${format.count(setTypes, "set type")}` : "");
  return `Buy ${what}${priceOf(plan.sets, format)}${onOrder > 0 ? `, beside ${ordered}` : ""}.`;
}

/** What a column of purchases says of a line beside, or in place of, the sets to buy. */
export function buyRemark(set: BriefLine, format: Format): string | null {
  const some = (sets: number, what: string) => (sets > 0 ? [`${format.whole(sets)} ${what}`] : []);
  if (isVendors(set)) return some(fromVendor(set), "from the vendor").at(0) ?? "Vendor's";
  const remarks = [...some(set.onOrder, "on order"), ...some(canWait(set), "can wait"), ...some(set.spare, "spare")];
  if (remarks.length > 0) return remarks.join(", ");
  return set.status === "review" || set.status === "unknown" ? statusLabels[set.status] : null;
}

/** What following the plan does. The shortages that it removes are those of the short set types alone. */
export function planConsequence({ sets, totals }: Pick<PlanBrief, "sets" | "totals">, format: Format): string {
  const { known, after, byStatus } = totals;
  const serves = (fillRate: number, shortages: number) =>
    `${format.service(fillRate)} of uses, and you run short ${howOften(shortages, format)} in all.`;
  if (!known) return `That serves ${serves(after.fillRate, after.shortagesPerYear)}`;
  if (byStatus.short === 0) return `The sets you own serve ${serves(known.now.fillRate, known.now.shortagesPerYear)}`;

  const short = sets.filter(({ status }) => status === "short");
  const [now, then] = [
    sumOf(short, (set) => set.now?.shortagesPerYear ?? 0),
    sumOf(short, (set) => set.after.shortagesPerYear),
  ].map((perYear) => howOften(perYear, format));
  const buying = buyingOf(short);
  const steps = [
    buying.sets > 0 && `${format.count(buying.sets, "more set")}${priceOf(short, format)}`,
    buying.onOrder > 0 && `the ${format.count(buying.onOrder, "set")} on order`,
    buying.fromVendors > 0 && `${format.whole(buying.fromVendors)} more from vendors`,
  ].filter(Boolean);
  const step = steps.length > 0 ? steps.join(" and ") : "the recommended sets";
  if (now === then)
    return `The plan calls for ${step}. Either way ${short.length === 1 ? "it runs" : "they run"} short ${now}.`;
  return `${short.length === 1 ? "It runs" : "They run"} short ${now}; with ${step}, ${then}.`;
}

/** "With the plan, uses served go from 96.4% to 99.4%, and cases complete from 91.0% to 98.6%." */
export function planService({ totals, cases }: Pick<PlanBrief, "totals" | "cases">, format: Format): string {
  const { known, after } = totals;
  if (!known) {
    const complete = cases ? `, and completes ${format.service(cases.after.complete)} of cases` : "";
    return `That serves ${format.service(after.fillRate)} of uses${complete}.`;
  }
  const change = (now: number, then: number) => `from ${format.service(now)} to ${format.service(then)}`;
  const complete = cases?.known
    ? `, and cases complete ${change(cases.known.now.complete, cases.known.after.complete)}`
    : "";
  // A budget keeps every set that is owned, so its figures are higher.
  const without = totals.spare > 0 ? ` and without its ${format.count(totals.spare, "spare set")}` : "";
  return `With the plan${without}, uses served go ${change(known.now.fillRate, known.after.fillRate)}${complete}.`;
}

/** "Planned to serve 99% of uses, from 252 open days, Jan 5, 2026 to Dec 18, 2026. Turnaround: 4 hours." */
export function planBasis(plan: Pick<PlanBrief, "settings" | "period" | "openDaysCounted">, format: Format): string {
  const { settings, period, openDaysCounted } = plan;
  const goal = {
    service: `to serve ${format.percent(settings.target)} of uses`,
    cases: `to complete ${format.percent(settings.caseTarget)} of cases`,
    cost: `for the lowest total cost, with a shortage costing ${format.money(settings.shortageCost)}`,
  }[settings.objective];
  const from = period ? `, from ${format.count(openDaysCounted, "open day")}, ${format.period(period)}` : "";
  return `Planned ${goal}${from}. Turnaround: ${turnaroundLabel(turnaroundOf(null, settings), format)}.`;
}
