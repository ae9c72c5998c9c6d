// Prints the figures in docs/forecasting.md: node test/bench/evidence.js

import { cpus } from "node:os";
import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { spanOf } from "../../src-main/demand/calendar.ts";
import { backtest } from "../../src-main/planning/evidence/backtest.ts";
import { stockRange } from "../../src-main/planning/evidence/ranges.ts";
import { warningsFor } from "../../src-main/planning/evidence/warnings.ts";
import { toDay } from "../../src-shared/days.ts";
import { unwatched } from "../../src-shared/task.ts";
import { generate, historyOf, hospitalOf, kinds, recommendationOf, repeat } from "../evidence/hospitals.js";
import { censoredRecovery, rangeCoverage, sum, warningsRaised } from "../evidence/measures.js";
import { publicLogPath, readPublicLog } from "../evidence/public-log.js";
import { hasOutside, outside } from "../support/files.js";

const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}%`;
const brief = (score) =>
  `${percent(score.fillRate, 2)}, ${percent(score.onTarget / score.trials)}, ${score.setsRatio.toFixed(2)}`;
const compared = ["weekday", "busiest-run", "poisson"];

function printTable(title, headings, rows) {
  console.log(`\n## ${title}\n`);
  for (const row of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

const run = (log, settings = {}, historyWeeks = 26) =>
  backtest(hospitalOf(log, settings), { historyWeeks, testWeeks: 13 }, unwatched);

/** The compared methods over the trials of one or more backtests. */
function pooled(...backtests) {
  const trials = backtests.flatMap((each) => each.trials);
  const total = (figure) => sum(trials.map(figure));
  const scores = compared.map((method) => ({
    trials: trials.length,
    onTarget: sum(backtests.map((each) => each.methods.find((score) => score.method === method).onTarget)),
    fillRate: total((trial) => trial.uses * trial.results[method].fillRate) / total((trial) => trial.uses),
    setsRatio: total((trial) => trial.results[method].stock) / total((trial) => trial.hindsight),
  }));
  return [trials.length, ...scores.map(brief)];
}

async function publicLog() {
  const log = readPublicLog(outside(...publicLogPath));
  printTable(
    "SINTEF log: 99% target, 26 weeks of history",
    ["Method", "Promised", "Achieved", "On target", "Sets"],
    (await run(log)).methods.map((score) => [
      score.method,
      score.promisedFillRate === null ? "" : percent(score.promisedFillRate, 2),
      percent(score.fillRate, 2),
      `${score.onTarget} of ${score.trials}`,
      score.setsRatio.toFixed(3),
    ]),
  );
  const later = repeat(12, (week) => run(log, { from: toDay(spanOf(log).first + 7 * (week + 1)) }));
  printTable(
    "SINTEF log: other settings (achieved, on target, sets)",
    ["Change", "Trials", ...compared],
    [
      ["95% target", ...pooled(await run(log, { target: 0.95 }))],
      ["99.9% target", ...pooled(await run(log, { target: 0.999 }))],
      ["13 weeks of history", ...pooled(await run(log, {}, 13))],
      ["52 weeks of history", ...pooled(await run(log, {}, 52))],
      ["0 days away", ...pooled(await run(log, { daysAway: 0 }))],
      ["2 days away", ...pooled(await run(log, { daysAway: 2 }))],
      ["Starting 1 to 12 weeks later", ...pooled(...(await Promise.all(later)))],
    ],
  );
}

async function generatedHospitals() {
  const rows = [];
  for (const [name, kind] of Object.entries(kinds)) {
    const hospital = generate(kind, { setTypes: 100, weeks: 156 });
    const warned = warningsRaised(generate(kind, { setTypes: 300, weeks: 52 })).length / 3;
    rows.push([name, ...pooled(await run(hospital.log)), warned.toFixed(0)]);
  }
  const headings = ["Kind", "Trials", ...compared, "Warnings per 100 set types"];
  printTable("Generated hospitals (achieved, on target, sets)", headings, rows);
}

function ranges() {
  const rows = ["steady", "blocks", "rare", "batchy"].map((name) => [
    name,
    ...[4, 13, 26, 52].map((weeks) => {
      const hospital = generate({ ...kinds[name], drift: 0 }, { setTypes: 200, weeks });
      const { covered, claimed, width } = rangeCoverage(hospital);
      return `${percent(covered)} (claims ${percent(claimed)}), ${width.toFixed(1)}`;
    }),
  ]);
  printTable("Ranges (covered, mean width in sets)", ["Kind", "4 weeks", "13 weeks", "26 weeks", "52 weeks"], rows);
}

function hiddenDemand() {
  const rows = ["steady", "batchy"].flatMap((name) => {
    const hospital = generate({ ...kinds[name], drift: 0 }, { setTypes: 100, weeks: 52 });
    return [1, 0.8, 0.6, 0.4].map((owned) => [
      name,
      percent(owned),
      ...Object.values(censoredRecovery(hospital, owned)).map((share) => percent(share)),
    ]);
  });
  const headings = ["Kind", "Owned", "Uses, plain", "Uses, censored", "Sets, plain", "Sets, censored"];
  printTable("Hidden demand (shares of the truth)", headings, rows);
}

function speed() {
  const { log } = generate({ means: [0.05, 10] }, { setTypes: 2000, weeks: 52 });
  const time = (job) => {
    const runs = repeat(3, () => {
      const start = performance.now();
      job();
      return performance.now() - start;
    });
    return `${Math.round(Math.min(...runs))} ms`;
  };
  const estimateAll = () => {
    const history = historyOf(log);
    for (const { name } of log) estimateDemand(history, name, { estimate: "weekday", daysAway: 1, censoredAt: null });
  };
  const history = historyOf(log);
  const planned = log.map(({ name }) => recommendationOf(history, name));
  printTable(
    `Speed, best of 3 (${cpus()[0].model}, Node ${process.versions.node})`,
    ["Job", "Time"],
    [
      ["Calendar and demand, 2,000 set types", time(estimateAll)],
      ["Warnings, 2,000 set types", time(() => planned.map((each) => warningsFor({ ...each, usable: each.needed })))],
      ["Ranges, 100 set types", time(() => planned.slice(0, 100).map((each) => stockRange(each)))],
    ],
  );
}

if (hasOutside(...publicLogPath)) await publicLog();
else console.log(`Skipped the SINTEF log: it is not at ${outside(...publicLogPath)}.`);
await generatedHospitals();
ranges();
hiddenDemand();
speed();
