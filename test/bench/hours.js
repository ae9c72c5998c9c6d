// Times the plan by the hour, and prints the figures of later years: node test/bench/hours.js
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { planHospital } from "../../src-main/planning/plan.ts";
import { modeller } from "../../src-main/planning/model/set-model.ts";
import { needsOf, returnRule } from "../../src-main/planning/shelf/return-rule.ts";
import { servingOrder } from "../../src-main/solver/shelf/needs.ts";
import { ranksOf, shortagesByStock } from "../../src-main/solver/shelf/ranks.ts";
import { walk } from "../../src-main/solver/shelf/walk.ts";
import { sum } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import { builtApp } from "../support/app.js";
import { useLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";
import { fewestFor, plainReplay } from "../support/plain-shelf.js";
import { median, timeProcesses } from "./measure.js";

const MOST_BYTES = 900e6;

const planOf = (hospital, options = {}) => planHospital(hospital, options, unwatched);

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

function fileToPlan(folder, site) {
  const file = join(folder, "timed-uses.csv");
  writeFileSync(file, useLines(site).join("\n"));
  const recommend = [join(builtApp, "trayplan.cjs"), "recommend", file, "--json"];
  const [hour, day] = timeProcesses(
    folder,
    () => [...recommend, "--turnaround-hours", "4"],
    () => recommend,
  );
  assert(JSON.parse(hour.stdout).sets.every(({ turnaroundHours }) => turnaroundHours === 4));
  return {
    work: `File to plan by the hour, ${site.uses.day.length.toLocaleString("en")} uses (${Math.round(hour.bytes / 1e6)} MB)`,
    seconds: hour.seconds,
    baseline: "By the day",
    baselineSeconds: day.seconds,
    target: "at most 1.5 times, under 900 MB",
    met: hour.seconds <= 1.5 * day.seconds && hour.bytes < MOST_BYTES,
  };
}

/** Through the planner, with every set type counted. A new target must leave each curve the same object. */
async function changes(site) {
  const owned = new Map((await planOf(site.hospital())).sets.map(({ name, recommended }) => [name, recommended]));
  const setTypes = site.setTypes.map((setType) => ({ ...setType, owned: owned.get(setType.name) }));
  const counted = (settings) => ({ ...site.hospital(settings), setTypes });
  const curvesOf = (hospital) => setTypes.map(modeller(hospital).modelOf).map(({ curve }) => curve);
  const typical = async (changed) => {
    const seconds = [];
    for (const settings of changed) seconds.push((await timed(() => planOf(counted(settings)))).seconds);
    return median(seconds);
  };
  await planOf(counted());
  const before = curvesOf(counted());
  const target = await typical([0.95, 0.97, 0.98, 0.995, 0.999].map((each) => ({ target: each })));
  assert(curvesOf(counted({ target: 0.999 })).every((curve, place) => curve === before[place]));
  const turnaround = await typical([2, 3, 3.5].map((hours) => ({ turnaround: { kind: "hours", hours } })));
  const alone = { baseline: null, baselineSeconds: null };
  return [
    {
      work: "The plan for a new target, by the hour",
      seconds: target,
      ...alone,
      target: "no new simulation",
      met: true,
    },
    {
      work: "The plan for a new turnaround",
      seconds: turnaround,
      ...alone,
      target: "under 2 seconds",
      met: turnaround < 2,
    },
  ];
}

/** A binary heap of the times at which the sets are back. Uses are in serving order. */
function heapShortages({ need, back }, stock) {
  const heap = new Int32Array(stock).fill(-1e9);
  let short = 0;
  for (let use = 0; use < need.length; use++) {
    if (stock === 0 || heap[0] > need[use]) {
      short++;
      continue;
    }
    let place = 0;
    for (let child = 1; child < stock; place = child, child = 2 * place + 1) {
      if (child + 1 < stock && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= back[use]) break;
      heap[place] = heap[child];
    }
    heap[place] = back[use];
  }
  return short;
}

async function curvesByRanks(site) {
  const hospital = site.hospital();
  const runs = hospital.setTypes.map(modeller(hospital).modelOf).map(({ source, reprocessing }) => {
    const { draw, weeks } = source();
    const needs = needsOf(draw(weeks), returnRule(reprocessing));
    const order = servingOrder(needs);
    return { need: needs.need, back: order.map((use) => needs.back[use]) };
  });
  const ours = await timed(() => runs.map((needs) => shortagesByStock(ranksOf(needs))));
  const heap = await timed(() =>
    runs.map((needs, set) => ours.result[set].map((_, stock) => heapShortages(needs, stock))),
  );
  const walked = await timed(() =>
    runs.map((needs, set) => ours.result[set].map((_, stock) => walk([{ ...needs, stock }])[0].short)),
  );
  for (const { result } of [heap, walked]) assert(ours.result.join() === result.join());
  const against = (baseline, { seconds }) => ({
    work: "Service curves of 2,000 set types, by ranks",
    seconds: ours.seconds,
    baseline,
    baselineSeconds: seconds,
    target: "10 times faster",
    met: seconds >= 10 * ours.seconds,
  });
  return [
    against("The app's heap replay of each stock", walked),
    against("A bare heap that only counts, on sorted uses", heap),
  ];
}

export async function hoursBench(folder) {
  const site = onSite({ rooms: 250, setTypes: 2000, owns: null });
  return [...(folder ? [fileToPlan(folder, site)] : []), ...(await changes(site)), ...(await curvesByRanks(site))];
}

/** Plans twelve hospitals from a year, and judges each on the ten years after. */
export async function laterYears() {
  const sizes = [
    [5, 50],
    [20, 35],
    [6, 24],
    [10, 60],
  ];
  const rows = [];
  for (let seed = 1; seed <= 12; seed++) {
    const [rooms, setTypes] = sizes[seed % sizes.length];
    const site = onSite({ seed, rooms, setTypes });
    const [plan, byTheDay] = [await planOf(site.hospital()), await planOf(site.hospital({ turnaround: null }))];
    const { uses } = site.later(10);
    const stocks = new Map(plan.sets.map(({ name, recommended }) => [name, recommended]));
    const needed = fewestFor(uses, 0.99, 4);
    rows.push({
      rooms,
      setTypes,
      promised: (100 * plan.totals.after.fillRate).toFixed(2),
      achieved: (100 * plainReplay(uses, stocks, 4).fillRate).toFixed(2),
      sets: (sum([...needed.keys()].map((name) => stocks.get(name))) / sum([...needed.values()])).toFixed(3),
      contradicted: plan.contradicted,
      contradictedByTheDay: byTheDay.contradicted,
    });
  }
  return rows;
}

if (import.meta.main) {
  console.table(await laterYears());
  console.table(await hoursBench(process.argv[2]));
}
