import fc from "fast-check";
import { expect, test } from "vitest";
import { saveCard } from "../../src-main/store/cards.ts";
import { migrate } from "../../src-main/store/database/format.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { undoImport } from "../../src-main/store/imports/undo.ts";
import { mergeSetTypes } from "../../src-main/store/set-types/merging.ts";
import { migrations } from "../../src-main/store/migrations/index.ts";
import { saveSetTypes } from "../../src-main/store/set-types/edits.ts";
import { Sql } from "../../src-main/store/sql.ts";
import { Store } from "../../src-main/store/store.ts";
import { saveUse } from "../../src-main/store/use/edits.ts";
import { toDay } from "../../src-shared/days.ts";
import { fileOf, firstDay } from "./contents.js";

// The model has no undo. It plays every step that is still in force from the start, on plain maps.

const names = ["A", "B", "C", "D"];
const set = fc.constantFrom(...names);
const day = fc.integer({ min: firstDay, max: firstDay + 3 });
const count = fc.integer({ min: 0, max: 5 });
const step = (type, shape) => fc.record({ type: fc.constant(type), ...shape });
const rows = fc.uniqueArray(fc.record({ set, day, count }), { minLength: 1, selector: (row) => row.set + row.day });
const details = fc.uniqueArray(fc.record({ set, owned: fc.option(count), price: fc.option(count) }), {
  minLength: 1,
  selector: (row) => row.set,
});
const procedure = fc.constantFrom("P", "Q");

const steps = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: step("log", { rows, add: fc.boolean() }) },
    { weight: 2, arbitrary: step("sets", { details }) },
    { weight: 1, arbitrary: step("cards", { procedure, set, count }) },
    { weight: 1, arbitrary: step("enterUse", { set, day, count: fc.option(count) }) },
    { weight: 1, arbitrary: step("enterOwned", { set, count }) },
    { weight: 1, arbitrary: step("enterCard", { procedure, set, count }) },
    { weight: 2, arbitrary: step("merge", { set, into: set }) },
    { weight: 4, arbitrary: step("undo", { pick: fc.nat() }) },
  ),
  { minLength: 5, maxLength: 25, size: "max" },
);

function replay(played) {
  const [use, owned, price, cards] = [names.map((name) => [name, new Map()]), [], [], []].map(Object.fromEntries);
  const sum = (a, b) => (a === undefined && b === undefined ? undefined : (a ?? 0) + (b ?? 0));
  for (const it of played) {
    if (it.type === "log") {
      if (!it.add) for (const { set } of it.rows) for (const { day } of it.rows) use[set].delete(day);
      for (const { set, day, count } of it.rows) use[set].set(day, sum(use[set].get(day), count));
    } else if (it.type === "sets") {
      for (const row of it.details)
        [owned[row.set], price[row.set]] = [row.owned ?? owned[row.set], row.price ?? price[row.set]];
    } else if (it.type === "enterUse") {
      if (it.count === null) use[it.set].delete(it.day);
      else use[it.set].set(it.day, it.count);
    } else if (it.type === "enterOwned") owned[it.set] = it.count;
    else if (it.type === "merge") {
      for (const [day, count] of use[it.set]) use[it.into].set(day, sum(use[it.into].get(day), count));
      owned[it.into] = sum(owned[it.into], owned[it.set]);
      price[it.into] ??= price[it.set];
      for (const card of Object.values(cards)) if (card.set === it.set) card.set = it.into;
      [use[it.set], owned[it.set], price[it.set]] = [new Map()];
    } else cards[it.procedure] = { procedure: it.procedure, set: it.set, quantity: it.count };
  }
  return { use, owned, price, cards };
}

function linesOf({ use, owned, price, cards }) {
  const lines = names.flatMap((name) => [
    ...Array.from(use[name] ?? [], ([day, count]) => `${name} on ${day}: ${count}`),
    `${name} owned ${owned[name] ?? null}, price ${price[name] ?? null}`,
  ]);
  return [...lines, ...Object.values(cards).map((card) => JSON.stringify(card))].sort();
}

function stateOf(store) {
  const { log, setTypes } = store.hospital();
  const byName = (items, value) => Object.fromEntries(items.map((item) => [item.name, value(item)]));
  return {
    use: byName(log, ({ days, counts }) => Array.from(days, (day, at) => [day, counts[at]])),
    owned: byName(setTypes, ({ owned }) => owned),
    price: byName(setTypes, ({ price }) => price),
    cards: store.cards(),
  };
}

function fileFor(it) {
  if (it.type === "sets")
    return fileOf("sets", { setTypes: it.details.map(({ set, ...row }) => ({ name: set, ...row })) });
  if (it.type === "cards")
    return fileOf("cards", { cards: [{ procedure: it.procedure, set: it.set, quantity: it.count }] });
  const inOrder = it.rows.toSorted((a, b) => a.day - b.day);
  const log = Array.from(
    Map.groupBy(inOrder, (row) => row.set),
    ([name, own]) => ({
      name,
      days: Int32Array.from(own, (row) => row.day),
      counts: Int32Array.from(own, (row) => row.count),
    }),
  );
  return fileOf("log", { log });
}

/** Does a step to the store. Returns it as the model should play it, or null if it does nothing. */
function perform(store, it, played) {
  const isGone = (name) => played.some((earlier) => earlier.type === "merge" && earlier.set === name);
  const exists = (name) => store.hospital().setTypes.some((setType) => setType.name === name);
  if (isGone(it.set) || isGone(it.into)) return null;
  const now = replay(played);
  if (it.type === "merge") {
    if (it.set === it.into || !exists(it.set)) return null;
    store.change((sql) => mergeSetTypes(sql, [it.set], it.into));
  } else if (it.type === "enterUse") {
    store.change((sql) => saveUse(sql, [{ date: toDay(it.day), set: it.set, quantity: it.count }]));
    if ((now.use[it.set].get(it.day) ?? null) === it.count) return null;
  } else if (it.type === "enterOwned") {
    store.change((sql) => saveSetTypes(sql, [{ name: it.set, owned: it.count }]));
    if (now.owned[it.set] === it.count) return null;
  } else if (it.type === "enterCard") {
    store.change((sql) => saveCard(sql, { procedure: it.procedure }, [{ set: it.set, quantity: it.count }]));
  } else {
    const remaining = (list) => list?.filter((row) => !isGone(row.set));
    const file = { ...it, rows: remaining(it.rows), details: remaining(it.details) };
    return { ...file, id: store.transact((sql) => storeImport(sql, [fileFor(file)], { add: it.add })).id };
  }
  return it;
}

test("imports undone in any order, among edits and merges, leave what the other steps would have made", () => {
  const property = fc.property(steps, (all) => {
    const store = new Store(new Sql(":memory:", { create: true }), migrations);
    migrate(store.sql, migrations);
    let played = [];
    const undo = (pick) => {
      const imports = played.filter(({ id }) => id !== undefined);
      const undone = imports[pick % imports.length];
      if (undone) store.change((sql) => undoImport(sql, undone.id));
      played = played.filter((it) => it !== undone);
      expect(linesOf(stateOf(store))).toEqual(linesOf(replay(played)));
      return undone;
    };
    for (const it of all) {
      if (it.type === "undo") undo(it.pick);
      else played.push(...[perform(store, it, played)].filter(Boolean));
    }
    while (undo(all.length));
    if (!all.some(({ type }) => type.startsWith("enter"))) expect(store.hospital().setTypes).toEqual([]);
    store.close();
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 50) });
});
