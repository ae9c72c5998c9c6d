import type { Weekday } from "../../src-shared/days.ts";
import { positionsOf } from "./calendar.ts";
import type { Series } from "./series.ts";

/** The log by open weekday. */
export interface Profile {
  positions: Uint8Array;
  /** The days seen of each weekday. */
  seen: Float64Array;
  /** Each weekday's mean. One that has not been seen yet takes the mean of all days. */
  means: Float64Array;
  mean: number;
}

export function profileOf({ days, counts, total }: Series, openDays: readonly Weekday[]): Profile {
  const positions = positionsOf(days, openDays);
  const seen = new Float64Array(openDays.length);
  const means = new Float64Array(openDays.length);
  for (let day = 0; day < counts.length; day++) {
    seen[positions[day]]++;
    means[positions[day]] += counts[day];
  }
  const mean = total / Math.max(1, counts.length);
  for (let k = 0; k < means.length; k++) means[k] = seen[k] > 0 ? means[k] / seen[k] : mean;
  return { positions, seen, means, mean };
}
