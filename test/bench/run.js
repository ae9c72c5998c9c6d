// Times each job beside its baseline, and prints the table of docs/performance.md: npm run bench [-- PART...]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { cellsOf, headings, line } from "./report.js";

const parts = {
  day: async (folder) => (await import("./app.js")).byTheDayBench(folder),
  hour: async (folder) => (await import("./app.js")).byTheHourBench(folder),
  files: async (folder) => (await import("./app.js")).filesBench(folder),
  ranks: async (folder) => (await import("./hours.js")).hoursBench(folder),
  store: async (folder) => (await import("./store.js")).measureStore(folder),
  cases: async () => (await import("./cases.js")).casesBench(),
  scenarios: async () => (await import("./scenarios.js")).scenariosBench(),
  evidence: async () => (await import("./evidence-speed.js")).evidenceBench(),
  review: async () => (await import("./decisions.js")).decisionsBench(),
  solver: async () => (await import("./solver.js")).solverBench(),
};

async function runPart(name) {
  const folder = mkdtempSync(join(tmpdir(), "trayplan-bench-"));
  try {
    for (const row of await parts[name](folder)) console.log(line(cellsOf(row)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
if (unknown) throw new Error(`"${unknown}" is not one of the parts: ${Object.keys(parts).join(", ")}.`);

if (wanted.length === 1) {
  await runPart(wanted[0]);
} else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`);
  console.log([line(headings), line(headings.map(() => "---"))].join("\n"));
  // Each part has a process of its own, so that none is slowed by what another left in memory.
  for (const name of wanted) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, name], { stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  }
}
