import type { Weekday } from "../../src-shared/days.ts";
import { certain, convolve, meanOf, poisson, varianceOf, type Distribution } from "../solver/distribution.ts";
import { withExactMoments } from "./fitting/moments.ts";

const NEGLIGIBLE = 1e-16;

/** How a set type's coming use differs from its past. */
export interface Outlook {
  factor: number;
  /** Each adds so many uses to its weekday, on average. */
  blocks: { weekday: Weekday; quantity: number }[];
}

export const unchanged: Outlook = { factor: 1, blocks: [] };

/** Scales the number of cases, so each day's mean and variance both change in proportion. */
export function growDemand(cycle: Distribution[], factor: number): Distribution[] {
  if (factor === 1) return cycle;
  const grown = new Map([...new Set(cycle)].map((day) => [day, growDay(day, factor)]));
  return cycle.map((day) => grown.get(day) ?? day);
}

/** A new block's cases come on top of its own weekday's, and vary from week to week as chance arrivals do. */
export function addBlock(cycle: Distribution[], position: number, usesPerBlock: number): Distribution[] {
  if (usesPerBlock === 0) return cycle;
  return cycle.map((day, index) => (index === position ? convolve(day, poisson(usesPerBlock)) : day));
}

function growDay(day: Distribution, factor: number): Distribution {
  const mean = meanOf(day);
  if (mean === 0 || factor === 0) return certain(0);
  const variance = varianceOf(day);
  if (factor < 1) return shrinkDay(day, factor, variance / mean);
  // Today's cases stay as they are, and the new ones are independent of them.
  return convolve(day, withExactMoments((factor - 1) * mean, (factor - 1) * variance));
}

/**
 * Each count k becomes about `factor * k`. Scaling alone would leave `factor^2` of the variance; the scatter around
 * each scaled count gives back the rest. For Poisson demand this is exactly dropping each case by chance.
 */
function shrinkDay(day: Distribution, factor: number, dispersion: number): Distribution {
  const shrunk: number[] = [day[0]];
  for (let count = 1; count < day.length; count++) {
    if (day[count] < NEGLIGIBLE) continue;
    const mean = factor * count;
    const part = withExactMoments(mean, mean * (1 - factor) * dispersion);
    while (shrunk.length < part.length) shrunk.push(0);
    for (let k = 0; k < part.length; k++) shrunk[k] += day[count] * part[k];
  }
  return Float64Array.from(shrunk);
}
