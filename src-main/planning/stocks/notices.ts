// What a reader should know about how a plan was made.

import { counted, listed } from "../../../src-shared/format.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { filterRecords, proceduresOf, type Detail } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Span } from "../../demand/calendar.ts";
import type { History } from "../../demand/history.ts";
import { ENOUGH_CYCLES } from "../../demand/uses/cycles.ts";
import { ASSUMED_MINUTES } from "../../demand/uses/usual-times.ts";
import { memoOn, Recent } from "../memo.ts";
import { measuredOf } from "../shelf/hours.ts";
import { hasTimes, shelvesOf } from "../shelf/shelves.ts";

/** One notice that names these set types, or none if there are none. */
function about(sets: readonly { name: string }[], say: (types: string) => string): string[] {
  const names = sets.map(({ name }) => `"${name}"`);
  return names.length === 0 ? [] : [`${say(counted(names.length, "set type"))}: ${listed(names)}.`];
}

const isByTheHour = (set: SetPlan) => set.turnaround.kind !== "days";

function errorByTheHour(timed: readonly SetPlan[]): string[] {
  const errors = Float64Array.from(timed.flatMap(({ after }) => after.error ?? [])).sort();
  if (errors.length === 0) return [];
  const [usual, largest] = [errors[errors.length >> 1], errors[errors.length - 1]].map(
    (error) => `${Math.ceil(10_000 * error) / 100}%`,
  );
  const within = usual === largest ? usual : `${usual} for most set types and ${largest} for all`;
  return [`Figures by the hour are simulated, not exact. Uses served are right to within ${within}, 19 times in 20.`];
}

/** About these lines, whichever hospital or scenario they are from. */
export function noticesOf(sets: readonly SetPlan[], wantsLowestCost: boolean): string[] {
  const lacksPrice = ({ after }: SetPlan) => after.ownershipPerYear === null;
  const unpriced = new Set(sets.filter(lacksPrice).map(({ name }) => name));
  const fellBack = (set: SetPlan) =>
    set.decidedBy === "service" && set.ownership === "owned" && (lacksPrice(set) || unpriced.has(set.partner ?? ""));
  return [
    ...about(
      wantsLowestCost ? sets.filter(fellBack) : [],
      (types) => `The lowest cost needs a price, so the service target was used for ${types}`,
    ),
    ...about(
      sets.filter((set) => set.hiddenDemand),
      (types) => `Days on which every set was in use were read as hidden demand for ${types}`,
    ),
    ...about(
      sets.filter((set) => set.after.error !== null && !isByTheHour(set)),
      (types) => `Figures are simulated, not exact, for ${types}`,
    ),
    ...errorByTheHour(sets.filter(isByTheHour)),
  ];
}

const were = (count: number) => (count === 1 ? "was" : "were");

function missingTimes(hospital: Hospital, timed: readonly SetPlan[]): string[] {
  const known = timed.map(shelvesOf(hospital).timesOf);
  const [withoutEnd, withoutTimes] = [
    sumOf(known, (each) => each.withoutEnd),
    sumOf(known, (each) => each.withoutTimes),
  ];
  const noneHasEnd = withoutEnd + withoutTimes === sumOf(known, (each) => each.uses);
  const parts = [
    withoutEnd > 0 &&
      `${counted(withoutEnd, "use")} with no end time ${were(withoutEnd)} given ` +
        (noneHasEnd ? `${ASSUMED_MINUTES / 60} hours` : "the usual length of the procedure or set type"),
    withoutTimes > 0 &&
      `${counted(withoutTimes, "use")} with no time of day ${were(withoutTimes)} given the times of similar uses`,
  ].filter((part) => part !== false);
  return parts.length === 0 ? [] : [`In the period planned from, ${parts.join(", and ")}. None was left out.`];
}

