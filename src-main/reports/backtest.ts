import { createFormat } from "../../src-shared/format.ts";
import type { Backtest } from "../../src-shared/model/evidence.ts";
import { backtestVerdict } from "../../src-shared/wording/verdict.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { table } from "./table.ts";

export function backtestWorkbook(backtest: Backtest, basis: Basis): Promise<Uint8Array> {
  const { methods, periods } = backtest;
  const verdict = backtestVerdict(backtest, createFormat(basis.settings));
  const trials = backtest.trials.flatMap((trial) =>
    methods.flatMap(({ method, label }) => {
      const result = trial.results[method];
      return result ? [{ trial, label, ...result }] : [];
    }),
  );
  const sheets = [
    table(
      "Backtest",
      methods,
      [
        ["Way of choosing", "text", (score) => score.label],
        ["Uses served, promised", "service", (score) => score.promisedFillRate],
        ["Uses served, achieved", "service", (score) => score.fillRate],
        ["Trials", "whole", (score) => score.trials],
        ["Trials on target", "whole", (score) => score.onTarget],
        ["Shortages", "whole", (score) => score.shortages],
        ["Sets, over all trials", "whole", (score) => score.sets],
        ["Against the fewest in hindsight", "share", (score) => score.setsRatio],
      ],
      { notes: verdict ? [verdict.headline] : [] },
    ),
    table("Trials", trials, [
      ["Set", "text", ({ trial }) => trial.set],
      ["From", "day", ({ trial }) => trial.period.from],
      ["To", "day", ({ trial }) => trial.period.to],
      ["Uses", "whole", ({ trial }) => trial.uses],
      ["Target", "share", ({ trial }) => trial.target],
      ["Minimum", "whole", ({ trial }) => trial.minimum],
      ["Fewest in hindsight", "whole", ({ trial }) => trial.hindsight],
      ["Way of choosing", "text", (row) => row.label],
      ["Stock", "whole", (row) => row.stock],
      ["Uses served, promised", "service", (row) => row.promisedFillRate],
      ["Uses served, achieved", "service", (row) => row.fillRate],
    ]),
  ];
  // A backtest ranges over the log, not over the plan's period.
  const period = periods.length > 0 ? { from: periods[0].from, to: periods[periods.length - 1].to } : null;
  return resultWorkbook(sheets, { ...basis, period }, [
    {
      label: "A trial",
      text: `One set type, planned from ${backtest.historyWeeks} weeks and replayed on the ${backtest.testWeeks} that followed.`,
    },
    ...labelled("Note", backtest.notices),
  ]);
}
