import { expect, test } from "vitest";
import { readRemovedCards, restoreCard, saveCard } from "../../src-main/store/cards.ts";
import { verify } from "../../src-main/store/database/format.ts";
import { migrations } from "../../src-main/store/migrations/index.ts";
import { removeSetTypes, renameSetType, saveSetTypes } from "../../src-main/store/set-types/edits.ts";
import { mergeSetTypes } from "../../src-main/store/set-types/merging.ts";
import { dropCases } from "../../src-main/store/use/drop.ts";
import { saveUse } from "../../src-main/store/use/edits.ts";
import { missingCards } from "../../src-main/store/use/case-figures.ts";
import { toDay } from "../../src-shared/days.ts";
import { startOf } from "../../src-shared/minutes.ts";
import { NONE } from "../../src-shared/model/use-records.ts";
import { onSite } from "../support/on-site.js";
import { fileOf, firstDay, logOf } from "./contents.js";
import { memoryStore } from "./support.js";

const keep = { keepCases: true, replace: "period" };
const monday = toDay(firstDay);
const at = (hour) => startOf(firstDay) + 60 * hour;
const cards = [
  { procedure: "Hernia", set: "Minor", quantity: 1 },
  { procedure: "Hernia", set: "Lap", quantity: 2, surgeon: "Surgeon 2" },
];
const cases = [
  { start: at(8), end: at(9), procedure: "Hernia", surgeon: "Surgeon 1", case: 0 },
  { start: at(9), end: at(10), procedure: "Hernia", surgeon: "Surgeon 2", case: 1 },
  { start: at(10), end: at(11), procedure: "Bunion", surgeon: "Surgeon 3", case: 2 },
  { start: at(11), end: at(12), procedure: "Bunion", surgeon: "Surgeon 3", case: 3 },
];
const usesOf = ({ log }) => Object.fromEntries(log.map(({ name, counts }) => [name, counts.reduce((a, b) => a + b)]));

function withCases(options = keep, kind = "log") {
  const data = memoryStore();
  data.take([fileOf("cards", { cards }), logOf(cases, { cards, kind })], options);
  return data;
}

/** Each case as a sorted list of its rows, so that neither keys nor order matter. */
function casesOf(records) {
  const text = (row) =>
    [records.day, records.start, records.end, records.quantity].map((column) => column[row]).join() +
    ["set", "procedure", "surgeon", "block", "site"]
      .map((column) => records.names[column][records[column][row]])
      .join();
  const byCase = Map.groupBy(records.day.keys(), (row) =>
    records.case[row] === NONE ? `row ${row}` : records.case[row],
  );
  return Array.from(byCase.values(), (rows) => rows.map(text).sort().join("\n")).sort();
}

test("a hospital's cases come back from the store as they went in", () => {
  const hospital = onSite({ weeks: 3 });
  const { store, take } = memoryStore();
  take([fileOf("cards", { cards: hospital.cards }), logOf(hospital.cases, { cards: hospital.cards })], keep);
  expect(casesOf(store.hospital().detail.uses)).toEqual(casesOf(hospital.uses));
  expect(usesOf(store.hospital())).toEqual(usesOf(hospital));
});

test("a case that runs past midnight stays one case, and rows with a date alone, sites and cycles are kept", () => {
  const rows = [
    { start: at(23), end: at(26), set: "Major", case: 0, site: "North" },
    { start: at(24.5), end: at(26), set: "Vascular", case: 0, block: "On call" },
    { start: at(32), set: "Major", case: 1 },
    { day: firstDay, set: "Major", quantity: 3 },
  ];
  const cycles = [{ name: "Major", days: Int32Array.of(firstDay + 1), minutes: Int32Array.of(245) }];
  const { store, take } = memoryStore();
  const file = logOf(rows, { cycles });
  take(file, keep);
  expect(casesOf(store.hospital().detail.uses)).toEqual(casesOf(file.records));
  expect(store.hospital().detail.cycles).toEqual(cycles);
});

test("without the choice, only daily counts are stored", () => {
  const { store } = withCases({ replace: "period" });
  expect([usesOf(store.hospital()), store.hospital().detail, store.totals().kept]).toEqual([
    { Lap: 2, Minor: 1 },
    undefined,
    null,
  ]);
});

test("a card that is added, changed, removed or brought back changes the use at once", () => {
  const data = withCases();
  const { store } = data;
  const missing = () => missingCards(store.hospital().detail, store.booked().detail, store.cards());
  expect(missing()).toEqual({ procedures: [{ procedure: "Bunion", cases: 2, booked: 0, surgeons: [] }], share: 0.5 });

  data.do(saveCard, { procedure: "bunion" }, [
    { set: "Foot", quantity: 1 },
    { set: "Saw", quantity: 1, hold: true, opened: 0.2 },
  ]);
  data.do(saveCard, { procedure: "Hernia", surgeon: "Surgeon 2" }, []);
  expect([usesOf(store.hospital()), missing().share]).toEqual([{ Foot: 2, Minor: 2, Saw: 2 }, 0]);
  expect([...store.hospital().detail.uses.held].filter((held) => held !== NONE)).toEqual([20, 20]);

  expect(store.read(readRemovedCards)).toEqual([cards[1]]);
  data.do(restoreCard, { procedure: "Hernia", surgeon: "Surgeon 2" });
  expect([usesOf(store.hospital()), store.read(readRemovedCards)]).toEqual([{ Foot: 2, Lap: 2, Minor: 1, Saw: 2 }, []]);
});

