import * as z from "zod";
import type { Day, Period } from "../days.ts";
import * as field from "./fields.ts";

export interface ComingShortage {
  date: Day;
  set: string;
  booked: number;
  /** Sterile sets left for that day. */
  onShelf: number;
  /** Uses that the substitute serves. */
  covered: number;
  substitute: string | null;
  /** Uses still unserved. Borrowing this many fixes the day. */
  short: number;
  /** The nearest day that has room for all of those cases, without making another day short. */
  moveTo: Day | null;
  /** How many of them a rush cycle on the day's own sets could serve. */
  rush: number;
}

/** The booked days, walked with the sets owned. */
export interface Schedule {
  /** Null when nothing is booked. */
  period: Period | null;
  /** Every calendar day of the period. */
  days: { date: Day; open: boolean; booked: number; short: number; setTypesShort: number }[];
  /** In order of date. */
  shortages: ComingShortage[];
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

export const scheduleRequest = z.strictObject({ from: field.day.nullable().default(null) });
