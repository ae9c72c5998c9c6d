import type { Format } from "../../src-shared/format.ts";
import type { Purchases } from "../../src-shared/model/budget.ts";
import type { Plan, Service, SetPlan } from "../../src-shared/model/plan.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { boughtWith, needlessWithSpares, serviceGain, sparesNote } from "../../src-shared/wording/budget.ts";
import { purchaseDoubts } from "../../src-shared/wording/doubts.ts";
import { howOften } from "../../src-shared/wording/set-type.ts";

export interface RequestLine {
  name: string;
  specialty: string | null;
  owned: number;
  buy: number;
  price: number;
  cost: number;
  before: Service;
  after: Service;
  reason: string;
}

/** What is asked for and why, whether it is all that the plan would buy or what a budget allows. */
export interface CapitalRequest {
  /** The most shortage cost removed first. */
  lines: RequestLine[];
  sets: number;
  cost: number;
  savedPerYear: number;
  /** What the purchase does for service, in a sentence. */
  gain: string;
  /** Says how much of the request a substitute's spare sets make needless, if any. */
  canWait: string[];
  unpriced: { name: string; toBuy: number }[];
  uncounted: number;
  /** Doubts about the log and about the set types to buy, which whoever signs should see. */
  warnings: string[];
}

function linkReason(set: SetPlan, partner: string, format: Format): string {
  const needless = needlessWithSpares(set);
  if (needless === 0) return `Planned together with ${partner}.`;
  return needless === set.toBuy
    ? `Needed only if the spare sets of ${partner} are retired.`
    : `While the spare sets of ${partner} are kept, buying ${format.whole(set.toBuy - needless)} is enough.`;
}

function reasonFor(before: Service, after: Service, set: SetPlan | undefined, format: Format): string {
  if (set?.decidedBy === "minimum") return `Below its minimum of ${format.count(set.minimum, "usable set")}.`;
  const [now, then] = [before, after].map(({ shortagesPerYear }) => howOften(shortagesPerYear, format));
  const linked = set?.partner ? ` ${linkReason(set, set.partner, format)}` : "";
  const target = set?.decidedBy === "service" ? ` (target ${format.percent(set.target)})` : "";
  return `Serves ${format.service(before.fillRate)} of uses${target}. Runs short ${now}; with ${format.whole(after.sets)}, ${then}.${linked}`;
}

/** What sets this set type apart from the assumptions at the foot of the request. */
const ownFigures = (set: SetPlan | undefined, { settings }: Plan, format: Format) =>
  (set && set.daysAway !== settings.daysAway ? ` Away ${format.count(set.daysAway, "day")}.` : "") +
  (set?.outOfService ? ` ${format.whole(set.outOfService)} out of service.` : "");

export function capitalRequest(chosen: Purchases, plan: Plan, format: Format): CapitalRequest {
  const bought = boughtWith(chosen, plan.sets);
  const planned = new Map(bought.map((set) => [set.name, set]));
  const lines = chosen.purchases.map((purchase) => ({
    ...purchase,
    reason:
      reasonFor(purchase.before, purchase.after, planned.get(purchase.name), format) +
      ownFigures(planned.get(purchase.name), plan, format),
  }));
  return {
    lines,
    sets: sumOf(lines, ({ buy }) => buy),
    cost: chosen.spent,
    savedPerYear: chosen.savedPerYear,
    gain: chosen.service ? serviceGain(chosen.service.before, chosen.service.after, format) : "",
    canWait: sparesNote(bought, format, 40),
    unpriced: chosen.unpriced,
    uncounted: chosen.uncounted.length,
    warnings: [...plan.warnings.map(({ message }) => format.message(message)), ...purchaseDoubts(bought, 40)],
  };
}
