import * as z from "zod";
import { MINUTES_PER_DAY, type TimeOfDay } from "../minutes.ts";
import * as field from "./fields.ts";

const MOST_HOURS = 24 * 14;

export const turnaroundHours = field.numberBetween(0, MOST_HOURS);
export const runHours = turnaroundHours.gt(0, { error: "must be more than 0" });
export const leadMinutes = field.wholeNumber(0, MINUTES_PER_DAY);

const timeError = "must be a time of day, from 00:00 to 24:00";
const timeOfDay = z.int({ error: timeError }).min(0, { error: timeError }).max(MINUTES_PER_DAY, { error: timeError });

/** Hours that close before they open run past midnight. */
export const shiftMinutes = ({ opens, closes }: { opens: TimeOfDay; closes: TimeOfDay }): number =>
  closes > opens ? closes - opens : closes + MINUTES_PER_DAY - opens;

/** When the department works on an open day. */
export const departmentHours = z
  .strictObject({ opens: timeOfDay, closes: timeOfDay })
  .refine(({ opens, closes }) => opens !== closes, { error: "must not open and close at the same time" })
  .refine((hours) => shiftMinutes(hours) >= 60, { error: "must be at least an hour from opening to closing" });
export type DepartmentHours = z.infer<typeof departmentHours>;

/** A run to an outside sterilizer: when it leaves on an open day, and after how many clock hours its sets are back. */
export interface Run {
  leaves: TimeOfDay;
  hours: number;
}

/** A turnaround by the hour, as the settings or a set type hold it. */
export const timedTurnaround = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("hours"), hours: turnaroundHours }),
  z.strictObject({
    kind: z.literal("runs"),
    runs: z
      .array(z.strictObject({ leaves: timeOfDay, hours: runHours }))
      .min(1, { error: "must include at least one run" })
      .max(24, { error: "must include at most 24 runs" })
      .refine((runs) => new Set(runs.map(({ leaves }) => leaves)).size === runs.length, {
        error: "must not include two runs that leave at the same time",
      }),
  }),
  z.strictObject({ kind: z.literal("measured") }),
]);
export type TimedTurnaround = z.infer<typeof timedTurnaround>;

/** How a used set gets back to the shelf. */
export type Turnaround =
  | { kind: "days"; days: number }
  | { kind: "hours"; hours: number; department: DepartmentHours | null }
  | { kind: "runs"; runs: Run[] }
  | { kind: "measured" };

interface Chosen {
  turnaround: TimedTurnaround | null;
  daysAway: number | null;
}

/** A set type's own turnaround, else its own days away, else the hospital's. */
export function turnaroundOf(
  own: Chosen | null,
  hospital: Chosen & { daysAway: number; departmentHours: DepartmentHours | null },
): Turnaround {
  const { turnaround, daysAway } = own && (own.turnaround !== null || own.daysAway !== null) ? own : hospital;
  if (turnaround === null) return { kind: "days", days: daysAway ?? hospital.daysAway };
  return turnaround.kind === "hours" ? { ...turnaround, department: hospital.departmentHours } : turnaround;
}
