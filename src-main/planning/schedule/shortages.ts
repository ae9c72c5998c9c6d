import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf } from "../../../src-shared/minutes.ts";
import type { ComingShortage, Turn } from "../../../src-shared/model/schedule.ts";
import { createCalendar } from "../../demand/calendar.ts";
import { NOBODY } from "../../solver/shelf/walk.ts";
import type { BookedGroup } from "./booked-shelves.ts";
import type { Place } from "./moves.ts";
import { turnsOf } from "./turns.ts";

/** A set type's short day, before anything is known of moves. */
export interface ShortDay {
  day: DayNumber;
  shortage: Omit<ComingShortage, "moveTo">;
  /** The unserved uses, each with whether a rush cycle could serve it. */
  short: (Place & { rush: boolean })[];
}

/** The days on which a group is short, and the sets that it must turn. */
export function shortDaysOf(group: BookedGroup, rushTurns: number): { shortDays: ShortDay[]; turns: Turn[] } {
  const { shelves, walked } = group;
  const turns = turnsOf(group, rushTurns > 0);
  const shortDays = shelves.flatMap(({ name, uses, firstBooked, rule }, side) => {
    const { servedBy, onShelf } = walked[side];
    if (walked[side].short === 0) return [];
    const { isOpen } = createCalendar(rule);
    const isByTheDay = rule.turnaround.kind === "days";
    const byDay = Map.groupBy(uses.id.subarray(firstBooked), (use) => dayOf(uses.start[use]));
    return [...byDay].flatMap(([day, booked]): ShortDay[] => {
      const unserved = booked.filter((use) => servedBy[use] === NOBODY);
      if (unserved.length === 0) return [];
      const left = isByTheDay ? booked.reduce((most, use) => Math.max(most, onShelf[use]), 0) : onShelf[booked[0]];
      const canRush = (use: number, turn: number) =>
        isByTheDay ? isOpen(day) && turn < rushTurns * left : turns[side].has(use);
      const short = unserved.map((use, turn) => ({ group, side, use, rush: canRush(use, turn) }));
      const shortage = {
        date: toDay(day),
        set: name,
        booked: booked.length,
        onShelf: left,
        covered: booked.filter((use) => servedBy[use] === 1 - side).length,
        substitute: shelves[1 - side]?.covers ? shelves[1 - side].name : null,
        short: unserved.length,
        rush: short.filter(({ rush }) => rush).length,
        ...(!isByTheDay && { times: unserved.map((use) => uses.start[use]) }),
      };
      return [{ day, shortage, short }];
    });
  });
  return { shortDays, turns: turns.flatMap((ofSide) => [...ofSide.values()]) };
}
