import type { Command } from "commander";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import type { Budget } from "../../../../src-shared/model/budget.ts";
import {
  appraisalRows,
  appraisalSentence,
  noClaimNote,
  recordSentence,
} from "../../../../src-shared/wording/appraisal.ts";
import { budgetHeadline, budgetRemainder } from "../../../../src-shared/wording/budget.ts";
import {
  capitalRequest,
  gainSentence,
  moneyOf,
  type CapitalRequest,
} from "../../../../src-shared/wording/capital-request.ts";
import { cheaperWaySentences } from "../../../../src-shared/wording/cheaper-ways.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";
import { money } from "../values.ts";

const needsCounts = "A budget needs the number owned and the price of each set type. Add --sets FILE.";

/** A budget in one paragraph, for under a plan. */
export function budgetText(budget: Budget, format: Format): string {
  if (budget.service === null) return needsCounts;
  const worth = budget.appraisal && appraisalSentence(budget.appraisal, format);
  return [budgetHeadline(budget, format), gainSentence(budget, format), worth, budgetRemainder(budget, format)]
    .filter(Boolean)
    .join(" ");
}

export const budgetNotices = ({ unpriced, uncounted }: Budget): string[] => [
  ...unpriced.map(({ name }) => `${name}: short of sets, but left out of the budget for want of a price.`),
  ...(uncounted.length > 0 ? ["Set types with no owned count are left out of the budget."] : []),
];

function linesText(request: CapitalRequest, format: Format): string {
  type Row = { name: string; buy?: number; price?: number; cost?: number; reason?: string };
  const isGrouped = request.subtotals.length > 1;
  const rows = request.subtotals.flatMap(({ specialty, lines, sets, cost }): Row[] =>
    isGrouped
      ? [
          { name: specialty },
          ...lines.map((line) => ({ ...line, name: `  ${line.name}` })),
          { name: "  Subtotal", buy: sets, cost },
        ]
      : lines,
  );
  const write = moneyOf(request, format);
  return table<Row>(
    [...rows, { name: "Total", buy: request.sets, cost: request.cost }],
    [
      ["Set type", (row) => row.name, "text"],
      ["Buy", (row) => maybe(row.buy, format.whole)],
      ["Price", (row) => maybe(row.price, write)],
      ["Cost", (row) => maybe(row.cost, write)],
      ["Reason", (row) => row.reason ?? "", "text"],
    ],
  );
}

function requestText(budget: Budget, request: CapitalRequest, cheaper: string[], format: Format): string {
  const { appraisal, record } = request;
  const closing = [...request.vendorLines.map(({ name, text }) => `${name}: ${text}`), ...request.notes].join("\n");
  if (budget.service === null) return needsCounts;
  if (request.lines.length === 0) return paragraphs(budgetHeadline(budget, format), closing);
  return paragraphs(
    `${budgetHeadline(budget, format)} ${request.gain} ${request.choice}\nWithout it: ${request.without}`,
    cheaper.length > 0 && ["Cheaper ways to weigh first:", ...cheaper].join("\n- "),
    appraisal ? request.reckoning : noClaimNote,
    appraisal &&
      table(appraisalRows(appraisal, format), [
        ["Outcome avoided", (row) => row.label, "text"],
        ["Cost of each", (row) => row.each],
        ["Low share", (row) => row.shares[0]],
        ["High share", (row) => row.shares[1]],
        ["Low estimate", (row) => row.amounts[0]],
        ["High estimate", (row) => row.amounts[1]],
      ]),
    recordSentence(record, format),
    linesText(request, format),
    closing,
  );
}

export function addBudget(program: Command): void {
  const command = program
    .command("budget")
    .description("write the capital request: what to buy, and what it is worth")
    .option("--budget <amount>", "the money to spend (enough for everything recommended)", money);
  analysis(command, async (source) => {
    const { budget: amount } = command.opts<{ budget?: number }>();
    const budget = await ask(source, "plan.budget", { amount }, task);
    const plan = await ask(source, "plan.get", { quick: false }, task);
    const cheaperWays = await ask(source, "plan.cheaperWays", {}, task);
    const request = capitalRequest(budget, plan, createFormat(plan.settings));
    const subtotals = request.subtotals.map(({ specialty, sets, cost }) => ({ specialty, sets, cost }));
    return {
      json: () => ({ ...budget, purchases: request.lines, subtotals, cheaperWays }),
      text: (format) =>
        requestText(budget, request, [...cheaperWaySentences(cheaperWays, budget, format), ...request.canWait], format),
      workbook: workbookOf(source, { kind: "budget", amount }),
      notices: [...(request.overclaim ? [request.overclaim] : []), ...request.warnings, ...request.leftOut],
    };
  });
}
