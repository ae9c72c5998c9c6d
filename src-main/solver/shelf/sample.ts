import { fillRateOf, type DayFigures } from "../chain/chain.ts";
import { batchCount, fillRateError } from "../chain/simulation.ts";
import type { Needs } from "./needs.ts";

/** The size of a long run of drawn uses. */
export interface Run {
  uses: number;
  openDays: number;
  /** The uses per open day that the run was drawn to have. Scaling by it cancels the luck of a busy or a quiet draw. */
  meanDemand: number;
}

/** A long run of drawn uses. */
export interface Sample extends Needs, Run {
  /** The open day that each use counts with, from 0. */
  day: Int32Array;
}

/** What went short in a run at one stock. */
export interface Shortfall {
  /** For the error: the shortages in each of `batchCount` equal stretches of days. */
  byBatch: Int32Array;
  shortDays: number;
}

export const batchOf = (day: number, { openDays }: Run): number =>
  Math.min(batchCount - 1, Math.floor((day * batchCount) / openDays));

export function figuresOf(
  { uses, openDays, meanDemand }: Run,
  stock: number,
  { byBatch, shortDays }: Shortfall,
): DayFigures {
  let short = 0;
  for (const shortages of byBatch) short += shortages;
  const shortagePerDay = uses === 0 ? 0 : (meanDemand * short) / uses;
  return {
    stock,
    shortagePerDay,
    fillRate: fillRateOf(shortagePerDay, meanDemand),
    shortageFreeDays: Math.max(0, 1 - shortDays / openDays),
    error: uses === 0 ? null : fillRateError(byBatch, uses / batchCount, 1),
  };
}
