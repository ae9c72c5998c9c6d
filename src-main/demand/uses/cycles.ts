// How long reprocessing takes, from a hospital's own scans.

import type { SetCycles } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Span } from "../calendar.ts";

/** A set type with fewer cycles than this makes up the number from the others. */
export const ENOUGH_CYCLES = 30;
/** In judging how slow a set type is, the hospital's median counts for this many of its own cycles. */
const PRIOR_CYCLES = 1;

export interface Measured {
  /** Equally likely turnarounds, in minutes and in ascending order. */
  minutes: Int32Array;
  /** The cycles of its own that they rest on. */
  cycles: number;
}

export const quantileOf = (ascending: Int32Array, share: number): number =>
  ascending[Math.min(ascending.length - 1, Math.floor(share * ascending.length))];

export function medianOf(ascending: Int32Array): number {
  const middle = (ascending.length - 1) / 2;
  return (ascending[Math.floor(middle)] + ascending[Math.ceil(middle)]) / 2;
}

/** The others lend the shape of their spread, scaled to this set type's pace: a slow one stays slow. */
function withBorrowed(own: Int32Array, all: Int32Array): Int32Array {
  const missing = ENOUGH_CYCLES - own.length;
  if (own.length === 0) return all;
  if (missing <= 0 || own.length === all.length) return own;
  const pace = ((medianOf(own) + 1) / (medianOf(all) + 1)) ** (own.length / (own.length + PRIOR_CYCLES));
  const borrowed = Array.from({ length: missing }, (_, place) => pace * quantileOf(all, (place + 0.5) / missing));
  return Int32Array.from([...own, ...borrowed], Math.round).sort();
}

export interface Measurements {
  hospital: Measured;
  of: (name: string) => Measured;
}

/** From the cycles that began within a span, or where it holds too few, from all before its end, or else from all. Null where there are none. */
export function measure(cycles: readonly SetCycles[], span: Span | null): Measurements | null {
  const begunIn = ({ first, last }: Span) =>
    cycles.map(({ days, minutes }) => minutes.filter((_, cycle) => first <= days[cycle] && days[cycle] <= last).sort());
  const countOf = (lists: Int32Array[]) => lists.reduce((count, list) => count + list.length, 0);
  const ever = { first: -Infinity, last: Infinity };
  const wider = span ? [span, { ...ever, last: span.last }] : [];
  const lists = begunIn(wider.find((each) => countOf(begunIn(each)) >= ENOUGH_CYCLES) ?? ever);

  const all = new Int32Array(countOf(lists));
  if (all.length === 0) return null;
  let filled = 0;
  for (const list of lists) all.set(list, (filled += list.length) - list.length);
  all.sort();

  const byKey = new Map(cycles.map(({ name }, set) => [nameKey(name), lists[set]]));
  return {
    hospital: { minutes: all, cycles: all.length },
    of(name) {
      const own = byKey.get(nameKey(name)) ?? new Int32Array(0);
      return { minutes: withBorrowed(own, all), cycles: own.length };
    },
  };
}
