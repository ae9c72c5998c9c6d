import type { Format } from "../../src-shared/format.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { sparesNote } from "../../src-shared/wording/budget.ts";
import { planConsequence, planHeadline } from "../../src-shared/wording/overview.ts";
import { keepSparesNote } from "../../src-shared/wording/set-type.ts";
import { idleFigure, spendFigure } from "../screens/overview/digest.ts";
import type { Figure } from "./paper/parts.tsx";

/** How a report on the whole plan opens: what to do, what that brings, and four figures. */
export function planLead(plan: Plan, format: Format): { headline: string; detail: string; figures: Figure[] } {
  const { totals } = plan;
  const [headline, consequence] = [planHeadline(plan, format), planConsequence(plan, format)];
  const { known, after, byStatus, toBuy, spare, purchaseCost, idleValue } = totals;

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
    ...keepSparesNote(plan.sets, format),
    byStatus.unknown > 0 &&
      `These figures leave out ${format.count(byStatus.unknown, "set type")} with no owned count.`,
  ];
  const worth = (
    moneyLabel: string,
    money: number,
    setsLabel: string,
    sets: number,
    figure: typeof spendFigure,
  ): Figure =>
    money > 0 ? { label: moneyLabel, ...figure(plan, format) } : { label: setsLabel, value: format.whole(sets) };
  return {
    headline,
    detail: [consequence, ...leftOut].filter(Boolean).join(" "),
    figures: [
      {
        label: "Set types at risk",
        value: format.whole(byStatus.short),
        note: `of ${format.whole(totals.setTypes - byStatus.unknown)}`,
      },
      worth("Money to spend", purchaseCost, "Sets to buy", toBuy, spendFigure),
      worth("Money idle", idleValue, "Spare sets", spare, idleFigure),
      {
        label: "Uses served with the plan",
        value: format.service(known.after.fillRate),
        note: `${format.service(known.now.fillRate)} today`,
      },
    ],
  };
}
