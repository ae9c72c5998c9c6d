import { toDay, type DayNumber } from "../../src-shared/days.ts";
import { counted, listed } from "../../src-shared/format.ts";
import type { FileKind } from "../../src-shared/model/reading.ts";
import type { ImportEffect } from "../../src-shared/model/records.ts";
import type { CardLine, SetTypeChange } from "../../src-shared/model/set-type.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { writeCards } from "./cards.ts";
import { importField } from "./field-layers.ts";
import { quoted, record } from "./history.ts";
import { changeCounts, type Book } from "./ledger.ts";
import { combineLogs, daysOf, sumByName } from "./logs.ts";
import { mergedFields } from "./merged-fields.ts";
import { mergedName, readMergeMap, type MergeMap } from "./merges.ts";
import { seriesOf, totalOf } from "./series.ts";
import { addSetType, fields, findSetType } from "./set-types.ts";
import type { Sql } from "./sql.ts";

/** What one file holds. Its kind says which part counts. */
export interface FileContent {
  file: string;
  kind: FileKind;
  log: UseLog;
  setTypes: readonly SetTypeChange[];
  cards: readonly CardLine[];
}

export type StoredImport = ImportEffect & { id: number; summary: string };

/** An import under way. */
interface Run {
  sql: Sql;
  id: number;
  add: boolean;
  merges: MergeMap;
  /** The set type that a file's name stands for, added if it is new. */
  idOf: (name: string) => number;
}

/** A set type is replaced on every day of each file that names it, so those named by the same files go together. */
function storeCounts({ sql, id, add, merges, idOf }: Run, book: Book, files: readonly FileContent[]) {
  const log = sumByName(combineLogs(files, add).map((use) => ({ ...use, name: mergedName(merges, use.name) })));
  const reaches = files.map((file) => ({
    days: daysOf(file.log),
    keys: new Set(file.log.map(({ name }) => nameKey(mergedName(merges, name)))),
  }));
  const filesNaming = (name: string) => {
    const key = nameKey(name);
    return reaches.flatMap(({ keys }, at) => (keys.has(key) ? at : []));
  };

  const overlapDays = new Set<DayNumber>();
  let overlapUses = 0;
  for (const uses of Map.groupBy(log, ({ name }) => filesNaming(name).join()).values()) {
    const days = new Set(filesNaming(uses[0].name).flatMap((at) => [...reaches[at].days]));
    const sets = uses.map((use) => ({ id: idOf(use.name), series: seriesOf(use) }));
    for (const before of changeCounts(sql, { book, importId: id, days, add, sets })) {
      overlapUses += totalOf(before);
      before.days.forEach((day, at) => before.counts[at] > 0 && overlapDays.add(day));
    }
  }

  const unit = book === "use" ? "use" : "booked use";
  const uses = sumOf(log, totalOf);
  const days = Int32Array.from(reaches.flatMap((reach) => [...reach.days])).sort();
  const ends = days.length === 0 ? [] : [...new Set([days[0], days[days.length - 1]])].map(toDay);
  const period = ends.length === 0 ? "" : ` (${ends.join(" to ")})`;
  const overlap = `${counted(overlapUses, unit)} already stored on ${counted(overlapDays.size, "day")}`;
  return {
    uses,
    overlap: { uses: overlapUses, days: overlapDays.size },
    phrase: `${counted(uses, unit)} of ${counted(log.length, "set type")}${period}`,
    notices: overlapUses === 0 ? [] : [add ? `This import adds to ${overlap}.` : `This import replaces ${overlap}.`],
  };
}

/** A blank cell says nothing, so it never erases a value. Rows that a merge makes one are combined as the merge was. */
function storeSets({ sql, id, merges, idOf }: Run, { setTypes }: FileContent): void {
  const rowsOf = Map.groupBy(setTypes, ({ name }) => idOf(name));
  for (const [setId, rows] of rowsOf) {
    const key = nameKey(mergedName(merges, rows[0].name));
    const isMergedAway = ({ name }: SetTypeChange) => Number(nameKey(name) !== key);
    const parts = rows
      .toSorted((a, b) => isMergedAway(a) - isMergedAway(b))
      .map(({ canCover, ...row }) => {
        if (!canCover) return row;
        const covered = mergedName(merges, canCover);
        const joinedByMerge = nameKey(covered) === key && nameKey(canCover) !== nameKey(row.name);
        return joinedByMerge ? row : { ...row, canCover: covered };
      });
    const change = mergedFields(parts);
    for (const field of fields) if (change[field] !== undefined) importField(sql, id, setId, field, change[field]);
    if (change.canCover) idOf(change.canCover);
  }
}

