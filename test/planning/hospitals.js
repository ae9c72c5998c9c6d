import { sampleHospital } from "../../src-main/sample/index.ts";
import { poisson } from "../../src-main/solver/distribution.ts";
import { sampler, seededRandom } from "../../src-main/solver/random.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, noRecords, recordsOf } from "../../src-shared/model/use-records.ts";

export const monday = toDayNumber("2026-01-05");

/** Use on Monday to Friday of each week, from `monday`. `uses` is a Poisson mean, or a function of the open day. */
export function weekdayUse(name, uses, weeks = 26) {
  const seed = [...name].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 7) % 2 ** 31;
  const next = typeof uses === "function" ? uses : sampler(poisson(uses), seededRandom(seed));
  const days = Int32Array.from({ length: weeks * 5 }, (_, day) => monday + day + 2 * Math.floor(day / 5));
  return { name, days, counts: days.map((_, day) => next(day)) };
}

/** From `{ Name: { uses, ...fields of the set type } }`. A set type with no `uses` is not in the log. */
export function hospitalOf(types, settings = {}) {
  const entries = Object.entries(types);
  return {
    settings: { ...defaultSettings, locale: "en-US", ...settings },
    setTypes: entries.map(([name, { uses, ...fields }]) => ({ ...blankSetType(name), ...fields })),
    log: entries.filter(([, { uses }]) => uses !== undefined).map(([name, { uses }]) => weekdayUse(name, uses)),
  };
}

/** From rows of records, planned at 4 hours. `types` gives set types their fields, or adds one with no use. */
export function timedHospital(rows, settings = {}, types = {}) {
  const uses = recordsOf(rows);
  const names = new Set([...uses.names.set, ...Object.keys(types)]);
  return {
    settings: { ...defaultSettings, locale: "en-US", turnaround: { kind: "hours", hours: 4 }, ...settings },
    setTypes: [...names].map((name) => ({ ...blankSetType(name), ...types[name] })),
    log: dailyCountsOf(uses),
    detail: { uses, withoutCard: noRecords, cycles: [] },
  };
}

export const withSettings = (hospital, settings) => ({ ...hospital, settings: { ...hospital.settings, ...settings } });

export const withSetType = (hospital, name, fields) => ({
  ...hospital,
  setTypes: hospital.setTypes.map((setType) => (setType.name === name ? { ...setType, ...fields } : setType)),
});

export function sample() {
  const { settings, ...data } = sampleHospital();
  return { ...data, settings: { ...defaultSettings, ...settings } };
}

export const named = (rows, name) => rows.find((row) => row.name === name);
