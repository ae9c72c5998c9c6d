// Prints the figures of docs/blocks.md: node test/bench/swap-savings.js
import { suggestMoves } from "../../src-main/planning/blocks/moves.ts";
import { movesRequest } from "../../src-shared/model/blocks.ts";
import { unwatched } from "../../src-shared/task.ts";
import { onSite } from "../support/on-site.js";
import { savedAndClaimed } from "../support/swaps.js";
import { median } from "./measure.js";

/** No constant of the method was chosen on these. */
const seeds = Array.from({ length: 12 }, (_, index) => 101 + index);
const LATER_YEARS = 6;

async function eachHospital(options, measure) {
  const results = [];
  for (const seed of seeds) {
    const generated = onSite({ seed, owns: null, ...options });
    const { moves } = await suggestMoves(generated.hospital(), movesRequest.parse({}), unwatched);
    results.push(measure(generated, moves));
  }
  return results;
}

const spread = (values, write) =>
  `${write(Math.min(...values))} to ${write(Math.max(...values))}, median ${write(median(values))}`;

for (const weeks of [52, 26]) {
  const results = await eachHospital({ weeks }, (generated, moves) => savedAndClaimed(generated, moves, LATER_YEARS));
  const saved = results.map((result) => 100 * result.saved);
  const ratios = results.map((result) => result.claimed / result.saved);
  const offered = await eachHospital({ weeks, level: true }, (_, moves) => moves.length > 0);
  console.log(`${weeks} weeks of log`);
  console.log(`  saved: ${spread(saved, (percent) => `${percent.toFixed(1)}%`)}`);
  console.log(`  claimed over saved: ${spread(ratios, (ratio) => ratio.toFixed(2))}`);
  console.log(`  level hospitals offered a swap: ${offered.filter(Boolean).length} of ${seeds.length}`);
}
