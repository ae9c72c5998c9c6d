import type { Day } from "../days.ts";

/** One set type's uses per day. A count of 0 is kept: it marks the day as logged. */
export interface SetUse {
  name: string;
  /** Day numbers, ascending, each once. */
  days: Int32Array;
  counts: Int32Array;
}

/** Daily use of every set type, one entry per name key. Never changed in place, so its identity can key a cache. */
export type UseLog = readonly SetUse[];

export interface UseRow {
  date: Day;
  set: string;
  quantity: number;
}
