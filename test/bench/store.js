import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { OwnData } from "../../src-main/store/database/own-data.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { fileOf, logOf } from "../store/contents.js";
import { onSite } from "../support/on-site.js";
import { median, RUNS } from "./measure.js";

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Stores a year in a folder of its own, and then opens and reads it afresh several times. */
async function storeAndLoad(folder, files, keepCases) {
  const own = new OwnData(folder);
  await own.open();
  own.store.transact((sql) => storeImport(sql, files, { keepCases, replace: "period" }));
  own.close();
  const loads = [];
  for (let run = 0; run < RUNS; run++) {
    const again = new OwnData(folder);
    const { seconds, result } = await timed(async () => (await again.open(), again.store.hospital()));
    loads.push({ seconds, uses: sumOf(result.log, ({ counts }) => sumOf(counts, (count) => count)) });
    again.close();
  }
  return {
    seconds: median(loads.map(({ seconds }) => seconds)),
    uses: loads[0].uses,
    megabytes: statSync(own.path).size / 2 ** 20,
  };
}

/** A year of the largest hospital, kept as cases and as timed uses, beside the same year as daily counts. */
export async function measureStore(folder) {
  const { cards, cases, uses, setTypes } = onSite({ rooms: 250, setTypes: 2000, owns: null });
  const lists = [fileOf("sets", { setTypes }), fileOf("cards", { cards })];
  const counts = await storeAndLoad(join(folder, "counts"), [...lists, logOf(uses)], false);
  const rows = [];
  for (const [name, records] of Object.entries({ cases, "timed uses": uses })) {
    const kept = await storeAndLoad(join(folder, name), [...lists, logOf(records, { cards })], true);
    assert.equal(kept.uses, counts.uses);
    rows.push({
      work: `Open and load ${kept.uses.toLocaleString("en")} uses kept as ${name} (${kept.megabytes.toFixed(1)} MB)`,
      seconds: kept.seconds,
      baseline: `Daily counts (${counts.megabytes.toFixed(1)} MB)`,
      baselineSeconds: counts.seconds,
      target: "under 1 second and 30 MB",
      met: kept.seconds < 1 && kept.megabytes < 30,
    });
  }
  return rows;
}
