import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, isBlank, textOf, type Cell } from "../cells/cell.ts";
import type { ColumnPicker } from "../table/column-picker.ts";
import { isCount } from "../table/header-row.ts";
import { shareOf, type Column, type Table } from "../table/table.ts";
import { isFamiliar, isStepHeading, rankOf } from "../table/vocabulary.ts";
import { areKindsOfItem, isCalledOff, isVoidMark, statusReader, yesOrNo, type StatusKind } from "../values/statuses.ts";
import { exactly } from "../values/words.ts";
import { showsSteps } from "./scan-steps.ts";
import { scansIn } from "./scans.ts";

// Which columns can say that a row is no use.

const mayHoldSteps = ({ words }: Column) =>
  rankOf("status", words) > 0 || /location|area|station|zone|place|department|\bort\b|standort|lieu/.test(words);

const tookPlace =
  exactly(`(was )?(used|opened|performed|completed), verwendet, benutzt, durchgefuhrt, (utilis|realis)ee?,
  (usad|utilizad|realizad|utilizzat|eseguit)[oa], gebruikt, uitgevoerd`);

/** Beside a day's uses, "Cancelled" may count cases. With only 1 and 2, it is a yes and a no. */
function countsCancellations({ words, values }: Column): boolean {
  if (!isCalledOff(words) || /reason|code|grund|motif|motivo/.test(words)) return false;
  const has = (pattern: RegExp) => values.some((cell) => pattern.test(textOf(cell)));
  return has(/^[3-9]$/) || (has(/^2$/) && has(/^0$/));
}

/** "Item type", with "Instrument" and "Supply" under it. */
export const tellsSupplies = ({ words, values }: Column): boolean =>
  /\b(type|typ|category|class|kind|art|group)\b/.test(words) && areKindsOfItem([...new Set(values)]);

export function statusKindOf(column: Column): StatusKind | null {
  const { words, values } = column;
  const isYesOrNo = () => shareOf(column, (cell) => !isCount(cell) && yesOrNo(cell) !== null) > 0.8;
  if (tookPlace.test(words)) return isYesOrNo() ? "used" : null;
  // Cerner keeps a deleted row, with 0 here. A plain "Active" may be about the set or the surgeon.
  if (/^active[_ ]ind$/i.test(column.heading)) return "used";
  const rank = rankOf("status", words);
  if (countsCancellations(column)) return null;
  if (/void|cancel|delet|storn|annul/.test(words)) {
    if (/reason|grund|motif|motivo/.test(words)) return "reason";
    if (rank === 9 || /date|datum|dt( ?tm)?$| (on|at)$/.test(words)) return "cancelled";
  }
  if (isCalledOff(words) && shareOf(column, (cell) => yesOrNo(cell) !== null) > 0.8 && !/used|opened/.test(words))
    return "cancelled";
  if (rank > 0) return "words";
  if (tellsSupplies(column)) return "item";
  return values.some(isVoidMark) ? "mark" : null;
}

/** Of an event and a place, the event tells the step. Every scan has one, unlike a remark under "Action". */
function findRound(columns: Column[], table: Table, task: Task) {
  const rowsProfiled = Math.max(...table.columns.map(({ values }) => values.length));
  const full = columns.filter(
    ({ words, values }) => values.length > 0.8 * rowsProfiled && !/current|last|home|storage/.test(words),
  );
  const events = full.filter(({ words }) => isStepHeading(words));
  const places = full.filter((column) => mayHoldSteps(column) && !events.includes(column));
  const others = full.filter((column) => !isFamiliar(column.words) && showsSteps(column));
  for (const column of new Set([...events, ...places, ...others])) {
    const scans = scansIn(column, table, places.includes(column), task);
    if (scans) return { column, scans };
  }
  return undefined;
}

const holdsCodes = (column: Column) =>
  new Set(column.values.map(textOf)).size > 1 && shareOf(column, (cell) => /^(\p{L}|\d+)$/u.test(textOf(cell))) > 0.9;

export interface Status {
  column: Column;
  /** The reason to leave a row out, or null for a row that counts. */
  read: (cell: Cell) => string | null;
}

/** Any of them can call a row off. The screen offers the first for correction. */
export function pickStatuses(picker: ColumnPicker, notices: string[], task: Task): Status[] {
  const named = picker.named("status");
  const candidates = named ? [named, ...picker.free].sort((a, b) => a.index - b.index) : picker.free;
  const round = findRound(candidates, picker.table, task);
  // Where the days run across, a 1 under "Cancelled" is not about the whole row.
  const isStatus = (kind: StatusKind | null) => (picker.table.daysAcross ? kind === "words" : kind !== null);
  const found = candidates.filter((column) => column === round?.column || isStatus(statusKindOf(column)));
  const first = picker.pick("status", "Status", () => found.at(0));
  const columns = first === null ? [] : found.includes(first) ? found : [first];
  return columns.map((column) => {
    const calledOff = statusReader(statusKindOf(column) ?? "words", () => {
      notices.push(`Rows whose "${column.heading}" is scheduled or planned counted like any other.`);
    });
    const scans = column === round?.column ? round.scans : null;
    if (scans?.notice) notices.push(scans.notice);
    if (rankOf("status", column.words) === 10 && holdsCodes(column)) {
      notices.push(`"${column.heading}" holds codes whose meaning is not known, so no row was left out as cancelled.`);
    }
    if (
      statusKindOf(column) === "used" &&
      picker.table.body.some((cells) => isBlank(cells[column.index]) && filledColumns(cells).length > 1)
    ) {
      notices.push(`Rows with nothing under "${column.heading}" counted as uses.`);
    }
    return { column, read: scans ? (cell) => calledOff(cell) ?? scans.read(cell) : calledOff };
  });
}
