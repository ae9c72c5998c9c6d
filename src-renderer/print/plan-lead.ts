import type { Format } from "../../src-shared/format.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { serviceGain } from "../../src-shared/wording/budget.ts";
import type { Figure } from "./paper/parts.tsx";

/** How a report on the whole plan opens: what to do, what that brings, and four figures. */
export function planLead({ totals }: Plan, format: Format): { headline: string; detail: string; figures: Figure[] } {
  const { known, after, byStatus, toBuy, spare, purchaseCost, idleValue, unpricedToBuy } = totals;
  const setTypes = (count: number) => format.count(count, "set type");

  if (!known) {
    return {
      headline: `Own ${format.count(after.sets, "set")} across ${setTypes(totals.setTypes)}.`,
      detail: "No owned counts have been entered, so this report cannot say what to buy.",
      figures: [
        { label: "Uses a year", value: format.whole(totals.usesPerYear) },
        { label: "Sets to own", value: format.whole(after.sets) },
        { label: "Uses served", value: format.service(after.fillRate) },
        { label: "Shortages a year", value: format.events(after.shortagesPerYear) },
      ],
    };
  }

  const price = purchaseCost > 0 ? ` for ${format.money(purchaseCost)}` : "";
  const leftOut = [
    purchaseCost > 0 && unpricedToBuy > 0 && `The cost leaves out ${setTypes(unpricedToBuy)} with no price.`,
    byStatus.unknown > 0 && `These figures leave out ${setTypes(byStatus.unknown)} with no owned count.`,
  ];
  const worth = (sets: number, money: number) =>
    money > 0 ? { value: format.money(money), note: format.count(sets, "set") } : { value: format.count(sets, "set") };
  return {
    headline:
      toBuy === 0
        ? "No set needs buying."
        : `${setTypes(byStatus.short)} ${byStatus.short === 1 ? "is" : "are"} short. Buy ${format.count(toBuy, "set")}${price}.`,
    detail: [serviceGain(known.now, known.after, format), ...leftOut].filter(Boolean).join(" "),
    figures: [
      { label: "Set types short", value: format.whole(byStatus.short), note: `of ${format.whole(totals.setTypes)}` },
      { label: "To buy", ...worth(toBuy, purchaseCost) },
      { label: "Spare", ...worth(spare, idleValue) },
      {
        label: "Uses served with the plan",
        value: format.service(known.after.fillRate),
        note: `${format.service(known.now.fillRate)} today`,
      },
    ],
  };
}
