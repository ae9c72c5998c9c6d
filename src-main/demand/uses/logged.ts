import { startOf } from "../../../src-shared/minutes.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetUse, UseLog } from "../../../src-shared/model/use-log.ts";
import { caseKeysOf, NONE, noRecords, rowsBy, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sum } from "../../../src-shared/sums.ts";
import { chanceOf, hashOf, hashOfText } from "../../solver/random.ts";
import { countBefore, type Span } from "../calendar.ts";
import { inOrderOfStart, sliceUses, type Uses } from "./uses.ts";
import { ASSUMED_MINUTES, usualTimesOf, type UsualTimes } from "./usual-times.ts";

/** What a use lacked, and was given from other rows. */
export const Lacks = { nothing: 0, end: 1, times: 2 } as const;

/** Every use of one set type in a log or in bookings, each with a start and an end. */
export interface LoggedUses extends Uses {
  /** Its row in `detail.uses`, or `NONE` for a use of which only the daily count tells. */
  row: Int32Array;
  /** The key of its case, or `NONE`. */
  case: Int32Array;
  /** A hash that the uses of one case share, so that a draw takes or leaves them together. */
  caseLuck: Int32Array;
  /** One of `Lacks`. */
  lacks: Int32Array;
}

export type UseSource = Pick<Hospital, "log" | "detail">;

/** Gives the uses of the named set type: all of them, or those that start within a span of days. */
export type UseFinder = (name: string, span?: Span) => LoggedUses;

function blankUses(length: number): LoggedUses {
  const column = () => new Int32Array(length);
  return {
    start: column(),
    end: column(),
    held: column(),
    luck: column(),
    row: column(),
    case: column(),
    caseLuck: column(),
    lacks: column(),
  };
}

const within = (uses: LoggedUses, { first, last }: Span): LoggedUses =>
  sliceUses(uses, countBefore(uses.start, startOf(first)), countBefore(uses.start, startOf(last + 1)));

/** For each case, the row that says most about its times. All its rows that have none take theirs from it. */
function leadingRows(records: UseRecords): Int32Array {
  const said = (row: number) => Number(records.start[row] !== NONE) + Number(records.end[row] !== NONE);
  const leading = new Int32Array(caseKeysOf(records)).fill(NONE);
  records.case.forEach((key, row) => {
    if (key !== NONE && (leading[key] === NONE || said(row) > said(leading[key]))) leading[key] = row;
  });
  return leading;
}

/** From a case's times and not from its key, so that the same cases give the same plan in any order of rows. */
function luckOfCases(records: UseRecords): Int32Array {
  const { day, start, end, names } = records;
  const leading = leadingRows(records);
  const times = leading.map((row) =>
    row === NONE ? 0 : hashOf(start[row] === NONE ? day[row] : start[row], end[row]),
  );
  // Cases with the same times are told apart by their sets.
  const sets = new Int32Array(leading.length);
  const ofSet = names.set.map((name) => hashOfText(nameKey(name)));
  records.case.forEach((key, row) => key !== NONE && (sets[key] += ofSet[records.set[row]]));
  const order = times.map((_, key) => key).sort((a, b) => times[a] - times[b] || sets[a] - sets[b]);
  const luck = new Int32Array(leading.length);
  for (let place = 0, alike = 0; place < order.length; place++) {
    alike = place > 0 && times[order[place]] === times[order[place - 1]] ? alike + 1 : 0;
    luck[order[place]] = hashOf(times[order[place]], alike);
  }
  return luck;
}

