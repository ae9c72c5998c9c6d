import type { Command } from "commander";
import type { Format } from "../../../../src-shared/format.ts";
import type { Backtest, LogReplay } from "../../../../src-shared/model/evidence.ts";
import type { Replay, SetDetail } from "../../../../src-shared/model/set-detail.ts";
import { firstReplay, stockRows } from "../../../../src-shared/stock-rows.ts";
import {
  advice,
  impliedCostSentence,
  pairSentence,
  partnerHeldNote,
  reason,
  stockMark,
} from "../../../../src-shared/wording/set-type.ts";
import { logReplaySentences, replaySentence, shortageSentences } from "../../../../src-shared/wording/replay.ts";
import { backtestMethodSentence, backtestVerdict, highestTarget } from "../../../../src-shared/wording/verdict.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { number } from "../values.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

function detailText(detail: SetDetail, replay: Replay, format: Format): string {
  const { plan, pair } = detail;
  return paragraphs(
    `${plan.name}: ${advice(plan, format, [pair])} ${reason(plan, format)}`,
    plan.owned !== null && plan.impliedCost && impliedCostSentence(plan.owned, plan.impliedCost, format),
    pair && pairSentence(pair, format),
    table(stockRows(detail), [
      ["Sets", (at) => format.whole(at.sets)],
      ["Uses served", (at) => format.service(at.fillRate, plan.target) + (at.error === null ? "" : " (simulated)")],
      ["Shortages a year", (at) => format.events(at.shortagesPerYear)],
      ["Total cost a year", (at) => maybe(at.totalPerYear, format.money)],
      ["", (at) => stockMark(at).toLowerCase(), "text"],
    ]),
    partnerHeldNote(detail, format),
    replay.uses > 0 && [replaySentence(replay, format, plan.target), ...shortageSentences(replay, format)].join(" "),
  );
}

function backtestText(backtest: Backtest, format: Format): string {
  return paragraphs(
    backtestVerdict(backtest, format)?.headline ?? null,
    table(backtest.methods, [
      ["Method", (score) => score.label, "text"],
      ["Promised", (score) => maybe(score.promisedFillRate, (rate) => format.service(rate, highestTarget(score)))],
      ["Achieved", (score) => format.service(score.fillRate, highestTarget(score))],
      ["On target", (score) => `${format.whole(score.onTarget)} of ${format.whole(score.trials)}`],
      ["Sets, against hindsight", (score) => score.setsRatio.toFixed(2)],
    ]),
    backtestMethodSentence(backtest, format),
  );
}

function replayText(replay: LogReplay, format: Format): string {
  return paragraphs(
    logReplaySentences(replay, format).join(" "),
    table(replay.sets, [
      ["Set", (set) => set.name, "text"],
      ["Uses", (set) => format.whole(set.uses)],
      ["Short", (set) => (set.short === null ? "not known" : format.whole(set.short))],
      ["Served by a substitute", (set) => (set.covered ? format.whole(set.covered) : "")],
      ["Uses served", ({ uses, short }) => (short === null || uses === 0 ? "" : format.service(1 - short / uses))],
    ]),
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
    const replay = await ask(source, "plan.replay", firstReplay(detail.plan), task);
    return {
      json: () => ({ ...detail, pairMap, replay }),
      text: (format) => detailText(detail, replay, format),
      workbook: workbookOf(source, { kind: "set-type", name }),
      notices: detail.plan.warnings.map(({ message }) => message),
    };
  });

  const replay = program.command("replay").description("walk the log with the sets owned, and count what went short");
  analysis(replay, async (source) => {
    const result = await ask(source, "plan.replayLog", {}, task);
    const contradicted = (await ask(source, "plan.contradiction", {}, task)) !== null;
    return {
      json: () => ({ ...result, contradicted }),
      text: (format) => replayText(result, format),
      workbook: workbookOf(source, { kind: "replay" }),
      notices: result.notices,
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
