import type { Format } from "../format.ts";
import type { WarningKind } from "../model/evidence.ts";
import type { BriefLine, PlanBrief } from "../model/plan-brief.ts";
import type { Status } from "../model/records.ts";
import type { Schedule } from "../model/schedule.ts";
import { sum } from "../sums.ts";
import { buyingOf, isVendors, toBuyNow } from "../to-buy.ts";
import { warningLabels } from "./doubts.ts";

interface Figure {
  value: string;
  note: string;
}

/** A sum of prices never passes for complete when some are missing, nor for nothing when all are. */
function moneyFigure(total: number, sets: readonly BriefLine[], what: string, format: Format): Figure {
  const unpriced = sets.filter(({ price }) => price === null).length;
  if (unpriced === 0) return { value: format.money(total), note: what };
  if (unpriced === sets.length) return { value: "No prices", note: what };
  return { value: `${format.money(total)}+`, note: `${what}; ${format.count(unpriced, "set type")} unpriced` };
}

/** Purchases that can wait, and sets already on order, are no money to spend. */
export function spendFigure({ sets }: Pick<PlanBrief, "sets">, format: Format): Figure {
  const buying = buyingOf(sets);
  const what = [
    buying.sets === 0 ? "Nothing to buy" : `${format.count(buying.sets, "set")} to buy`,
    buying.canWait > 0 && `${format.whole(buying.canWait)} more can wait`,
    buying.onOrder > 0 && `${format.whole(buying.onOrder)} on order`,
  ];
  const bought = sets.filter((set) => toBuyNow(set) > 0);
  return moneyFigure(buying.cost, bought, what.filter(Boolean).join("; "), format);
}

export function idleFigure({ sets, totals }: Pick<PlanBrief, "sets" | "totals">, format: Format): Figure {
  const what = totals.spare === 0 ? "No spare sets" : format.count(totals.spare, "spare set");
  const spare = sets.filter((set) => set.spare > 0);
  return moneyFigure(totals.idleValue, spare, what, format);
}

export function comingFigure(schedule: Schedule | null, format: Format): Figure {
  if (!schedule?.period) return { value: "–", note: "Import bookings to see them" };
  if (schedule.short === 0) {
    const unchecked = schedule.uncounted.length;
    const unseen = schedule.cases?.withoutCard ?? 0;
    const note =
      unchecked > 0
        ? `${format.count(unchecked, "booked set type")} not counted`
        : unseen > 0
          ? `${format.count(unseen, "booked case")} not checked`
          : null;
    return { value: format.whole(0), note: note ?? `None up to ${format.date(schedule.period.to)}` };
  }
  const days = schedule.days.filter(({ short }) => short > 0);
  return {
    value: format.whole(schedule.short) + (schedule.unchecked > 0 ? "+" : ""),
    note: `On ${format.count(days.length, "day")}, from ${format.date(days[0].date)}`,
  };
}

/** The short set types, the one that runs short most often first. */
export const mostAtRisk = <Line extends BriefLine>(sets: readonly Line[]): Line[] =>
  sets
    .filter(({ status }) => status === "short")
    .sort((a, b) => (b.now?.shortagesPerYear ?? 0) - (a.now?.shortagesPerYear ?? 0));

/** The set types with spare sets, the most money first. */
export const mostIdle = <Line extends BriefLine>(sets: readonly Line[]): Line[] =>
  sets.filter(({ spare }) => spare > 0).sort((a, b) => (b.idleValue ?? 0) - (a.idleValue ?? 0) || b.spare - a.spare);

export const busiest = <Line extends BriefLine>(sets: readonly Line[]): Line[] =>
  sets.toSorted((a, b) => b.usesPerYear - a.usesPerYear);

/** How many set types have each kind of warning, the most serious kind first. */
export const warningCounts = (sets: readonly BriefLine[]): { kind: WarningKind; count: number }[] =>
  (Object.keys(warningLabels) as WarningKind[])
    .map((kind) => ({ kind, count: sets.filter((set) => set.warnings.some((found) => found.kind === kind)).length }))
    .filter(({ count }) => count > 0);

export interface NextStep {
  missing: "owned" | "price" | "specialty" | "bookings";
  title: string;
  gain: string;
}

/** What the user could add to get more from the plan, the most useful first. */
export function nextSteps(sets: readonly BriefLine[], { booked }: Pick<Status, "booked">, format: Format): NextStep[] {
  const step = (missing: "owned" | "price" | "specialty", title: string, gain: string): NextStep[] => {
    const lacking = sets.filter((set) => set[missing] === null && !(missing === "price" && isVendors(set))).length;
    if (lacking === 0) return [];
    const scope = lacking === sets.length ? "" : ` Missing for ${format.count(lacking, "set type")}.`;
    return [{ missing, title, gain: gain + scope }];
  };
  return [
    ...step("owned", "How many you own", "Shows which set types are short and which are spare."),
    ...step("price", "Prices", "Turn the plan into a purchase list and a budget."),
    ...step("specialty", "Specialties", "Group the trend and the recommendations."),
    ...(booked
      ? []
      : [{ missing: "bookings", title: "Booked cases", gain: "Show which coming days will be short." } as const]),
  ];
}

/** The points of a line through `values`, in a box that starts at zero so that a small change looks small. */
export function sparkPoints(values: readonly number[], width: number, height: number): string {
  const top = Math.max(1, ...values);
  const step = width / Math.max(1, values.length - 1);
  return values.map((value, at) => `${(at * step).toFixed(1)},${(height * (1 - value / top)).toFixed(1)}`).join(" ");
}

export const mean = (values: readonly number[]): number => sum(values) / Math.max(1, values.length);
