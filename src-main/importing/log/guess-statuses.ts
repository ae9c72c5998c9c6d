import type { Cell } from "../cells/cell.ts";
import type { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column } from "../table/table.ts";
import { isStepHeading, rankOf } from "../table/vocabulary.ts";
import { isCalledOff, isVoidMark, statusReader, yesOrNo, type StatusKind } from "../values/statuses.ts";
import { exactly } from "../values/words.ts";
import { scansIn } from "./scans.ts";

// Which columns can say that a row is no use.

const mayHoldSteps = ({ words }: Column) =>
  (rankOf("status", words) > 0 || /location|area|station|zone|place|department|\bort\b|standort|lieu/.test(words)) &&
  !/current|last|home|storage/.test(words);

const tookPlace =
  exactly(`(was )?(used|opened|performed|completed), verwendet, benutzt, durchgefuhrt, (utilis|realis)ee?,
  (usad|utilizad|realizad|utilizzat|eseguit)[oa], gebruikt, uitgevoerd`);

export function statusKindOf(column: Column): StatusKind | null {
  const { words, values } = column;
  const isYesOrNo = () => shareOf(column, (cell) => !isCount(cell) && yesOrNo(cell) !== null) > 0.8;
  if (tookPlace.test(words)) return isYesOrNo() ? "used" : null;
  // Cerner keeps a deleted row, with 0 here. A plain "Active" may be about the set or the surgeon.
  if (/^active[_ ]ind$/i.test(column.heading)) return "used";
  const rank = rankOf("status", words);
  if (/void|cancel|delet|storn|annul/.test(words)) {
    if (/reason|grund|motif|motivo/.test(words)) return "reason";
    if (rank === 9 || /date|datum|dt( ?tm)?$| (on|at)$/.test(words)) return "cancelled";
  }
  if (isCalledOff(words) && shareOf(column, (cell) => yesOrNo(cell) !== null) > 0.8 && !/used|opened/.test(words))
    return "cancelled";
  if (rank > 0) return "words";
  return values.some(isVoidMark) ? "mark" : null;
}

export interface Status {
  column: Column;
  /** The reason to leave a row out, or null for a row that counts. */
  read: (cell: Cell) => string | null;
}

/** Any of them can call a row off. The screen offers the first for correction. */
export function pickStatuses(picker: ColumnPicker, notices: string[]): Status[] {
  const named = picker.named("status");
  const candidates = named ? [named, ...picker.free].sort((a, b) => a.index - b.index) : picker.free;
  const rowsProfiled = Math.max(...picker.table.columns.map(({ values }) => values.length));
  // Of an event and a place, the event tells the step. Every scan has one, unlike a remark under "Action".
  const round = [...candidates.filter(({ words }) => isStepHeading(words)), ...candidates.filter(mayHoldSteps)]
    .filter(({ values }) => values.length > 0.8 * rowsProfiled)
    .map((column) => ({ column, scans: scansIn(column) }))
    .find(({ scans }) => scans);
  const found = candidates.filter((column) => column === round?.column || statusKindOf(column) !== null);
  const first = picker.pick("status", "Status", () => found.at(0));
  const columns = first === null ? [] : found.includes(first) ? found : [first];
  return columns.map((column) => {
    const calledOff = statusReader(statusKindOf(column) ?? "words");
    const scans = column === round?.column ? round.scans : null;
    if (scans?.notice) notices.push(scans.notice);
    return { column, read: scans ? (cell) => calledOff(cell) ?? scans.read(cell) : calledOff };
  });
}
