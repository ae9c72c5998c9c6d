import { toDay, toDayNumber, type Day, type DayNumber } from "../../../src-shared/days.ts";
import { linkedPairs } from "../../../src-shared/links.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Schedule } from "../../../src-shared/model/schedule.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { filterRecords, NONE, noRecords, proceduresOf, type Detail } from "../../../src-shared/model/use-records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { createCalendar, dailyTotals, type Span } from "../../demand/calendar.ts";
import { mapWatched } from "../watch.ts";
import { bookedCases, caseOf, dayAfter, incompleteCase, type BookedCase } from "./booked-cases.ts";
import { groupWalker } from "./booked-shelves.ts";
import { suspectHolidays } from "./holidays.ts";
import { horizonOf } from "./horizon.ts";
import { moveFinder, type Movable } from "./moves.ts";
import { assumptionNotices } from "./notices.ts";
import { shortDaysOf, type ShortDay } from "./shortages.ts";

/** Each search walks its set types again for every day that it tries. */
const MOST_MOVES = 1000;

const nothingBooked: Omit<Schedule, "notices"> = {
  period: null,
  days: [],
  shortages: [],
  cases: null,
  incompleteCases: [],
  turns: [],
  byTheHour: false,
  booked: 0,
  short: 0,
  covered: 0,
  uncounted: [],
  unchecked: 0,
  likelyClosed: [],
};

/** The counted set types that are booked, each alone or with its substitute. */
function groupsToCheck({ setTypes, settings }: Hospital, booked: UseLog): SetType[][] {
  const isCounted = ({ owned }: SetType) => owned !== null;
  const bookedKeys = new Set(booked.map(({ name }) => nameKey(name)));
  const pairs = linkedPairs(setTypes, settings).filter((pair) => pair.every(isCounted));
  const linked = new Set(pairs.flat());
  const singles = setTypes.filter((each) => isCounted(each) && !linked.has(each) && bookedKeys.has(nameKey(each.name)));
  return [...pairs, ...singles.map((single) => [single])];
}

/** What has to move for a short day to be served: its cases, and as one, its uses that belong to none. */
function movablesOf({ day, short }: ShortDay, cases: ReadonlyMap<number, BookedCase>): Movable[] {
  const loose = short.filter((place) => !cases.has(caseOf(place)));
  const ofCases = new Set(short.flatMap((place) => cases.get(caseOf(place)) ?? []));
  return [...ofCases, ...(loose.length > 0 ? [{ places: loose, day, list: null }] : [])];
}

function tally(days: Iterable<[day: DayNumber, count: number]>, { first, last }: Span): Int32Array {
  const totals = new Int32Array(last - first + 1);
  for (const [day, count] of days) totals[day - first] += count;
  return totals;
}

