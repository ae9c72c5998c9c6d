import { nameKey } from "../../../src-shared/names.ts";
import { sum } from "../../../src-shared/sums.ts";
import { readRemovedCards, restoreCard, saveCard } from "../../store/cards.ts";
import { chooseKeepCases } from "../../store/settings.ts";
import { clearBookings, dropCases } from "../../store/use/drop.ts";
import { missingCards } from "../../store/use/case-figures.ts";
import { dismissMerge, forgetMerge, readDismissed, readMerges } from "../../store/set-types/old-names.ts";
import { mergeSetTypes, readMergeRecords, undoMerge } from "../../store/set-types/merging.ts";
import { readScenarios, removeScenario, saveScenario } from "../../store/scenarios.ts";
import { removeSetTypes, renameSetType, saveSetTypes } from "../../store/set-types/edits.ts";
import { saveUse } from "../../store/use/edits.ts";
import type { Handlers } from "../handler.ts";
import { latestRows } from "../use-rows.ts";

export const dataHandlers: Handlers<"setTypes" | "merges" | "use" | "cards" | "cases" | "bookings" | "scenarios"> = {
  "setTypes.list": (_, { store }) => [...store.hospital().setTypes],
  "setTypes.save": ({ changes, countsFrom }, { store }) =>
    store.change((sql) => saveSetTypes(sql, changes, countsFrom)),
  "setTypes.countChanges": (_, { store }) => [...(store.hospital().countChanges ?? [])],
  "setTypes.partialCounts": (_, { store }) => [...(store.hospital().partialCounts ?? [])],
  "setTypes.rename": ({ name, to }, { store }) => store.change((sql) => renameSetType(sql, name, to)),
  "setTypes.remove": ({ names }, { store }) => store.change((sql) => removeSetTypes(sql, names)),

  "merges.suggest": async (_, context) => {
    const { suggestMerges } = await import("../../importing/index.ts");
    const isDismissed = context.store.read(readDismissed);
    const { setTypes, log } = context.store.hospital();
    const uses = new Map(log.map(({ name, counts }) => [name, sum(counts)]));
    const names = setTypes.map(({ name }) => name).sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
    return suggestMerges(names).filter((suggestion) => !isDismissed(suggestion.names));
  },
  "merges.apply": ({ names, into, ...choices }, { store }) =>
    store.change((sql) => mergeSetTypes(sql, names, into, choices)),
  "merges.history": (_, { store }) => store.read(readMergeRecords),
  "merges.undo": ({ id }, { store }) => store.change((sql) => undoMerge(sql, id)),
  "merges.dismiss": ({ names }, { store }) => store.change((sql) => dismissMerge(sql, names)),
  "merges.list": (_, { store }) => store.read(readMerges),
  "merges.forget": ({ from }, { store }) => store.change((sql) => forgetMerge(sql, from)),

  "use.list": ({ set, ...range }, { store }) => {
    const { log } = store.hospital();
    const key = set === undefined ? null : nameKey(set);
    return latestRows(key === null ? log : log.filter(({ name }) => nameKey(name) === key), range);
  },
  "use.save": ({ rows }, { store }) => store.change((sql) => saveUse(sql, rows)),

  "cards.list": (_, { store }) => store.cards(),
  "cards.save": ({ lines, ...name }, { store }) => store.change((sql) => saveCard(sql, name, lines)),
  "cards.removed": (_, { store }) => store.read(readRemovedCards),
  "cards.restore": (name, { store }) => store.change((sql) => restoreCard(sql, name)),
  "cards.missing": (_, { store }) => missingCards(store.hospital().detail, store.booked().detail, store.cards()),

  "cases.choose": ({ keep }, { store }) => store.change((sql) => chooseKeepCases(sql, keep)),
  "cases.drop": (_, { store }) => store.erase(dropCases),

  // Coming days read best nearest first. The sort is stable, so each day keeps its order of names.
  "bookings.list": (_, { store }) =>
    latestRows(store.bookings(), { limit: Infinity }).rows.sort(
      (a, b) => Number(a.date > b.date) - Number(a.date < b.date),
    ),
  "bookings.clear": (_, { store }) => store.change(clearBookings),

  "scenarios.list": (_, { store }) => store.read(readScenarios),
  "scenarios.save": ({ scenario }, { store }) => store.change((sql) => saveScenario(sql, scenario)),
  "scenarios.remove": ({ name }, { store }) => store.change((sql) => removeScenario(sql, name)),
};
