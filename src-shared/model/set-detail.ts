import type { Day, Weekday } from "../days.ts";
import type { Minute, TimeOfDay } from "../minutes.ts";
import type { PairPlan, Service, SetPlan } from "./plan.ts";

export interface CurvePoint extends Service {
  /**
   * Only for a pair that is planned for its lowest cost: how much more its substitute's shortages cost a year at this stock than at the
   * recommended one. It is part of `totalPerYear`, so that the curve is lowest where the pair's cost is.
   */
  partnerCostPerYear?: number;
}

/** Why one set type got its number. */
export interface SetDetail {
  plan: SetPlan;
  pair: PairPlan | null;
  /** The log contradicts the whole plan, so no avoided cost may be claimed. */
  contradicted: boolean;
  /** For a run of stocks around today's and the recommended. A partner is held at its recommended stock. */
  curve: CurvePoint[];
  weekdays: { weekday: Weekday; mean: number; busiest: number }[];
  /** Every open day of the period. By the hour, use on a closed day keeps its own date. */
  history: { date: Day; uses: number }[];
}

/** Where a set type's copies are, from one moment of a day until the next step. */
export interface DayStep {
  time: TimeOfDay;
  /** From being picked until the case ends. */
  inUse: number;
  reprocessing: number;
  onShelf: number;
  /** Uses under way with a substitute's set, and with none. */
  borrowed: number;
  lacking: number;
}

/** One real day of a replay. */
export interface DayPicture {
  date: Day;
  /** Usable sets. */
  stock: number;
  uses: number;
  /** Uses that took a substitute's set. */
  covered: number;
  short: number;
  /** The first is at midnight, and the last holds until the next midnight. */
  steps: DayStep[];
}

export interface ShortUse {
  /** When the set was needed. */
  at: Minute;
  procedure: string | null;
  /** When the next copy came back. Null where none was out. */
  nextBack: Minute | null;
}

/** What a replay adds for a set type that is planned by the hour. */
export interface TimedReplay {
  /** The latest, where there are very many. */
  shortUses: ShortUse[];
  /** The shortages in each hour of the day, from midnight. */
  shortByHour: number[];
  /** By the most sets wanted at once: the day with half of all uses on easier days, and the day at the top. */
  typicalDay: DayPicture;
  hardestDay: DayPicture;
  /** The day that was asked for, if any. */
  chosenDay: DayPicture | null;
}

/** The log played again with some number of sets. */
export interface Replay {
  sets: number;
  uses: number;
  shortages: number;
  /** Uses that took a substitute's set. */
  covered: number;
  fillRate: number;
  shortDays: { date: Day; uses: number; onShelf: number; short: number }[];
  /** The count changed during the period, and each day had the sets that were owned then. */
  dated: boolean;
  /** The fewest sets that serve every use with no substitute. */
  neverShort: number;
  /** The procedures that went short, the most often first. Empty where the log names none. */
  procedures: { procedure: string; short: number }[];
  /** Null by the day, and without any use. */
  timed: TimedReplay | null;
}
