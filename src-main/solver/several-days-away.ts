import { longRun } from "./long-run.ts";
import { pipelineOf } from "./pipeline.ts";
import type { Tails } from "./tails.ts";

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

  const process = { size, cycle: days.length, rotation: daysAway + 1, advance };
  return longRun(process, observe, check) ? shares : null;
}
