import type { ZodType } from "zod";
import { parseClock, type TimeOfDay } from "../../../src-shared/minutes.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import {
  departmentHours,
  runHours,
  turnaroundHours,
  timedTurnaround,
  turnaroundOf,
} from "../../../src-shared/model/turnaround.ts";
import { Refusal } from "../../../src-shared/refusal.ts";

export interface TurnaroundFlags {
  daysAway?: number;
  leadMinutes?: number;
  turnaroundHours?: number | "measured";
  departmentHours?: [opens: string, closes: string];
  runs?: { leaves: string; hours: number }[];
}

function checked<Value>(subject: string, schema: ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new Refusal(`${subject} ${result.error.issues[0].message}.`);
}

function clock(flag: string, text: string): TimeOfDay {
  const time = parseClock(text);
  if (time === null) throw new Refusal(`${flag} has ${text}, which is no time of day. Write one from 00:00 to 24:00.`);
  return time;
}

function chosenBy({ daysAway, turnaroundHours: hours, runs }: TurnaroundFlags): Settings["turnaround"] | undefined {
  if (runs !== undefined) {
    if (hours !== undefined)
      throw new Refusal("--runs and --turnaround-hours each say when a set is back. Give only one.");
    const parsed = runs.map((run) => ({
      leaves: clock("--runs", run.leaves),
      hours: checked(`The hours of the run at ${run.leaves} in --runs`, runHours, run.hours),
    }));
    return checked("--runs", timedTurnaround, { kind: "runs", runs: parsed });
  }
  if (hours === "measured") return { kind: "measured" };
  if (hours !== undefined) return { kind: "hours", hours: checked("--turnaround-hours", turnaroundHours, hours) };
  // Beside a turnaround by the hour, days away are for the set types that have no times.
  return daysAway === undefined ? undefined : null;
}

/** The settings that these flags replace. One that they say nothing of is undefined. */
export function turnaroundSettings(flags: TurnaroundFlags): Partial<Pick<Settings, "turnaround" | "departmentHours">> {
  const turnaround = chosenBy(flags);
  if (flags.departmentHours === undefined) return { turnaround };
  const [opens, closes] = flags.departmentHours.map((text) => clock("--department-hours", text));
  return { turnaround, departmentHours: checked("--department-hours", departmentHours, { opens, closes }) };
}

/** Names each flag that was given and changes nothing, which would otherwise pass for part of the answer. */
export function idleFlagNotices(flags: TurnaroundFlags, { settings, setTypes }: Hospital): string[] {
  const kinds = new Set([null, ...setTypes].map((setType) => turnaroundOf(setType, settings).kind));
  const isByTheDay = kinds.size === 1 && kinds.has("days");
  return [
    flags.departmentHours &&
      !kinds.has("hours") &&
      "--department-hours has no effect without --turnaround-hours and a number.",
    flags.leadMinutes !== undefined && isByTheDay && "--lead-minutes has no effect on a plan by the day.",
  ].filter((notice) => typeof notice === "string");
}
