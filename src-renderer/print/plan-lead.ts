import type { Format } from "../../src-shared/format.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { sparesNote } from "../../src-shared/wording/budget.ts";
import { planConsequence, planHeadline } from "../../src-shared/wording/overview.ts";
import type { Figure } from "./paper/parts.tsx";

/** How a report on the whole plan opens: what to do, what that brings, and four figures. */
export function planLead(plan: Plan, format: Format): { headline: string; detail: string; figures: Figure[] } {
  const { totals } = plan;
  const [headline, consequence] = [planHeadline(plan, format), planConsequence(plan, format)];
  const { known, after, byStatus, toBuy, spare, purchaseCost, idleValue, unpricedToBuy } = totals;
  const setTypes = (count: number) => format.count(count, "set type");

  if (!known) {
    return {
      headline,
      detail: `${consequence} No owned counts have been entered, so this report cannot say what to buy.`,
      figures: [
        { label: "Uses a year", value: format.whole(totals.usesPerYear) },
        { label: "Sets to own", value: format.whole(after.sets) },
        { label: "Uses served", value: format.service(after.fillRate) },
        { label: "Shortages a year", value: format.events(after.shortagesPerYear) },
      ],
    };
  }

  const leftOut = [
    ...sparesNote(plan.sets, format, 0),
    purchaseCost > 0 && unpricedToBuy > 0 && `The cost leaves out ${setTypes(unpricedToBuy)} with no price.`,
    byStatus.unknown > 0 && `These figures leave out ${setTypes(byStatus.unknown)} with no owned count.`,
  ];
  const worth = (moneyLabel: string, money: number, setsLabel: string, sets: number): Figure =>
    money > 0
      ? { label: moneyLabel, value: format.money(money), note: format.count(sets, "set") }
      : { label: setsLabel, value: format.whole(sets) };
  return {
    headline,
    detail: [consequence, ...leftOut].filter(Boolean).join(" "),
    figures: [
      { label: "Set types at risk", value: format.whole(byStatus.short), note: `of ${format.whole(totals.setTypes)}` },
      worth("Money to spend", purchaseCost, "Sets to buy", toBuy),
      worth("Money idle", idleValue, "Spare sets", spare),
      {
        label: "Uses served with the plan",
        value: format.service(known.after.fillRate),
        note: `${format.service(known.now.fillRate)} today`,
      },
    ],
  };
}
