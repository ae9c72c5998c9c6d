// What the timed rows of a log say about a row that lacks a time.

import { timeOf, type TimeOfDay } from "../../../src-shared/minutes.ts";
import { NONE, rowsBy, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";

/** Where no row of any kind has an end, a case is taken to last this long. */
export const ASSUMED_MINUTES = 120;

interface Usual {
  /** In order of time, so that the order of a file's rows makes no difference. */
  starts: Int32Array;
  /** The median. Null where no row has an end. */
  minutes: number | null;
}

function usualOf({ start, end }: UseRecords, rows: Int32Array): Usual {
  const timed = rows.filter((row) => start[row] !== NONE);
  const lengths = timed
    .filter((row) => end[row] !== NONE)
    .map((row) => end[row] - start[row])
    .sort();
  const middle = (lengths.length - 1) / 2;
  return {
    starts: timed.map((row) => timeOf(start[row])).sort(),
    minutes: lengths.length === 0 ? null : Math.round((lengths[Math.floor(middle)] + lengths[Math.ceil(middle)]) / 2),
  };
}

/** Looks up the usual times of a name in one column, working each out when it is first asked for. */
function usualBy(records: UseRecords, column: "procedure" | "set"): (name: string) => Usual {
  let rowsOf: Map<string, Int32Array> | undefined;
  const known = new Map<string, Usual>();
  return (name) => {
    rowsOf ??= new Map(rowsBy(records, column).map((rows, place) => [nameKey(records.names[column][place]), rows]));
    const usual = known.get(name) ?? usualOf(records, rowsOf.get(nameKey(name)) ?? new Int32Array(0));
    known.set(name, usual);
    return usual;
  };
}

export interface UsualTimes {
  /** A time of day from the other rows, picked by a chance in [0, 1). */
  startOf: (procedure: string | undefined, set: string, chance: number) => TimeOfDay;
  minutesOf: (procedure: string | undefined, set: string) => number;
}

/**
 * The procedure's rows are asked first, then the set type's, then all rows, each in the order of the records given.
 * Null where no row has a time.
 */
export function usualTimesOf(all: readonly UseRecords[]): UsualTimes | null {
  const sources = all.filter(({ start }) => start.some((minute) => minute !== NONE));
  if (sources.length === 0) return null;
  const byProcedure = sources.map((records) => usualBy(records, "procedure"));
  const bySet = sources.map((records) => usualBy(records, "set"));
  let overall: Usual[] | undefined;

  const everyRow = (records: UseRecords) =>
    usualOf(
      records,
      records.day.map((_, row) => row),
    );

  function firstThat(says: (usual: Usual) => boolean, procedure: string | undefined, set: string): Usual | undefined {
    if (procedure !== undefined) for (const of of byProcedure) if (says(of(procedure))) return of(procedure);
    for (const of of bySet) if (says(of(set))) return of(set);
    return (overall ??= sources.map(everyRow)).find(says);
  }

  return {
    startOf(procedure, set, chance) {
      const starts = firstThat((usual) => usual.starts.length > 0, procedure, set)?.starts;
      return starts ? starts[Math.floor(chance * starts.length)] : 0;
    },
    minutesOf: (procedure, set) =>
      firstThat((usual) => usual.minutes !== null, procedure, set)?.minutes ?? ASSUMED_MINUTES,
  };
}
