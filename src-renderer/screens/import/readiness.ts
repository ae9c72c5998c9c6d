import { today, type Day } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { Notice, NoticeCode } from "../../../src-shared/model/notice.ts";
import type { FilePreview } from "../../../src-shared/model/reading.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { hasDates } from "./choices.ts";
import type { Entry, ImportState } from "./session.ts";

export type Standing = "reading" | "refused" | "question" | "bad-rows" | "ready";

export function standingOf({ refusal, preview }: Entry): Standing {
  if (refusal !== null) return "refused";
  if (!preview) return "reading";
  if (preview.questions.length + preview.doubts.length > 0) return "question";
  return preview.badRowCount > 0 ? "bad-rows" : "ready";
}

/** The first file that needs the user, or else the first. */
export const firstToShow = (entries: readonly Entry[], day: Day = today()): Entry | undefined =>
  entries.find((entry) => !["ready", "reading"].includes(standingOf(entry)) || looksBooked(entry, day)) ??
  entries.at(0);

/** Rows are not final while their file has a question. */
export const badRowsIn = (entries: readonly Entry[]): number =>
  sumOf(entries, (entry) => (standingOf(entry) === "bad-rows" ? (entry.preview?.badRowCount ?? 0) : 0));

/** Whether two logs share a day. They may be two exports of one site, or one each of two sites. */
export function overlapEachOther(entries: readonly Entry[]): boolean {
  const periods = entries.flatMap(({ preview }) => (preview?.kind === "log" && preview.period) || []);
  return periods.some((one, at) => periods.slice(0, at).some(({ from, to }) => from <= one.to && one.from <= to));
}

/** What the user must do before the files can be stored, or null. */
export function nextStep({ entries, effect }: ImportState, skipBadRows: boolean, day: Day = today()): string | null {
  const find = (standing: Standing) => entries.find((entry) => standingOf(entry) === standing);
  const [refused, asking] = [find("refused"), find("question")];
  const several = entries.length > 1;
  if (refused) return several ? `Remove ${refused.name} to import the rest.` : "Nothing was stored.";
  if (asking) return `Answer the question${several ? ` about ${asking.name}` : ""} to go on.`;
  if (!effect) return "Nothing was stored.";
  const maybeBooked = entries.find((entry) => looksBooked(entry, day));
  if (maybeBooked) return `Say whether ${several ? maybeBooked.name : "this file"} holds bookings or past use.`;
  const badRows = skipBadRows ? 0 : badRowsIn(entries);
  if (badRows === 0) return null;
  return badRows === 1 ? "Fix that row in the file, or skip it." : "Fix those rows in the file, or skip them.";
}

/** A file's totals, to hold against what the user knows of it. */
export function factsOf(preview: FilePreview, format: Format): { label: string; value: string }[] {
  const { busiestDay } = preview;
  const rows = { label: "Rows read", value: format.whole(preview.rowsRead) };
  const setTypes = { label: "Set types", value: format.whole(preview.setTypes) };
  if (!hasDates(preview.kind)) return [setTypes, rows];
  return [
    { label: "Dates", value: preview.period ? format.period(preview.period) : "None" },
    { label: preview.kind === "log" ? "Uses" : "Booked uses", value: format.whole(preview.uses) },
    setTypes,
    ...(busiestDay
      ? [{ label: `Busiest day, ${format.date(busiestDay.date)}`, value: format.count(busiestDay.uses, "use") }]
      : []),
    rows,
  ];
}

/** The notices that only say what was assumed for a doubt. */
const askedAbout: NoticeCode[] = ["sites-pooled", "unknown-status", "several-cards"];

/** The notices that bear on the numbers, apart from those that only say how the file was read. */
export function noticesBySeverity({ notices, findings, doubts }: FilePreview) {
  const told = (isWanted: (finding: Notice) => boolean) => notices.filter((_, at) => isWanted(findings[at]));
  return {
    weighty: told(({ severity, code }) => severity !== "reading" && !(doubts.length > 0 && askedAbout.includes(code))),
    reading: told(({ severity }) => severity === "reading"),
  };
}

/** What to know before pressing Import, once nothing holds it back. `isRisky` keeps the Enter key from doing it. */
export function lastWord({ effect, own }: ImportState, format: Format): { text: string; isRisky: boolean } {
  const falls = sumOf(effect?.changes ?? [], ({ kind, falls }) => (kind === "log" ? falls.length : 0));
  const added = own.storedSetTypes > 0 ? (effect?.newSetTypes.length ?? 0) : 0;
  const ready = added > 0 ? `Ready, with ${format.count(added, "new set type")}.` : "Ready.";
  const first = falls > 0 ? `Ready, but stored use falls sharply on ${format.count(falls, "day")}.` : ready;
  return { text: `${first} An import can be undone.`, isRisky: falls > 0 || Boolean(effect?.warnings.length) };
}

export const placeOf = (sheet: string | null, row: number): string =>
  sheet === null ? `Row ${row}` : `${sheet}, row ${row}`;

/**
 * A usage log cannot reach into the future, and a schedule that is taken for one would be stored as use.
 * So such a file waits until the user has said what it holds.
 */
export const looksBooked = ({ preview, options }: Pick<Entry, "preview" | "options">, day: Day = today()): boolean =>
  options.kind === undefined && preview?.kind === "log" && preview.period !== null && preview.period.to > day;
