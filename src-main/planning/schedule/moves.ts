import type { DayNumber } from "../../../src-shared/days.ts";
import { dayOf, startOf, timeOf, type Minute } from "../../../src-shared/minutes.ts";
import { createCalendar, type Span } from "../../demand/calendar.ts";
import { inOrderOfStart } from "../../demand/uses/uses.ts";
import { NOBODY, type Walked } from "../../solver/shelf/walk.ts";
import { walkShelf } from "../shelf/walk-shelf.ts";
import type { BookedGroup, BookedShelf } from "./booked-shelves.ts";

const FURTHEST_DAYS = 14;
/** Between the end of a surgeon's list and a case that is added to it. */
const TURNOVER_MINUTES = 30;
const LATEST_START = 16 * 60;

/** One booked use. */
export interface Place {
  group: BookedGroup;
  side: number;
  use: number;
}

/** What moves as one: a case with all its sets, or one set type's unserved uses of a day that belong to no case. */
export interface Movable {
  /** Those that found no set come first. */
  places: Place[];
  day: DayNumber;
  /** Only a case with a surgeon and times has a list to keep to. */
  list: { surgeon: string; start: Minute; end: Minute } | null;
}

interface State {
  shelves: BookedShelf[];
  walked: Walked[];
}

/** The group with these uses shifted, or null if one of them is short then, or any use that was served before. */
function shifted({ shelves, walked }: State, places: readonly Place[], minutes: number): State | null {
  const isMoved = shelves.map((_, side) => new Set(places.filter((each) => each.side === side).map(({ use }) => use)));
  const moved = shelves.map((shelf, side) => {
    const { uses } = shelf;
    const shift = (column: Int32Array) =>
      column.map((at, use) => (isMoved[side].has(uses.id[use]) ? at + minutes : at));
    if (isMoved[side].size === 0) return shelf;
    return { ...shelf, uses: inOrderOfStart({ ...uses, start: shift(uses.start), end: shift(uses.end) }, uses.case) };
  });
  const after = walkShelf(moved);
  const works = after.every(({ servedBy }, side) => {
    const wasShort = new Set(shelves[side].uses.id.filter((_, use) => walked[side].servedBy[use] === NOBODY));
    const { id } = moved[side].uses;
    return servedBy.every((by, use) => by !== NOBODY || (wasShort.has(id[use]) && !isMoved[side].has(id[use])));
  });
  return works ? { shelves: moved, walked: after } : null;
}

/**
 * Finds when to move what is short to. A move must work alone and together with the moves suggested before it, since
 * a manager may take any of them. A surgeon's own days come first, where the case goes to the end of the list.
 */
export function moveFinder(booked: Iterable<Movable>, span: Span, avoidedDays: readonly DayNumber[]) {
  const together = new Map<BookedGroup, State>();
  const listEnds = new Map<string, Minute>();
  const extendList = (surgeon: string, start: Minute, end: Minute) => {
    const key = `${dayOf(start)} ${surgeon}`;
    listEnds.set(key, Math.max(end, listEnds.get(key) ?? end));
  };
  for (const { list } of booked) if (list) extendList(list.surgeon, list.start, list.end);

  /** By how many minutes it could be shifted, the nearest first and the later before the earlier. */
  function shiftsOf({ places: [{ group, side }], day, list }: Movable): number[] {
    const { isOpen } = createCalendar(group.shelves[side].rule);
    const days = Array.from(
      { length: 2 * FURTHEST_DAYS + 1 },
      (_, step) => day + (step % 2 ? (step + 1) / 2 : -step / 2),
    ).filter((to) => to >= span.first && to <= span.last && isOpen(to) && !avoidedDays.includes(to));
    const endOn = (to: DayNumber) => (list ? listEnds.get(`${to} ${list.surgeon}`) : undefined);
    const onOwnDays = days.flatMap((to) => {
      const start = 5 * Math.ceil(((endOn(to) ?? Infinity) + TURNOVER_MINUTES) / 5);
      return list && dayOf(start) === to && timeOf(start) <= LATEST_START ? [start - list.start] : [];
    });
    return [...onOwnDays, ...days.filter((to) => to !== day && endOn(to) === undefined).map((to) => startOf(to - day))];
  }

  /** The shift in minutes, or null where nothing near has room. */
  return (movable: Movable): number | null => {
    const byGroup = [...Map.groupBy(movable.places, ({ group }) => group)];
    for (const minutes of shiftsOf(movable)) {
      const next = new Map<BookedGroup, State>();
      const works = byGroup.every(([group, places]) => {
        const [alone, earlier] = [shifted(group, places, minutes), together.get(group)];
        const state = alone && earlier ? shifted(earlier, places, minutes) : alone;
        return state && next.set(group, state);
      });
      if (!works) continue;
      for (const [group, state] of next) together.set(group, state);
      if (movable.list) extendList(movable.list.surgeon, movable.list.start + minutes, movable.list.end + minutes);
      return minutes;
    }
    return null;
  };
}