test("cases imported twice by name count once, also for a card that comes later", () => {
  const data = withCases({ keepCases: true });
  data.take(logOf(cases.slice(0, 3), { cards }), { keepCases: true });
  data.do(saveCard, { procedure: "Bunion" }, [{ set: "Foot", quantity: 1 }]);
  expect(usesOf(data.store.hospital())).toEqual({ Foot: 1, Lap: 2, Minor: 1 });
});

test("the records follow a renaming, a merge, a removal and a typed count", () => {
  const data = withCases();
  const named = () => data.store.hospital().detail.uses.names.set.toSorted();
  data.do(renameSetType, "Lap", "Laparoscopy");
  expect(named()).toEqual(["Laparoscopy", "Minor"]);
  data.do(saveUse, [{ date: monday, set: "Minor", quantity: 5 }]);
  expect([named(), usesOf(data.store.hospital())]).toEqual([["Laparoscopy"], { Laparoscopy: 2, Minor: 5 }]);
  data.do(mergeSetTypes, ["Laparoscopy"], "Minor");
  expect([named(), usesOf(data.store.hospital())]).toEqual([["Minor"], { Minor: 7 }]);
  data.do(removeSetTypes, ["Minor"]);
  expect([named(), data.store.hospital().log]).toEqual([[], []]);
});

test("a held set that is opened under a merged name counts once", () => {
  const data = memoryStore();
  const held = [{ procedure: "Hernia", set: "Major", quantity: 1, hold: true }];
  data.take([fileOf("cards", { cards: held }), logOf([{ ...cases[0], set: "Majro" }], { cards: held })], keep);
  data.do(mergeSetTypes, ["Majro"], "Major");
  expect(usesOf(data.store.hospital())).toEqual({ Major: 1 });
});

test("the log and the detail keep their identity until they change", () => {
  const data = withCases();
  const { log, detail } = data.store.hospital();
  data.do(saveSetTypes, [{ name: "Minor", price: 5 }, { name: "Another" }]);
  data.do(saveCard, { procedure: "Never done" }, [{ set: "Minor", quantity: 1 }]);
  data.take(logOf(cases, { cards }), keep);
  data.store.rehearse((sql) => (dropCases(sql), null));
  expect(data.store.hospital().log).toBe(log);
  expect(data.store.hospital().detail).toBe(detail);
  data.do(saveCard, { procedure: "Bunion" }, [{ set: "Foot", quantity: 1 }]);
  expect(data.store.hospital().detail).not.toBe(detail);
  expect(data.store.hospital().log.slice(1)).toSatisfy((rest) => rest.every((use, place) => use === log[place]));
});

test.each([{}, { replace: "period" }, keep])("booked cases with no card are counted, kept or not: %j", (options) => {
  const data = withCases(options, "bookings");
  const unknown = () => data.store.booked().detail?.withoutCard.quantity.reduce((a, b) => a + b, 0) ?? 0;
  expect(unknown()).toBe(2);
  data.do(dropCases);
  expect([unknown(), data.store.booked().detail.withoutCard.names.procedure, data.store.totals().kept]).toEqual([
    2,
    [],
    null,
  ]);
  data.take(logOf(cases.slice(0, 2), { cards, kind: "bookings" }), options);
  expect(unknown()).toBe(0);
});

test("a flipped bit in a kept day is found by its checksum", () => {
  const { store } = withCases();
  const [bytes] = store.sql.column("SELECT records FROM record_days");
  bytes[9] ^= 1;
  store.sql.run("UPDATE record_days SET records = ?", bytes);
  expect(() => verify(store.sql, migrations, "quick")).toThrow(/checksum/);
});

test("the same files every night take next to no room, and any night can be undone", () => {
  const hospital = onSite({ weeks: 2, setTypes: 200 });
  const data = memoryStore();
  const files = [
    fileOf("sets", { setTypes: hospital.setTypes }),
    fileOf("cards", { cards: hospital.cards }),
    logOf(hospital.cases, { cards: hospital.cards }),
  ];
  const night = () => files.map((file) => data.take(file, keep));
  const rows = () =>
    ["field_layers", "card_lines", "imported_set_types", "count_differences", "record_days"].map(
      (table) => data.store.sql.column(`SELECT count(*) FROM ${table}`)[0],
    );
  const nights = [night()];
  const [once, first] = [rows(), data.store.hospital()];
  nights.push(night(), night(), night());
  expect(rows()).toEqual(once);
  for (const place of [0, 3, 1]) nights[place].forEach(data.undo);
  expect(data.store.hospital()).toEqual(first);
  nights[2].forEach(data.undo);
  expect(rows()).toEqual([0, 0, 0, 0, 0]);
});
