// The log says that its uses took place. If the sets owned could not have served them, the plan's assumptions are wrong.

import { limits } from "../../../src-shared/limits.ts";
import type { Contradiction } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { noRecords, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { findLimitDays } from "../../demand/censoring.ts";
import { datedStockOf } from "../../demand/dated-stock.ts";
import type { History } from "../../demand/history.ts";
import { historiesOf } from "../model/histories.ts";
import { memoOn, Recent } from "../memo.ts";
import { hasTimes, shelvesOf } from "../shelf/shelves.ts";
import { MOST_UNSERVED } from "./limit.ts";
import { limitOf, sharingShelves, walkLog, type Stock } from "./walk-log.ts";

const MOST_NAMED = 3;
/** Turnarounds in hours are tried in steps of this many. */
const STEP_HOURS = 0.5;
/** Enough for the turnaround assumed and for every step of a search for another. */
const TURNAROUNDS_KEPT = 24;

type Adoption = NonNullable<Contradiction["possible"]>["settings"];

/** Set types that are walked together, and whose stocks are all known. */
interface Counted {
  members: SetType[];
  stocks: Stock[];
  key: string;
}

/** The uses of each member that found no set, by turnaround and then by `Counted.key`. An edit walks only its own. */
const shortagesKept = memoOn<UseLog, (records: UseRecords) => Recent<Map<string, number[]>>>(() =>
  memoOn(() => new Recent(TURNAROUNDS_KEPT)),
);

/** The settings that a walk of the log depends on. */
function walkSettings({ settings }: Hospital) {
  const { turnaround, daysAway, departmentHours, leadMinutes, openDays, closedDates, from, to } = settings;
  return [turnaround, daysAway, departmentHours, leadMinutes, openDays, closedDates, from, to];
}

function countedIn(hospital: Hospital): Counted[] {
  const shelves = shelvesOf(hospital);
  return sharingShelves(hospital).flatMap((members) => {
    // A set that is away for repair today may well have served the log.
    const stocks = members.flatMap((each) => limitOf(hospital, shelves, { ...each, outOfService: null }) ?? []);
    if (stocks.length < members.length) return [];
    const own = members.map((each) => [each.name, each.turnaround, each.daysAway, each.openDays, each.canCover]);
    return [{ members, stocks, key: JSON.stringify([own, stocks]) }];
  });
}

function usesOf(hospital: Hospital, counted: readonly Counted[]): number {
  const history = historiesOf(hospital)(hospital.settings.openDays);
  return sumOf(counted, ({ members }) => sumOf(members, ({ name }) => history.series(name).total));
}

/** Each set type's unserved uses. It stops early once they are more than `enough`. */
async function unservedIn(hospital: Hospital, counted: readonly Counted[], task: Task, enough = Infinity) {
  const shelves = shelvesOf(hospital);
  const key = JSON.stringify(walkSettings(hospital));
  const kept = shortagesKept(hospital.log)(hospital.detail?.uses ?? noRecords).get(key, () => new Map());
  const sets: { name: string; short: number }[] = [];
  let total = 0;
  for (const [done, { members, stocks, key }] of counted.entries()) {
    let shortages = kept.get(key);
    if (!shortages) {
      task.report({ label: "Holding the plan against the log", done, total: counted.length });
      await task.breathe();
      kept.set(key, (shortages = walkLog(shelves, members, stocks).map(({ walked }) => walked.short)));
    }
    for (const [side, short] of shortages.entries()) {
      sets.push({ name: members[side].name, short });
      total += short;
    }
    if (total > enough) break;
  }
  return { sets, total };
}

/** The highest whole number from `low` to `high` that is possible, given that every lower one is too. */
async function longest(low: number, high: number, isPossible: (length: number) => Promise<boolean>) {
  if (high < low || !(await isPossible(low))) return null;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (await isPossible(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A hospital that plans in whole days keeps to them while a day or more will do. Otherwise hours say more. */
async function longestPossible(hospital: Hospital, isPossible: (change: Adoption) => Promise<boolean>) {
  const { turnaround, daysAway } = hospital.settings;
  const inDays = (days: number): Adoption => ({ turnaround: null, daysAway: days });
  const inSteps = (steps: number): Adoption => ({ turnaround: { kind: "hours", hours: steps * STEP_HOURS } });
  const days = turnaround === null ? await longest(0, daysAway - 1, (each) => isPossible(inDays(each))) : null;
  if (days !== null && days > 0) return inDays(days);

  // A day away ends within two days of the use, and a weekend adds two more.
  const assumedHours = turnaround === null ? 96 : turnaround.kind === "hours" ? turnaround.hours : 24 * limits.daysAway;
  const most = hasTimes(hospital) ? Math.floor(assumedHours / STEP_HOURS) : 0;
  const steps = await longest(1, most, (each) => isPossible(inSteps(each)));
  return steps !== null ? inSteps(steps) : days !== null ? inDays(days) : null;
}

/**
 * No fewer than the uses that a replay leaves unserved, read off the daily counts: those past the stock, had every
 * earlier one taken a set. Null for set types that must be walked. Most logs fit, and are cleared by this alone.
 */
function mostUnserved(hospital: Hospital, history: History, { members }: Counted): number | null {
  const [setType] = members;
  const turnaround = turnaroundOf(setType, hospital.settings);
  const stock = datedStockOf(hospital, { ...setType, outOfService: null });
  if (members.length > 1 || setType.openDays !== null || turnaround.kind !== "days" || !stock) return null;
  return findLimitDays(history.series(setType.name), stock, turnaround.days).usesOver;
}

async function findContradiction(hospital: Hospital, task: Task): Promise<Contradiction | null> {
  const { settings } = hospital;
  const counted = countedIn(hospital);
  const history = historiesOf(hospital)(settings.openDays);
  const uses = usesOf(hospital, counted);
  const allowed = MOST_UNSERVED * uses;
  if (uses === 0) return null;
  const bounds = counted.map((each) => mostUnserved(hospital, history, each));
  const toWalk = counted.filter((_, place) => bounds[place] === null);
  if (sumOf(bounds, (bound) => bound) + (await unservedIn(hospital, toWalk, task)).total <= allowed) return null;
  const { sets, total } = await unservedIn(hospital, counted, task);
  if (total <= allowed) return null;

  const change = await longestPossible(hospital, async (tried) => {
    const supposed = { ...hospital, settings: { ...settings, ...tried } };
    return (await unservedIn(supposed, counted, task, allowed)).total <= allowed;
  });
  return {
    uses,
    unserved: total,
    assumed: turnaroundOf(null, settings),
    possible: change && { turnaround: turnaroundOf(null, { ...settings, ...change }), settings: change },
    hasTimes: hasTimes(hospital),
    worst: sets
      .filter(({ short }) => short > 0)
      .sort((a, b) => b.short - a.short)
      .slice(0, MOST_NAMED)
      .map(({ name }) => name),
  };
}

const latest = new WeakMap<Hospital["setTypes"], { parts: unknown[]; found: Contradiction | null }>();

/** Null when the sets owned could have served the plan's period, and when no count or no time is there to judge by. */
export async function contradictionOf(hospital: Hospital, task: Task): Promise<Contradiction | null> {
  const { setTypes, log, detail, countChanges, partialCounts } = hospital;
  if (hospital.settings.turnaround !== null && !hasTimes(hospital)) return null;
  const parts = [log, detail, JSON.stringify([walkSettings(hospital), countChanges, partialCounts])];
  const kept = latest.get(setTypes);
  if (kept?.parts.every((part, place) => part === parts[place])) return kept.found;
  const found = await findContradiction(hospital, task);
  latest.set(setTypes, { parts, found });
  return found;
}

/** Whether the plan's turnaround in hours is possible, and one step more would not be. */
export async function isLongestTurnaround(hospital: Hospital, task: Task): Promise<boolean> {
  const { settings } = hospital;
  if (settings.turnaround?.kind !== "hours" || (await contradictionOf(hospital, task))) return false;
  const counted = countedIn(hospital);
  const allowed = MOST_UNSERVED * usesOf(hospital, counted);
  const turnaround = { ...settings.turnaround, hours: settings.turnaround.hours + STEP_HOURS };
  return (
    (await unservedIn({ ...hospital, settings: { ...settings, turnaround } }, counted, task, allowed)).total > allowed
  );
}
