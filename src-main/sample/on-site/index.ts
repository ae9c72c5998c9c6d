import { applyCards } from "../../../src-shared/cards.ts";
import { toDayNumber, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, startOf } from "../../../src-shared/minutes.ts";
import { scenario, type Scenario } from "../../../src-shared/model/scenario.ts";
import { blankSetType, type CardLine, type SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import {
  NONE,
  recordsOf,
  rowsBy,
  type SetCycles,
  type UseRecord,
  type UseRecords,
} from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { seededRandom } from "../../solver/random.ts";
import { bookedPeriod, holidayDates, isHoliday, loggedPeriod, weekdaysIn } from "../cases.ts";
import { drawAround, drawWeighted } from "../draws.ts";
import { shelf } from "../shelf.ts";
import { drawRoomCases } from "./rooms.ts";
import { blocks, cards, emergencyProcedures, surgeonName } from "./week.ts";

export interface OnSiteSample {
  settings: Partial<Settings>;
  setTypes: SetType[];
  cards: CardLine[];
  /** One record for each case, before cards, as are the booked ones. */
  cases: UseRecords;
  cycles: SetCycles[];
  bookedCases: UseRecords;
  scenarios: Scenario[];
}

const SEED = 4;
const TURNAROUND_HOURS = 4;
const CYCLE_SPREAD = 0.25;
/** The scanners were brought in for the last quarter of the log. */
const FIRST_SCAN = toDayNumber(loggedPeriod.to) - 91;
const EMERGENCY_SLOTS = 4;
const ON_CALL = { first: 25, surgeons: 12 };

const particulars: Record<string, Partial<SetType>> = {
  Cesarean: { minimum: 4, target: 0.999, shortageCost: 6000 },
  "Total Knee Femoral": { shortageCost: 4000 },
  "Total Knee Tibial": { shortageCost: 4000 },
  "Flexible Ureteroscope": { turnaround: { kind: "hours", hours: 16 }, lifeYears: 3 },
  "Hip Arthroscopy": { turnaround: { kind: "runs", runs: [{ leaves: 17 * 60, hours: 20 }] } },
  "Knee Revision": { ownership: "loaner", loanFee: 450 },
  "Pedicle Screw Instruments": { ownership: "consigned", loanFee: 150 },
  "Operative Hysteroscope": { canCover: "Diagnostic Hysteroscope", substitutionCost: 30 },
  Rectal: { owned: null },
};

/** They come on any day, at any hour, and to whoever is on call. */
function drawEmergencies(random: () => number): UseRecord[] {
  const cases: UseRecord[] = [];
  for (let day = toDayNumber(loggedPeriod.from); day <= toDayNumber(loggedPeriod.to); day++) {
    for (let slot = 0; slot < EMERGENCY_SLOTS; slot++) {
      if (random() > 0.3) continue;
      const { name, minutes } = drawWeighted(emergencyProcedures, ({ weight }) => weight, random);
      const start = startOf(day) + Math.floor(random() * MINUTES_PER_DAY);
      const surgeon = surgeonName(ON_CALL.first + Math.floor(random() * ON_CALL.surgeons));
      cases.push({
        start,
        end: start + Math.ceil(drawAround(minutes, 0.3, random)),
        procedure: name,
        surgeon,
        block: surgeon,
      });
    }
  }
  return cases;
}

const inOrder = (cases: UseRecord[]): UseRecords =>
  recordsOf(cases.sort((a, b) => (a.start ?? 0) - (b.start ?? 0)).map((row, key) => ({ ...row, case: key })));

const usualHours = (name: string) => {
  const own = particulars[name] as Partial<SetType> | undefined;
  return !own?.turnaround ? TURNAROUND_HOURS : own.turnaround.kind === "hours" ? own.turnaround.hours : 26;
};

/** A count that suits the use: most cover nearly every busy moment, some are too few and some too many. */
function ownedFor(uses: UseRecords, rows: Int32Array, hours: number, random: () => number): number {
  let out: number[] = [];
  const atOnce = Array.from(rows, (row) => {
    out = out.filter((back) => back > uses.start[row]);
    for (let copy = 0; copy < uses.quantity[row]; copy++)
      out.push(uses.end[row] + (uses.held[row] === NONE ? 60 * hours : 0));
    return out.length;
  }).sort((a, b) => a - b);
  const covering = (share: number) => atOnce[Math.floor(share * (atOnce.length - 1))];
  const luck = random();
  return luck < 0.25 ? covering(0.95) : luck < 0.8 ? covering(0.997) : covering(1) + 1;
}

/** An invented hospital that sterilizes on site, with a year of timed cases. It is the same on every machine. */
export function onSiteSample(): OnSiteSample {
  const random = seededRandom(SEED);
  const working = (days: DayNumber[]) => days.filter((day) => !isHoliday(day));
  const cases = inOrder([
    ...drawRoomCases(blocks, working(weekdaysIn(loggedPeriod)), random),
    ...drawEmergencies(random),
  ]);
  const bookedCases = inOrder(drawRoomCases(blocks, working(weekdaysIn(bookedPeriod)), random));
  const { uses } = applyCards(cases, cards);
  const rowsOf = new Map(rowsBy(uses, "set").map((rows, set) => [uses.names.set[set], rows]));

  const setTypes = Object.entries(shelf)
    .flatMap(([specialty, sets]) =>
      Object.entries(sets).flatMap(([name, [, price]]) => {
        const rows = rowsOf.get(name);
        if (!rows) return [];
        const owned = ownedFor(uses, rows, usualHours(name), random);
        return [{ ...blankSetType(name), specialty, owned, price, ...particulars[name] }];
      }),
    )
    .sort((a, b) => compareNames(a.name, b.name));

  const cycles = [...rowsOf].flatMap(([name, rows]) => {
    const scanned = rows.filter((row) => uses.day[row] >= FIRST_SCAN && uses.held[row] === NONE);
    const minutes = scanned.map(() => Math.ceil(drawAround(60 * usualHours(name), CYCLE_SPREAD, random)));
    return scanned.length === 0 ? [] : [{ name, days: scanned.map((row) => dayOf(uses.end[row])).sort(), minutes }];
  });

  return {
    settings: {
      siteName: "On-Site Sample Hospital (synthetic)",
      turnaround: { kind: "hours", hours: TURNAROUND_HOURS },
      closedDates: holidayDates,
    },
    setTypes,
    cards,
    cases,
    cycles,
    bookedCases,
    scenarios: [
      scenario.parse({
        name: "Cataracts keep growing",
        growth: [{ scope: { kind: "specialty", name: "Ophthalmology" }, percent: 10 }],
        years: 3,
      }),
    ],
  };
}
