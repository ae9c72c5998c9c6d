import { sumOf } from "../../../src-shared/sums.ts";
import { longRun } from "./long-run.ts";
import { pipelineOf, stateCount } from "./pipeline.ts";
import type { Tails } from "./tails.ts";

const mostWork = 1e9;

/**
 * Two or more days away, exactly: P(y_t = i) at [t * (stock + 1) + i], or null if the chain does not settle.
 *
 * A day uses u sets when demand is u and more are on the shelf, or when the shelf holds u and demand reaches it:
 *
 *     P(use = u) = P(D = u) P(y > u) + G(u) P(y = u).
 *
 * Within a group of the pipeline P(y > u) is a running sum, so a day costs O(1) for each state.
 */
export function severalDaysOpenings(
  days: readonly Tails[],
  stock: number,
  daysAway: number,
  check: () => void,
): Float64Array | null {
  const { size, rooms, opensWith } = pipelineOf(stock, daysAway);
  const padded = (values: Float64Array) => Float64Array.from({ length: stock + 1 }, (_, k) => values.at(k) ?? 0);
  const chances = days.map((day) => ({ exactly: padded(day.exactly), atLeast: padded(day.atLeast) }));
  const shares = new Float64Array(days.length * (stock + 1));

  function advance(from: Float64Array, to: Float64Array, day: number): void {
    const { exactly, atLeast } = chances[day];
    for (let group = 0, first = 0; group < rooms.length; first += rooms[group++] + 1) {
      let more = 0;
      for (let use = rooms[group]; use >= 0; use--) {
        const same = from[opensWith[first + use]];
        to[first + use] = exactly[use] * more + atLeast[use] * same;
        more += same;
      }
    }
  }

  function observe(distribution: Float64Array, day: number, weight: number): void {
    const start = day * (stock + 1);
    const scale = weight * days.length;
    for (let group = 0, slot = 0; group < rooms.length; group++) {
      for (let y = 0; y <= rooms[group]; y++) shares[start + y] += scale * distribution[opensWith[slot++]];
    }
  }

  // If a run of the quietest days leaves a set unused, such a run leads every state to the same one. The long run is
  // then the same from every start.
  const quietest = Math.max(...days.map((day) => day.exactly.findIndex((chance) => chance > 0)));
  const leaks = quietest * (daysAway + 1) < stock ? () => leaksOf(days, stock, daysAway) : undefined;
  const process = { size, cycle: days.length, rotation: daysAway + 1, advance, mostWork, leaks };
  return longRun(process, observe, check) ? shares : null;
}

/**
 * For each state, roughly the chance that a day leaves a set unused. A state is L + 1 piles of sets that reach the shelf
 * in turn, and only such a day changes the piles.
 */
function leaksOf(days: readonly Tails[], stock: number, daysAway: number): Float64Array {
  const leakOfPile = Float64Array.from(
    { length: stock + 1 },
    (_, pile) => sumOf(days, (day) => day.below[Math.min(pile, day.end)]) / days.length / (daysAway + 1),
  );
  const leaks = new Float64Array(stateCount(stock, daysAway));
  let state = 0;
  const list = (room: number, usesLeft: number, leak: number): void => {
    if (usesLeft === 0) leaks[state++] = leak + leakOfPile[room];
    else for (let use = 0; use <= room; use++) list(room - use, usesLeft - 1, leak + leakOfPile[use]);
  };
  list(stock, daysAway, 0);
  return leaks;
}
