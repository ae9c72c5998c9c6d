import { createFormat, type Format } from "../../src-shared/format.ts";
import type { Budget } from "../../src-shared/model/budget.ts";
import type { StockRange } from "../../src-shared/model/evidence.ts";
import type { OverallService, PairPlan, Plan, SetPlan } from "../../src-shared/model/plan.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { sparesNote } from "../../src-shared/wording/budget.ts";
import { statusLabels } from "../../src-shared/wording/labels.ts";
import {
  advice,
  hugeCost,
  impliedCostSentence,
  keepSparesNote,
  pairSentence,
} from "../../src-shared/wording/set-type.ts";
import { labelled, resultWorkbook } from "./basis.ts";
import { budgetSheets } from "./budget.ts";
import { errorHeading, isSimulated, overallFigures } from "./service-columns.ts";
import { sideBySide, table, when, yesNo, type Column, type Sheet } from "./table.ts";

type NamedRange = StockRange & { name: string };

const hasSimulated = (set: SetPlan) => isSimulated(set.after) || isSimulated(set.now);
const belowHuge = (cost: number | null | undefined) => ((cost ?? hugeCost) < hugeCost ? cost : null);
const warningsOf = (set: SetPlan, format: Format) => set.warnings.map(({ message }) => format.message(message));

function recommendations({ sets, pairs }: Plan, ranges: readonly NamedRange[], format: Format): Sheet {
  const rangeOf = new Map(ranges.map((range) => [range.name, range]));
  const ifCounted = (set: SetPlan, count: number) => (set.owned === null ? null : count);
  return table("Recommendations", sets, [
    ["Set", "text", (set) => set.name],
    ["Specialty", "text", (set) => set.specialty],
    ["Status", "text", (set) => statusLabels[set.status]],
    ["Owned", "whole", (set) => set.owned],
    ["Recommended", "whole", (set) => set.recommended],
    ...when<Column<SetPlan>>(
      ranges.length > 0,
      ["Range from", "whole", (set) => rangeOf.get(set.name)?.low],
      ["Range to", "whole", (set) => rangeOf.get(set.name)?.high],
    ),
    ["To buy", "whole", (set) => ifCounted(set, set.toBuy)],
    ...when<Column<SetPlan>>(
      sets.some((set) => set.toBuyWithSpares !== null),
      ["To buy if spare substitutes are kept", "whole", (set) => set.toBuyWithSpares],
    ),
    ["Spare", "whole", (set) => ifCounted(set, set.spare)],
    ["Price", "price", (set) => set.price],
    ["Purchase cost", "money", (set) => set.purchaseCost],
    ["Idle value", "money", (set) => set.idleValue],
    ["Uses served now", "service", (set) => set.now?.fillRate],
    ["Uses served after", "service", (set) => set.fillRate],
    ["Advice", "prose", (set) => advice(set, format, pairs)],
    ["Shortages a year now", "decimal", (set) => set.now?.shortagesPerYear],
    ["Shortages a year after", "decimal", (set) => set.after.shortagesPerYear],
    ["Days with no shortage after", "service", (set) => set.shortageFreeDays],
    ["Total cost a year now", "money", (set) => set.now?.totalPerYear],
    ["Total cost a year after", "money", (set) => set.after.totalPerYear],
    ["Uses a year", "whole", (set) => set.usesPerYear],
    ["Target", "share", (set) => set.target],
    ["Days away", "whole", (set) => set.daysAway],
    ["Implied shortage cost from", "money", (set) => belowHuge(set.impliedCost?.low)],
    ["Implied shortage cost to", "money", (set) => belowHuge(set.impliedCost?.high)],
    ...when<Column<SetPlan>>(
      sets.some((set) => set.partner !== null),
      ["Planned with", "text", (set) => set.partner],
    ),
    ...when<Column<SetPlan>>(
      sets.some((set) => set.hiddenDemand),
      ["Hidden demand counted", "text", (set) => yesNo(set.hiddenDemand)],
    ),
    ...when<Column<SetPlan>>(sets.some(hasSimulated), [
      errorHeading,
      "service",
      (set) => (hasSimulated(set) ? Math.max(set.after.error ?? 0, set.now?.error ?? 0) : null),
    ]),
    ["Warnings", "prose", (set) => warningsOf(set, format).join(" ")],
  ]);
}

