import { toDay, type Day } from "../../../src-shared/days.ts";
import { linkedPairs } from "../../../src-shared/links.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { ComingShortage, Schedule } from "../../../src-shared/model/schedule.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { SetUse, UseLog } from "../../../src-shared/model/use-log.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { createCalendar, spanOf, type Span } from "../../demand/calendar.ts";
import { termsOf } from "../terms.ts";
import { walk } from "../walk.ts";
import { checkCancelled, mapWatched } from "../watch.ts";
import { suspectHolidays } from "./holidays.ts";
import { horizonOf, stepsOf } from "./horizon.ts";
import { moveFinder } from "./moves.ts";

const byKey = (log: UseLog) => new Map(log.map((use) => [nameKey(use.name), use]));

function daily(use: SetUse | undefined, { first, last }: Span): Int32Array {
  const counts = new Int32Array(last - first + 1);
  use?.days.forEach((day, index) => {
    if (day >= first && day <= last) counts[day - first] = use.counts[index];
  });
  return counts;
}

/** Walks the booked days with the sets owned, their days away and their substitutes. */
export async function lookAhead(
  hospital: Hospital,
  bookings: UseLog,
  { from, today }: { from: Day | null; today: Day },
  task: Task,
): Promise<Schedule> {
  const { settings, setTypes } = hospital;
  const { span, notices } = horizonOf(bookings, from, today);
  if (!span)
    return {
      period: null,
      days: [],
      shortages: [],
      booked: 0,
      short: 0,
      covered: 0,
      uncounted: [],
      unchecked: 0,
      likelyClosed: [],
      notices,
    };
  const [booked, logged] = [byKey(bookings), byKey(hospital.log)];
  const lastLogged = spanOf(hospital.log)?.last ?? -Infinity;
  const firstBooked = spanOf(bookings)?.first ?? span.first;
  const coming = bookings.map((use) => ({ name: use.name, counts: daily(use, span) }));
  const { isOpen } = createCalendar(settings);
  const bookedDays = Array.from({ length: span.last - span.first + 1 }, (_, step) => ({
    open: isOpen(span.first + step),
    booked: sumOf(coming, ({ counts }) => counts[step]),
  }));
  const holidays = suspectHolidays(bookedDays).map((step) => span.first + step);

  function walkGroup(members: readonly SetType[], within: Span) {
    const terms = members.map((member) => termsOf(member, settings));
    const longest = Math.max(...terms.map(({ daysAway }) => daysAway));
    const steps = stepsOf(within, createCalendar({ ...settings, openDays: terms[0].openDays }), longest);
    const walkers = members.map(({ name, canCover }, side) => {
      const demand = daily(booked.get(nameKey(name)), steps);
      // For the days before, the log says what was really used, as far as it goes.
      const loggedSteps = Math.max(0, Math.min(steps.start, lastLogged - steps.first + 1));
      demand.set(daily(logged.get(nameKey(name)), steps).subarray(0, loggedSteps));
      const covers = members.length === 2 && canCover !== null;
      return { demand, covers, stock: terms[side].usable ?? 0, daysAway: terms[side].daysAway };
    });
    const walked = walk(walkers, steps.openDayOf);
    const findMove = moveFinder(walkers, walked, steps, holidays);

    const shortages: ComingShortage[] = [];
    for (let step = steps.start; step < steps.open.length; step++) {
      walked.forEach(({ onShelf, covered, short }, side) => {
        if (short[step] === 0) return;
        checkCancelled();
        const moveTo = findMove(side, step);
        shortages.push({
          date: toDay(steps.first + step),
          set: members[side].name,
          booked: walkers[side].demand[step],
          onShelf: onShelf[step],
          covered: covered[step],
          substitute: walkers[1 - side]?.covers ? members[1 - side].name : null,
          short: short[step],
          moveTo: moveTo === null ? null : toDay(steps.first + moveTo),
          rush: steps.open[step] ? Math.min(short[step], settings.rushTurns * onShelf[step]) : 0,
        });
      });
    }
    const isUnknown = (day: number) => day > lastLogged && day < firstBooked;
    return {
      shortages,
      covered: sumOf(walked, ({ covered }) => sum(covered.subarray(steps.start))),
      startsBlind: steps.open.some((isOpenDay, step) => isOpenDay && isUnknown(steps.first + step)),
    };
  }

  const isCounted = ({ owned }: SetType) => owned !== null;
  const pairs = linkedPairs(setTypes, settings).filter((pair) => pair.every(isCounted));
  const linked = new Set(pairs.flat());
  const singles = setTypes.filter((each) => isCounted(each) && !linked.has(each) && booked.has(nameKey(each.name)));
  const groups = [...pairs, ...singles.map((single) => [single])];
  const results = await mapWatched(groups, "Walking the booked days", task, (members) => walkGroup(members, span));
  const shortages = results
    .flatMap((result) => result.shortages)
    .sort((a, b) => a.date.localeCompare(b.date) || compareNames(a.set, b.set));

  if (results.some(({ startsBlind }) => startsBlind)) {
    notices.push(
      `Neither the log nor the bookings say which sets are still at the sterilizer on ${toDay(span.first)}, ` +
        "so the first days may lack more sets than shown. Import the latest use, or bookings that start earlier.",
    );
  }

  const counted = new Set(setTypes.filter(isCounted).map(({ name }) => nameKey(name)));
  const shortOn = Map.groupBy(shortages, ({ date }) => date);
  const unchecked = coming.filter(({ name, counts }) => !counted.has(nameKey(name)) && sum(counts) > 0);
  const days = bookedDays.map((day, step) => {
    const date = toDay(span.first + step);
    const short = shortOn.get(date) ?? [];
    return {
      date,
      ...day,
      short: sumOf(short, (shortage) => shortage.short),
      setTypesShort: short.length,
    };
  });
  return {
    period: { from: toDay(span.first), to: toDay(span.last) },
    days,
    shortages,
    booked: sumOf(days, (day) => day.booked),
    short: sumOf(days, (day) => day.short),
    covered: sumOf(results, (result) => result.covered),
    uncounted: unchecked.map(({ name }) => name).sort(compareNames),
    unchecked: sumOf(unchecked, ({ counts }) => sum(counts)),
    likelyClosed: holidays.map(toDay),
    notices,
  };
}
