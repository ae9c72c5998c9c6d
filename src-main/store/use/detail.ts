import type { DayNumber } from "../../../src-shared/days.ts";
import { filterRecords, joinRecords, NONE, noRecords } from "../../../src-shared/model/use-records.ts";
import type { Detail, SetCycles, UseRecords } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import type { Sql } from "../sql.ts";
import { readKeptChanges, afterCards, type Catalogue, type KeptChange, type KeptDay, type CardedDays } from "./kept.ts";
import type { BookName } from "./ledger.ts";
import type { Cycle } from "./record-days.ts";

/** What the changes after some point did to one day. */
interface Later {
  isCleared: boolean;
  replacing: readonly KeptChange[];
  superseding: readonly KeptDay[];
}

const untouched: Later = { isCleared: false, replacing: [], superseding: [] };

/** The kept days that may still show, newest first, each with what came after it. */
function standingDays(changes: readonly KeptChange[]): Map<KeptDay, Later> {
  const standing = new Map<KeptDay, Later>();
  const laterOn = new Map<DayNumber, Later>();
  for (const change of changes.toReversed()) {
    for (const kept of change.days) {
      const later = laterOn.get(kept.day) ?? untouched;
      if (later.isCleared || later.superseding.some(({ id }) => id === kept.id)) continue;
      standing.set(kept, later);
      if (change.supersedes) laterOn.set(kept.day, { ...later, superseding: [...later.superseding, kept] });
    }
    for (const day of change.replacedDays) {
      const later = laterOn.get(day) ?? untouched;
      if (!later.isCleared)
        laterOn.set(day, { ...later, isCleared: change.everySet, replacing: [...later.replacing, change] });
    }
  }
  return standing;
}

/** Gives the set types today's names. Those that are merged come to share one. */
function withNames(uses: UseRecords, setIds: readonly number[], names: Catalogue["names"]): UseRecords {
  const placeOfName = new Map<string, number>();
  const placeOf = (name: string) => placeOfName.get(name) ?? placeOfName.set(name, placeOfName.size).size - 1;
  const places: number[] = [];
  const set = uses.set.map((old) => (places[old] ??= placeOf(names.get(setIds[old]) ?? "")));
  return { ...uses, set, names: { ...uses.names, set: [...placeOfName.keys()] } };
}

function cyclesByName(cycles: readonly Cycle[], names: Catalogue["names"]): SetCycles[] {
  return Array.from(
    Map.groupBy(cycles, ({ setId }) => names.get(setId) ?? ""),
    ([name, own]) => ({
      name,
      days: Int32Array.from(own, ({ day }) => day),
      minutes: Int32Array.from(own, ({ minutes }) => minutes),
    }),
  ).sort((a, b) => compareNames(a.name, b.name));
}

/** A case may have rows both with and without a card, so the two are joined together and keep its one key. */
function joinParts(parts: readonly Omit<Detail, "cycles">[]): Omit<Detail, "cycles"> {
  if (parts.length <= 1) return parts.at(0) ?? { uses: noRecords, withoutCard: noRecords };
  const all = joinRecords(
    parts.map(({ uses, withoutCard }) => {
      const both = joinRecords([uses, withoutCard]);
      both.case.set(withoutCard.case, uses.case.length);
      return both;
    }),
  );
  return {
    uses: filterRecords(all, (row) => all.set[row] !== NONE),
    withoutCard: filterRecords(all, (row) => all.set[row] === NONE),
  };
}

/**
 * The kept records that no later change has replaced, after today's cards and merges. Undefined when there are none.
 */
export function readDetail(sql: Sql, book: BookName, catalogue: Catalogue): Detail | undefined {
  const { names } = catalogue;
  const standing = standingDays(readKeptChanges(sql, book));
  const batches = afterCards(sql, [...standing.keys()], catalogue);
  const batchOf = new Map(batches.flatMap((batch) => Array.from(batch.days.values(), (kept) => [kept, batch])));

  const shown = (batch: CardedDays) => {
    const laterOn = new Map(Array.from(batch.days, ([day, kept]) => [day, standing.get(kept) ?? untouched]));
    const isPresent = batch.setIds.map((id) => names.has(id));
    const isReplaced = (later: Later, setId: number) => later.replacing.some((change) => change.replacesSet(setId));
    const keep = (records: UseRecords) =>
      filterRecords(records, (row) => {
        const set = records.set[row];
        if (set !== NONE && !isPresent[set]) return false;
        const later = laterOn.get(records.day[row]) ?? untouched;
        if (later === untouched) return true;
        if (set !== NONE && isReplaced(later, batch.setIds[set])) return false;
        // A bare number of cases cannot be matched with anything, so any later file for its day replaces it.
        if (set === NONE && records.procedure[row] === NONE) return false;
        const procedure = batch.procedureKeys[records.procedure[row]];
        return !later.superseding.some((kept) => batchOf.get(kept)?.casesOn.get(kept.day)?.has(procedure));
      });
    const cycles = batch.cycles.filter(({ day, setId }) => {
      const later = laterOn.get(day) ?? untouched;
      return names.has(setId) && !isReplaced(later, setId);
    });
    const withoutCard = keep(batch.withoutCard);
    return {
      uses: withNames(keep(batch.uses), batch.setIds, names),
      withoutCard: { ...withoutCard, names: { ...withoutCard.names, set: [] } },
      cycles,
    };
  };

  const parts = batches.map(shown);
  const cycles = cyclesByName(
    parts.flatMap((part) => part.cycles),
    names,
  );
  const { uses, withoutCard } = joinParts(parts);
  return uses.day.length + withoutCard.day.length === 0 && cycles.length === 0
    ? undefined
    : { uses, withoutCard, cycles };
}
