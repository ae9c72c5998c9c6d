// Under a case target, stocks are chosen together and judged by the cases that they complete.

import { toDay, toDayNumber, type Period } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { solveHospital } from "../stocks/solve.ts";
import type { Method } from "./methods.ts";
import { replayLog } from "./replay.ts";

export interface CaseTrial {
  /** Gives each set type's stock in that plan. */
  choose: Method["choose"];
  total: number;
  complete: number;
}

/** Makes the whole plan from the weeks before a period, and replays the period with it. As in every trial, nothing is lent. */
export async function caseTrial(hospital: Hospital, period: Period, weeks: number, task: Task): Promise<CaseTrial> {
  const { settings } = hospital;
  const start = toDayNumber(period.from);
  const setTypes = hospital.setTypes.map((setType) => ({ ...setType, canCover: null }));
  const past = { ...settings, from: toDay(start - 7 * weeks), to: toDay(start - 1) };
  // A log of its own keeps what is solved here from pushing out the plan's.
  const log = [...hospital.log];
  const { groups } = await solveHospital({ ...hospital, log, setTypes, settings: past }, {}, task);
  const chosen = new Map(
    groups.map(({ stocks: [stock], sets: [line] }) => [nameKey(line.name), { stock, promisedFillRate: line.fillRate }]),
  );

  const stocked = setTypes.map((setType) => ({
    ...setType,
    owned: chosen.get(nameKey(setType.name))?.stock ?? 0,
    outOfService: null,
    ownership: null,
  }));
  const tested = { log, detail: hospital.detail, setTypes: stocked, settings: { ...settings, ...period } };
  const { cases } = await replayLog(tested, task);
  return {
    choose: ({ series }) => chosen.get(nameKey(series.name)) ?? null,
    total: cases?.total ?? 0,
    complete: cases?.complete ?? 0,
  };
}
