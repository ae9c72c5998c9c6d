// Whole cases over drawn weeks, with the rank of each set that they take.

import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { caseKeysOf, NONE, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { DrawnUses, Mixing } from "../../demand/drawn/draw.ts";
import { dayOfSlot } from "../../demand/drawn/slots.ts";
import { sourceOf } from "../../demand/drawn/source.ts";
import { unchanged, type Outlook } from "../../demand/growth.ts";
import type { History } from "../../demand/history.ts";
import { historiesOf } from "../model/histories.ts";
import { identityOf, memoOn, Recent } from "../memo.ts";
import type { Supposing } from "../model/set-model.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { rankUses } from "../shelf/walk-shelf.ts";
import { checkCancelled } from "../watch.ts";
import { drawnRule } from "./sample.ts";

/** One entry for each set taken, in order of start. */
export interface RankedUses {
  /** The drawn case, or `NONE` for a use that belongs to none. */
  case: Int32Array;
  /** The fewest sets that serve it, with no substitute. */
  rank: Int32Array;
}

export interface DrawnCases {
  count: number;
  /** The length of the run, in years with their closed dates. */
  years: number;
  /** For each drawn case, a row in `detail.uses` of the real case that it repeats. */
  row: Int32Array;
  weekday: Uint8Array;
  usesOf: (name: string) => RankedUses;
}

/** The run is long enough for about so many uses in all, within these numbers of weeks. */
const USES = 400_000;
const FEWEST_WEEKS = 52;
const MOST_WEEKS = 2000;
const MOST_USES = 3_000_000;

/** All set types must mix alike, or a case would be drawn with only some of its sets. */
const MIXING: Mixing = { keep: 0.9, level: 1, swing: 0.05, bursts: 0 };

const noUses: RankedUses = { case: new Int32Array(0), rank: new Int32Array(0) };

/** The drawn uses of one set type, each with its case. */
interface Part extends DrawnUses {
  case: Int32Array;
}

/** Replaces each use's logged case with the number of its drawn case. Returns the logged case and slot of each of those. */
function numberCases(parts: readonly Part[], loggedCases: number, days: number) {
  const firstOfDay = new Int32Array(days + 1);
  for (const { slot } of parts) for (const each of slot) firstOfDay[dayOfSlot(each) + 1]++;
  for (let day = 0; day < days; day++) firstOfDay[day + 1] += firstOfDay[day];
  const [partOf, useOf] = [new Int32Array(firstOfDay[days]), new Int32Array(firstOfDay[days])];
  parts.forEach(({ slot }, part) => {
    for (let use = 0; use < slot.length; use++) {
      const place = firstOfDay[dayOfSlot(slot[use])]++;
      partOf[place] = part;
      useOf[place] = use;
    }
  });

  // A logged case can come up in several layers of one day, so its drawn cases are chained, the latest first.
  const latest = new Int32Array(loggedCases).fill(NONE);
  const drawn = { logged: [] as number[], slot: [] as number[], before: [] as number[] };
  for (let place = 0; place < partOf.length; place++) {
    const [part, use] = [parts[partOf[place]], useOf[place]];
    const [logged, slot] = [part.case[use], part.slot[use]];
    if (logged === NONE) continue;
    let found = latest[logged];
    while (found !== NONE && drawn.slot[found] !== slot) {
      found = dayOfSlot(drawn.slot[found]) === dayOfSlot(slot) ? drawn.before[found] : NONE;
    }
    if (found === NONE) {
      drawn.before.push(latest[logged]);
      drawn.logged.push(logged);
      found = latest[logged] = drawn.slot.push(slot) - 1;
    }
    part.case[use] = found;
  }
  return { logged: drawn.logged, weekday: new Uint8Array(drawn.slot.map((slot) => dayOfSlot(slot) % 7)) };
}

/** All that does not depend on the turnaround. `parts` has one entry for each set type. */
function drawParts(hospital: Hospital, history: History, records: UseRecords, outlooks: readonly Outlook[]) {
  const { log, detail, setTypes } = hospital;
  const sources = setTypes.map(({ name }, place) => sourceOf({ log, detail, history, name, outlook: outlooks[place] }));
  const pace = sumOf(sources, ({ logged }) => logged.start.length) / (history.days.length / history.openDays.length);
  if (!(pace > 0)) return null;
  const weeks = Math.ceil(Math.min(MOST_WEEKS, MOST_USES / pace, Math.max(FEWEST_WEEKS, USES / pace)));

  const rowOfCase = new Int32Array(caseKeysOf(records));
  const parts = sources.map(({ logged, draw }): Part => {
    checkCancelled();
    for (let use = 0; use < logged.case.length; use++)
      if (logged.case[use] !== NONE) rowOfCase[logged.case[use]] = logged.row[use];
    const uses = draw(weeks, MIXING);
    return { ...uses, case: uses.logged.map((use) => (use === NONE ? NONE : logged.case[use])) };
  });
  const { logged, weekday } = numberCases(parts, rowOfCase.length, 7 * weeks);
  if (logged.length === 0) return null;
  const years = (weeks * history.openDays.length) / history.openDaysPerYear;
  return {
    parts,
    cases: { count: logged.length, years, row: new Int32Array(logged).map((key) => rowOfCase[key]), weekday },
  };
}

type Drawn = NonNullable<ReturnType<typeof drawParts>>;

function ranked(hospital: Hospital, { parts, cases }: Drawn): DrawnCases {
  const shelves = shelvesOf(hospital);
  const byKey = new Map<string, RankedUses>();
  hospital.setTypes.forEach((setType, place) => {
    checkCancelled();
    const rank = rankUses(parts[place], drawnRule(shelves.reprocessingOf(setType)));
    byKey.set(nameKey(setType.name), { case: parts[place].case, rank });
  });
  return { ...cases, usesOf: (name) => byKey.get(nameKey(name)) ?? noUses };
}

const hasCases = memoOn(({ uses }: Detail) => uses.case.some((key) => key !== NONE));

/** One memory for all hospitals, as a run is large. */
const keptDraws = new Recent<Drawn | null>(2);
const keptRanks = memoOn<Drawn, Recent<DrawnCases>>(() => new Recent(3));

/** By the day or by the hour. Null where the period has no cases. A new target, price or count draws nothing again. */
export function drawnCases(hospital: Hospital, { outlook }: Supposing = {}): DrawnCases | null {
  const { detail, settings, setTypes } = hospital;
  if (!detail || !hasCases(detail)) return null;
  // One calendar for all, so that set types with open days of their own still meet the same cases.
  const history = historiesOf(hospital)(settings.openDays);
  const outlooks = setTypes.map((setType) => outlook?.(setType) ?? unchanged);
  const drawKey = JSON.stringify([identityOf(history), identityOf(detail), setTypes.map(({ name }) => name), outlooks]);
  const drawn = keptDraws.get(drawKey, () => drawParts(hospital, history, detail.uses, outlooks));
  const { turnaround, daysAway, departmentHours, leadMinutes } = settings;
  const own = setTypes.map((each) => [each.turnaround, each.daysAway, each.openDays]);
  const rankKey = JSON.stringify([turnaround, daysAway, departmentHours, leadMinutes, own]);
  return drawn && keptRanks(drawn).get(rankKey, () => ranked(hospital, drawn));
}
