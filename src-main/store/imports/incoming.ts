import { applyCards } from "../../../src-shared/cards.ts";
import type { DayNumber } from "../../../src-shared/days.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { filterRecords, joinRecords, NONE, noRecords } from "../../../src-shared/model/use-records.ts";
import type { SetCycles, UseRecords } from "../../../src-shared/model/use-records.ts";
import { dailyCases, hasDetail, keepRecords } from "../use/kept.ts";
import { changeCounts, type BookName, type LedgerChange } from "../use/ledger.ts";
import { emptyTally, plus, tallyOf, type Tally } from "../use/tally.ts";
import { onDays } from "./day-use.ts";
import type { FileContent, ImportRun } from "./run.ts";

/** A log or a bookings file, or some of its days, on its way into the store. */
export interface Incoming {
  file: string;
  log: UseLog;
  /** Before cards. */
  records: UseRecords;
  withoutCard: UseRecords;
  cycles: readonly SetCycles[];
  cancelledDays?: Int32Array;
  /** Its records are stored, in place of its counts. */
  isKept: boolean;
}

export function incomingOf(content: FileContent, cards: readonly CardLine[], keepCases: boolean): Incoming {
  const { file, kind, log, records = noRecords, cycles = [], cancelledDays } = content;
  const isKept = keepCases && hasDetail(records, cycles);
  // A case with a card leaves uses in the log. Finding those without is put off, since few imports need them.
  let withoutCard: UseRecords | undefined;
  return {
    file,
    log,
    records,
    cycles: kind === "log" ? cycles : [],
    cancelledDays,
    isKept,
    get withoutCard() {
      return (withoutCard ??= records.set.includes(NONE) ? applyCards(records, cards).withoutCard : noRecords);
    },
  };
}

export function partOn(incoming: Incoming, keeps: (day: DayNumber) => boolean): Incoming {
  const rowsOf = (records: UseRecords) => filterRecords(records, (row) => keeps(records.day[row]));
  const cycles = onDays(
    incoming.cycles.map(({ name, days, minutes }) => ({ name, days, counts: minutes })),
    keeps,
  );
  return {
    ...incoming,
    log: onDays(incoming.log, keeps),
    records: rowsOf(incoming.records),
    withoutCard: rowsOf(incoming.withoutCard),
    cycles: cycles.map(({ name, days, counts }) => ({ name, days, minutes: counts })),
  };
}

export interface ChangeToWrite {
  book: BookName;
  replaces: LedgerChange["replaces"];
  /** The set types to clear on the replaced days, beside those that have counts. */
  clears?: readonly number[];
  counts: UseLog;
  /** The files whose records go with the change, as far as they are to be kept. */
  recordsOf: readonly Incoming[];
  supersedes?: boolean;
}

export const countsOf = (parts: readonly Incoming[]): UseLog => parts.flatMap(({ log, isKept }) => (isKept ? [] : log));

/** Makes one change in the ledger. */
export function writeChange(
  run: ImportRun,
  { book, replaces, clears = [], counts, recordsOf, supersedes = false }: ChangeToWrite,
): void {
  const tallies = new Map<number, Tally>(clears.map((id) => [id, emptyTally]));
  for (const use of counts) {
    const id = run.idOf(use.name);
    tallies.set(id, plus(tallies.get(id) ?? emptyTally, tallyOf(use)));
  }
  const changeId = changeCounts(run.sql, { book, importId: run.id, replaces, counts: tallies });

  // The schedule must never give an all-clear over booked cases whose sets are unknown, so their number is always kept.
  const records = recordsOf.flatMap((part) =>
    part.isKept ? part.records : book === "bookings" ? dailyCases(part.withoutCard) : [],
  );
  const cycles = recordsOf.flatMap((part) => (part.isKept ? part.cycles : []));
  if (records.length > 0)
    keepRecords(run.sql, changeId, { records: joinRecords(records), cycles, supersedes }, run.idOf);
}
