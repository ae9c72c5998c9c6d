import { toDay, toDayNumber, weekdayOf, type DayNumber, type Period } from "../../src-shared/days.ts";
import { drawWeighted } from "./draws.ts";
import { emergencies, services, type Procedure } from "./services.ts";

export const loggedPeriod: Period = { from: "2025-12-22", to: "2026-12-18" };
export const bookedPeriod: Period = { from: "2026-12-21", to: "2027-01-08" };

// prettier-ignore
const holidays = new Set([
  "2025-12-25", "2026-01-01", "2026-05-25", "2026-07-03", "2026-09-07", "2026-11-26", "2026-12-25", "2027-01-01",
].map(toDayNumber));

export const holidayDates = [...holidays].map(toDay);
export const comingHolidays = holidayDates.filter((day) => day >= bookedPeriod.from);

export const isHoliday = (day: DayNumber): boolean => holidays.has(day);

/** The chance that a slot in a block holds a case, in the middle of the year. */
const SLOT_FILL = 0.8;
const EMERGENCY_SLOTS = 10;
const EMERGENCY_FILL = 0.25;

export function weekdaysIn({ from, to }: Period): DayNumber[] {
  const first = toDayNumber(from);
  return Array.from({ length: toDayNumber(to) - first + 1 }, (_, index) => first + index).filter(
    (day) => weekdayOf(day) < 5,
  );
}

/** Draws each day's cases and gives the sets that their cards ask for: one count per day for each set type. */
export function drawNeeds(days: DayNumber[], random: () => number, kind: "all" | "booked"): Map<string, Int32Array> {
  const needs = new Map<string, Int32Array>();
  const yearStart = toDayNumber(loggedPeriod.from);

  days.forEach((day, index) => {
    const fillSlots = (slots: number, chance: number, procedures: Procedure[]) => {
      for (let slot = 0; slot < slots; slot++) {
        if (random() >= chance) continue;
        const [, , ...sets] = drawWeighted(procedures, ([, weight]) => weight, random);
        for (const set of sets) {
          const counts = needs.get(set) ?? new Int32Array(days.length);
          counts[index]++;
          needs.set(set, counts);
        }
      }
    };

    if (kind === "all") fillSlots(EMERGENCY_SLOTS, EMERGENCY_FILL, emergencies);
    if (isHoliday(day)) return;
    const fromMidyear = (day - yearStart) / 364 - 0.5;
    for (const { slots, drift = 0, procedures } of Object.values(services)) {
      fillSlots(slots[weekdayOf(day)], SLOT_FILL * (1 + drift * fromMidyear), procedures);
    }
  });
  return needs;
}
