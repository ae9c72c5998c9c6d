import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import { OTHER_VALUES, type StatusAction, type StatusTable } from "../../../src-shared/model/recipe.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { shareOf, textsOf, type Column, type Table } from "../profile/table.ts";
import { isCount } from "../values/numbers.ts";
import { A_DATE, statusIn } from "../values/statuses.ts";
import { headingWords, isFamiliar, isHeaded, isStatistic, rankOf } from "../vocabulary/headings.ts";
import {
  areKindsOfItem,
  deniesCancelling,
  isCalledOff,
  isNoSet,
  isVoidMark,
  meaningOf,
  onShelf,
  stepOf,
  yesOrNo,
} from "../vocabulary/statuses.ts";
import { plainWords } from "../vocabulary/words.ts";
import { ColumnPicker } from "./column-picker.ts";
import { scansIn, type Scans } from "./scans.ts";

// The one rule for statuses: each column that can say that a row is no use gets a table from its values to what becomes
// of their rows. A value whose meaning is not known counts, and is marked as assumed.

/** What becomes of a value's rows, or undefined where that is not known. */
type Judge = (value: string) => StatusAction | undefined;

const leaveOutIf = (isNoUse: boolean): StatusAction => (isNoUse ? "leave-out" : "count");

const byMeaning: Judge = (value) => {
  if (meaningOf(value) === "reversal") return "subtract";
  if (isCalledOff(value)) return "leave-out";
  const isUse =
    /^(done|planned|finished|usual)$/.test(meaningOf(value) ?? "") || (stepOf(value) && meaningOf(value) !== "repair");
  return isUse || value === "" ? "count" : undefined;
};

const judges = {
  words: byMeaning,
  /** Under "Type", a repair is what the row is about. Under "Status", it may be what became of a set after its use. */
  type: (value) => (meaningOf(value) === "repair" ? "leave-out" : byMeaning(value)),
  cancelled: (value) => {
    const says = yesOrNo(value) ?? (value === A_DATE || /^[CV]$/i.test(value) ? true : null);
    return says === null ? byMeaning(value) : leaveOutIf(says);
  },
  used: (value) =>
    value === "" ? undefined : yesOrNo(value) === null ? byMeaning(value) : leaveOutIf(!yesOrNo(value)),
  reason: (value) => leaveOutIf(yesOrNo(value) !== false && !deniesCancelling(value)),
  /** A column about something else, in which some rows are marked as void. */
  mark: (value) => leaveOutIf(isVoidMark(value)),
  item: (value) => leaveOutIf(isNoSet(value)),
  measure: (value) => leaveOutIf(isStatistic(headingWords(value)) || isHeaded("bystander", headingWords(value))),
  copies: (value) =>
    meaningOf(value) === "gone" ? "leave-out" : meaningOf(value) === "repair" ? "count" : byMeaning(value),
} satisfies Record<string, Judge>;

type StatusKind = keyof typeof judges;

/** Beside a day's uses, "Cancelled" may count cases. With only 1 and 2, it is a yes and a no. */
function countsCancellations(column: Column): boolean {
  if (!isCalledOff(column.words) || isHeaded("reason", column.words) || column.words.includes("code")) return false;
  const has = (pattern: RegExp) => textsOf(column).some((text) => pattern.test(text));
  return has(/^[3-9]$/) || (has(/^2$/) && has(/^0$/));
}

/** "Item type", with "Instrument" and "Supply" under it. */
export const tellsSupplies = (column: Column): boolean =>
  isHeaded("kindOfItem", column.words) && areKindsOfItem(textsOf(column));

export function statusKindOf(column: Column): StatusKind | null {
  const { words } = column;
  const isYesOrNo = (test: (cell: Cell) => boolean) =>
    shareOf(column, (cell) => test(cell) && yesOrNo(cell) !== null) > 0.8;
  if (isHeaded("tookPlace", words)) return isYesOrNo((cell) => !isCount(cell)) ? "used" : null;
  // Cerner keeps a deleted row, with 0 here. A plain "Active" may be about the set or the surgeon.
  if (/^active[_ ]ind$/i.test(column.heading)) return "used";
  if (countsCancellations(column)) return null;
  const rank = rankOf("status", words);
  if (isHeaded("cancelling", words)) {
    if (isHeaded("reason", words)) return "reason";
    if (rank === 9 || /date|datum|dt( ?tm)?$| (on|at)$/.test(words)) return "cancelled";
  }
  if (isCalledOff(words) && !/used|opened/.test(words) && isYesOrNo(() => true)) return "cancelled";
  if (rank > 0) return "words";
  if (tellsSupplies(column)) return "item";
  const texts = textsOf(column);
  if (
    isHeaded("maybeStatus", words) &&
    texts.length <= 12 &&
    texts.some((text) => (judges.type(text) ?? "count") !== "count")
  )
    return "type";
  return texts.some(isVoidMark) ? "mark" : null;
}

/** A column's values as they go by in a recipe, each in its commonest spelling, with their rows. */
function valuesOf({ counts }: Column): Map<string, number> {
  const spellings = Array.from(counts, ([value, times]) => ({ value: statusIn(value), times })).sort(
    (a, b) => b.times - a.times,
  );
  const same = Map.groupBy(spellings, ({ value }) => nameKey(value)).values();
  return new Map(Array.from(same, (some) => [some[0].value, sumOf(some, ({ times }) => times)]));
}

