import { isDeepStrictEqual } from "node:util";
import { toDay } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { ImportEffect } from "../../../src-shared/model/records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { quoted, record } from "../history.ts";
import { readSetTypes } from "../set-types/rows.ts";
import type { Sql } from "../sql.ts";
import { draftBook, type Book } from "../use/book.ts";
import { totalOf } from "../use/tally.ts";
import { coverageOf } from "./coverage.ts";
import { onDays, totalsByDay } from "./day-use.ts";
import { effectOn, overlapOf } from "./effect.ts";
import * as notices from "./notices.ts";
import { totalsOfBook, totalsOfFiles } from "./replace-period.ts";
import type { FileContent, ImportOptions, ImportRun } from "./run.ts";
import { writeFiles, type WrittenBook } from "./write-files.ts";

export type StoredImport = ImportEffect & { id: number; summary: string };

/** What the import did to one book, in figures and in words. */
function account(run: ImportRun, { kind, book, unit, contents, files, written }: WrittenBook, before: Book) {
  const { add = false } = run.options;
  const after = draftBook(run.sql, book);
  const given = totalsOfFiles(files);
  const days = Int32Array.from(given.keys()).sort();
  const span = days.length === 0 ? null : { first: days[0], last: days[days.length - 1] };
  const change = effectOn(kind, span, before.log, after.log, written);

  const reached = overlapOf(before.log, written);
  const overlapDays = [...totalsByDay(reached).values()].filter((uses) => uses > 0).length;
  const overlap = { uses: sumOf(reached, totalOf), days: overlapDays };
  const stored = `${counted(overlap.uses, unit)} already stored on ${counted(overlap.days, "day")}`;

  const now = new Map(after.log.map((use) => [use.name, use]));
  const changed = reached.filter((use) => {
    const own = new Set(use.days);
    return !isDeepStrictEqual(
      onDays([now.get(use.name) ?? use], (day) => own.has(day)),
      [use],
    );
  });
  const [was, is] = [totalsOfBook(before), totalsOfBook(after)];
  const strays = written.stretches === null ? coverageOf(book, given, was).strays : [];

  const log = files.flatMap((file) => file.log);
  const uses = sumOf(log, totalOf);
  const setTypes = new Set(log.map(({ name }) => run.currentName(name))).size;
  const period = span ? ` (${[...new Set([span.first, span.last])].map(toDay).join(" to ")})` : "";
  return {
    uses,
    overlap,
    change,
    phrase: `${counted(uses, unit)} of ${counted(setTypes, "set type")}${period}`,
    notices: [
      ...(overlap.uses === 0 ? [] : [`This import ${add ? "adds to" : "replaces"} ${stored}.`]),
      ...notices.fallNotices(change),
      ...notices.strayNotices(strays.map((day) => ({ day, before: was.get(day) ?? 0, after: is.get(day) ?? 0 }))),
      ...notices.partDayNotices(written.partDays),
    ],
    warnings: [
      ...written.notices,
      ...(add ? [] : notices.mergedUseNotices(run, contents, new Set(changed.map(({ name }) => name)))),
      ...notices.detailNotices(before.detail, after.detail, files),
      ...(book === "bookings" && span && written.stretches
        ? notices.outsideBookingNotices(after.log, span, draftBook(run.sql, "use").log)
        : []),
    ],
  };
}

/** Stores a batch of files as one import, with its entry in the history, and says what it did. */
export function storeImport(sql: Sql, files: readonly FileContent[], options: ImportOptions = {}): StoredImport {
  const before = { use: draftBook(sql, "use"), bookings: draftBook(sql, "bookings") };
  const ownedBefore = new Map(readSetTypes(sql).map(({ name, owned }) => [name, owned]));
  const { run, written, setTypeCount, cardCount } = writeFiles(sql, files, options);
  const accounts = written.map((each) => account(run, each, before[each.book]));
  const keepsCases = written.some((each) => each.files.some(({ isKept }) => isKept));
  const changedCounts = (setTypeCount === null ? [] : readSetTypes(sql)).flatMap(({ name, owned: after }) => {
    const known = ownedBefore.get(name) ?? null;
    return known === null || after === null || known === after ? [] : { name, before: known, after };
  });

  const phrases = accounts.map(({ phrase }) => phrase);
  if (setTypeCount !== null) phrases.push(`the details of ${counted(setTypeCount, "set type")}`);
  if (cardCount !== null) phrases.push(counted(cardCount, "preference card"));
  const overlap = {
    uses: sumOf(accounts, (each) => each.overlap.uses),
    days: sumOf(accounts, (each) => each.overlap.days),
  };
  const outcome =
    overlap.uses === 0 ? "" : `, ${options.add ? "added to" : "replacing"} ${counted(overlap.uses, "stored use")}`;
  const source = `${listed(files.map(({ file }) => quoted(file)))}${keepsCases ? ", with times and cases" : ""}`;
  const summary = `Imported ${listed(phrases)} from ${source}${outcome}.`;
  sql.run("UPDATE imports SET summary = ? WHERE id = ?", summary, run.id);
  record(sql, summary);

  return {
    id: run.id,
    summary,
    uses: sumOf(accounts, ({ uses }) => uses),
    overlap,
    newSetTypes: run.added.sort(compareNames),
    changes: accounts.map(({ change }) => change),
    changedCounts,
    keepsCases,
    warnings: accounts.flatMap((each) => each.warnings),
    notices: [
      ...accounts.flatMap((each) => [...each.notices, ...each.warnings]),
      ...notices.countNotices(changedCounts, options),
      ...notices.mergeNotices(run, files),
    ],
  };
}
