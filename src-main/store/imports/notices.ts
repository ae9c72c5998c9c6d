import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { BeforeAndAfter, ImportEffect, PartDay, UseEffect } from "../../../src-shared/model/records.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { noRecords, rowsBy, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { quoted } from "../history.ts";
import { mergedName, readMerges } from "../set-types/old-names.ts";
import type { Stretch } from "./coverage.ts";
import type { Incoming } from "./incoming.ts";
import type { FileContent, ImportOptions, ImportRun } from "./run.ts";

const fromTo = ({ before, after }: BeforeAndAfter) => `${before.toLocaleString("en")} to ${after.toLocaleString("en")}`;

const ofDays = (days: readonly (BeforeAndAfter & { date: string })[]) =>
  listed(days.map((day) => `${day.date} (${fromTo(day)})`));

export function fallNotices({ kind, falls, lowered }: UseEffect): string[] {
  const what = kind === "log" ? "use" : "booked use";
  const gone = lowered.filter(({ after }) => after === 0).map(({ name }) => quoted(name));
  return [
    ...(falls.length > 0
      ? [`The stored ${what} falls sharply on ${counted(falls.length, "day")}: ${ofDays(falls)}.`]
      : []),
    ...(gone.length > 0
      ? [`No ${what} is left on the replaced days for ${counted(gone.length, "set type")}: ${listed(gone)}.`]
      : []),
  ];
}

export function partDayNotices(partDays: readonly PartDay[]): string[] {
  const strays = partDays.filter(({ reason }) => reason === "stray");
  const ofStrays = Array.from(
    Map.groupBy(strays, ({ file }) => file),
    ([file, days]) =>
      `"${file}" has stray rows outside its period, on ${listed(days.map(({ date }) => date))}. ` +
      "The stored use there is kept, and gains only what it lacked.",
  );
  const ofEdges = partDays
    .filter(({ reason }) => reason !== "stray")
    .map(({ file, date, reason, stored, inFile, rule }) => {
      const outcome = {
        keep: "The stored use is kept, and gains only what it lacked.",
        add: "The two are taken as two parts of the day, and added.",
        replace: "The file replaces the stored use.",
      }[rule];
      const edge = reason === "starts-late" ? "start" : "end";
      return `"${file}" seems to ${edge} partway through ${date}: it has ${counted(inFile, "use")} that day, and the store has ${stored.toLocaleString("en")}. ${outcome}`;
    });
  return [...ofStrays, ...ofEdges];
}

/** Under the rule `named`, a stray row replaces its day. A fall of one use is as likely a cancellation. */
export function strayNotices(strays: readonly (BeforeAndAfter & { day: DayNumber })[]): string[] {
  const lowered = strays
    .filter(({ before, after }) => before - after > 1)
    .map((stray) => ({ ...stray, date: toDay(stray.day) }));
  if (lowered.length === 0) return [];
  return [
    `Stray rows outside the files' period lower the stored use on ${ofDays(lowered)}. ` +
      "To keep those days, undo this import and replace by period (--replace period).",
  ];
}

export function mergeNotices({ merges }: ImportRun, files: readonly FileContent[]): string[] {
  const written = files.flatMap(({ log, setTypes }) => [...log, ...setTypes].map(({ name }) => name));
  const merged = [...new Set(written)].filter((name) => mergedName(merges, name) !== name);
  const phrases = merged.map((name) => `"${name}" as "${mergedName(merges, name)}"`);
  return merged.length === 0 ? [] : [`Following earlier merges, this import reads ${listed(phrases)}.`];
}

/** `changed` are the set types whose stored use is replaced by other figures. */
export function mergedUseNotices(
  run: ImportRun,
  files: readonly FileContent[],
  changed: ReadonlySet<string>,
): string[] {
  const written = new Set(files.flatMap(({ log }) => log.map(({ name }) => nameKey(name))));
  return [...Map.groupBy(readMerges(run.sql), ({ into }) => into)].flatMap(([into, merges]) => {
    const names = [into, ...merges.map(({ from }) => from)];
    const lacking = names.filter((name) => !written.has(nameKey(name)));
    if (!changed.has(into) || lacking.length === 0 || lacking.length === names.length) return [];
    return (
      `"${into}" is merged from ${listed(names.map(quoted))}, and this import does not name ${listed(lacking.map(quoted))}. ` +
      `It replaces their sum, so any use of ${listed(lacking.map(quoted))} on its days is lost.`
    );
  });
}

export function countNotices(changedCounts: ImportEffect["changedCounts"], { countsFrom }: ImportOptions): string[] {
  if (changedCounts.length === 0) return [];
  const meaning =
    countsFrom === undefined ? "as corrections that hold for the whole log" : `as changes from ${countsFrom}`;
  const phrases = changedCounts.map((count) => `"${count.name}" from ${fromTo(count)}`);
  return [`Owned counts change, ${meaning}: ${listed(phrases)}.`];
}

/** What goes beside the counts: the times of the replaced use, or all the use of a site. */
export function detailNotices(
  before: Detail | undefined,
  after: Detail | undefined,
  files: readonly Incoming[],
): string[] {
  if (!before) return [];
  if (!files.some(({ isKept }) => isKept)) {
    const losesRows = (after?.uses.day.length ?? 0) < before.uses.day.length;
    return losesRows ? ["This import keeps daily counts only, and replaces use that had times and cases."] : [];
  }
  const daysBySite = (uses: UseRecords) =>
    new Map(
      rowsBy(uses, "site").map((rows, site) => [uses.names.site[site], new Set(rows.map((row) => uses.day[row])).size]),
    );
  const now = daysBySite(after?.uses ?? noRecords);
  const named = new Set(files.flatMap(({ records }) => records.names.site.map(nameKey)));
  const gone = [...daysBySite(before.uses)]
    .filter(([site, days]) => !named.has(nameKey(site)) && (now.get(site) ?? 0) < days)
    .map(([site]) => quoted(site));
  return gone.length === 0
    ? []
    : [`This import replaces the use of ${listed(gone)}. To keep several sites, import their files together.`];
}

/** A list says nothing of the days around it, so a cancellation there goes unseen. Days already logged do not matter. */
export function outsideBookingNotices(booked: UseLog, { first, last }: Stretch, logged: UseLog): string[] {
  const lastLogged = logged.reduce((latest, { days }) => Math.max(latest, days.at(-1) ?? latest), -Infinity);
  const notice = (edge: string, others: string, isLeft: (day: DayNumber) => boolean) => {
    const uses = sumOf(booked, ({ days, counts }) => sumOf(days, (day, at) => (isLeft(day) ? counts[at] : 0)));
    const advice = "If those are cancelled, clear the bookings and import it again.";
    return uses === 0
      ? []
      : [`The list ${edge}, so it leaves ${counted(uses, "booked use")} on ${others} days. ${advice}`];
  };
  return [
    ...notice(`starts on ${toDay(first)}`, "earlier", (day) => day < first && day > lastLogged),
    ...notice(`ends on ${toDay(last)}`, "later", (day) => day > last),
  ];
}
