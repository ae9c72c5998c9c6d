// Times the case target and the budget. Run by itself, it measures how a case target holds up: node test/bench/cases.js
import assert from "node:assert/strict";
import { spendBudget } from "../../src-main/planning/budget/budget.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import { hospitalOf } from "../planning/hospitals.js";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";

const forCases = { objective: "cases", caseTarget: 0.99 };
const planOf = (hospital, task = unwatched) => planHospital(hospital, {}, task);

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

const inFiveSeconds = (work, { seconds }, baseline = null, against = null) => ({
  work,
  seconds,
  baseline,
  baselineSeconds: against?.seconds ?? null,
  target: "under 5 seconds",
  met: seconds < 5,
});

export async function casesBench() {
  // Each hospital is generated afresh, so that no plan finds the draws of another.
  const largest = () => onSite({ rooms: 250, setTypes: 2000, owns: null });
  const [plain, generated] = [largest().hospital(), largest()];
  const oneTarget = await timed(() => planOf(plain));
  const labels = new Set();
  const watching = { ...unwatched, report: ({ label }) => labels.add(label) };
  const first = await timed(() => planOf(generated.hospital(forCases), watching));
  assert(first.result.cases.after.complete >= 0.99 && labels.has("Weighing each set for its cases"));
  const again = await timed(() => planOf(generated.hospital({ ...forCases, caseTarget: 0.98 })));

  const owned = new Map(again.result.sets.map(({ name, recommended }) => [name, recommended]));
  const setTypes = generated.setTypes.map((setType) => ({ ...setType, owned: owned.get(setType.name) }));
  const counted = { ...generated.hospital(forCases), setTypes };
  const { totals } = await planOf(counted);
  const budget = await timed(() => spendBudget(counted, totals.purchaseCost / 3, {}, unwatched));

  const busy = hospitalOf({ Busy: { uses: 300, daysAway: 2, owned: 600, price: 1000 } });
  const slow = await timed(() => spendBudget(busy, 100_000, {}, unwatched));
  assert.equal(slow.result.spent, 100_000);
  return [
    inFiveSeconds("A case target, 2,000 set types, from a log in memory", first, "One target for all", oneTarget),
    inFiveSeconds("Another case target", again),
    inFiveSeconds("A budget by cases and its curve, 2,000 set types", budget),
    inFiveSeconds("A budget for a set type of 300 uses a day, 2 days away", slow),
  ];
}

/** A 99% case target chosen on one year, against the cheapest one target that completes as many in later years. */
export async function judgeCaseTarget(generated, years) {
  const { uses } = generated.later(years);
  const judge = async (settings) => {
    const plan = await planOf(generated.hospital(settings));
    const stocks = new Map(plan.sets.map(({ name, recommended }) => [name, recommended]));
    const price = sumOf(plan.sets, (set) => set.price * set.recommended);
    return { plan, price, complete: plainReplay(uses, stocks, 4).casesComplete };
  };
  const { plan, price, complete } = await judge(forCases);
  let [low, high, rival] = [0.98, 0.9995, Infinity];
  for (let step = 0; step < 9; step++) {
    const target = (low + high) / 2;
    const one = await judge({ target });
    if (one.complete < complete) low = target;
    else [high, rival] = [target, one.price];
  }
  return { plan, price, complete, saved: 1 - price / rival };
}

if (import.meta.main) {
  const percent = (share) => (100 * share).toFixed(2);
  const sizes = [
    [5, 24],
    [10, 60],
    [25, 35],
    [25, 150],
  ];
  const rows = [];
  for (const [rooms, setTypes] of sizes) {
    for (const seed of [1, 2, 3, 4, 5]) {
      const { plan, complete, saved } = await judgeCaseTarget(onSite({ seed, rooms, setTypes, owns: null }), 3);
      const { priceSaved, price } = plan.cases.oneTarget;
      const claimed = percent(priceSaved / price);
      rows.push({ rooms, setTypes, seed, complete: percent(complete), saved: percent(saved), claimed });
    }
  }
  console.table(rows);
}
