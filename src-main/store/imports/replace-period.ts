import { applyCards } from "../../../src-shared/cards.ts";
import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { listed } from "../../../src-shared/format.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { dailyCountsOf, joinRecords, NONE, noRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { readCards } from "../cards.ts";
import { quoted } from "../history.ts";
import { draftBook, type Book } from "../use/book.ts";
import type { BookName } from "../use/ledger.ts";
import { coverageOf, daysIn, type DayTotals, type Stretch } from "./coverage.ts";
import { totalsByDay, usesOn } from "./day-use.ts";
import type { Written } from "./effect.ts";
import { countsOf, partOn, writeChange, type Incoming } from "./incoming.ts";
import { sumByName } from "./logs.ts";
import { findPartDays, rowsNotAmong, timedRowsOn, type Sides } from "./part-days.ts";
import type { ImportRun } from "./run.ts";

/** The files that make up one export: usually one, or one for each department or site. */
interface Export extends Stretch {
  files: Incoming[];
}

export const totalsOfFiles = (files: readonly Incoming[]): DayTotals =>
  totalsByDay(
    files.flatMap(({ log }) => log),
    files.map(({ withoutCard }) => withoutCard),
  );

/** A day on which every case was cancelled is still one that the export speaks of. It weighs as a single row. */
function spokenOf(files: readonly Incoming[]): DayTotals {
  const cancelled = files.flatMap(({ cancelledDays = [] }) => Array.from(cancelledDays, (day) => [day, 1] as const));
  return new Map([...cancelled, ...totalsOfFiles(files)]);
}

export const totalsOfBook = ({ log, detail }: Book): DayTotals => totalsByDay(log, detail ? [detail.withoutCard] : []);

const overlap = (a: Stretch, b: Stretch) => a.first <= b.last && b.first <= a.last;
const namesOf = ({ files }: Export) => listed(files.map(({ file }) => quoted(file)));

/** Two files that share no set type, or no site, cannot be two exports of the same use. */
function areApart(run: ImportRun, a: Incoming, b: Incoming): boolean {
  const shareNone = (keysOf: (file: Incoming) => string[]) => {
    const [one, other] = [new Set(keysOf(a)), keysOf(b)];
    return one.size > 0 && other.length > 0 && !other.some((key) => one.has(key));
  };
  return (
    shareNone(({ log }) => log.map(({ name }) => run.currentName(name))) ||
    shareNone(({ records }) =>
      Array.from(new Set(records.site), (site) => nameKey(records.names.site[site] ?? "")).filter(Boolean),
    )
  );
}

/** Oldest first. The newer of two is the one that ends later or, where they end alike, the one that was given later. */
function exportsOf(run: ImportRun, book: BookName, files: readonly Incoming[]): Export[] {
  const exports: Export[] = [];
  for (const file of files) {
    const { stretches } = coverageOf(book, spokenOf([file]), new Map());
    if (stretches.length === 0) continue;
    const own = { files: [file], first: stretches[0].first, last: stretches[stretches.length - 1].last };
    const other = exports.find((each) => overlap(each, own) && each.files.every((part) => areApart(run, part, file)));
    if (other)
      Object.assign(other, {
        files: [...other.files, file],
        first: Math.min(other.first, own.first),
        last: Math.max(other.last, own.last),
      });
    else exports.push(own);
  }
  return exports.sort((a, b) => a.last - b.last);
}

/** What a file has on one day beyond what is stored: by its rows where both have times, and otherwise by its counts. */
function lacking(run: ImportRun, { file, stored }: Sides, files: readonly Incoming[], day: DayNumber): Incoming[] {
  const parts = files.map((each) => partOn(each, (other) => other === day));
  const storedRows = timedRowsOn(stored, day);
  if (
    storedRows &&
    parts.every(({ log, records }) => !records.start.includes(NONE) && records.day.length >= Math.sign(log.length))
  ) {
    const cards = readCards(run.sql);
    return parts.map((part) => {
      const records = rowsNotAmong(part.records, storedRows, run.currentName);
      const { uses, withoutCard } = applyCards(records, cards);
      return { ...part, records, withoutCard, log: dailyCountsOf(uses), cycles: [] };
    });
  }
  const before = usesOn(stored.log, day);
  const log: UseLog = [...usesOn(file.log, day)].flatMap(([name, uses]) => {
    const more = uses - (before.get(name) ?? 0);
    return more > 0 ? { name, days: Int32Array.of(day), counts: Int32Array.of(more) } : [];
  });
  return [{ file: files[0].file, log, records: noRecords, withoutCard: noRecords, cycles: [], isKept: false }];
}

function writeExport(run: ImportRun, book: BookName, given: Export, before: Book) {
  const { files } = given;
  const sides: Sides = {
    file: {
      log: sumByName(files.flatMap(({ log }) => log.map((use) => ({ ...use, name: run.currentName(use.name) })))),
      totals: spokenOf(files),
      records: joinRecords(files.map(({ records }) => records)),
    },
    stored: { log: before.log, detail: before.detail, totals: totalsOfBook(before) },
  };
  const coverage = coverageOf(book, sides.file.totals, sides.stored.totals);
  const found = findPartDays(book, sides, coverage, run.options.partDays);

  const days = new Set([...coverage.stretches.flatMap(daysIn), ...coverage.strays]);
  const spared = found.filter(({ rule }) => rule !== "replace");
  for (const { day } of spared) days.delete(day);
  const whole = files.map((file) => partOn(file, (day) => days.has(day)));
  writeChange(run, { book, replaces: { days, everySet: true }, counts: countsOf(whole), recordsOf: whole });

  const added = spared.flatMap(({ day, rule }) =>
    rule === "add" ? files.map((file) => partOn(file, (other) => other === day)) : lacking(run, sides, files, day),
  );
  if (added.length > 0) writeChange(run, { book, replaces: null, counts: countsOf(added), recordsOf: added });

  const file = files.map((each) => each.file).join(", ");
  return {
    days,
    stretches: coverage.stretches,
    partDays: found.map(({ day, ...rest }) => ({ file, date: toDay(day), ...rest })),
  };
}

/** Each export replaces all use over the period that it covers, a newer one after an older. */
export function writePeriods(run: ImportRun, book: BookName, files: readonly Incoming[]): Written {
  const exports = exportsOf(run, book, files);
  const written = exports.map((each) => writeExport(run, book, each, draftBook(run.sql, book)));
  const notices = exports.flatMap((newer, at) => {
    const hasDays = (older: number) =>
      written[at].stretches.some((own) => written[older].stretches.some((other) => overlap(own, other)));
    const older = exports.slice(0, at).filter((_, place) => hasDays(place));
    return [
      ...(newer.files.length > 1 ? [`${namesOf(newer)} hold different set types or sites, so all of them count.`] : []),
      ...older.map(
        (each) =>
          `${namesOf(each)} and ${namesOf(newer)} overlap. On the days that they share, ${namesOf(newer)} counts, as the newer.`,
      ),
    ];
  });
  return {
    reached: [{ names: null, days: new Set(written.flatMap(({ days }) => [...days])) }],
    stretches: written.flatMap(({ stretches }) => stretches),
    partDays: written.flatMap(({ partDays }) => partDays),
    notices,
  };
}
