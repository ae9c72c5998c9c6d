// Times each job beside its baseline, and prints the tables of docs/performance.md: npm run bench
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { csvToStored, workbookToPlan } from "./files.js";
import { screens } from "./screens.js";
import { solverBench } from "./solver.js";

const large = { setTypes: 2000, pairs: 100, rows: 500_000 };
const small = { setTypes: 200, pairs: 10, rows: 50_000 };
const MOST_BYTES = 1.2e9;
/** A target that says "about" is met within a quarter of it. */
const ABOUT = 1.25;

const time = (seconds) => (seconds >= 1 ? `${seconds.toFixed(2)} s` : `${Number((1000 * seconds).toPrecision(3))} ms`);
const memory = (bytes) => `${Math.round(bytes / 1e6)} MB`;
const verdict = (met) => (met ? "Met" : "**Missed**");

function printTable(headings, rows) {
  console.log();
  for (const row of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}

const against = (work, baseline, { ours, bare }, most) => [
  work,
  time(ours.seconds),
  `${baseline}: ${time(bare.seconds)}`,
  `at most ${most} times`,
  `${verdict(ours.seconds <= most * bare.seconds)}: ${(ours.seconds / bare.seconds).toFixed(2)} times`,
];

const within = (work, seconds, goal) => [
  work,
  time(seconds),
  "",
  `about ${time(goal)}`,
  verdict(seconds <= ABOUT * goal),
];

const solverRow = ({ work, seconds, baseline, baselineSeconds, target, met }) => [
  work,
  time(seconds),
  baseline ? `${baseline}: ${time(baselineSeconds)}` : "",
  target,
  verdict(met) + (baseline ? `: ${Math.round(baselineSeconds / seconds)} times` : ""),
];

async function measure(folder, size) {
  console.error(`Measuring ${size.setTypes} set types and ${size.rows} rows…`);
  const workbook = workbookToPlan(folder, size);
  const csv = csvToStored(folder, size);
  return { workbook, csv, app: await screens(folder, csv.dataDir) };
}

const folder = mkdtempSync(join(tmpdir(), "trayplan-bench-"));
try {
  const solver = await solverBench();
  const [tenth, whole] = [await measure(folder, small), await measure(folder, large)];
  const middling = workbookToPlan(folder, { ...large, rows: 200_000 });

  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
  printTable(
    ["Work", "Time", "Baseline", "Target", "Result"],
    [
      ...solver.map(solverRow),
      against("Workbook to plan, 200,000 rows", "Bare SheetJS read", middling, 1.3),
      against("Workbook to plan, 500,000 rows", "Bare SheetJS read", whole.workbook, 1.3),
      against("CSV to stored", "Bare Papa Parse", whole.csv, 3),
      within("Opening the app to a filled Overview", whole.app.open, 1.5),
      within("Changing the target, to an updated screen", whole.app.target, 0.2),
      within("Changing a cost, to an updated screen", whole.app.cost, 0.2),
      within("A budget and its curve, through the service", whole.app.budget, 1),
      ["The plan after editing one linked set type", time(whole.app.edit), "", "", ""],
      ["Every range, in the background", time(whole.app.ranges), "", "", ""],
      ["The window's longest pause, on Recommendations", time(whole.app.longestTask), "", "", ""],
    ],
  );

  const scaled = (work, of) => {
    const [from, to] = [of(tenth), of(whole)];
    const met = to.seconds <= 10 * from.seconds && to.bytes <= 10 * from.bytes && to.bytes < MOST_BYTES;
    return [work, ...[from, to].map(({ seconds, bytes }) => `${time(seconds)}, ${memory(bytes)}`), verdict(met)];
  };
  printTable(
    ["Time and peak memory", "A tenth", "The whole", "At most tenfold, and under 1.2 GB"],
    [
      scaled("Workbook to plan", ({ workbook }) => workbook.ours),
      scaled("CSV to stored", ({ csv }) => csv.ours),
      scaled("Opening the app; the service's peak in use", ({ app }) => ({ seconds: app.open, bytes: app.bytes })),
    ],
  );
} finally {
  rmSync(folder, { recursive: true, force: true });
}
