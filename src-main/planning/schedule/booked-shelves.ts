// The shelves that the bookings are walked through: what is booked, what is still out, and what is on order.

import { toDayNumber, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, startOf } from "../../../src-shared/minutes.ts";
import type { Bookings, Hospital } from "../../../src-shared/model/hospital.ts";
import type { CaseLabel } from "../../../src-shared/model/schedule.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { NONE, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { createCalendar, spanOf, type Span } from "../../demand/calendar.ts";
import { loggedUses, timesKnown, type LoggedUses } from "../../demand/uses/logged.ts";
import { joinUses, pickUses } from "../../demand/uses/uses.ts";
import type { Walked } from "../../solver/shelf/walk.ts";
import { returnRule, type ReturnRule } from "../shelf/return-rule.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { walkShelf, type Shelf } from "../shelf/walk-shelf.ts";
import { bookedSpan } from "./horizon.ts";

/** No turnaround keeps a set away for longer, even over closed days. */
const LONGEST_AWAY_DAYS = 60;

/** Luck that gives a measured turnaround its median. */
const MIDDLING = 2 ** 31;

export interface BookedUses extends LoggedUses {
  /** Its place before any move. */
  id: Int32Array;
}

export interface BookedShelf extends Shelf {
  name: string;
  uses: BookedUses;
  /** The uses before this place are those of earlier days, whose sets are still out. */
  firstBooked: number;
  labelOf: (use: number) => CaseLabel;
}

/** A set type alone or a linked pair. */
export interface BookedGroup {
  shelves: BookedShelf[];
  walked: Walked[];
  /** Neither the log nor the bookings tell of a day whose sets would still be out. */
  startsBlind: boolean;
}

export function labelIn(records: UseRecords | undefined, row: number): CaseLabel {
  if (!records || row === NONE) return { start: null, procedure: null, surgeon: null };
  const { start, procedure, surgeon, names } = records;
  return {
    start: start[row] === NONE ? null : start[row],
    procedure: names.procedure[procedure[row]] ?? null,
    surgeon: names.surgeon[surgeon[row]] ?? null,
  };
}

/** A list for one day should not rest on a draw: each hold does what it does more often, and each cycle is middling. */
const asExpected = (uses: LoggedUses): LoggedUses => ({
  ...uses,
  held: uses.held.map((opened) => (opened === NONE || opened >= 50 ? NONE : 0)),
  luck: uses.luck.map(() => MIDDLING),
});

/** By the day, a weekend's cases share Monday's shelf. They still come first, and may borrow before Monday's do. */
function inOrderOfDays(rule: ReturnRule): ReturnRule {
  if (rule.turnaround.kind !== "days") return rule;
  return {
    ...rule,
    neededAt(start) {
      const opening = rule.neededAt(start);
      const daysEarly = dayOf(opening) - dayOf(start);
      return opening + Math.max(0, MINUTES_PER_DAY - 1 - daysEarly);
    },
  };
}

/** Orders are counted from their date. One with no date, or that should have come by now, cannot be relied on. */
export const isReliable = (expected: string | null, today: DayNumber): expected is string =>
  expected !== null && toDayNumber(expected) >= today;

export function groupWalker(hospital: Hospital, bookings: Bookings, span: Span, today: DayNumber) {
  const { settings, orders = [] } = hospital;
  const shelves = shelvesOf(hospital);
  const booked = loggedUses(bookings, hospital);
  const lastLogged = spanOf(hospital.log)?.last ?? -Infinity;
  const firstBooked = bookedSpan(bookings)?.first ?? span.first;
  const earliest = span.first - LONGEST_AWAY_DAYS;
  const ordersOf = Map.groupBy(orders, ({ set }) => nameKey(set));

  /** By the hour where the bookings have times, or the log has some to lend them. */
  function ruleOf(setType: SetType): ReturnRule {
    const wanted = turnaroundOf(setType, settings);
    const { uses, withoutTimes } = timesKnown(booked(setType.name, span));
    const isTimed = 2 * withoutTimes <= uses;
    const byTheDay = () => shelves.ruleOf(setType, { kind: "days", days: setType.daysAway ?? settings.daysAway });
    if (isTimed && wanted.kind !== "measured") return returnRule({ ...byTheDay(), turnaround: wanted });
    return isTimed || shelves.timesOf(setType).uses > 0 ? shelves.ruleOf(setType) : byTheDay();
  }

  function shelfOf(setType: SetType, rule: ReturnRule, isStillOut: (uses: LoggedUses, use: number) => boolean) {
    const stillOut = (all: LoggedUses) => {
      const uses = asExpected(all);
      return pickUses(
        uses,
        uses.start.map((_, use) => use).filter((use) => isStillOut(uses, use)),
      );
    };
    // For the days before, the log says what was really used, as far as it goes.
    const lastKnown = Math.min(lastLogged, span.first - 1);
    const logged = stillOut(shelves.usesOf(setType, { first: earliest, last: Math.max(lastKnown, earliest - 1) }));
    const before = joinUses(
      logged,
      stillOut(booked(setType.name, { first: Math.max(earliest, lastKnown + 1), last: span.first - 1 })),
    );
    const uses = joinUses(before, asExpected(booked(setType.name, span)));

    const { stock, changes } = shelves.ownedOf(setType) ?? { stock: 0, changes: [] };
    const coming = (ordersOf.get(nameKey(setType.name)) ?? []).flatMap(({ expected, quantity }) =>
      isReliable(expected, today) ? [{ at: startOf(toDayNumber(expected)), change: quantity }] : [],
    );
    return {
      name: setType.name,
      uses: { ...uses, id: uses.start.map((_, use) => use) },
      firstBooked: before.start.length,
      labelOf: (use: number) => labelIn((use < logged.start.length ? hospital : bookings).detail?.uses, uses.row[use]),
      rule,
      stock,
      changes: [...changes, ...coming].sort((a, b) => a.at - b.at),
    };
  }

  return (members: readonly SetType[]): BookedGroup => {
    const rules = members.map(ruleOf).map(inOrderOfDays);
    const isOut = (start: number, end: number, held?: number) =>
      rules.some((rule) => rule.backAt(start, end, held) > rule.neededAt(startOf(span.first)));
    const group = members.map((member, side) => ({
      ...shelfOf(member, rules[side], ({ start, end, held }, use) => isOut(start[use], end[use], held[use])),
      covers: members.length === 2 && member.canCover !== null,
    }));
    const lastUnknown = createCalendar(rules[0]).openBefore(Math.min(firstBooked, span.first));
    const afternoon = startOf(lastUnknown) + 15 * 60;
    return {
      shelves: group,
      walked: walkShelf(group),
      startsBlind: lastUnknown > lastLogged && isOut(afternoon - 60, afternoon),
    };
  };
}
