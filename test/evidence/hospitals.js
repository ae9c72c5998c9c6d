// Logs for the tests and the benchmark of demand and evidence: written out or generated.

import { createHistory } from "../../src-main/demand/history.ts";
import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { steadyStock } from "../../src-main/demand/dated-stock.ts";
import { limitByTheDay } from "../../src-main/planning/evidence/limit.ts";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { withMoments } from "../../src-main/solver/distribution.ts";
import { smallestStock } from "../../src-main/solver/chain/optimum.ts";
import { sampler, seededRandom } from "../../src-main/solver/random.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, noRecords, recordsOf } from "../../src-shared/model/use-records.ts";

export const monday = toDayNumber("2024-01-01");

/** The date of the nth working day, Monday to Friday. */
export const workday = (index) => monday + 7 * Math.floor(index / 5) + (index % 5);

/** One set type's rows, from [day number, count] pairs in date order. */
export const rowsOf = (name, rows) => ({
  name,
  days: Int32Array.from(rows, ([day]) => day),
  counts: Int32Array.from(rows, ([, count]) => count),
});

/** A row for each working day, but none where the count is null. */
export const workdayUse = (name, counts) =>
  rowsOf(
    name,
    Array.from(counts, (count, index) => [workday(index), count]).filter(([, count]) => count !== null),
  );

export const repeat = (length, count) => Array.from({ length }, (_, index) => count(index));

export const historyOf = (log, options = {}) => createHistory(log, { ...defaultSettings, ...options });

export const hospitalOf = (log, settings = {}, known = {}) => ({
  log,
  settings: { ...defaultSettings, ...settings },
  setTypes: log.map(({ name }) => ({ ...blankSetType(name), ...known[name] })),
});

export const bestStock = (cycle, daysAway = 1) => smallestStock(createChain({ demand: cycle, daysAway }), 0.99);

/** What a plan is made of, for one set type at a 99% target. */
export function recommendationOf(history, name, options = {}) {
  const settings = { estimate: "weekday", daysAway: 1, censoredAt: null, ...options };
  const restock = (altered) => bestStock(estimateDemand(altered, name, settings).cycle, settings.daysAway);
  return { history, name, limit: null, needed: restock(history), restock };
}

/** The same, for a set type of which so many were owned throughout. */
export const owning = (recommendation, usable, daysAway = 1) => ({
  ...recommendation,
  limit: limitByTheDay({ ...recommendation, stock: steadyStock(usable), borrowable: 0 }, daysAway),
});

/** What a log would hold of these demands with only so many sets. */
export function served(demands, stock, daysAway = 1) {
  const used = [];
  for (const demand of demands) {
    const away = used.slice(Math.max(0, used.length - daysAway)).reduce((sum, sets) => sum + sets, 0);
    used.push(Math.min(demand, stock - away));
  }
  return used;
}

/**
 * Kinds of synthetic hospital. `means` bounds a set type's uses a day. `blocks`, `drift` (over months) and `spells`
 * (over days) are standard deviations of the log of the mean; `growth` is its rise in a year. `variety` is that of the
 * log of the dispersion, from one set type to another.
 */
export const kinds = {
  steady: { blocks: 0.3 },
  blocks: { blocks: 1.2, dispersion: 0.5, drift: 0.1 },
  rare: { means: [0.03, 0.5], drift: 0.15 },
  drifting: { drift: 0.25 },
  batchy: { dispersion: 2.5, drift: 0.1 },
  spells: { spells: 0.3, drift: 0.1 },
  growing: { growth: 0.2, drift: 0.1 },
  mixed: { means: [0.05, 10], variety: 0.5, drift: 0.15 },
};

/** Each set type has its demands, and its `cycle` of true distributions before any drift, spell or growth. */
export function generate(kind, { setTypes, weeks, seed = 1 }) {
  const { means = [0.5, 10], blocks = 0.6, dispersion = 1, variety = 0, drift = 0, spells = 0, growth = 0 } = kind;
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const wander = (size, memory) => {
    let level = size * normal();
    return () => (level = memory * level + size * Math.sqrt(1 - memory ** 2) * normal());
  };

  const types = repeat(setTypes, (index) => {
    const ownDispersion = variety ? dispersion * Math.exp(variety * normal()) : dispersion;
    const demandOf = (mean) => withMoments(mean, mean * ownDispersion);
    const size = means[0] * (means[1] / means[0]) ** random();
    const shape = repeat(5, () => Math.exp(blocks * normal()));
    const week = shape.map((share) => (5 * size * share) / shape.reduce((sum, each) => sum + each));
    const cycle = week.map(demandOf);
    const draws = cycle.map((day) => sampler(day, random));
    const [slow, fast] = [wander(drift, 0.994), wander(spells, 0.7)];
    const demands = repeat(5 * weeks, (day) => {
      if (!(drift || spells || growth)) return draws[day % 5]();
      const p = demandOf(week[day % 5] * Math.exp(slow() + fast() + (growth * (day - 2.5 * weeks)) / 260));
      let rest = random();
      return Math.max(
        0,
        p.findIndex((chance) => (rest -= chance) < 0),
      );
    });
    return { name: `Set ${index + 1}`, cycle, demands };
  });
  return { types, log: types.map(({ name, demands }) => workdayUse(name, demands)) };
}

/** A hospital whose uses are these rows of records, each with its times. */
export function timedHospital(rows, settings = {}, known = {}) {
  const uses = recordsOf(rows);
  return { ...hospitalOf(dailyCountsOf(uses), settings, known), detail: { uses, withoutCard: noRecords, cycles: [] } };
}

export const inHours = (hours) => ({ turnaround: { kind: "hours", hours } });
