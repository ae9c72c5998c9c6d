import { createFormat, type Format } from "../../src-shared/format.ts";
import {
  outcomes,
  type Appraisal,
  type Budget,
  type CheaperWays,
  type Estimate,
} from "../../src-shared/model/budget.ts";
import type { Plan, SetPlan } from "../../src-shared/model/plan.ts";
import { appraisalSentence, noClaimNote, outcomeLabels, recordLabels } from "../../src-shared/wording/appraisal.ts";
import { capitalRequest, type CapitalRequest, type RequestLine } from "../../src-shared/wording/capital-request.ts";
import { cheaperWaySentences } from "../../src-shared/wording/cheaper-ways.ts";
import { resultWorkbook, type Basis } from "./basis.ts";
import { isSimulated, overallFigures } from "./service-columns.ts";
import { sideBySide, table, when, type Column, type Sheet } from "./table.ts";

/** Ends a sheet with a row of totals under the given headings. Sorting would move that row, so there is no filter. */
function withTotal(sheet: Sheet, totals: Partial<Record<string, number>>): Sheet {
  const total = sheet.columns.map(({ heading }, column) => (column === 0 ? "Total" : totals[heading]));
  return { ...sheet, filter: false, rows: [...sheet.rows, total] };
}

function linesSheet({ subtotals, sets, cost }: CapitalRequest, hasCases: boolean): Sheet {
  const lines = subtotals.flatMap((subtotal) => subtotal.lines);
  const simulated = ({ before, after }: RequestLine) => isSimulated(before) || isSimulated(after);
  const sheet = table("Budget", lines, [
    ["Set", "text", (row) => row.name],
    ["Specialty", "text", (row) => row.specialty],
    ["Owned", "whole", (row) => row.owned],
    ["Recommended", "whole", (row) => row.recommended],
    ["Buy", "whole", (row) => row.buy],
    ["Price", "price", (row) => row.price],
    ["Cost", "price", (row) => row.cost],
    ["Uses served before", "service", (row) => row.before.fillRate],
    ["Uses served after", "service", (row) => row.after.fillRate],
    ["Shortages a year before", "decimal", (row) => row.before.shortagesPerYear],
    ["Shortages a year after", "decimal", (row) => row.after.shortagesPerYear],
    ["Chosen with", "text", (row) => row.partner],
    ...when<Column<RequestLine>>(lines.some(simulated), [
      "Figures",
      "text",
      (row) => (simulated(row) ? "Simulated" : "Exact"),
    ]),
    ...when<Column<RequestLine>>(hasCases, ["Cases completed a year", "decimal", (row) => row.rescue?.casesPerYear]),
    ["Reason", "prose", (row) => row.reason],
  ]);
  return withTotal(sheet, { Buy: sets, Cost: cost });
}

function summarySheet(budget: Budget, request: CapitalRequest, cheaper: readonly string[], format: Format): Sheet {
  const { service, cases, appraisal, contradicted } = budget;
  const side = (time: "before" | "after") => service && { overall: service[time], cases: cases?.[time] };
  type Side = NonNullable<ReturnType<typeof side>>;
  // The shortages' own cost charges a case for each set that it lacks, and a contradicted plan claims no cost at all.
  const shown = overallFigures.filter(([label]) => !(cases || contradicted) || label !== "Shortage cost a year");
  return sideBySide<Side>(
    "Budget summary",
    [
      ["Before", side("before")],
      ["After", side("after")],
    ],
    [
      ...when<Column<Side>>(
        cases,
        ["Cases complete", "service", (each) => each.cases?.complete],
        ["Cases that lack a set a year", "decimal", (each) => each.cases?.incompletePerYear],
      ),
      ...shown.map(([label, kind, read]): Column<Side> => [label, kind, ({ overall }) => read(overall)]),
    ],
    [
      `Spend ${format.price(budget.spent)} of ${format.price(budget.amount)}. ${request.gain}`,
      ...(appraisal ? [appraisalSentence(appraisal, format)] : when(contradicted, noClaimNote)),
      request.choice,
      `Without it: ${request.without}`,
      ...(request.overclaim ? [request.overclaim] : []),
      ...cheaper,
      ...request.canWait,
      ...request.warnings,
      ...request.notes,
    ],
  );
}

