import fc from "fast-check";
import { expect, test } from "vitest";
import { saveCard } from "../../src-main/store/cards.ts";
import { storeInMemory } from "../../src-main/store/database/in-memory.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { undoImport } from "../../src-main/store/imports/undo.ts";
import { saveSetTypes } from "../../src-main/store/set-types/edits.ts";
import { mergeSetTypes, readMergeRecords, undoMerge } from "../../src-main/store/set-types/merging.ts";
import { changeOwned } from "../../src-main/store/set-types/owned.ts";
import { findSetType } from "../../src-main/store/set-types/rows.ts";
import { dropCases } from "../../src-main/store/use/drop.ts";
import { saveUse } from "../../src-main/store/use/edits.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { startOf } from "../../src-shared/minutes.ts";
import { dailyCountsOf } from "../../src-shared/model/use-records.ts";
import { fileOf, firstDay, logOf } from "./contents.js";

// The model has no undo, no ledger and no layers. It plays the steps that are still in force from the start, on a list
// of uses and a few plain objects. A step remembers what was settled when it was taken, such as the days that it covered.

const names = ["A", "B", "C", "D"];
const set = fc.constantFrom(...names);
const procedure = fc.constantFrom("P", "Q");
const day = fc.integer({ min: firstDay, max: firstDay + 3 });
const count = fc.integer({ min: 1, max: 4 });
const since = fc.option(day.map(toDay), { nil: undefined });
const step = (type, shape) => fc.record({ type: fc.constant(type), ...shape });
const some = (shape, selector) => fc.uniqueArray(fc.record(shape), { minLength: 1, maxLength: 5, selector });
const how = { rule: fc.constantFrom("named", "period", "add"), keep: fc.boolean() };

const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step("log", { rows: some({ set, day, count }, (row) => row.set + row.day), ...how }) },
    {
      weight: 3,
      arbitrary: step("log", { rows: some({ procedure, day, count }, (row) => row.procedure + row.day), ...how }),
    },
    { weight: 2, arbitrary: step("sets", { rows: some({ set, count }, (row) => row.set), since }) },
    { weight: 2, arbitrary: step("repeat", { pick: fc.nat() }) },
    { weight: 2, arbitrary: step("cards", { procedure, set, count }) },
    step("enterUse", { set, day, count: fc.option(count) }),
    step("enterOwned", { set, count, since }),
    step("receive", { set, count, since: day.map(toDay) }),
    step("enterCard", { procedure, set, count }),
    step("drop", {}),
    { weight: 2, arbitrary: step("merge", { set, into: set }) },
    { weight: 5, arbitrary: step("undo", { pick: fc.nat() }) },
  ),
  { minLength: 8, maxLength: 28, size: "max" },
);

function replay(played) {
  /** A use has a set type. A kept case has a procedure, and the set types for which it has been replaced. */
  let entries = [];
  const [cards, owned, changes, mergedInto] = [{}, {}, [], {}];
  const whole = (name) => (mergedInto[name] ? whole(mergedInto[name]) : name);
  const recount = (name, value, date) => {
    if (date && owned[name] !== undefined) changes.push({ name, date, change: value - owned[name] });
    owned[name] = value;
  };
  const clear = (days, sets) => {
    entries = entries
      .filter((entry) => !(days.includes(entry.day) && (sets === null || sets.includes(entry.set))))
      .map((entry) =>
        days.includes(entry.day) && entry.hidden ? { ...entry, hidden: [...entry.hidden, ...sets] } : entry,
      );
  };

  for (const it of played) {
    if (it.type === "log") {
      clear(it.recounted, null);
      if (it.rule !== "add") clear(it.days, it.rule === "period" ? null : it.sets);
      const isAgain = (entry) => it.rows.some((row) => row.procedure === entry.procedure && row.day === entry.day);
      if (it.rule === "named" && it.keep)
        entries = entries.filter(
          (entry) =>
            !(entry.procedure && (!entry.dropped || entry.dropped === it.entries[0].dropped) && isAgain(entry)),
        );
      entries.push(...it.entries);
    } else if (it.type === "enterUse") {
      clear([it.day], it.sets);
      if (it.count !== null) entries.push({ day: it.day, set: it.set, count: it.count });
    } else if (it.type === "sets") {
      for (const [name, rows] of Map.groupBy(it.rows, (row) => whole(row.set)))
        recount(
          name,
          rows.reduce((sum, row) => sum + row.count, 0),
          it.since,
        );
    } else if (it.type === "enterOwned") recount(whole(it.set), it.count, it.since);
    else if (it.type === "receive") {
      if (owned[whole(it.set)] !== undefined) recount(whole(it.set), owned[whole(it.set)] + it.count, it.since);
    } else if (it.type === "merge") {
      if (owned[it.set] !== undefined) owned[it.into] = (owned[it.into] ?? 0) + owned[it.set];
      mergedInto[it.set] = it.into;
    } else cards[it.procedure] = it;
  }

  const use = {};
  for (const entry of entries) {
    const card = entry.procedure ? (entry.dropped?.cards ?? cards)[entry.procedure] : { set: entry.set, count: 1 };
    if (!card || entry.hidden?.includes(card.set)) continue;
    const key = `${whole(card.set)} ${entry.day}`;
    use[key] = (use[key] ?? 0) + entry.count * card.count;
  }
  const shown = names.filter((name) => !mergedInto[name]);
  const countOn = (name, date) =>
    changes.reduce((sum, each) => sum - (whole(each.name) === name && each.date > date ? each.change : 0), owned[name]);
  const seen = {
    use,
    owned: Object.fromEntries(shown.map((name) => [name, owned[name] ?? null])),
    cards: Object.values(cards)
      .map((card) => `${card.procedure} ${whole(card.set)} ${card.count}`)
      .sort(),
  };
  return { seen, cards, whole, countOn };
}