function summary({ totals, sets }: Plan, format: Format): Sheet {
  const { known, toBuy, spare, purchaseCost, idleValue, unpricedToBuy } = totals;
  const uncounted = sets.some(({ owned }) => owned === null);
  const where = uncounted ? ", where counted" : "";
  const sides = [
    ...when<readonly [string, OverallService | undefined]>(
      known,
      [`Today${where}`, known?.now] as const,
      [`With the plan${where}`, known?.after] as const,
    ),
    ...when(uncounted, ["With the plan, all set types", totals.after] as const),
  ];
  return sideBySide("Summary", sides, overallFigures, [
    ...when(
      known,
      `Buy ${format.count(toBuy, "set")} for ${format.money(purchaseCost)}. ` +
        `Spare: ${format.count(spare, "set")}, worth ${format.money(idleValue)}.`,
    ),
    ...when(unpricedToBuy, `That cost leaves out ${format.count(unpricedToBuy, "set type")} with no price.`),
    ...sparesNote(sets, format),
    ...keepSparesNote(sets, format),
  ]);
}

function impliedCosts(sets: readonly SetPlan[], typical: number | null, format: Format): Sheet[] {
  const rows = sets.flatMap(({ name, owned, status, impliedCost }) =>
    impliedCost && owned !== null ? [{ name, owned, status, ...impliedCost }] : [],
  );
  const verdict = ({ outlier, status }: (typeof rows)[0]) =>
    outlier === "high"
      ? `Far higher${status === "spare" ? ": likely too many" : ", yet the plan needs them all"}`
      : outlier && `Far lower${status === "short" ? ": likely too few" : ", yet the plan needs no more"}`;
  const sheet = table(
    "Implied costs",
    rows,
    [
      ["Set", "text", (row) => row.name],
      ["Owned", "whole", (row) => row.owned],
      ["From", "money", (row) => belowHuge(row.low)],
      ["To", "money", (row) => belowHuge(row.high)],
      ["Against the typical", "text", verdict],
      ["What today's stock says", "prose", (row) => impliedCostSentence(row.owned, row, format)],
    ],
    { notes: typical === null ? [] : [`Today's stocks typically value a shortage at ${format.roughMoney(typical)}.`] },
  );
  return when(rows.length > 0, sheet);
}

export function substitutes(pairs: readonly PairPlan[], format: Format): Sheet[] {
  const side = (index: 0 | 1, which: string): Column<PairPlan>[] => [
    [`${which} set`, "text", (pair) => pair.names[index]],
    [`${which}: recommended`, "whole", (pair) => pair.recommended[index]],
    [`${which}: if planned apart`, "whole", (pair) => pair.apart[index]],
    [`${which}: lent a year`, "decimal", (pair) => (pair.covers[index] ? pair.lentPerYear[index] : null)],
  ];
  const sheet = table("Substitutes", pairs, [
    ...side(0, "First"),
    ...side(1, "Second"),
    ["Sets saved", "whole", (pair) => pair.setsSaved],
    ["Price saved", "money", (pair) => pair.priceSaved],
    ["Saved a year", "money", (pair) => pair.savedPerYear],
    ["Figures", "text", (pair) => (isSimulated(pair) ? "Simulated" : "Exact")],
    ["What the link does", "prose", (pair) => pairSentence(pair, format)],
  ]);
  return when(pairs.length > 0, sheet);
}

export function planWorkbook(
  plan: Plan,
  {
    ranges,
    budget,
    synthetic,
  }: { ranges?: readonly NamedRange[] | null; budget?: Budget | null; synthetic?: boolean } = {},
): Uint8Array {
  const format = createFormat(plan.settings);
  const sheets = [
    recommendations(plan, ranges ?? [], format),
    summary(plan, format),
    ...impliedCosts(plan.sets, plan.typicalImpliedCost, format),
    ...substitutes(plan.pairs, format),
    ...(budget ? budgetSheets(budget, format, plan.sets) : []),
  ];
  const confidence = ranges?.at(0)?.confidence;
  return resultWorkbook(sheets, { settings: plan.settings, period: plan.period, synthetic }, [
    ...labelled(
      "Ranges",
      when(confidence, `Each holds the best number with a chance of ${format.percent(confidence ?? 0)}.`),
    ),
    ...labelled(
      "Warning",
      plan.warnings.map(({ message }) => message),
    ),
    ...labelled("Note", [
      ...plan.notices,
      ...simulationNote(
        plan.sets.flatMap(({ now, after }) => [now, after]),
        format,
      ),
    ]),
  ]);
}