/** Walks the bookings with the sets owned and on order, their turnarounds and their substitutes. */
export async function lookAhead(
  hospital: Hospital,
  log: UseLog,
  { from, today, detail }: { from: Day | null; today: Day; detail?: Detail },
  task: Task,
): Promise<Schedule> {
  const { settings, setTypes } = hospital;
  const bookings = { log, detail };
  const { span, notices } = horizonOf(bookings, from, today);
  if (!span) return { ...nothingBooked, notices };

  const walk = groupWalker(hospital, bookings, span, toDayNumber(today));
  const groups = await mapWatched(groupsToCheck(hospital, log), "Walking the booked days", task, walk);
  const found = groups.map((group) => shortDaysOf(group, settings.rushTurns));
  const shortDays = found
    .flatMap((each) => each.shortDays)
    .sort((a, b) => a.day - b.day || compareNames(a.shortage.set, b.shortage.set));

  const countedKeys = new Set(setTypes.filter(({ owned }) => owned !== null).map(({ name }) => nameKey(name)));
  const isCounted = (name: string) => countedKeys.has(nameKey(name));
  const uncounted = log.filter((use) => !isCounted(use.name) && sum(dailyTotals([use], span).uses) > 0);
  const { uses = noRecords, withoutCard: allWithoutCard = noRecords } = detail ?? {};
  const withoutCard = filterRecords(
    allWithoutCard,
    (row) => allWithoutCard.day[row] >= span.first && allWithoutCard.day[row] <= span.last,
  );
  const cases = bookedCases(uses, span, isCounted, groups, shortDays);
  const incomplete = [...cases.values()]
    .filter(({ short }) => short.length > 0)
    .sort((a, b) => a.day - b.day || (a.label.start ?? NONE) - (b.label.start ?? NONE));

  const { isOpen } = createCalendar(settings);
  const [booked, unchecked] = [dailyTotals(log, span).uses, dailyTotals(uncounted, span).uses];
  const casesOn = (some: Iterable<BookedCase>) =>
    tally(
      Array.from(some, ({ day }) => [day, 1]),
      span,
    );
  const [carded, lacking] = [casesOn(cases.values()), casesOn(incomplete)];
  const unseen = tally(
    Array.from(withoutCard.day, (day, row) => [day, withoutCard.quantity[row]]),
    span,
  );
  const shortOn = Map.groupBy(shortDays, ({ day }) => day - span.first);
  const days = Array.from(booked, (count, step) => ({
    date: toDay(span.first + step),
    open: isOpen(span.first + step),
    booked: count,
    short: sumOf(shortOn.get(step) ?? [], ({ short }) => short.length),
    setTypesShort: shortOn.get(step)?.length ?? 0,
    cases: carded[step] + unseen[step],
    incomplete: lacking[step],
    unchecked: unchecked[step] + unseen[step] > 0,
  }));
  const holidays = suspectHolidays(days)
    .filter((step) => unseen[step] === 0)
    .map((step) => span.first + step);

  const movables = shortDays.map((shortDay) => movablesOf(shortDay, cases));
  const toMove = [...new Set(movables.flat())];
  const findMove = moveFinder(cases.values(), span, holidays);
  const shifts = new Map(
    await mapWatched(toMove.slice(0, MOST_MOVES), "Looking for moves", task, (each) => [each, findMove(each)] as const),
  );
  if (toMove.length > MOST_MOVES)
    notices.push(`So much is short that no move was looked for after ${toDay(toMove[MOST_MOVES].day)}.`);
  const commonDay = ({ day }: ShortDay, parts: Movable[]) => {
    const [to, ...others] = parts.map((each) => dayAfter(each, shifts.get(each) ?? 0));
    return to !== day && others.every((other) => other === to) ? toDay(to) : null;
  };

  const shelves = groups.flatMap((group) => group.shelves);
  const borrowed = groups.flatMap(({ walked, shelves }) =>
    walked.map(
      ({ servedBy }, side) => servedBy.subarray(shelves[side].firstBooked).filter((by) => by === 1 - side).length,
    ),
  );
  const total = sumOf(days, (day) => day.cases);
  return {
    period: { from: toDay(span.first), to: toDay(span.last) },
    days,
    shortages: shortDays.map((each, index) => ({ ...each.shortage, moveTo: commonDay(each, movables[index]) })),
    cases:
      total === 0
        ? null
        : {
            total,
            incomplete: incomplete.length,
            withoutCard: sum(unseen),
            uncounted: [...cases.values()].filter(({ takesUncounted, short }) => takesUncounted && short.length === 0)
              .length,
            procedures: proceduresOf(withoutCard).map(({ procedure }) => procedure),
          },
    incompleteCases: incomplete.map((each) => incompleteCase(each, shifts.get(each) ?? null)),
    turns: found.flatMap(({ turns }) => turns).sort((a, b) => a.by - b.by || compareNames(a.set, b.set)),
    byTheHour: shelves.some(({ rule }) => rule.turnaround.kind !== "days"),
    booked: sum(booked),
    short: sumOf(days, (day) => day.short),
    covered: sum(borrowed),
    uncounted: uncounted.map(({ name }) => name).sort(compareNames),
    unchecked: sum(unchecked),
    likelyClosed: holidays.map(toDay),
    notices: [...notices, ...assumptionNotices(hospital, groups, span.first, toDayNumber(today))],
  };
}
