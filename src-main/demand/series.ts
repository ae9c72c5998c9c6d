import type { LoggedUses } from "./uses/logged.ts";

/** One set type's use on each open day counted. Its days are the history's, or the last of them if it is new. */
export interface Series {
  name: string;
  days: Int32Array;
  counts: Int32Array;
  total: number;
  /** Set on a resample, whose day `i` repeats day `picks[i]` of the logged series. */
  resampled?: { from: Series; picks: Int32Array };
  /** Set where hidden uses were added by the hour: the counts and uses of the whole period, with them. */
  completed?: { series: Series; uses: LoggedUses };
}
