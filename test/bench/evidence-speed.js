import { contradictionOf } from "../../src-main/planning/evidence/contradiction.ts";
import { planRanges } from "../../src-main/planning/evidence/plan-ranges.ts";
import { replayLog } from "../../src-main/planning/evidence/replay.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { unwatched } from "../../src-shared/task.ts";
import { generate, hospitalOf, kinds } from "../evidence/hospitals.js";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";

/** Once only, as a second run would find the answer kept. */
async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function rangesOfPairs() {
  const { log } = generate(kinds.steady, { setTypes: 20, weeks: 52 });
  const links = Object.fromEntries([1, 3, 5, 7].map((first) => [`Set ${first}`, { canCover: `Set ${first + 1}` }]));
  const hospital = hospitalOf(log, { daysAway: 5 }, links);
  const baselineSeconds = await secondsOf(() => planHospital(hospital, {}, unwatched));
  const seconds = await secondsOf(() => planRanges(hospital, {}, unwatched));
  const work = "Ranges of 20 set types with 4 pairs, 5 days away";
  return { work, seconds, baseline: "Their plan", baselineSeconds, target: "under 5 seconds", met: seconds < 5 };
}

async function largeLog() {
  const site = onSite({ rooms: 250, setTypes: 2000 });
  const owned = new Map(site.setTypes.map(({ name, owned }) => [name, owned]));
  const baselineSeconds = await secondsOf(() => plainReplay(site.uses, owned, 4));
  const against = (work, seconds, most) => ({
    ...{ work, seconds, baseline: "One plain replay", baselineSeconds },
    ...{ target: `under ${most} seconds`, met: seconds < most },
  });
  return [
    against("Replay of 500,000 timed uses", await secondsOf(() => replayLog(site.hospital(), unwatched)), 2),
    against(
      "The longest turnaround that those uses allow",
      await secondsOf(() => contradictionOf(site.hospital({ turnaround: null }), unwatched)),
      2,
    ),
  ];
}

export const evidenceBench = async () => [await rangesOfPairs(), ...(await largeLog())];

if (import.meta.main) console.table(await evidenceBench());
