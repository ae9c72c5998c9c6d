// A hospital's set types, ready to be walked: their rules of return, their uses and their stocks over time.

import { toDayNumber } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf, type Turnaround } from "../../../src-shared/model/turnaround.ts";
import { NONE, noRecords, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Span } from "../../demand/calendar.ts";
import { datedStockOf, shelfStock } from "../../demand/dated-stock.ts";
import type { History } from "../../demand/history.ts";
import { measure, type Measurements } from "../../demand/uses/cycles.ts";
import { loggedUses, timesKnown, type LoggedUses, type TimesKnown } from "../../demand/uses/logged.ts";
import { historiesOf } from "../model/histories.ts";
import { memoOn, Recent } from "../memo.ts";
import { inWholeDays, returnRule, type Reprocessing, type ReturnRule } from "./return-rule.ts";
import type { Shelf } from "./walk-shelf.ts";

const anyStart = memoOn(({ start }: UseRecords) => start.some((minute) => minute !== NONE));

/** Whether any use has a time of day. */
export const hasTimes = ({ detail }: Pick<Hospital, "detail">): boolean => anyStart(detail?.uses ?? noRecords);

/** The days of a history's period. */
export const spanOfHistory = ({ period }: History): Span | null =>
  period && { first: toDayNumber(period.from), last: toDayNumber(period.to) };

const noTimes =
  "A turnaround by the hour needs the time of day of each use, and the data has dates only. " +
  "Import a log with start and end times and keep its cases (--keep-cases), " +
  "or plan with 0 days away (--days-away 0), which has each set back the next morning.";

const measurementsKept = memoOn<Detail, Recent<Measurements | null>>(() => new Recent(4));
const timesKept = memoOn<History, (records: UseRecords) => Map<string, TimesKnown>>(() => memoOn(() => new Map()));

export type Shelves = ReturnType<typeof shelvesOf>;

export function shelvesOf(hospital: Hospital) {
  const { settings, detail } = hospital;
  const history = historiesOf(hospital)(settings.openDays);
  const period = spanOfHistory(history);
  const times = timesKept(history)(detail?.uses ?? noRecords);

  /** In the plan's period, unless another span is given. */
  const usesOf = ({ name }: Pick<SetType, "name">, span = period): LoggedUses =>
    loggedUses(hospital)(name, span ?? { first: 0, last: -1 });

  function timesOf(setType: Pick<SetType, "name">): TimesKnown {
    const known = times.get(setType.name) ?? timesKnown(usesOf(setType));
    times.set(setType.name, known);
    return known;
  }

  const measurements = (): Measurements | null =>
    detail ? measurementsKept(detail).get(JSON.stringify(period), () => measure(detail.cycles, period)) : null;

  /** The turnaround that it is planned with: whole days where fewer than half of its uses have a time. */
  function turnaroundFor(setType: SetType, wanted = turnaroundOf(setType, settings)): Turnaround {
    if (wanted.kind === "days") return wanted;
    const { uses, withoutTimes } = timesOf(setType);
    if (2 * withoutTimes <= uses) return wanted;
    if (setType.turnaround === null && !hasTimes(hospital)) throw new Refusal(noTimes);
    const measured = wanted.kind === "measured" ? measurements()?.of(setType.name).minutes : undefined;
    const atLeast = wanted.kind === "measured" && !measured ? 0 : inWholeDays(wanted, measured);
    return { kind: "days", days: Math.max(atLeast, setType.daysAway ?? settings.daysAway) };
  }

  function measuredFor({ name }: SetType): Pick<Reprocessing, "measured" | "cycles"> {
    const measured = measurements()?.of(name);
    if (measured) return { measured: measured.minutes, cycles: measured.cycles };
    throw new Refusal(
      "A measured turnaround needs scans of decontamination and of sterile storage, and the data has none. " +
        "Import a scan log, or give the turnaround in hours.",
    );
  }

  /** `wanted` tries another turnaround than its own. */
  function reprocessingOf(setType: SetType, wanted?: Turnaround): Reprocessing {
    const turnaround = turnaroundFor(setType, wanted);
    return {
      turnaround,
      leadMinutes: settings.leadMinutes,
      openDays: setType.openDays ?? settings.openDays,
      closedDates: settings.closedDates,
      ...(turnaround.kind === "measured" && measuredFor(setType)),
    };
  }

  const ruleOf = (setType: SetType, wanted?: Turnaround): ReturnRule => returnRule(reprocessingOf(setType, wanted));

  /** The usable sets that it had at the start, and what came and went since. Null when it is not counted. */
  function ownedOf(setType: SetType): Required<Pick<Shelf, "stock" | "changes">> | null {
    const stock = datedStockOf(hospital, setType);
    return stock && shelfStock(stock);
  }

  return { period, usesOf, timesOf, measurements, turnaroundFor, reprocessingOf, ruleOf, ownedOf };
}
