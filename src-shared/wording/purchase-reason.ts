import { weekdayNames } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Purchase } from "../model/budget.ts";
import type { Rescue } from "../model/cases.ts";
import type { SetPlan } from "../model/plan.ts";
import { turnaroundLabel } from "./assumptions.ts";
import { needlessWithSpares } from "./budget.ts";
import { howOften } from "./set-type.ts";

/** Fewer cases a year than this are too few to say which they are. */
const FEWEST_CASES = 1;

/** The share of the cases that the procedures and the weekdays named must make up, where three can. */
const MOST = 0.75;

/** The fewest of the commonest that make up most of the whole. */
function mostOf<Part extends { share: number }>(parts: readonly Part[]) {
  const named: Part[] = [];
  let share = 0;
  for (const part of parts) {
    if (share >= MOST) break;
    named.push(part);
    share += part.share;
  }
  return { named, isMost: share >= MOST, isAll: share > 0.995 };
}

/** "Completes about 31 more cases a year, mostly on Tuesdays: Total knee, Total hip and others." */
function rescueReason({ casesPerYear, procedures, weekdays, needsAlso }: Rescue, format: Format): string {
  const [what, when] = [mostOf(procedures), mostOf(weekdays)];
  const cases = format.events(casesPerYear);
  const days = when.named.map(({ weekday }) => weekday).sort((a, b) => a - b);
  const onDays = `${when.isAll ? "all" : "mostly"} on ${listed(days.map((weekday) => `${weekdayNames[weekday]}s`))}`;
  const names = what.named.map(({ name }) => name);
  return (
    `Completes about ${cases} more ${cases === "1" ? "case" : "cases"} a year, ` +
    (when.isMost ? onDays : "throughout the week") +
    (names.length > 0 ? `: ${listed(what.isAll ? names : [...names, "others"])}.` : ".") +
    (needsAlso ? ` Most of them need the new ${needsAlso} too.` : "")
  );
}

function mainReason({ before, after, rescue, peak }: Purchase, set: SetPlan | undefined, format: Format): string {
  if (set?.decidedBy === "minimum") return `Below its minimum of ${format.count(set.minimum, "usable set")}.`;
  if (rescue && rescue.casesPerYear >= FEWEST_CASES) return rescueReason(rescue, format);
  const [now, then] = [before, after].map(({ shortagesPerYear }) => howOften(shortagesPerYear, format));
  const target = set?.decidedBy === "service" ? set.target : null;
  const served = format.service(before.fillRate, target);
  const wanted = target === null ? "" : ` (target ${format.percent(target)})`;
  const busiest = peak ? ` Use peaks on ${weekdayNames[peak.weekday]}s.` : "";
  return `Serves ${served} of uses${wanted}. Runs short ${now}; with ${format.whole(after.sets)}, ${then}.${busiest}`;
}

function linkReason(set: SetPlan, partner: string, format: Format): string {
  const needless = needlessWithSpares(set);
  if (needless === 0) return `Planned together with ${partner}.`;
  return needless === set.toBuy
    ? `Needed only if the spare sets of ${partner} are retired.`
    : `While the spare sets of ${partner} are kept, buying ${format.whole(set.toBuy - needless)} is enough.`;
}

/** Why a line is asked for, and what sets it apart from the request's assumptions. `set` has what is bought of it. */
export function purchaseReason(purchase: Purchase, set: SetPlan | undefined, format: Format): string {
  const { ownTurnaround, onOrder } = purchase;
  return [
    mainReason(purchase, set, format),
    set?.partner && linkReason(set, set.partner, format),
    ownTurnaround &&
      (ownTurnaround.kind === "days"
        ? `Away ${format.count(ownTurnaround.days, "day")}.`
        : `Turnaround: ${turnaroundLabel(ownTurnaround, format)}.`),
    set?.outOfService && `${format.whole(set.outOfService)} out of service.`,
    onOrder && `${format.whole(onOrder)} more on order.`,
  ]
    .filter(Boolean)
    .join(" ");
}
