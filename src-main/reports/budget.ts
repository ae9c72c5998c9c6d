import { createFormat, type Format } from "../../src-shared/format.ts";
import type { Budget, Purchase } from "../../src-shared/model/budget.ts";
import type { SetPlan } from "../../src-shared/model/plan.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { boughtWith, sparesNote } from "../../src-shared/wording/budget.ts";
import { purchaseDoubts } from "../../src-shared/wording/doubts.ts";
import { resultWorkbook, type Basis } from "./basis.ts";
import { isSimulated, overallFigures } from "./service-columns.ts";
import { sideBySide, table, when, type Column, type Sheet } from "./table.ts";

export function budgetSheets(budget: Budget, format: Format, planned: readonly SetPlan[]): Sheet[] {
  const { purchases, service } = budget;
  const simulated = ({ before, after }: Purchase) => isSimulated(before) || isSimulated(after);
  const leftOut = [
    ...budget.unpriced.map(({ name, toBuy }) => ({ name, toBuy, why: "No price" })),
    ...budget.uncounted.map((name) => ({ name, toBuy: null, why: "Owned count not known" })),
  ];
  return [
    table("Budget", purchases, [
      ["Set", "text", (row) => row.name],
      ["Specialty", "text", (row) => row.specialty],
      ["Owned", "whole", (row) => row.owned],
      ["Recommended", "whole", (row) => row.recommended],
      ["Buy", "whole", (row) => row.buy],
      ["Price", "price", (row) => row.price],
      ["Cost", "money", (row) => row.cost],
      ["Uses served before", "service", (row) => row.before.fillRate],
      ["Uses served after", "service", (row) => row.after.fillRate],
      ["Shortages a year before", "decimal", (row) => row.before.shortagesPerYear],
      ["Shortages a year after", "decimal", (row) => row.after.shortagesPerYear],
      ["Chosen with", "text", (row) => row.partner],
      ...when<Column<Purchase>>(purchases.some(simulated), [
        "Figures",
        "text",
        (row) => (simulated(row) ? "Simulated" : "Exact"),
      ]),
    ]),
    sideBySide(
      "Budget summary",
      [
        ["Before", service?.before],
        ["After", service?.after],
      ],
      overallFigures,
      [
        `Spend ${format.money(budget.spent)} of ${format.money(budget.amount)}, ` +
          `and avoid ${format.money(budget.savedPerYear)} of shortage cost a year.`,
        `Every recommended purchase that has a price would cost ${format.money(budget.fullCost)}.`,
        ...sparesNote(boughtWith(budget, planned), format, 40),
        ...purchaseDoubts(boughtWith(budget, planned), 40),
        ...simulationNote(
          purchases.flatMap(({ before, after }) => [before, after]),
          format,
        ),
      ],
    ),
    table("Benefit by budget", budget.curve, [
      ["Budget", "money", (point) => point.budget],
      ["Spent", "money", (point) => point.spent],
      ["Shortage cost avoided a year", "money", (point) => point.savedPerYear],
    ]),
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

export const budgetWorkbook = (budget: Budget, basis: Basis, planned: readonly SetPlan[]): Uint8Array =>
  resultWorkbook(budgetSheets(budget, createFormat(basis.settings), planned), basis);
