import { longRun } from "../chain/long-run.ts";
import type { PairDay } from "./day.ts";
import { both, noFigures, type PairFigures, type PairModel, type PairStock } from "./model.ts";
import { pipelineOf } from "../chain/pipeline.ts";
import { leastCommonMultiple } from "../whole-numbers.ts";

/** A search meets many stocks, so one that is slow to settle goes to simulation early. */
const mostWork = 5e7;

/** One type's pipeline, slot by slot: the state that opens with y sets, and the state that a use of u leads to. */
interface Side {
  size: number;
  rooms: Int32Array;
  opensWith: Int32Array;
  leadsTo: Int32Array;
}

function sideOf(stock: number, daysAway: number): Side {
  if (daysAway > 0) {
    const pipeline = pipelineOf(stock, daysAway);
    return { ...pipeline, leadsTo: pipeline.opensWith.map((_, slot) => slot) };
  }
  // With 0 days away every use leads back to the full shelf, which is state 0. Any other shelf cannot occur, so it
  // points at state 1, whose share is always 0.
  const opensWith = new Int32Array(stock + 1).fill(1, 0, stock);
  return { size: 2, rooms: Int32Array.of(stock), opensWith, leadsTo: new Int32Array(stock + 1) };
}

/**
 * A pair's long run, exactly, or null if it does not settle. The state is the two pipelines side by side.
 *
 * The uses (u1, u2) arise in four ways: each shelf either held more than its use, or exactly that. The chance of the
 * uses is the same for all shelves of one kind, so four suffix sums over the shelves give a day in O(1) for each state.
 */
export function exactPair(
  days: readonly PairDay[],
  stock: PairStock,
  daysAway: PairModel["daysAway"],
  check: () => void,
): PairFigures | null {
  const [first, second] = both((k) => sideOf(stock[k], daysAway[k]));
  const { size: columns, rooms: rooms2, opensWith: opens2, leadsTo: leads2 } = second;
  // For the use u1 that the loop has reached, P(y1 > u1, y2 = u2) at each slot of the second type.
  const firstHasMore = new Float64Array(opens2.length);

  function advance(from: Float64Array, to: Float64Array, t: number): void {
    const { width, bothSpare, noneSpare, oneSpare } = days[t];
    const [firstSpare, secondSpare] = oneSpare;
    to.fill(0);
    for (let group1 = 0, start1 = 0; group1 < first.rooms.length; start1 += first.rooms[group1++] + 1) {
      firstHasMore.fill(0);
      for (let u1 = first.rooms[group1]; u1 >= 0; u1--) {
        const source = first.opensWith[start1 + u1] * columns;
        const target = first.leadsTo[start1 + u1] * columns;
        for (let group2 = 0, start2 = 0; group2 < rooms2.length; start2 += rooms2[group2++] + 1) {
          let bothHaveMore = 0;
          let secondHasMore = 0;
          for (let slot = start2 + rooms2[group2], at = u1 * width + rooms2[group2]; slot >= start2; slot--, at--) {
            const same = from[source + opens2[slot]];
            const firstMore = firstHasMore[slot];
            to[target + leads2[slot]] +=
              bothSpare[at] * bothHaveMore +
              firstSpare[at] * firstMore +
              secondSpare[at] * secondHasMore +
              noneSpare[at] * same;
            bothHaveMore += firstMore;
            secondHasMore += same;
            firstHasMore[slot] = firstMore + same;
          }
        }
      }
    }
  }

  const figures = noFigures(stock);

  function observe(distribution: Float64Array, t: number, weight: number): void {
    const { width, shortages, shortChance, lent } = days[t];
    const { shortagesByOpening, shortDays, lentPerDay } = figures;
    for (let group1 = 0, slot1 = 0; group1 < first.rooms.length; group1++) {
      for (let y1 = 0; y1 <= first.rooms[group1]; y1++) {
        const source = first.opensWith[slot1++] * columns;
        for (let group2 = 0, slot2 = 0; group2 < rooms2.length; group2++) {
          for (let y2 = 0, at = y1 * width; y2 <= rooms2[group2]; y2++, at++) {
            const share = weight * distribution[source + opens2[slot2++]];
            shortagesByOpening[0][y1] += share * shortages[0][at];
            shortagesByOpening[1][y2] += share * shortages[1][at];
            shortDays[0] += share * shortChance[0][at];
            shortDays[1] += share * shortChance[1][at];
            lentPerDay[0] += share * lent[0][at];
            lentPerDay[1] += share * lent[1][at];
          }
        }
      }
    }
  }

  const rotation = leastCommonMultiple(daysAway[0] + 1, daysAway[1] + 1);
  const process = { size: first.size * second.size, cycle: days.length, rotation, advance, mostWork };
  return longRun(process, observe, check) ? figures : null;
}