function measuredTurnaround(hospital: Hospital, timed: readonly SetPlan[]): string[] {
  const scanned = timed.filter((set) => set.measuredCycles !== null);
  const measured = scanned.length === 0 ? null : measuredOf(hospital).measured;
  if (!measured) return [];
  return [
    `The turnaround is measured from ${counted(measured.cycles, "scanned cycle")}: half of the sets are back within ` +
      `${measured.medianHours} hours, and 9 in 10 within ${measured.slowHours}.`,
    ...about(
      scanned.filter((set) => set.usesPerYear > 0 && (set.measuredCycles ?? 0) < ENOUGH_CYCLES),
      (types) => `With fewer than ${ENOUGH_CYCLES} cycles of their own, the others' were borrowed for ${types}`,
    ),
  ];
}

function timeNotices(hospital: Hospital, sets: readonly SetPlan[]): string[] {
  const { settings, setTypes } = hospital;
  const timed = sets.filter(isByTheHour);
  const wantsHours = new Set(
    setTypes.filter((each) => turnaroundOf(each, settings).kind !== "days").map(({ name }) => name),
  );
  if (wantsHours.size === 0) {
    return hasTimes(hospital)
      ? [
          "The log has times of day, but this plan is by the day, so it uses no set twice in one day. " +
            "If you sterilize on site, give the turnaround in hours: it takes fewer sets.",
        ]
      : [];
  }
  return [
    ...about(
      sets.filter((set) => !isByTheHour(set) && wantsHours.has(set.name)),
      (types) => `With times on fewer than half of the uses, planning is by the day, with the days away, for ${types}`,
    ),
    ...missingTimes(hospital, timed),
    ...measuredTurnaround(hospital, timed),
    ...(timed.length > 0 && settings.estimate !== "weekday"
      ? ["The choice of estimate has no effect on a plan by the hour."]
      : []),
  ];
}

function withoutCard({ uses, withoutCard: rows }: Detail, { first, last }: Span): string[] {
  const procedures = proceduresOf(filterRecords(rows, (row) => first <= rows.day[row] && rows.day[row] <= last));
  const unseen = sumOf(procedures, ({ cases }) => cases);
  if (unseen === 0) return [];
  const seen = new Set(uses.case.filter((key, row) => key >= 0 && first <= uses.day[row] && uses.day[row] <= last))
    .size;
  const percent = (100 * unseen) / (unseen + seen);
  return [
    `The plan leaves out ${counted(unseen, "case")} (${percent < 1 ? "under 1" : Math.round(percent)}% of all) with no ` +
      `preference card, so it may ask for too few sets: ${listed(procedures.map(({ procedure }) => `"${procedure}"`))}.`,
  ];
}

/** From here on, the room that a plan leaves for a short log is too small to mention. */
const NEARLY_A_YEAR = 40;

function roomForTheUnseen({ days, openDays }: History): string[] {
  if (days.length / openDays.length >= NEARLY_A_YEAR) return [];
  return [
    "With less than a year of log, this plan leaves room for busy days that it has not seen. " +
      "A whole year usually asks for a few percent fewer sets in all, which can be a large share of the sets to buy.",
  ];
}

const cardNoticesKept = memoOn<Detail, Recent<string[]>>(() => new Recent(2));

/** About a hospital's whole plan. */
export function planNotices(hospital: Hospital, history: History, sets: readonly SetPlan[]): string[] {
  const { settings, setTypes, detail } = hospital;
  const { period } = shelvesOf(hospital);
  if (period === null) return [];
  return [
    ...(sets.every(isByTheHour) ? history.silenceNotices : history.notices),
    ...(detail ? cardNoticesKept(detail).get(JSON.stringify(period), () => withoutCard(detail, period)) : []),
    ...timeNotices(hospital, sets),
    ...(sets.some(isByTheHour) ? roomForTheUnseen(history) : []),
    ...about(
      setTypes.filter(({ price }) => price === 0),
      (types) => `A price of 0 is taken as no price for ${types}`,
    ),
    ...about(
      sets.filter((set) => set.owned !== null && set.now === null),
      (types) => `Today's service is not known until the substitute is counted too, for ${types}`,
    ),
    ...noticesOf(sets, settings.objective === "cost"),
  ];
}
