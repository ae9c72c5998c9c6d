import type { Format } from "../../src-shared/format.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { buyingOf } from "../../src-shared/to-buy.ts";
import { sparesNote } from "../../src-shared/wording/budget.ts";
import { planConsequence, planHeadline } from "../../src-shared/wording/overview.ts";
import { keepSparesNote } from "../../src-shared/wording/set-type.ts";
import { idleFigure, spendFigure } from "../../src-shared/wording/digest.ts";
import type { Figure } from "./paper/parts.tsx";

/** How a report on the whole plan opens: what to do, what that brings, and four figures. */
export function planLead(plan: Plan, format: Format): { headline: string; detail: string; figures: Figure[] } {
  const { totals, cases } = plan;
  const [headline, consequence] = [planHeadline(plan, format), planConsequence(plan, format)];
  const { known, after, byStatus, spare, idleValue } = totals;

  if (!known) {
    return {
      headline,
      detail: `${consequence} No owned counts have been entered, so this report cannot say what to buy.`,
      figures: [
        { label: "Uses a year", value: format.whole(totals.usesPerYear) },
        { label: "Sets to own", value: format.whole(after.sets) },
        { label: "Uses served", value: format.service(after.fillRate) },
        cases
          ? { label: "Cases complete", value: format.service(cases.after.complete) }
          : { label: "Shortages a year", value: format.events(after.shortagesPerYear) },
      ],
    };
  }

  const leftOut = [
    ...sparesNote(plan.sets, format, 0),
    ...keepSparesNote(plan.sets, format),
    byStatus.unknown > 0 &&
      `These figures leave out ${format.count(byStatus.unknown, "set type")} with no owned count.`,
  ];
  const buying = buyingOf(plan.sets);
  const share = (label: string, now: number, then: number): Figure => ({
    label,
    value: format.service(then),
    note: `${format.service(now)} today`,
  });
  const atRisk = {
    label: "Set types at risk",
    value: format.whole(byStatus.short),
    note: `of ${format.whole(totals.setTypes - byStatus.unknown)}`,
  };
  return {
    headline,
    detail: [consequence, ...leftOut].filter(Boolean).join(" "),
    figures: [
      // The headline has this figure too, so it gives way to the cases.
      ...(cases?.known ? [] : [atRisk]),
      buying.cost > 0
        ? { label: "Money to spend", ...spendFigure(plan, format) }
        : { label: "Sets to buy", value: format.whole(buying.sets) },
      idleValue > 0
        ? { label: "Money idle", ...idleFigure(plan, format) }
        : { label: "Spare sets", value: format.whole(spare) },
      share("Uses served with the plan", known.now.fillRate, known.after.fillRate),
      ...(cases?.known
        ? [share("Cases complete with the plan", cases.known.now.complete, cases.known.after.complete)]
        : []),
    ],
  };
}
