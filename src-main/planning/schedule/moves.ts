import { walk, type Walked, type Walker } from "../walk.ts";
import type { Steps } from "./horizon.ts";

const FURTHEST_DAYS = 14;

/**
 * Finds days to move unserved uses to. A move must work alone and together with the moves suggested before it,
 * since a manager may take any of them.
 */
export function moveFinder(
  walkers: readonly Walker[],
  walked: readonly Walked[],
  steps: Steps,
  avoidedDays: readonly number[],
) {
  let together = { walkers, walked };

  function tryMove(base: typeof together, side: number, from: number, to: number, uses: number) {
    const demand = Int32Array.from(base.walkers[side].demand);
    demand[from] -= uses;
    demand[to] += uses;
    const moved = base.walkers.with(side, { ...base.walkers[side], demand });
    const after = walk(moved, steps.openDayOf);
    const noneWorse = after.every(({ short }, each) =>
      short.every((count, step) => count <= base.walked[each].short[step]),
    );
    return noneWorse && after[side].short[from] === 0 ? { walkers: moved, walked: after } : null;
  }

  /** The nearest open step with room, the later first. */
  return (side: number, from: number): number | null => {
    const uses = walked[side].short[from];
    const leftover = (each: number, step: number) => walked[each].onShelf[step] - walkers[each].demand[step];
    for (let distance = 1; distance <= FURTHEST_DAYS; distance++) {
      for (const to of [from + distance, from - distance]) {
        if (to < steps.start || !steps.open[to] || avoidedDays.includes(steps.first + to)) continue;
        if (leftover(side, to) + (walkers[1 - side]?.covers ? Math.max(0, leftover(1 - side, to)) : 0) < uses) continue;
        const next = tryMove({ walkers, walked }, side, from, to, uses) && tryMove(together, side, from, to, uses);
        if (!next) continue;
        together = next;
        return to;
      }
    }
    return null;
  };
}