function createFinder(log: UseLog, records: UseRecords, like: UseRecords): UseFinder {
  const countsOf = new Map(log.map((use) => [nameKey(use.name), use]));
  const rowsOf = new Map(rowsBy(records, "set").map((rows, set) => [nameKey(records.names.set[set]), rows]));
  const usual = usualTimesOf([records, like]);
  const hasRecords = records.day.length + like.day.length > 0;
  const known = new Map<string, LoggedUses>();
  let leading: Int32Array | undefined;
  let luckByCase: Int32Array | undefined;

  /** The start and the end of a row that lacks one of them. `luck` picks the start of a row that has no case. */
  function filledIn(row: number, luck: number, times: UsualTimes): [start: number, end: number] {
    const { day, start, end, names } = records;
    const key = records.case[row];
    const lead = key === NONE ? row : (leading ??= leadingRows(records))[key];
    const [procedure, set] = [names.procedure[records.procedure[lead]], names.set[records.set[lead]]];
    const timed = start[row] !== NONE || day[lead] !== day[row] ? row : lead;
    const from =
      start[timed] === NONE
        ? startOf(day[row]) + times.startOf(procedure, set, chanceOf(key === NONE ? luck : luckOfCase(key)))
        : start[timed];
    return [from, end[timed] > from ? end[timed] : from + times.minutesOf(procedure, set)];
  }

  const luckOfCase = (key: number) => (luckByCase ??= luckOfCases(records))[key];

  /** With no case numbers, the sets of one row are a case. `alike` counts the earlier uses with its start. */
  function caseLuckOf({ case: keys, row, start, caseLuck }: LoggedUses, use: number, alike: number): number {
    if (keys[use] !== NONE) return luckOfCase(keys[use]);
    return use > 0 && row[use] !== NONE && row[use] === row[use - 1] ? caseLuck[use - 1] : hashOf(start[use], alike);
  }

  function build({ name, days, counts }: SetUse, rows: Int32Array): LoggedUses {
    const uses = blankUses(sum(counts));
    const left = counts.slice();
    const seed = hashOfText(nameKey(name));
    let place = 0;
    const add = (start: number, end: number, row: number, lacks: number) => {
      uses.start[place] = start;
      uses.end[place] = end;
      uses.row[place] = row;
      uses.held[place] = row === NONE ? NONE : records.held[row];
      uses.case[place] = row === NONE ? NONE : records.case[row];
      uses.lacks[place++] = lacks;
    };

    for (const row of rows) {
      const day = countBefore(days, records.day[row]);
      // The daily counts have the last word, so that a log cut to a window needs no records cut to match.
      if (days[day] !== records.day[row]) continue;
      const lacks = records.start[row] === NONE ? Lacks.times : records.end[row] === NONE ? Lacks.end : Lacks.nothing;
      let start = records.start[row];
      let end = records.end[row];
      if (!usual) [start, end] = [startOf(days[day]), startOf(days[day]) + ASSUMED_MINUTES];
      else if (lacks !== Lacks.nothing) [start, end] = filledIn(row, hashOf(seed + days[day], left[day]), usual);
      for (let copy = 0; copy < records.quantity[row] && left[day] > 0; copy++, left[day]--)
        add(start, end, row, lacks);
    }

    left.forEach((count, day) => {
      if (count === 0) return;
      const minutes = usual?.minutesOf(undefined, name) ?? ASSUMED_MINUTES;
      for (let copy = 0; copy < count; copy++) {
        const time = usual?.startOf(undefined, name, chanceOf(hashOf(seed + days[day], copy))) ?? 0;
        add(startOf(days[day]) + time, startOf(days[day]) + time + minutes, NONE, Lacks.times);
      }
    });

    // Cases that start together take their turns in one order, whatever the set type.
    const ordered = inOrderOfStart(uses, uses.case);
    for (let use = 0, alike = 0; use < place; use++) {
      alike = use > 0 && ordered.start[use] === ordered.start[use - 1] ? alike + 1 : 0;
      ordered.luck[use] = hashOf(seed + alike, ordered.start[use]);
      ordered.caseLuck[use] = caseLuckOf(ordered, use, alike);
    }
    return ordered;
  }

  function allOf(name: string): LoggedUses {
    const key = nameKey(name);
    const counts = countsOf.get(key);
    const uses = counts ? build(counts, rowsOf.get(key) ?? new Int32Array(0)) : blankUses(0);
    // Daily counts alone can stand for millions of uses, and are quick to spell out again.
    if (hasRecords) known.set(name, uses);
    return uses;
  }

  return (name, span) => {
    const uses = known.get(name) ?? allOf(name);
    return span ? within(uses, span) : uses;
  };
}

const finders = new WeakMap<UseLog, { records: UseRecords; like: UseRecords; finder: UseFinder }>();

/**
 * The uses behind a log's daily counts. A row with no end takes the median length of its procedure or set type, and a
 * use with no time takes one from their other rows. Bookings can take what they lack from the log, given as `like`.
 */
export function loggedUses({ log, detail }: UseSource, like?: UseSource): UseFinder {
  const [records, others] = [detail?.uses ?? noRecords, like?.detail?.uses ?? noRecords];
  const kept = finders.get(log);
  if (kept?.records === records && kept.like === others) return kept.finder;
  const finder = createFinder(log, records, others);
  finders.set(log, { records, like: others, finder });
  return finder;
}

export interface TimesKnown {
  uses: number;
  withoutEnd: number;
  withoutTimes: number;
}

export function timesKnown({ lacks }: LoggedUses): TimesKnown {
  const counts = [0, 0, 0];
  for (const lack of lacks) counts[lack]++;
  return { uses: lacks.length, withoutEnd: counts[Lacks.end], withoutTimes: counts[Lacks.times] };
}