const cells = (log) =>
  Object.fromEntries(
    log.flatMap(({ name, days, counts }) => Array.from(days, (day, at) => [`${name} ${day}`, counts[at]])),
  );

function check(store, played) {
  const { log, detail, setTypes, countChanges } = store.hospital();
  const { seen, countOn } = replay(played);
  expect({
    use: cells(log),
    owned: Object.fromEntries(setTypes.map(({ name, owned }) => [name, owned])),
    cards: store
      .cards()
      .map((line) => `${line.procedure} ${line.set} ${line.quantity}`)
      .sort(),
  }).toEqual(seen);
  for (const [key, uses] of Object.entries(detail ? cells(dailyCountsOf(detail.uses)) : {}))
    expect(uses).toBeLessThanOrEqual(seen.use[key]);
  for (const { name, owned } of setTypes.filter((each) => each.owned !== null)) {
    const dates = [-1, 0, 1, 2, 3].map((offset) => toDay(firstDay + offset));
    const expected = dates.map((date) => countOn(name, date));
    const later = (date) => countChanges.filter((each) => each.set === name && each.date > date);
    const counts = dates.map((date) => later(date).reduce((sum, { change }) => sum - change, owned));
    if (expected.every((each) => each >= 0)) expect(counts).toEqual(expected);
    else expect(Math.min(...counts)).toBeGreaterThanOrEqual(0);
  }
}

function importLog(store, it, { cards, whole }) {
  const rows = it.rows.map(({ count, day, ...what }) => ({ ...what, start: startOf(day) + 480, quantity: count }));
  const options = { add: it.rule === "add", replace: it.rule === "add" ? "named" : it.rule, keepCases: it.keep };
  const before = store.hospital();
  const { id, changes } = store.transact((sql) => storeImport(sql, [logOf(rows, { cards: store.cards() })], options));
  // What counts as part of a day is a judgement, which has tests of its own.
  if (changes[0].partDays.length > 0) return void store.change((sql) => undoImport(sql, id));

  const uses = it.rows.flatMap((row) => {
    const card = cards[row.procedure];
    if (row.set) return row;
    return card ? { day: row.day, set: whole(card.set), count: row.count * card.count } : [];
  });
  const covered = changes[0].periods.flatMap(({ from, to }) =>
    [0, 1, 2, 3].map((offset) => firstDay + offset).filter((day) => day >= toDayNumber(from) && day <= toDayNumber(to)),
  );
  // Counts from a case log replace a day of kept cases whole, where they name all of its set types.
  const isNamed = ({ name }) => uses.some((use) => use.set === name);
  const isRecounted = (day) =>
    before.detail?.uses.day.includes(day) && before.log.every((use) => isNamed(use) || !use.days.includes(day));
  const recounts = it.rule === "named" && !it.keep && it.rows[0].procedure;
  return {
    ...it,
    id,
    recounted: recounts ? uses.map((use) => use.day).filter(isRecounted) : [],
    days: it.rule === "period" ? [...covered, ...it.rows.map((row) => row.day)] : uses.map((use) => use.day),
    sets: names.filter((name) => uses.some((use) => whole(use.set) === whole(name))),
    entries: it.keep && it.rows[0].procedure ? it.rows.map((row) => ({ ...row, hidden: [] })) : uses,
  };
}