/** Of an event and a place, the event tells the step. Every scan has one, unlike a remark under "Action". */
function findRound(columns: Column[], table: Table) {
  const rows = Math.max(...table.columns.map(({ filled }) => filled));
  const full = columns.filter(({ words, filled }) => filled > 0.8 * rows && !isHeaded("present", words));
  const events = full.filter(({ words }) => isHeaded("step", words));
  const places = full.filter(
    (column) => (rankOf("status", column.words) > 0 || isHeaded("station", column.words)) && !events.includes(column),
  );
  const others = full.filter(
    (column) => !isFamiliar(column.words) && shareOf(column, (cell) => stepOf(textOf(cell)) !== null) >= 0.3,
  );
  for (const column of new Set([...events, ...places, ...others])) {
    const scans = scansIn(column, valuesOf(column), places.includes(column));
    if (scans) return { column, scans };
  }
  return undefined;
}

/** The table of one column. `given` is the user's word on its values. */
export function statusTable(
  column: Column,
  kind: StatusKind,
  given: ReadOptions["statuses"],
  scans?: Scans,
): StatusTable {
  const all = [...valuesOf(column).keys()];
  const judge: Judge = (value) => {
    const own = judges[kind](value);
    return scans && (own ?? "count") === "count" && !scans.counts(value) ? "leave-out" : own;
  };
  // The free text of a remark or a reason stays out of the recipe.
  const rest = kind === "reason" ? "leave-out" : "count";
  const isFreeText = kind === "reason" || kind === "mark";
  const listed = ["", ...all].filter((value) => !isFreeText || judge(value) !== rest);
  // Under a heading that need not be a status, only a column that holds some statuses has unknown ones.
  const isStatus =
    rankOf("status", column.words) >= 9 ||
    (!isHeaded("station", column.words) && all.some((value) => byMeaning(value)));
  const isMixed = all.some((value) => meaningOf(value) === "finished");
  const chosen =
    Object.entries(given ?? {}).find(([heading]) => nameKey(heading) === nameKey(column.heading))?.[1] ?? {};
  const decided = new Set(Object.keys(chosen).map(nameKey));
  const open = listed.filter((value) => !decided.has(nameKey(value)));
  // A row that is marked as reversed is left out already, so its reversal has nothing to take back.
  const isSettled = (value: string) => judge(value) === "subtract" && all.some((other) => /reversed/i.test(other));
  const proposed = open.map((value): [string, StatusAction] => [
    value,
    isSettled(value) ? "leave-out" : (judge(value) ?? "count"),
  ]);
  const whereabouts = all.flatMap((value): [string, "back" | "shelf" | "repair"][] => {
    if (kind === "copies") return meaningOf(value) === "repair" ? [[value, "repair"]] : [];
    const back = all.some((other) => stepOf(other) === "decontamination") ? "decontamination" : "return";
    return !scans || isCalledOff(value)
      ? []
      : stepOf(value) === back
        ? [[value, "back"]]
        : onShelf.test(plainWords(value))
          ? [[value, "shelf"]]
          : [];
  });
  return {
    column: column.heading,
    tells: scans ? "step" : kind === "item" || kind === "measure" ? kind : "status",
    values: { ...Object.fromEntries(proposed), [OTHER_VALUES]: rest, ...chosen },
    assumed: open.filter(
      (value) =>
        isStatus &&
        ((judges[kind](value) === undefined && !(scans && stepOf(value))) ||
          (isMixed && meaningOf(value) === "planned")),
    ),
    whereabouts: whereabouts.length > 0 ? Object.fromEntries(whereabouts) : undefined,
  };
}

/** Any of them can call a row off. The screen offers the first for correction. */
export function pickStatuses(picker: ColumnPicker, given: ReadOptions["statuses"]): StatusTable[] {
  const { table } = picker;
  const named = picker.named("status");
  const candidates = named ? [named, ...picker.free].sort((a, b) => a.index - b.index) : picker.free;
  const round = findRound(candidates, table);
  const kindOf = (column: Column) => {
    if (table.days.length === 0) return statusKindOf(column);
    // Where the days run across, a 1 under "Cancelled" is not about the whole row, and a set type may have a row "Used".
    if (textsOf(column).some((text) => /^(used|uses|usage|opened)$/.test(headingWords(text)))) return "measure";
    return statusKindOf(column) === "words" ? "words" : null;
  };
  const found = candidates.filter(
    (column) => column === round?.column || kindOf(column) || Object.hasOwn(given ?? {}, column.heading),
  );
  const first = picker.pick("status", "Status", () => found.at(0));
  if (first && round?.scans.notice && found.includes(first)) picker.notices.push(round.scans.notice);
  return (first === null ? [] : found.includes(first) ? found : [first]).map((column) => {
    picker.take(column);
    const kind = kindOf(column) ?? (column === first || column === round?.column ? "words" : "mark");
    return statusTable(column, kind, given, column === round?.column ? round.scans : undefined);
  });
}
