// Whole cases over drawn weeks, with the rank of each set that they take.

import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { caseKeysOf, NONE, type Detail } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { MOST_LAYERS, type Mixing } from "../../demand/drawn/draw.ts";
import { sourceOf } from "../../demand/drawn/source.ts";
import { unchanged } from "../../demand/growth.ts";
import { historiesOf } from "../histories.ts";
import { memoOn, Recent } from "../memo.ts";
import type { Supposing } from "../set-model.ts";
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
const FEWEST_WEEKS = 104;
const MOST_WEEKS = 2000;
const MOST_USES = 3_000_000;

/** All set types must mix alike, or a case would be drawn with only some of its sets. */
const MIXING: Mixing = { keep: 0.85, level: 1, drift: 0.05 };

const noUses: RankedUses = { case: new Int32Array(0), rank: new Int32Array(0) };

/** The drawn uses of one set type that belong to cases, before those are numbered. */
interface Part extends RankedUses {
  slot: Int32Array;
}

/** Replaces each use's logged case with the number of its drawn case. Returns the logged case and slot of each of those. */
function numberCases(parts: readonly Part[], loggedCases: number, days: number) {
  const firstOfDay = new Int32Array(days + 1);
  const dayOf = (slot: number) => Math.floor(slot / MOST_LAYERS);
  for (const { slot } of parts) for (const each of slot) firstOfDay[dayOf(each) + 1]++;
  for (let day = 0; day < days; day++) firstOfDay[day + 1] += firstOfDay[day];
  const [partOf, useOf] = [new Int32Array(firstOfDay[days]), new Int32Array(firstOfDay[days])];
  parts.forEach(({ slot }, part) => {
    for (let use = 0; use < slot.length; use++) {
      const place = firstOfDay[dayOf(slot[use])]++;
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
      found = dayOf(drawn.slot[found]) === dayOf(slot) ? drawn.before[found] : NONE;
    }
    if (found === NONE) {
      drawn.before.push(latest[logged]);
      drawn.logged.push(logged);
      found = latest[logged] = drawn.slot.push(slot) - 1;
    }
    part.case[use] = found;
  }
  return { logged: drawn.logged, weekday: Uint8Array.from(drawn.slot, (slot) => dayOf(slot) % 7) };
}

function draw(hospital: Hospital, { uses: records }: Detail, { outlook }: Supposing): DrawnCases | null {
  const { log, detail, setTypes, settings } = hospital;
  const shelves = shelvesOf(hospital);
  // One calendar for all, so that set types with open days of their own still meet the same cases.
  const history = historiesOf(hospital)(settings.openDays);
  const sources = setTypes.map((setType) =>
    sourceOf({ log, detail, history, name: setType.name, outlook: outlook?.(setType) ?? unchanged }),
  );
  const pace = sumOf(sources, ({ logged }) => logged.start.length) / (history.days.length / history.openDays.length);
  if (!(pace > 0)) return null;
  const weeks = Math.ceil(Math.min(MOST_WEEKS, MOST_USES / pace, Math.max(FEWEST_WEEKS, USES / pace)));

  const rowOfCase = new Int32Array(caseKeysOf(records));
  const parts = sources.map(({ logged, draw: drawUses }, place): Part => {
    checkCancelled();
    logged.case.forEach((key, use) => key !== NONE && (rowOfCase[key] = logged.row[use]));
    const uses = drawUses(weeks, MIXING);
    return {
      case: uses.logged.map((use) => (use === NONE ? NONE : logged.case[use])),
      rank: rankUses(uses, drawnRule(shelves.reprocessingOf(setTypes[place]))),
      slot: uses.slot,
    };
  });
  const { logged, weekday } = numberCases(parts, rowOfCase.length, 7 * weeks);
  if (logged.length === 0) return null;
  const byKey = new Map(
    setTypes.map(({ name }, place) => [nameKey(name), { case: parts[place].case, rank: parts[place].rank }]),
  );
  return {
    count: logged.length,
    years: (weeks * history.openDays.length) / history.openDaysPerYear,
    row: Int32Array.from(logged, (key) => rowOfCase[key]),
    weekday,
    usesOf: (name) => byKey.get(nameKey(name)) ?? noUses,
  };
}

const hasCases = memoOn(({ uses }: Detail) => uses.case.some((key) => key !== NONE));
const keptOf = memoOn<object, (detail: Detail) => Recent<DrawnCases | null>>(() => memoOn(() => new Recent(3)));

/** By the day or by the hour. Null where the period has no cases. A new target, price or count draws nothing again. */
export function drawnCases(hospital: Hospital, supposing: Supposing = {}): DrawnCases | null {
  const { detail, settings, setTypes } = hospital;
  if (!detail || !hasCases(detail)) return null;
  const { turnaround, daysAway, departmentHours, leadMinutes } = settings;
  const own = setTypes.map((each) => [
    each.name,
    each.turnaround,
    each.daysAway,
    each.openDays,
    supposing.outlook?.(each) ?? unchanged,
  ]);
  const key = JSON.stringify([turnaround, daysAway, departmentHours, leadMinutes, own]);
  return keptOf(historiesOf(hospital)(settings.openDays))(detail).get(key, () => draw(hospital, detail, supposing));
}
