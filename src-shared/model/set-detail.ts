import type { Day, Weekday } from "../days.ts";
import type { PairPlan, Service, SetPlan } from "./plan.ts";

/** Why one set type got its number. */
export interface SetDetail {
  plan: SetPlan;
  pair: PairPlan | null;
  /** For a run of stocks around today's and the recommended. A partner is held at its recommended stock. */
  curve: Service[];
  weekdays: { weekday: Weekday; mean: number; busiest: number }[];
  /** Every open day of the period. */
  history: { date: Day; uses: number }[];
}

/** The log played again with some number of sets. */
export interface Replay {
  sets: number;
  uses: number;
  shortages: number;
  fillRate: number;
  shortDays: { date: Day; uses: number; onShelf: number; short: number }[];
}
