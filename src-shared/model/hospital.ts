import type { SetType } from "./set-type.ts";
import type { Settings } from "./settings.ts";
import type { UseLog } from "./use-log.ts";

/** All that a plan is made from, whether it came from the store or from files. */
export interface Hospital {
  settings: Settings;
  /** One entry for every set type, including each that the log names. */
  setTypes: readonly SetType[];
  log: UseLog;
}