function benefitSheet(appraisal: Appraisal, reckoning: string): Sheet {
  const { low, high, costOfEach, upkeepPerYear, discountRate, lifeYears } = appraisal;
  const figures = outcomes.flatMap((outcome): Column<Estimate>[] => [
    [`${outcomeLabels[outcome]}: share`, "share", (each) => each.outcomes[outcome].share],
    [`${outcomeLabels[outcome]}: avoided a year`, "decimal", (each) => each.outcomes[outcome].avoidedPerYear],
    [`${outcomeLabels[outcome]}: cost of each`, "price", () => costOfEach[outcome]],
    [`${outcomeLabels[outcome]}: benefit a year`, "money", (each) => each.outcomes[outcome].benefitPerYear],
  ]);
  return sideBySide<Estimate>(
    "Benefit",
    [
      ["Low estimate", low],
      ["High estimate", high],
    ],
    [
      ...figures,
      ["Upkeep of the new sets a year", "money", () => upkeepPerYear],
      ["Benefit a year", "money", (each) => each.benefitPerYear],
      [
        "Years to pay for itself",
        "decimal",
        (each) => each.paybackYears ?? { kind: "text", value: "Not within their life" },
      ],
      ["Discount rate", "share", () => discountRate],
      ["Life in years", "decimal", () => lifeYears],
      ["Net present value", "money", (each) => each.netPresentValue],
    ],
    [reckoning],
  );
}

const recordSheet = ({ record, overclaim }: CapitalRequest) =>
  table(
    "Last year's record",
    record,
    [
      ["For want of a set", "text", (row) => recordLabels[row.outcome]],
      ["Recorded last year", "whole", (row) => row.recorded],
      ["The model today, low", "decimal", (row) => row.low],
      ["The model today, high", "decimal", (row) => row.high],
    ],
    { notes: overclaim ? [overclaim] : [], filter: false },
  );

const vendorSheet = ({ vendorSets }: Budget, { vendorLines }: CapitalRequest) =>
  table(
    "Loaner and consigned",
    vendorSets.map((set, place) => ({ ...set, text: vendorLines[place].text })),
    [
      ["Set", "text", (row) => row.name],
      ["Fee a use", "price", (row) => row.fee],
      ["Fees a year", "money", (row) => row.feesPerYear],
      ["Price", "price", (row) => row.price],
      ["Owning one a year", "money", (row) => row.ownershipPerYear],
      ["Fees that one would avoid a year", "money", (row) => row.feesAvoidedPerYear],
      ["Advice", "prose", (row) => row.text],
    ],
  );

function sheetsOf(budget: Budget, request: CapitalRequest, cheaper: readonly string[], format: Format): Sheet[] {
  const { cases, curve, appraisal, contradicted } = budget;
  const leftOut = [
    ...budget.unpriced.map(({ name, toBuy }) => ({ name, toBuy, why: "No price" })),
    ...budget.uncounted.map((name) => ({ name, toBuy: null, why: "Owned count not known" })),
  ];
  const bySpecialty = table("Budget by specialty", request.subtotals, [
    ["Specialty", "text", (row) => row.specialty],
    ["Buy", "whole", (row) => row.sets],
    ["Cost", "price", (row) => row.cost],
  ]);
  return [
    linesSheet(request, cases !== null),
    summarySheet(budget, request, cheaper, format),
    ...when(request.subtotals.length > 1, withTotal(bySpecialty, { Buy: request.sets, Cost: request.cost })),
    ...(appraisal ? [benefitSheet(appraisal, request.reckoning)] : []),
    ...when(request.record.length > 0, recordSheet(request)),
    table("Benefit by budget", curve, [
      ["Budget", "money", (point) => point.budget],
      ["Spent", "money", (point) => point.spent],
      ["Shortage cost avoided a year", "money", (point) => (contradicted ? null : point.savedPerYear)],
      [cases ? "Cases completed a year" : "Shortages prevented a year", "decimal", (point) => point.avoidedPerYear],
    ]),
    ...when(budget.vendorSets.length > 0, vendorSheet(budget, request)),
    ...when(
      leftOut.length > 0,
      table("Not in the budget", leftOut, [
        ["Set", "text", (row) => row.name],
        ["Sets short", "whole", (row) => row.toBuy],
        ["Why", "text", (row) => row.why],
      ]),
    ),
  ];
}

/** The budget as a part of the plan's workbook, which gives the log's warnings itself. */
export const budgetSheets = (budget: Budget, format: Format, sets: SetPlan[]): Sheet[] =>
  sheetsOf(budget, capitalRequest(budget, { sets, warnings: [] }, format), [], format);

export function budgetWorkbook(budget: Budget, plan: Plan, ways: CheaperWays, basis: Basis): Promise<Uint8Array> {
  const format = createFormat(basis.settings);
  const request = capitalRequest(budget, plan, format);
  return resultWorkbook(sheetsOf(budget, request, cheaperWaySentences(ways, budget, format), format), basis);
}
