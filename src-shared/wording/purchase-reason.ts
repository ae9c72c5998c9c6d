import { weekdayNames } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Purchase } from "../model/budget.ts";
import type { Rescue } from "../model/cases.ts";
import type { SetPlan } from "../model/plan.ts";
import { turnaroundLabel } from "./assumptions.ts";
import { needlessWithSpares } from "./budget.ts";
import { howOften } from "./set-type.ts";

/** Fewer cases a year than this are too few to say which they are. */
const FEWEST_CASES = 0.5;

/** The fewest of the commonest that make up most of the whole, and a word for how much of it they are. */
function mostOf<Part extends { share: number }>(parts: readonly Part[], enough: number) {
  const named: Part[] = [];
  let share = 0;
  for (const part of parts) {
    if (share >= enough) break;
    named.push(part);
    share += part.share;
  }
  return { named, share, word: share > 0.995 ? "all" : share > 0.5 ? "mostly" : "among them" };
}

/** "Completes about 31 more cases a year, mostly Total knee and Total hip, all on Tuesdays." */
function rescueReason({ casesPerYear, procedures, weekdays, needsAlso }: Rescue, format: Format): string {
  const [what, when] = [mostOf(procedures, 0.75), mostOf(weekdays, 0.75)];
  const cases = format.events(casesPerYear);
  const days = when.named.map(({ weekday }) => weekday).sort((a, b) => a - b);
  const onDays = listed(days.map((weekday) => `${weekdayNames[weekday]}s`));
  const parts = [
    `Completes about ${cases} more ${cases === "1" ? "case" : "cases"} a year`,
    what.named.length > 0 && `${what.word} ${listed(what.named.map(({ name }) => name))}`,
    when.share < 0.75 ? "throughout the week" : when.word === what.word ? `on ${onDays}` : `${when.word} on ${onDays}`,
  ];
  return `${parts.filter(Boolean).join(", ")}.${needsAlso ? ` Most of them need the new ${needsAlso} too.` : ""}`;
}

function mainReason({ before, after, rescue, peak }: Purchase, set: SetPlan | undefined, format: Format): string {
  if (set?.decidedBy === "minimum") return `Below its minimum of ${format.count(set.minimum, "usable set")}.`;
  if (rescue && rescue.casesPerYear >= FEWEST_CASES) return rescueReason(rescue, format);
  const [now, then] = [before, after].map(({ shortagesPerYear }) => howOften(shortagesPerYear, format));
  const target = set?.decidedBy === "service" ? set.target : null;
  const served = format.service(before.fillRate, target);
  const wanted = target === null ? "" : ` (target ${format.percent(target)})`;
  const busiest = peak ? ` Use peaks on ${weekdayNames[peak.weekday]}s, at ${format.events(peak.uses)} a day.` : "";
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
