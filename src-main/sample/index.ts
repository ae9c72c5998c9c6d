import type { DayNumber } from "../../src-shared/days.ts";
import { scenario, type Scenario } from "../../src-shared/model/scenario.ts";
import { blankSetType, type CardLine, type SetType } from "../../src-shared/model/set-type.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import type { SetUse, UseLog } from "../../src-shared/model/use-log.ts";
import { compareNames } from "../../src-shared/names.ts";
import { seededRandom } from "../solver/random.ts";
import { bookedPeriod, comingHolidays, drawNeeds, isHoliday, loggedPeriod, weekdaysIn } from "./cases.ts";
import { cardOf, emergencies, services } from "./services.ts";
import { particulars, shelf } from "./shelf.ts";

export interface SampleHospital {
  settings: Partial<Settings>;
  setTypes: SetType[];
  log: UseLog;
  cards: CardLine[];
  bookings: UseLog;
  scenarios: Scenario[];
}

const LOG_SEED = 2026;
const BOOKING_SEED = 6;

/** An invented hospital with a year of block-scheduled use. It is the same on every machine. */
export function sampleHospital(): SampleHospital {
  const loggedDays = weekdaysIn(loggedPeriod);
  const bookedDays = weekdaysIn(bookedPeriod);
  const needs = drawNeeds(loggedDays, seededRandom(LOG_SEED), "all");
  const booked = drawNeeds(bookedDays, seededRandom(BOOKING_SEED), "booked");

  const setTypes = Object.entries(shelf)
    .flatMap(([specialty, sets]) =>
      Object.entries(sets).map(([name, [owned, price]]) => ({
        ...blankSetType(name),
        ...particulars[name],
        specialty,
        owned,
        price,
      })),
    )
    .sort((a, b) => compareNames(a.name, b.name));

  const log = setTypes.flatMap(({ name, owned, outOfService }) => {
    const needed = needs.get(name);
    return needed ? [daysOfUse(name, loggedDays, served(needed, loggedDays, owned - (outOfService ?? 0)))] : [];
  });
  const bookings = setTypes.flatMap(({ name }) => {
    const counts = booked.get(name);
    return counts ? [daysOfUse(name, bookedDays, counts)] : [];
  });

  return {
    // Past holidays stay open, for the app to find and suggest.
    settings: { siteName: "Sample Hospital (synthetic)", closedDates: comingHolidays },
    setTypes,
    log,
    cards: [...Object.values(services).flatMap(({ procedures }) => procedures), ...emergencies].flatMap(cardOf),
    bookings,
    scenarios: savedScenarios(),
  };
}

/** A log records uses, not needs: no day uses more than the shelf held, with yesterday's sets still away. */
function served(needed: Int32Array, days: DayNumber[], usable: number): Int32Array {
  const used = new Int32Array(needed.length);
  for (let index = 0; index < needed.length; index++) {
    const yesterday = index > 0 ? used[index - 1] : 0;
    // The log must stay possible when a user marks the holiday as closed, which makes the day before it "yesterday".
    const beforeHoliday = index > 1 && needed[index] > 0 && isHoliday(days[index - 1]) ? used[index - 2] : 0;
    used[index] = Math.min(needed[index], usable - Math.max(yesterday, beforeHoliday));
  }
  return used;
}

const daysOfUse = (name: string, days: DayNumber[], counts: Int32Array): SetUse => ({
  name,
  days: Int32Array.from(days.filter((_, index) => counts[index] > 0)),
  counts: counts.filter((count) => count > 0),
});

function savedScenarios(): Scenario[] {
  const kneeSets = ["Ortho Major", "Large Bone Power", "Total Knee Femoral", "Total Knee Tibial"];
  return [
    {
      name: "Orthopedics keeps growing",
      growth: [{ scope: { kind: "specialty", name: "Orthopedics" }, percent: 8 }],
      years: 5,
    },
    { name: "Friday knee block", blocks: [{ weekday: 4, uses: kneeSets.map((set) => ({ set, quantity: 4 })) }] },
    { name: "Sterilize on site", daysAway: [{ scope: { kind: "all" }, days: 0 }] },
  ].map((given) => scenario.parse(given));
}
