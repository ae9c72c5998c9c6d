// Prints the figures in docs/forecasting.md: node test/bench/evidence.js [PART...]

import { spanOf } from "../../src-main/demand/calendar.ts";
import { backtest } from "../../src-main/planning/evidence/backtest.ts";
import { toDay } from "../../src-shared/days.ts";
import { unwatched } from "../../src-shared/task.ts";
import { generate, hospitalOf, inHours, kinds, repeat, timedHospital } from "../evidence/hospitals.js";
import {
  againstTruth,
  censoredRecovery,
  hiddenByTheHour,
  rangeCoverage,
  rangeCoverageByTheHour,
  sum,
  warningsRaised,
} from "../evidence/measures.js";
import { publicLogPath, readPublicLog, regroupPublicLog, timedPublicUses } from "../evidence/public-log.js";
import { hasOutside, outside } from "../support/files.js";
import { laterYears } from "./hours.js";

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

async function startingLater(log, delays) {
  const runs = delays.map((weeks) => run(log, { from: toDay(spanOf(log).first + 7 * weeks) }));
  return pooled(...(await Promise.all(runs)));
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
      [
        "Starting 1 to 12 weeks later",
        ...(await startingLater(
          log,
          repeat(12, (week) => week + 1),
        )),
      ],
    ],
  );
  const rows = [];
  for (const [name, regrouped] of Object.entries(regroupPublicLog(outside(...publicLogPath)))) {
    rows.push([name, ...(await startingLater(regrouped, [0, 3, 6, 9]))]);
  }
  printTable("SINTEF log: other groupings (achieved, on target, sets)", ["Grouping", "Trials", ...compared], rows);
}

async function publicLogByTheHour() {
  const uses = timedPublicUses(outside(...publicLogPath));
  const hours = [4, 8, 20];
  const columns = [];
  for (const each of hours) {
    const hospital = timedHospital(uses, { ...inHours(each), openDays: [0, 1, 2, 3, 4, 5, 6] });
    columns.push((await backtest(hospital, { historyWeeks: 26, testWeeks: 13 }, unwatched)).methods);
  }
  const cell = (score) =>
    `${percent(score.fillRate, 2)}, ${score.onTarget} of ${score.trials}, ${score.setsRatio.toFixed(3)}`;
  printTable(
    "SINTEF log by the hour, open every day (achieved, on target, sets)",
    ["Method", ...hours.map((each) => `${each} hours`)],
    columns[0].map(({ label }, row) => [label, ...columns.map((methods) => cell(methods[row]))]),
  );
}

async function onSiteHospitals() {
  const rows = await laterYears();
  printTable("Generated on-site hospitals, in later years", Object.keys(rows[0]), rows.map(Object.values));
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

function truth() {
  const rows = ["steady", "rare", "batchy", "mixed"].map((name) => {
    const found = againstTruth(generate({ ...kinds[name], drift: 0 }, { setTypes: 300, weeks: 52 }));
    return [name, percent(found.sets, 1), percent(found.withinOne), percent(found.uses, 1)];
  });
  printTable("Against the true best stock", ["Kind", "Sets", "Within one set", "Uses"], rows);
}

async function ranges() {
  const cell = ({ covered, claimed, width }) => `${percent(covered)} (claims ${percent(claimed)}), ${width.toFixed(1)}`;
  const lengths = [4, 13, 26, 52];
  const tested = { ...kinds, wild: { dispersion: 5 } };
  const rows = ["steady", "blocks", "rare", "mixed", "batchy", "wild"].map((name) => [
    name,
    ...lengths.map((weeks) => {
      const hospital = generate({ ...tested[name], drift: 0 }, { setTypes: 200, weeks });
      return cell(rangeCoverage(hospital));
    }),
  ]);
  const byTheHour = [];
  for (const weeks of lengths) byTheHour.push(cell(await rangeCoverageByTheHour({ rooms: 20, setTypes: 120, weeks })));
  rows.push(["by the hour", ...byTheHour]);
  printTable("Ranges (covered, mean width in sets)", ["Kind", "4 weeks", "13 weeks", "26 weeks", "52 weeks"], rows);
}

async function hiddenDemand() {
  const rows = ["steady", "batchy"].flatMap((name) => {
    const hospital = generate({ ...kinds[name], drift: 0 }, { setTypes: 100, weeks: 52 });
    return [1, 0.8, 0.6, 0.4].map((owned) => [
      name,
      percent(owned),
      ...Object.values(censoredRecovery(hospital, owned)).map((share) => percent(share)),
    ]);
  });
  for (const owned of [0.8, 0.6, 0.4]) {
    const shares = Object.values(await hiddenByTheHour(owned, {}));
    rows.push(["by the hour", percent(owned), ...shares.map((share) => percent(share))]);
  }
  const headings = ["Kind", "Owned", "Uses, plain", "Uses, censored", "Sets, plain", "Sets, censored"];
  printTable("Hidden demand (shares of the truth)", headings, rows);
}

const parts = { publicLog, publicLogByTheHour, generatedHospitals, onSiteHospitals, truth, ranges, hiddenDemand };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  if (!parts[name]) throw new Error(`There is no part "${name}". The parts are ${Object.keys(parts).join(", ")}.`);
  if (!name.startsWith("publicLog") || hasOutside(...publicLogPath)) await parts[name]();
  else console.log(`Skipped ${name}: the SINTEF log is not at ${outside(...publicLogPath)}.`);
}
