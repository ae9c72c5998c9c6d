import { toDay } from "../../../src-shared/days.ts";
import { dayOf } from "../../../src-shared/minutes.ts";
import type { Turn } from "../../../src-shared/model/schedule.ts";
import { shortestRushMinutes, tightTurnMinutes } from "../../../src-shared/turns.ts";
import { NOBODY, walk, type Side } from "../../solver/shelf/walk.ts";
import { sidesOf } from "../shelf/walk-shelf.ts";
import { checkCancelled } from "../watch.ts";
import type { BookedGroup } from "./booked-shelves.ts";

/** Tries rush cycles one on top of another. One is kept if it serves its use, and leaves no served use short. */
function rushTrier({ shelves, walked }: BookedGroup) {
  let [sides, outcome]: [Side[] | null, typeof walked] = [null, walked];
  return (side: number, use: number): boolean => {
    checkCancelled();
    sides ??= sidesOf(shelves);
    const [earlier, earlierSide] = [walked[side].after[use], walked[side].afterSide[use]];
    const column = earlierSide === side ? "back" : "borrowedBack";
    const sooner = sides[earlierSide][column]?.with(earlier, walked[side].need[use]);
    const rushed = sides.with(earlierSide, { ...sides[earlierSide], [column]: sooner });
    const after = walk(rushed);
    const hurtsNone = after.every(({ servedBy }, each) =>
      servedBy.every((by, other) => by !== NOBODY || outcome[each].servedBy[other] === NOBODY),
    );
    if (after[side].servedBy[use] === NOBODY || !hurtsNone) return false;
    [sides, outcome] = [rushed, after];
    return true;
  };
}

/**
 * For each side, by the use that waits for it: the sets that come back with little time to spare, and those that a
 * rush cycle would bring back in time for a use that is otherwise short.
 */
export function turnsOf(group: BookedGroup, mayRush: boolean): Map<number, Turn>[] {
  const { shelves, walked } = group;
  const tryRush = rushTrier(group);
  const listed = new Set<string>();
  return walked.map(({ need, servedBy, after, afterSide }, side) => {
    const { uses, firstBooked, labelOf } = shelves[side];
    const turns = new Map<number, Turn>();
    for (let use = firstBooked; use < need.length; use++) {
      const [earlier, earlierSide, isShort] = [after[use], afterSide[use], servedBy[use] === NOBODY];
      const owner = shelves[isShort ? side : servedBy[use]];
      if (earlier === NOBODY || [owner, shelves[side]].some(({ rule }) => rule.turnaround.kind === "days")) continue;
      const [free, back] = [shelves[earlierSide].uses.end[earlier], walked[earlierSide].back[earlier]];
      const [spare, key] = [need[use] - back, `${earlierSide} ${earlier}`];
      // A held set that was not opened goes straight back to the shelf.
      if (back === free || spare >= tightTurnMinutes || listed.has(key)) continue;
      if (isShort && !(mayRush && need[use] - free >= shortestRushMinutes && tryRush(side, use))) continue;
      listed.add(key);
      const [from, to] = [shelves[earlierSide].labelOf(earlier), labelOf(use)];
      turns.set(use, { date: toDay(dayOf(uses.start[use])), set: owner.name, from, free, to, by: need[use], spare });
    }
    return turns;
  });
}