/** The lines of several cards files. Of two cards for one procedure, the later counts. */
export function latestCards(lists: readonly (readonly CardLine[])[]): CardLine[] {
  const cards = lists.flatMap((lines) => [...Map.groupBy(lines, ({ procedure }) => nameKey(procedure))]);
  return [...new Map(cards).values()].flat();
}

function beginRun(sql: Sql, files: readonly FileContent[], add: boolean) {
  const id = sql.insert(
    "INSERT INTO imports (at, files, kinds, summary) VALUES (?, ?, ?, '')",
    new Date().toISOString(),
    JSON.stringify(files.map(({ file }) => file)),
    JSON.stringify([...new Set(files.map(({ kind }) => kind))]),
  );
  const merges = readMergeMap(sql);
  const added: string[] = [];
  const idOf = (written: string) => {
    const name = mergedName(merges, written);
    const known = findSetType(sql, name);
    if (known === undefined) added.push(name);
    const setId = known ?? addSetType(sql, name);
    sql.run("INSERT OR IGNORE INTO imported_set_types VALUES (?, ?)", setId, id);
    return setId;
  };
  return { sql, id, add, merges, idOf, added };
}

function mergeNotices(merges: MergeMap, files: readonly FileContent[]): string[] {
  const written = files.flatMap(({ log, setTypes }) => [...log, ...setTypes].map(({ name }) => name));
  const merged = [...new Set(written)].filter((name) => mergedName(merges, name) !== name);
  const phrases = merged.map((name) => `"${name}" as "${mergedName(merges, name)}"`);
  return merged.length === 0 ? [] : [`Following earlier merges, this import reads ${listed(phrases)}.`];
}

/** Stores a batch of files as one import, with its entry in the history. */
export function storeImport(sql: Sql, files: readonly FileContent[], add: boolean): StoredImport {
  const run = beginRun(sql, files, add);
  const ofKind = (kind: FileKind) => files.filter((file) => file.kind === kind);

  // A sets file has the best spelling of a name, so it adds its set types first. Its links may need everyone else's.
  const described = new Set(ofKind("sets").flatMap(({ setTypes }) => setTypes.map(({ name }) => run.idOf(name))));
  const books = [
    ...(ofKind("log").length > 0 ? [storeCounts(run, "use", ofKind("log"))] : []),
    ...(ofKind("bookings").length > 0 ? [storeCounts(run, "bookings", ofKind("bookings"))] : []),
  ];
  const cards = writeCards(sql, latestCards(ofKind("cards").map((file) => file.cards)), run.id, run.idOf);
  for (const file of ofKind("sets")) storeSets(run, file);

  const phrases = books.map(({ phrase }) => phrase);
  if (ofKind("sets").length > 0) phrases.push(`the details of ${counted(described.size, "set type")}`);
  if (ofKind("cards").length > 0) phrases.push(counted(cards, "preference card"));
  const overlap = { uses: sumOf(books, (book) => book.overlap.uses), days: sumOf(books, (book) => book.overlap.days) };
  const outcome =
    overlap.uses === 0 ? "" : `, ${add ? "added to" : "replacing"} ${counted(overlap.uses, "stored use")}`;
  const summary = `Imported ${listed(phrases)} from ${listed(files.map(({ file }) => quoted(file)))}${outcome}.`;
  sql.run("UPDATE imports SET summary = ? WHERE id = ?", summary, run.id);
  record(sql, summary);

  return {
    id: run.id,
    summary,
    uses: sumOf(books, (book) => book.uses),
    overlap,
    newSetTypes: run.added.sort(compareNames),
    notices: [...books.flatMap((book) => book.notices), ...mergeNotices(run.merges, files)],
  };
}
