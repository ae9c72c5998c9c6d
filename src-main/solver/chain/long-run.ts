import { sum } from "../../../src-shared/sums.ts";
import { distance, type FixedPoint, gmresRound } from "./gmres.ts";
import { leastCommonMultiple } from "../whole-numbers.ts";

/** A chain given by what one day does to a distribution over its states. No matrix is ever built. */
export interface Process {
  /** The number of states. State 0 has every set on the shelf. */
  size: number;
  cycle: number;
  /** When sets are always short they go round in step, and the states repeat after this many days. */
  rotation: number;
  /** Overwrites `to` with the distribution one day after `from`. */
  advance: (from: Float64Array, to: Float64Array, day: number) => void;
  /** States times days, after which the chain counts as one that will not settle. */
  mostWork: number;
  /**
   * Roughly the chance, by state, that a day breaks that rotation. Solving is far quicker with it, but it may only be
   * given for a chain whose long run is the same from every start.
   */
  leaks?: () => Float64Array;
}

const mostDays = 20_000;
/** If the work runs out while the shares move by less than this, they are kept: a simulation would be further off. */
const nearlySettled = 1e-9;

/**
 * Shows `observe` the long-run distribution of each day of the cycle, as reached from a full shelf. A day may be shown
 * several times; the weights of all showings add up to 1. If the chain won't settle, shows nothing and returns false.
 *
 * A good stock forgets its start within a few cycles, so plain iteration comes first. With a short stock, the sets go
 * round in step for a very long time, and iteration crawls. There GMRES solves (I - Q) x = 0, where Q is the step over
 * whole cycles and whole rotations. That equation can have many solutions. Without scaling, every correction lies in
 * the range of I - Q, so GMRES finds the one that the full shelf leads to. For the same reason it never starts from a
 * neighbouring stock's solution: a figure must not depend on what was asked before it.
 */
export function longRun(
  process: Process,
  observe: (distribution: Float64Array, day: number, weight: number) => void,
  check: () => void,
): boolean {
  const { size, cycle, rotation, advance, mostWork } = process;
  // Rounding in a sum over all states grows with their number.
  const tolerance = Math.max(1e-13, size * 1e-15);
  const spare = new Float64Array(size);
  let x = new Float64Array(size);
  let image = new Float64Array(size);
  let daysLeft = Math.min(mostDays, mostWork / size);
  let span = cycle * Math.ceil(rotation / cycle);

  function applySpan(from: Float64Array, to: Float64Array): void {
    check();
    daysLeft -= span;
    for (let day = 0, source = from; day < span; day++) {
      const target = (span - day) % 2 === 1 ? to : spare;
      advance(source, target, day % cycle);
      source = target;
    }
  }

  x[0] = 1;
  let change = Infinity;
  for (let pass = 0, isFast = true; isFast && change > tolerance; pass++) {
    applySpan(x, image);
    const before = change;
    change = distance(x, image);
    isFast = pass < 3 || change < 0.45 * before;
    [x, image] = [image, x];
  }

  if (change > tolerance) {
    span = leastCommonMultiple(cycle, rotation);
    span *= Math.ceil(12 / span);
    const scale = process.leaks?.().map((leak) => 1 / Math.min(1, span * leak + 1e-9)) ?? null;
    const equation: FixedPoint = { applyQ: applySpan, tolerance: tolerance / 2, scale, basis: [] };
    for (;;) {
      applySpan(x, image);
      if (distance(x, image) <= (daysLeft < 0 ? nearlySettled : tolerance)) break;
      if (daysLeft < 0) return false;
      gmresRound(equation, x, image);
      // Any multiple of a solution is one too, and scaled corrections do not keep the sum.
      const total = sum(x);
      if (!Number.isFinite(1 / total)) return false;
      for (let i = 0; i < size; i++) x[i] /= total;
    }
  }

  let total = 0;
  for (let i = 0; i < size; i++) total += x[i] = Math.max(0, x[i]);
  for (let day = 0; day < span; day++) {
    observe(x, day % cycle, 1 / (span * total));
    if (day + 1 < span) advance(x, image, day % cycle);
    [x, image] = [image, x];
  }
  return true;
}
