import type { Format } from "../format.ts";
import type { Plan } from "../model/plan.ts";
import { sumOf } from "../sums.ts";
import { moneyAtLeast } from "./budget.ts";
import { daysAwayLabel } from "./labels.ts";
import { howOften } from "./set-type.ts";

/** "23 of 150 set types are short." */
export function planHeadline({ totals }: Pick<Plan, "totals">, format: Format): string {
  const { byStatus, setTypes, known, after } = totals;
  if (!known) return `Own ${format.count(after.sets, "set")} across ${format.count(setTypes, "set type")}.`;
  if (byStatus.short === 0) return byStatus.unknown > 0 ? "No counted set type is short." : "No set type is short.";
  const judged = format.count(setTypes - byStatus.unknown, byStatus.unknown > 0 ? "counted set type" : "set type");
  return `${format.whole(byStatus.short)} of ${judged} ${byStatus.short === 1 ? "is" : "are"} short.`;
}

/** What following the plan does. The shortages that it removes are those of the short set types alone. */
export function planConsequence({ sets, totals }: Pick<Plan, "sets" | "totals">, format: Format): string {
  const { known, after, toBuy, purchaseCost, unpricedToBuy, byStatus } = totals;
  const serves = (fillRate: number, shortages: number) =>
    `${format.service(fillRate)} of uses, and you run short ${howOften(shortages, format)} in all.`;
  if (!known) return `That serves ${serves(after.fillRate, after.shortagesPerYear)}`;
  if (byStatus.short === 0) return `The sets you own serve ${serves(known.now.fillRate, known.now.shortagesPerYear)}`;

  const short = sets.filter(({ status }) => status === "short");
  const now = sumOf(short, (set) => set.now?.shortagesPerYear ?? 0);
  const then = sumOf(short, (set) => set.after.shortagesPerYear);
  const price = purchaseCost === 0 ? "" : ` for ${moneyAtLeast(purchaseCost, unpricedToBuy > 0, format)}`;
  const buy = `${format.count(toBuy, "more set")}${price}`;
  if (howOften(now, format) === howOften(then, format)) {
    return `The plan calls for ${buy}. Either way ${short.length === 1 ? "it runs" : "they run"} short ${howOften(now, format)}.`;
  }
  return `${short.length === 1 ? "It runs" : "They run"} short ${howOften(now, format)}; with ${buy}, ${howOften(then, format)}.`;
}

/** "Planned to serve 99% of uses, from 252 open days, Jan 5, 2026 to Dec 18, 2026. Days away: 2 days." */
export function planBasis(plan: Pick<Plan, "settings" | "period" | "openDaysCounted">, format: Format): string {
  const { settings, period, openDaysCounted } = plan;
  const goal =
    settings.objective === "cost"
      ? `for the lowest total cost, with a shortage costing ${format.money(settings.shortageCost)}`
      : `to serve ${format.percent(settings.target)} of uses`;
  const from = period ? `, from ${format.count(openDaysCounted, "open day")}, ${format.period(period)}` : "";
  return `Planned ${goal}${from}. Days away: ${daysAwayLabel(settings.daysAway)}.`;
}
