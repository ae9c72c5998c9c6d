// How the ranges, the censored estimate and the warnings fare on generated set types, whose true demand is known.

import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { planRanges } from "../../src-main/planning/evidence/plan-ranges.ts";
import { stockRange } from "../../src-main/planning/evidence/ranges.ts";
import { warningsFor } from "../../src-main/planning/evidence/warnings.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { meanOf } from "../../src-main/solver/distribution.ts";
import { unwatched } from "../../src-shared/task.ts";
import { onSite } from "../support/on-site.js";
import { fewestFor } from "../support/plain-shelf.js";
import { bestStock, historyOf, owning, recommendationOf, served, timedHospital, workdayUse } from "./hospitals.js";
import { plainShortages, plainTimes } from "./plain-replay.js";

export const sum = (values) => values.reduce((total, value) => total + value, 0);
const share = (items, test) => items.filter(test).length / items.length;

export const usesPerWeek = (cycle) => sum(cycle.map(meanOf));

/** The default's stocks as a share of the true best ones, and the uses that it expects as a share of the log's. */
export function againstTruth({ types, log }) {
  const history = historyOf(log);
  const rows = types.map(({ name, cycle, demands }) => {
    const estimated = estimateDemand(history, name, { estimate: "weekday", daysAway: 1, censoredAt: null }).cycle;
    const expected = (usesPerWeek(estimated) * demands.length) / 5;
    return { best: bestStock(cycle), stock: bestStock(estimated), expected, logged: sum(demands) };
  });
  const total = (key) => sum(rows.map((row) => row[key]));
  return {
    sets: total("stock") / total("best"),
    withinOne: share(rows, ({ best, stock }) => Math.abs(stock - best) <= 1),
    uses: total("expected") / total("logged"),
  };
}

export function rangeCoverage({ types, log }) {
  const history = historyOf(log);
  const ranges = types.map(({ name, cycle }) => ({
    best: bestStock(cycle),
    ...stockRange(recommendationOf(history, name)),
  }));
  return {
    claimed: ranges[0].confidence,
    covered: share(ranges, ({ low, best, high }) => low <= best && best <= high),
    width: sum(ranges.map(({ low, high }) => high - low)) / ranges.length,
    askForMore: share(ranges, (range) => range.moreHistoryWouldHelp),
  };
}

/** Each set type owns `ownedShare` of its best stock, and logs only the uses that it could serve. */
export function censoredRecovery({ types }, ownedShare, { estimate = "weekday", daysAway = 1 } = {}) {
  const rows = types.map(({ name, cycle, demands }) => {
    const best = bestStock(cycle, daysAway);
    const owned = Math.max(1, Math.round(ownedShare * best));
    const history = historyOf([workdayUse(name, served(demands, owned, daysAway))]);
    const [plain, censored] = [null, owned].map(
      (censoredAt) => estimateDemand(history, name, { estimate, daysAway, censoredAt }).cycle,
    );
    return { cycle, plain, censored };
  });
  const against = (figure, key) => sum(rows.map((row) => figure(row[key]))) / sum(rows.map((row) => figure(row.cycle)));
  const stock = (cycle) => bestStock(cycle, daysAway);
  return {
    plainUses: against(usesPerWeek, "plain"),
    censoredUses: against(usesPerWeek, "censored"),
    plainSets: against(stock, "plain"),
    censoredSets: against(stock, "censored"),
  };
}

/** The kind of every warning raised, when each set type owns what it is recommended. */
export function warningsRaised({ types, log }) {
  const unlimited = historyOf(log);
  return types.flatMap(({ name, demands }) => {
    const usable = recommendationOf(unlimited, name).needed;
    const history = historyOf([workdayUse(name, served(demands, usable))]);
    return warningsFor(owning(recommendationOf(history, name), usable)).map((warning) => warning.kind);
  });
}

const planOf = async (hospital) => (await planHospital(hospital, {}, unwatched)).sets;

/** An on-site hospital owns `ownedShare` of what it needs, and logs only the uses that it could serve. */
export async function hiddenByTheHour(ownedShare, size) {
  const site = onSite(size);
  const { uses, setTypes } = site;
  const owned = new Map(setTypes.map(({ name, owned }) => [name, Math.max(1, Math.round(ownedShare * owned))]));
  const rows = Array.from(uses.set, (set, row) => ({
    ...{ set: uses.names.set[set], start: uses.start[row], end: uses.end[row], case: uses.case[row] },
  }));
  const { settings } = site.hospital();
  const short = new Set(
    plainShortages(rows, { stockOn: (set) => owned.get(set), timesOf: (use) => plainTimes(use, settings) }),
  );
  const known = Object.fromEntries([...owned].map(([name, sets]) => [name, { owned: sets }]));
  const logged = rows.filter((row) => !short.has(row));
  const truth = await planOf(timedHospital(rows, settings));
  const plain = await planOf(timedHospital(logged, settings, known));
  const censored = await planOf(timedHospital(logged, { ...settings, hiddenDemand: true }, known));
  const against = (sets, key) => sum(sets.map((set) => set[key])) / sum(truth.map((set) => set[key]));
  return {
    plainUses: against(plain, "usesPerYear"),
    censoredUses: against(censored, "usesPerYear"),
    plainSets: against(plain, "recommended"),
    censoredSets: against(censored, "recommended"),
  };
}

/** The truth is the fewest sets that serve 99% of ten later years. */
export async function rangeCoverageByTheHour(size) {
  const site = onSite({ ...size, owns: null });
  const best = fewestFor(site.later(10).uses, 0.99, 4);
  const ranges = await planRanges(site.hospital(), {}, unwatched);
  return {
    claimed: Math.max(...ranges.map((range) => range.confidence)),
    covered: share(ranges, ({ name, low, high }) => low <= best.get(name) && best.get(name) <= high),
    width: sum(ranges.map(({ low, high }) => high - low)) / ranges.length,
  };
}
