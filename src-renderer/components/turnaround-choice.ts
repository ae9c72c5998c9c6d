import type { DepartmentHours, Run, TimedTurnaround, Turnaround } from "../../src-shared/model/turnaround.ts";
import { MINUTES_PER_DAY } from "../../src-shared/minutes.ts";

/** The fields of the settings, a set type or a scenario that say how a used set gets back. */
export interface TurnaroundChoice {
  turnaround: TimedTurnaround | null;
  /** With `turnaround`, null follows the hospital. */
  daysAway: number | null;
  /** Left out where only the hospital has them. */
  departmentHours?: DepartmentHours | null;
  leadMinutes?: number;
}

export type TurnaroundKind = Turnaround["kind"] | "inherited";

export const kindOf = ({ turnaround, daysAway }: TurnaroundChoice): TurnaroundKind =>
  turnaround?.kind ?? (daysAway === null ? "inherited" : "days");

export const usualHours = 4;
export const usualDepartmentHours: DepartmentHours = { opens: 7 * 60, closes: 19 * 60 };
const usualRun: Run = { leaves: 17 * 60, hours: 13 };

/** A choice of another kind, with usual figures to start from. */
export function withKind<Choice extends TurnaroundChoice>(choice: Choice, kind: TurnaroundKind): Choice {
  const changes: Record<TurnaroundKind, Partial<TurnaroundChoice>> = {
    inherited: { turnaround: null, daysAway: null },
    days: { turnaround: null, daysAway: choice.daysAway ?? 1 },
    hours: { turnaround: { kind: "hours", hours: usualHours } },
    runs: { turnaround: { kind: "runs", runs: [usualRun] } },
    measured: { turnaround: { kind: "measured" } },
  };
  return { ...choice, ...changes[kind] };
}

/** One more run, as long as the last and at a time that no other leaves. */
export function withAnotherRun(runs: readonly Run[]): Run[] {
  const last = runs.at(-1) ?? usualRun;
  const hours = Array.from({ length: 24 }, (_, step) => (last.leaves + (18 + step) * 60) % MINUTES_PER_DAY);
  const leaves = hours.find((time) => runs.every((run) => run.leaves !== time)) ?? last.leaves;
  return [...runs, { ...last, leaves }];
}
