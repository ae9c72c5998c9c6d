import { createFormat, type Format } from "../../src-shared/format.ts";
import type { Budget } from "../../src-shared/model/budget.ts";
import type { CaseBreakdown, CaseService } from "../../src-shared/model/cases.ts";
import type { ApprovedPlan } from "../../src-shared/model/decisions.ts";
import type { StockRange } from "../../src-shared/model/evidence.ts";
import type { OverallService, PairPlan, Plan, SetPlan } from "../../src-shared/model/plan.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { buyingOf, canWait, isVendors } from "../../src-shared/to-buy.ts";
import { turnaroundLabel } from "../../src-shared/wording/assumptions.ts";
import { sparesNote } from "../../src-shared/wording/budget.ts";
import { casesNotes, oneTargetSentence } from "../../src-shared/wording/cases.ts";
import { groupWarnings, isTelling, rangesNote } from "../../src-shared/wording/doubts.ts";
import { ownershipLabels, statusLabels } from "../../src-shared/wording/labels.ts";
import { approvalSentence } from "../../src-shared/wording/review.ts";
import {
  advice,
  hugeCost,
  impliedCostSentence,
  keepSparesNote,
  pairSentence,
} from "../../src-shared/wording/set-type.ts";
import { labelled, resultWorkbook } from "./basis.ts";
import { budgetSheets } from "./budget.ts";
import { caseSheets } from "./cases.ts";
import { errorHeading, isSimulated, overallFigures } from "./service-columns.ts";
import { sideBySide, table, when, yesNo, type Column, type Sheet } from "./table.ts";

type NamedRange = StockRange & { name: string };

const hasSimulated = (set: SetPlan) => isSimulated(set.after) || isSimulated(set.now);
const belowHuge = (cost: number | null | undefined) => ((cost ?? hugeCost) < hugeCost ? cost : null);
const warningsOf = (set: SetPlan, format: Format) => set.warnings.map(({ message }) => format.message(message));

type Approved = Omit<ApprovedPlan, "plan">;

function recommendations(plan: Plan, ranges: readonly NamedRange[], format: Format, approved?: Approved): Sheet {
  const { sets, pairs } = plan;
  const approvedNames = new Set(approved?.names);
  const ifAny = (test: (set: SetPlan) => unknown, ...columns: Column<SetPlan>[]) => when(sets.some(test), ...columns);
  const isByHour = (set: SetPlan) => set.turnaround.kind !== "days";
  const rangeOf = new Map(ranges.map((range) => [range.name, range]));
  const ifCounted = (set: SetPlan, count: number) => (set.owned === null ? null : count);
  return table("Recommendations", sets, [
    ["Set", "text", (set) => set.name],
    ...when<Column<SetPlan>>(approved, ["Approved", "text", (set) => yesNo(approvedNames.has(set.name))]),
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
    ...ifAny(canWait, ["To buy if spare substitutes are kept", "whole", (set) => set.toBuyWithSpares]),
    ...ifAny((set) => set.onOrder, ["On order", "whole", (set) => set.onOrder]),
    ...ifAny(isVendors, ["Ownership", "text", (set) => ownershipLabels[set.ownership]]),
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
    ...ifAny((set) => !isByHour(set), ["Days away", "whole", (set) => (isByHour(set) ? null : set.daysAway)]),
    ...ifAny(
      isByHour,
      ["Turnaround", "text", (set) => turnaroundLabel(set.turnaround, format)],
      ["Turnaround (hours)", "decimal", (set) => set.turnaroundHours],
    ),
    ["Implied shortage cost from", "money", (set) => belowHuge(set.impliedCost?.low)],
    ["Implied shortage cost to", "money", (set) => belowHuge(set.impliedCost?.high)],
    ...ifAny((set) => set.partner, ["Planned with", "text", (set) => set.partner]),
    ...ifAny((set) => set.hiddenDemand, ["Hidden demand counted", "text", (set) => yesNo(set.hiddenDemand)]),
    ...ifAny(hasSimulated, [
      errorHeading,
      "service",
      (set) => (hasSimulated(set) ? Math.max(set.after.error ?? 0, set.now?.error ?? 0) : null),
    ]),
    ["Warnings", "prose", (set) => warningsOf(set, format).join(" ")],
  ]);
}

type Side = OverallService & { cases?: CaseService };

function summary({ totals, sets, cases, contradicted }: Plan, format: Format): Sheet {
  const { known, spare, idleValue } = totals;
  const uncounted = sets.some(({ now }) => now === null);
  const where = uncounted ? ", where counted" : "";
  const sides: (readonly [string, Side])[] = [
    ...(known
      ? [
          [`Today${where}`, { ...known.now, cases: cases?.known?.now }] as const,
          [`With the plan${where}`, { ...known.after, cases: cases?.known?.after }] as const,
        ]
      : []),
    ...when(uncounted, ["With the plan, all set types", { ...totals.after, cases: cases?.after }] as const),
  ];
  const figures: Column<Side>[] = [
    ...overallFigures,
    ...when<Column<Side>>(
      cases,
      ["Cases complete", "service", (side) => side.cases?.complete],
      ["Incomplete cases a year", "decimal", (side) => side.cases?.incompletePerYear],
      ["Their cost a year, each charged once", "money", (side) => side.cases?.lostCostPerYear],
    ),
  ];
  const buying = buyingOf(sets);
  const shown = contradicted ? figures.filter(([, kind]) => kind !== "money") : figures;
  return sideBySide("Summary", sides, shown, [
    ...when(contradicted, "Yearly costs are left out while the log contradicts the plan."),
    ...when(
      known,
      `Buy ${format.count(buying.sets, "set")} for ${format.money(buying.cost)}. ` +
        `Spare: ${format.count(spare, "set")}, worth ${format.money(idleValue)}.`,
    ),
    ...when(buying.unpriced, `That cost leaves out ${format.count(buying.unpriced, "set type")} with no price.`),
    ...when(buying.onOrder, `It leaves out the ${format.count(buying.onOrder, "set")} already on order.`),
    ...when(buying.canWait, "It leaves out the sets that can wait, which the column To buy includes."),
    ...sparesNote(sets, format),
    ...keepSparesNote(sets, format),
    ...(cases
      ? [(contradicted ? null : oneTargetSentence(cases, format)) ?? [], casesNotes(cases, format)].flat()
      : []),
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

interface Extras {
  ranges?: readonly NamedRange[] | null;
  budget?: Budget | null;
  breakdown?: CaseBreakdown | null;
  /** Makes it the record of an approval. */
  approved?: Approved;
  synthetic?: boolean;
}

export function planWorkbook(
  plan: Plan,
  { ranges, budget, breakdown, approved, synthetic }: Extras = {},
): Promise<Uint8Array> {
  const { settings, period, contradiction } = plan;
  const format = createFormat(settings);
  const sheets = [
    recommendations(plan, ranges?.filter(isTelling) ?? [], format, approved),
    summary(plan, format),
    ...(breakdown ? caseSheets(breakdown) : []),
    ...impliedCosts(plan.sets, plan.typicalImpliedCost, format),
    ...substitutes(plan.pairs, format),
    ...(budget ? budgetSheets(budget, format, plan.sets) : []),
  ];
  return resultWorkbook(sheets, { settings, period, synthetic, contradiction }, [
    ...labelled("Approval", approved ? [approvalSentence(approved.approval, format)] : []),
    ...labelled("Ranges", rangesNote(ranges ?? [], format)),
    ...labelled(
      "Warning",
      [...plan.warnings, ...groupWarnings(plan.sets)].map(({ message }) => message),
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
