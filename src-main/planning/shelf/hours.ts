import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Measured, SetPlan } from "../../../src-shared/model/plan.ts";
import { medianOf, quantileOf } from "../../demand/uses/cycles.ts";
import type { Reprocessing } from "./return-rule.ts";
import { hasTimes, shelvesOf } from "./shelves.ts";

const SLOW = 0.9;

const inHours = (minutes: number) => Math.round((100 * minutes) / 60) / 100;

const spreadOf = (minutes: Int32Array) => ({
  medianHours: inHours(medianOf(minutes)),
  slowHours: inHours(quantileOf(minutes, SLOW)),
});

type Hours = Pick<SetPlan, "turnaroundHours" | "slowTurnaroundHours" | "measuredCycles">;

const only = (turnaroundHours: number | null): Hours => ({
  turnaroundHours,
  slowTurnaroundHours: null,
  measuredCycles: null,
});

/** A turnaround as the figures that a reader is given. */
export function hoursOf({ turnaround, measured, cycles = 0 }: Reprocessing): Hours {
  if (turnaround.kind === "hours") return only(turnaround.hours);
  if (turnaround.kind === "runs") {
    return only(inHours(medianOf(Int32Array.from(turnaround.runs, ({ hours }) => Math.round(60 * hours)).sort())));
  }
  if (!measured) return only(null);
  const { medianHours, slowHours } = spreadOf(measured);
  return { turnaroundHours: medianHours, slowTurnaroundHours: slowHours, measuredCycles: cycles };
}

export function measuredOf(hospital: Hospital): Measured {
  const all = shelvesOf(hospital).measurements()?.hospital;
  return { hasTimes: hasTimes(hospital), measured: all ? { cycles: all.cycles, ...spreadOf(all.minutes) } : null };
}
