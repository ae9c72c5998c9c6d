import type { DayNumber } from "../../../src-shared/days.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { draftBook } from "../use/book.ts";
import type { BookName } from "../use/ledger.ts";
import { countsOf, writeChange, type Incoming } from "./incoming.ts";
import { daysOf, refuseOverlap } from "./logs.ts";
import type { Written } from "./effect.ts";
import type { ImportRun } from "./run.ts";

/**
 * The days whose kept cases a log of procedures replaces with counts alone. They must go as cases: hidden only under
 * today's set types, they would count a second time once a card named another.
 */
function daysRecounted(run: ImportRun, book: BookName, files: readonly Incoming[]): Set<DayNumber> {
  const caseLogs = files
    .filter(({ isKept, records }) => !isKept && records.set.includes(NONE))
    .flatMap(({ log }) => log);
  const stored = caseLogs.length > 0 ? draftBook(run.sql, book) : null;
  if (!stored?.detail) return new Set();
  const named = new Set(caseLogs.map(({ name }) => run.currentName(name)));
  const [kept, shared] = [new Set(stored.detail.uses.day), daysOf(stored.log.filter(({ name }) => !named.has(name)))];
  return new Set([...daysOf(caseLogs)].filter((day) => kept.has(day) && !shared.has(day)));
}

/**
 * Each set type is replaced, or added to, on every day of each file that names it. So those named by the same files go
 * together. A merged set type is replaced as a whole, whichever of its names the files use.
 */
export function writeNamed(run: ImportRun, book: BookName, files: readonly Incoming[]): Written {
  const { add = false } = run.options;
  if (!add) refuseOverlap(files);
  const reaches = files.map(({ log }) => ({
    days: daysOf(log),
    names: new Set(log.map(({ name }) => run.currentName(name))),
  }));
  const filesNaming = (name: string) => reaches.flatMap(({ names }, at) => (names.has(name) ? at : []));
  const allNames = new Set(reaches.flatMap(({ names }) => [...names]));
  const groups = Array.from(Map.groupBy(allNames, (name) => filesNaming(name).join()).values(), (names) => ({
    names: new Set(names),
    days: new Set(filesNaming(names[0]).flatMap((at) => [...reaches[at].days])),
  }));

  const recounted = add ? new Set<DayNumber>() : daysRecounted(run, book, files);
  if (recounted.size > 0)
    writeChange(run, { book, replaces: { days: recounted, everySet: true }, counts: [], recordsOf: [] });

  const counts = countsOf(files);
  const isOneChange = groups.length === 1 && files.length === 1;
  for (const { names, days } of groups)
    writeChange(run, {
      book,
      replaces: add ? null : { days, everySet: false },
      clears: add ? [] : [...names].flatMap((name) => run.partsOf(name)),
      counts: counts.filter(({ name }) => names.has(run.currentName(name))),
      recordsOf: isOneChange ? files : [],
      supersedes: !add,
    });
  // Records come after all the replacing, which would otherwise hide them.
  if (!isOneChange) writeChange(run, { book, replaces: null, counts: [], recordsOf: files, supersedes: !add });
  return { reached: groups, stretches: null, partDays: [], notices: [] };
}