/** Takes a step in the store. Returns it as the model should play it, or nothing if it changed nothing. */
function perform(store, it, played) {
  const now = replay(played);
  const name = now.whole(it.set);
  const imported = (file, options) => ({ ...it, id: store.transact((sql) => storeImport(sql, [file], options)).id });
  const entered = (change, more) => {
    const [before] = store.history(1);
    store.change(change);
    return store.history(1)[0].id === before.id ? undefined : { ...it, set: name, ...more };
  };
  switch (it.type) {
    case "log":
      return importLog(store, it, now);
    case "sets":
      return imported(fileOf("sets", { setTypes: it.rows.map((row) => ({ name: row.set, owned: row.count })) }), {
        countsFrom: it.since,
      });
    case "cards":
      return imported(fileOf("cards", { cards: [{ procedure: it.procedure, set: it.set, quantity: it.count }] }));
    case "enterUse":
      return entered((sql) => saveUse(sql, [{ date: toDay(it.day), set: it.set, quantity: it.count }]), {
        sets: names.filter((other) => now.whole(other) === name),
      });
    case "enterOwned":
      return entered((sql) => saveSetTypes(sql, [{ name, owned: it.count }], it.since));
    case "receive":
      if (now.seen.owned[name] === null) return undefined;
      return entered((sql) => (changeOwned(sql, findSetType(sql, name), it.count, it.since), "Received."));
    case "enterCard":
      return entered((sql) => saveCard(sql, { procedure: it.procedure }, [{ set: it.set, quantity: it.count }]));
    case "merge": {
      const into = now.whole(it.into);
      const merged = name === into ? undefined : entered((sql) => mergeSetTypes(sql, [name], into), { into });
      return merged && { ...merged, mergeId: store.read(readMergeRecords)[0].id };
    }
  }
}

/** Once dropped, a case keeps the sets that its card gave then. Returns whether a card had changed since an import. */
function drop(store, played) {
  const { cards } = replay(played);
  store.change(dropCases);
  expect(store.hospital().detail).toBeUndefined();
  const kept = played.filter((it) => it.entries?.some((entry) => entry.hidden && !entry.dropped));
  const dropped = { cards };
  for (const entry of kept.flatMap((it) => it.entries)) entry.dropped = dropped;
  const isCovered = (it, row) =>
    !cards[row.procedure] || (it.days.includes(row.day) && it.sets.includes(cards[row.procedure].set));
  return kept.some((it) => it.rule === "named" && !it.rows.every((row) => isCovered(it, row)));
}

test("random imports, merges, edits, drops and undos leave what a plain model of the rules does", () => {
  const property = fc.property(steps, (all) => {
    const store = storeInMemory();
    store.change((sql) =>
      saveSetTypes(
        sql,
        names.map((name) => ({ name })),
      ),
    );
    let played = [];
    const undoable = () => played.filter((it) => it.id ?? it.mergeId);
    const undo = (undone) => {
      store.change((sql) => (undone.mergeId ? undoMerge(sql, undone.mergeId) : undoImport(sql, undone.id)));
      played = played.filter((it) => it !== undone);
    };
    const taken = [];
    for (const it of all) {
      if (it.type === "undo") {
        if (undoable().length > 0) undo(undoable()[it.pick % undoable().length]);
      } else if (it.type === "drop") {
        const hasChangedCard = drop(store, played);
        check(store, played);
        // A dropped case now replaces the sets of its changed card, where the model would go on replacing its procedure.
        if (hasChangedCard) return store.close();
      } else {
        const files = taken.filter(({ type }) => ["log", "sets", "cards"].includes(type));
        const next = it.type === "repeat" ? files.at(-1 - (it.pick % 2)) : it;
        if (next) played.push(...[perform(store, next, played)].filter(Boolean));
        if (next) taken.push(next);
      }
      check(store, played);
    }
    while (undoable().length > 0) {
      undo(undoable()[all.length % undoable().length]);
      check(store, played);
    }
    expect(store.sql.all("SELECT 1 FROM record_days UNION ALL SELECT 1 FROM import_shapes")).toEqual([]);
    store.close();
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
});
