import type { Day } from "../days.ts";
import type { PartialCount } from "./records.ts";
import type { SetType } from "./set-type.ts";
import type { Settings } from "./settings.ts";
import type { UseLog } from "./use-log.ts";
import type { Detail } from "./use-records.ts";

/** From `date` on, so many more sets were owned, or fewer. A set type's `owned` is the count after all its changes. */
export interface CountChange {
  set: string;
  date: Day;
  change: number;
}

/** Sets that are ordered and not yet received. */
export interface OpenOrder {
  set: string;
  quantity: number;
  expected: Day | null;
}

/** All that a plan is made from, whether it came from the store or from files. */
export interface Hospital {
  settings: Settings;
  /** One entry for every set type, including each that the log names. */
  setTypes: readonly SetType[];
  log: UseLog;
  /** The times and cases behind the log, where there are any. The same object for as long as they do not change. */
  detail?: Detail;
  /** Oldest first. Without any, today's counts have held since the start. */
  countChanges?: readonly CountChange[];
  orders?: readonly OpenOrder[];
  /** At least as many sets are owned as these set types say, and perhaps more. */
  partialCounts?: readonly PartialCount[];
}

/** The booked use, with its times and cases where they are known. */
export type Bookings = Pick<Hospital, "log" | "detail">;
