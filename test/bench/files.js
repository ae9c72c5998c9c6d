// The command line on large files, each beside a bare read of the same file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtApp } from "../support/app.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";
import { largeHospital } from "./hospital.js";
import { timeProcesses } from "./measure.js";

const trayplan = join(builtApp, "trayplan.cjs");
const contentOf = (file) => `require("node:fs").readFileSync(${JSON.stringify(file)})`;

function written(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function workbookToPlan(folder, size) {
  const file = written(folder, "log.xlsx", largeHospital(size).logWorkbook());
  const [ours, bare] = timeProcesses(
    folder,
    () => [trayplan, "recommend", file, "--json"],
    () => ["-e", `require("xlsx").read(${contentOf(file)}, { dense: true })`],
  );
  assert(JSON.parse(ours.stdout).sets.length > 0.95 * size.setTypes);
  return { ours, bare };
}

/** Leaves a store behind, for the screens to open. */
export function csvToStored(folder, size) {
  const hospital = largeHospital(size);
  const log = written(folder, "log.csv", hospital.logCsv());
  const sets = written(folder, "sets.csv", hospital.setsCsv());
  const dataDir = (round) => join(folder, `data-${size.rows}-${round}`);
  const [ours, bare] = timeProcesses(
    folder,
    (round) => [trayplan, "--data", dataDir(round), "import", log, "--sets", sets],
    () => ["-e", `require("papaparse").parse(${contentOf(log)}.toString())`],
  );
  assert(ours.stdout.includes(`${size.rows.toLocaleString("en")} uses`));
  return { ours, bare, dataDir: dataDir(0) };
}

/** A store with a year of cases kept, for the screens to open by the hour. */
export function storedCases(folder, { setTypes, rows }) {
  const hospital = onSite({ rooms: rows / 2000, setTypes });
  const file = (name, lines) => written(folder, name, lines(hospital).join("\n"));
  const dataDir = join(folder, `cases-${rows}`);
  const files = [
    file("cases.csv", caseLines),
    "--cards",
    file("cards.csv", cardLines),
    "--sets",
    file("sets.csv", setLines),
  ];
  execFileSync(process.execPath, [trayplan, "--data", dataDir, "import", ...files, "--keep-cases"], {
    stdio: "ignore",
  });
  return dataDir;
}
