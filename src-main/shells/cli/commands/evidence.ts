import type { Command } from "commander";
import type { Format } from "../../../../src-shared/format.ts";
import type { Backtest } from "../../../../src-shared/model/evidence.ts";
import type { SetDetail } from "../../../../src-shared/model/set-detail.ts";
import { stockRows } from "../../../../src-shared/stock-rows.ts";
import {
  advice,
  impliedCostSentence,
  pairSentence,
  partnerHeldNote,
  reason,
  stockMark,
} from "../../../../src-shared/wording/set-type.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { number } from "../values.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

function detailText(detail: SetDetail, format: Format): string {
  const { plan, pair } = detail;
  return paragraphs(
    `${plan.name}: ${advice(plan, format, [pair])} ${reason(plan, format)}`,
    plan.owned !== null && plan.impliedCost && impliedCostSentence(plan.owned, plan.impliedCost, format),
    pair && pairSentence(pair, format),
    table(stockRows(detail), [
      ["Sets", (at) => format.whole(at.sets)],
      ["Uses served", (at) => format.service(at.fillRate) + (at.error === null ? "" : " (simulated)")],
      ["Shortages a year", (at) => format.events(at.shortagesPerYear)],
      ["Total cost a year", (at) => maybe(at.totalPerYear, format.money)],
      ["", (at) => stockMark(at).toLowerCase(), "text"],
    ]),
    partnerHeldNote(detail, format),
  );
}

function backtestText({ methods, periods, historyWeeks, testWeeks }: Backtest, format: Format): string {
  return paragraphs(
    table(methods, [
      ["Method", (score) => score.label, "text"],
      ["Promised", (score) => maybe(score.promisedFillRate, format.service)],
      ["Achieved", (score) => format.service(score.fillRate)],
      ["On target", (score) => `${format.whole(score.onTarget)} of ${format.whole(score.trials)}`],
      ["Sets, against hindsight", (score) => score.setsRatio.toFixed(2)],
    ]),
    `Each plan saw ${historyWeeks} weeks and was tried on the next ${testWeeks}, over ${format.count(periods.length, "period")}.`,
  );
}

export function addEvidence(program: Command): void {
  const explain = program
    .command("explain")
    .description("show why one set type gets its number")
    .requiredOption("--set <name>", "the set type");
  analysis(explain, async (source) => {
    const { set: name, json } = explain.opts<{ set: string; json?: boolean }>();
    const detail = await ask(source, "plan.setType", { name }, task);
    const pairMap = json && detail.pair ? await ask(source, "plan.pairMap", { name }, task) : null;
    return {
      json: () => ({ ...detail, pairMap }),
      text: (format) => detailText(detail, format),
      workbook: workbookOf(source, { kind: "set-type", name }),
      notices: detail.plan.warnings.map(({ message }) => message),
    };
  });

  const backtest = program
    .command("backtest")
    .description("plan on the past, and replay what followed")
    .option("--history-weeks <weeks>", "weeks that each plan sees (26)", number)
    .option("--test-weeks <weeks>", "weeks that each plan is tried on (13)", number);
  analysis(backtest, async (source) => {
    const { historyWeeks, testWeeks } = backtest.opts<{ historyWeeks?: number; testWeeks?: number }>();
    const result = await ask(source, "plan.backtest", { historyWeeks, testWeeks }, task);
    return {
      json: () => result,
      text: (format) => backtestText(result, format),
      workbook: workbookOf(source, { kind: "backtest", historyWeeks, testWeeks }),
      notices: result.notices,
    };
  });
}
