import * as z from "zod";
import type { Day, Period } from "../days.ts";
import type { Minute } from "../minutes.ts";
import * as field from "./fields.ts";

export const scheduleRequest = z.strictObject({ from: field.day.nullable().default(null) });

/** A booked or logged case, as far as the data describes it. */
export interface CaseLabel {
  /** Null where the file gives only its day. */
  start: Minute | null;
  procedure: string | null;
  surgeon: string | null;
}

/** One set type on one day. */
export interface ComingShortage {
  date: Day;
  set: string;
  booked: number;
  /** Sterile sets left for that day or, by the hour, at its first booked use. */
  onShelf: number;
  /** Uses that the substitute serves. */
  covered: number;
  substitute: string | null;
  /** Uses still unserved. Borrowing this many fixes the day. */
  short: number;
  /** The nearest other day that has room for all of those cases, without making any other use short. */
  moveTo: Day | null;
  /** How many of them a rush cycle on the day's own sets could serve. */
  rush: number;
  /** When each unserved use is to start. Left out by the day. */
  times?: Minute[];
}

/** A booked case that will lack a set. */
export interface IncompleteCase extends CaseLabel {
  date: Day;
  /** `nextBack` is when the next set of that type is back. Null by the day, and where none is out. */
  lacks: { set: string; short: number; nextBack: Minute | null }[];
  /** When it would find all its sets, and take none that another case needs. */
  move: { date: Day; start: Minute | null } | null;
  /** Whether a rush cycle could supply every set that it lacks. */
  rush: boolean;
}

/** A used set that has to be back on the shelf in time for a later case. */
export interface Turn {
  /** The day of the case that needs it. */
  date: Day;
  set: string;
  /** The case that it comes from, and when that ends. */
  from: CaseLabel;
  free: Minute;
  /** The case that needs it, and by when. */
  to: CaseLabel;
  by: Minute;
  /** Minutes to spare at the usual turnaround. Below 0, only a rush cycle brings it back in time. */
  spare: number;
}

/** Every booked case is one of complete, incomplete and not checked. */
export interface BookedCases {
  total: number;
  incomplete: number;
  /** Not checked: their procedure has no card, or they lack nothing that is counted but take a set type that is not. */
  withoutCard: number;
  uncounted: number;
  /** The procedures with no card, where they are known, the commonest first. */
  procedures: string[];
}

/** The booked days, walked with the sets owned. */
export interface Schedule {
  /** Null when nothing is booked. */
  period: Period | null;
  /** Every calendar day of the period. `unchecked` is true where some of its bookings could not be checked. */
  days: {
    date: Day;
    open: boolean;
    booked: number;
    short: number;
    setTypesShort: number;
    cases: number;
    incomplete: number;
    unchecked: boolean;
  }[];
  /** In order of date. */
  shortages: ComingShortage[];
  /** Null when the bookings hold no cases. */
  cases: BookedCases | null;
  /** In order of start. */
  incompleteCases: IncompleteCase[];
  /** The soonest needed first. Empty by the day. */
  turns: Turn[];
  /** Whether any booked set type was checked by the hour. */
  byTheHour: boolean;
  booked: number;
  short: number;
  /** Uses that substitutes serve. */
  covered: number;
  /** Booked, but with no owned count to check against. */
  uncounted: string[];
  /** The uses of those set types, which are part of `booked`. */
  unchecked: number;
  /** Open days with nothing booked, between busy ones. They count as open, but no case is moved to them. */
  likelyClosed: Day[];
  notices: string[];
}
