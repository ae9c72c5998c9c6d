import { describe, expect, test } from "vitest";
import { suggestMoves, swapsWorth } from "../../src-main/planning/blocks/moves.ts";
import { peakOf } from "../../src-main/planning/blocks/peak.ts";
import { blockWeek } from "../../src-main/planning/blocks/week.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { seededRandom } from "../../src-main/solver/random.ts";
import { clashesIn, placeBlocks } from "../../src-shared/block-places.ts";
import { startOf } from "../../src-shared/minutes.ts";
import { changesOf, movesRequest } from "../../src-shared/model/blocks.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, noRecords, recordsOf } from "../../src-shared/model/use-records.ts";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import { movesTotal } from "../../src-shared/wording/blocks.ts";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";
import { savedAndClaimed, withChanges } from "../support/swaps.js";
import { hospitalOf, monday, named, withSettings, withSetType } from "./hospitals.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const compare = (hospital, changes) => compareScenario(hospital, scenario.parse(changes), unwatched);
const suggest = (hospital, request = {}, task = unwatched) => suggestMoves(hospital, movesRequest.parse(request), task);
const stocksOf = ({ rows }) => Object.fromEntries(rows.map((row) => [row.name, row.scenario]));

/** Each list is two cases at once, from 08:00 to 10:00, in the weeks for which `works` holds. */
function clockwork(lists, settings = {}) {
  let key = 0;
  const rows = lists.flatMap(({ block, surgeon = block, weekday, set, cases = 2, works = () => true }) =>
    range(26)
      .filter(works)
      .flatMap((week) => {
        const start = startOf(monday + 7 * week + weekday) + 8 * 60;
        return range(cases).map(() => ({ start, end: start + 120, set, block, surgeon, case: key++ }));
      }),
  );
  const uses = recordsOf(rows);
  return {
    settings: { ...defaultSettings, turnaround: { kind: "hours", hours: 4 }, ...settings },
    setTypes: uses.names.set.map((name) => ({ ...blankSetType(name), price: name === "Hip" ? 9000 : 1000 })),
    log: dailyCountsOf(uses),
    detail: { uses, withoutCard: noRecords, cycles: [] },
  };
}

/** Two hip surgeons share Monday, and two eye surgeons Wednesday. */
const crowdedLists = [
  { block: "Surgeon 1", weekday: 0, set: "Hip" },
  { block: "Surgeon 2", weekday: 0, set: "Hip" },
  { block: "Surgeon 3", weekday: 2, set: "Eye" },
  { block: "Surgeon 4", weekday: 2, set: "Eye" },
];
const crowded = clockwork(crowdedLists);
const swap = [
  { block: "Surgeon 1", from: 0, to: 2 },
  { block: "Surgeon 3", from: 2, to: 0 },
];

describe("blocks", () => {
  test("of a generated hospital are those that made its log", () => {
    const generated = onSite({ weeks: 13, owns: null });
    const { blocks, irregular } = blockWeek(generated.hospital());
    expect(blocks.map(({ name, weekday }) => `${name} ${weekday}`).sort()).toEqual(
      generated.blocks.map(({ surgeon, weekday }) => `${surgeon} ${weekday}`).sort(),
    );
    expect(irregular).toEqual([]);
  });

  test("include every other week and a newcomer, but not add-ons, a floater or someone who left", () => {
    const luck = seededRandom(3);
    const week = blockWeek(
      clockwork([
        ...range(5).map((weekday) => ({ block: "Room 1", weekday, set: "Eye" })),
        { block: "Fortnightly", weekday: 1, set: "Hip", works: (each) => each % 2 === 0 },
        { block: "Newcomer", weekday: 3, set: "Hip", works: (each) => each >= 20 },
        { block: "Left", weekday: 4, set: "Hip", works: (each) => each < 12 },
        { block: "On leave", weekday: 4, set: "Hip", works: (each) => each < 22 },
        { block: "Adds on", weekday: 0, set: "Hip", cases: 6 },
        { block: "Adds on", weekday: 2, set: "Hip", cases: 1 },
        ...range(5).map((weekday) => ({ block: "Floater", weekday, set: "Hip", cases: 1, works: () => luck() < 0.35 })),
      ]),
    );
    const others = week.blocks.filter(({ name }) => name !== "Room 1");
    expect(others.map(({ name, weekday }) => [name, weekday])).toEqual([
      ["Adds on", 0],
      ["Fortnightly", 1],
      ["Newcomer", 3],
      ["On leave", 4],
    ]);
    expect(named(others, "Newcomer")).toMatchObject({ share: 1, cases: 2, sets: [{ name: "Hip", uses: 2 }] });
    expect(week.irregular.map(({ name, ended }) => [name, ended])).toEqual([
      ["Floater", false],
      ["Left", true],
    ]);
  });

  test("without a column for them are refused with the column that is needed", async () => {
    const counts = hospitalOf({ Hip: { uses: 3, price: 9000 } });
    expect(blockWeek(counts).lacking).toMatch(/Surgeon, Block or Room column/);
    expect((await suggest(counts)).moves).toEqual([]);
    await expect(compare(counts, { moves: swap })).rejects.toThrow(/Surgeon, Block or Room column/);
  });

  test("that make a set type's peak are named, wherever they have been moved", async () => {
    const peak = await peakOf(crowded, "hip", [], unwatched);
    expect(peak.weekdays).toEqual([1, 0, 0, 0, 0, 0, 0]);
    expect(peak.blocks.map(({ name, share }) => [name, share])).toEqual([
      ["Surgeon 1", 0.5],
      ["Surgeon 2", 0.5],
    ]);
    const copies = [{ block: "Surgeon 1", from: 0, to: 4, copy: true }];
    const copied = await peakOf(crowded, "Hip", [...copies, ...copies, ...copies], unwatched);
    expect(copied.weekdays[4]).toBe(1);
    expect(copied.blocks.map(({ place }) => place)).toEqual([4, 5, 6]);
  });
});

describe.each([
  ["in hours", {}],
  ["by runs", { turnaround: { kind: "runs", runs: [{ leaves: 17 * 60, hours: 12 }] } }],
  ["in the department's hours", { departmentHours: { opens: 7 * 60, closes: 12 * 60 } }],
  ["by the day", { turnaround: null, daysAway: 0 }],
])("a scenario on real blocks, %s", (_, settings) => {
  const hospital = withSettings(crowded, settings);
  const changeOf = async (moves) =>
    Object.fromEntries((await compare(hospital, { moves })).rows.map((row) => [row.name, row.scenario - row.today]));

  test("moves, swaps, ends and copies them", async () => {
    expect(await changeOf([{ block: "surgeon 1", from: 0, to: 3 }])).toEqual({ Hip: -2, Eye: 0 });
    expect(await changeOf(swap)).toEqual({ Hip: -2, Eye: -2 });
    expect(await changeOf([{ block: "Surgeon 3", from: 2, to: null }])).toEqual({ Hip: 0, Eye: -2 });
    expect(await changeOf([{ block: "Surgeon 1", from: 0, to: 0, copy: true }])).toEqual({ Hip: 2, Eye: 0 });
    expect(await changeOf([{ block: "Surgeon 1", from: 0, to: 3, copy: true }])).toEqual({ Hip: 0, Eye: 0 });
  });

  test("that moves one and moves it back is today's plan exactly", async () => {
    const there = { block: "Surgeon 1", from: 0, to: 3 };
    const { today, result, rows, idle } = await compare(hospital, { moves: [there, { ...there, from: 3, to: 0 }] });
    expect(result).toEqual(today);
    expect(rows).toEqual((await compare(hospital, {})).rows);
    expect(idle).toEqual(["Moving blocks has no effect: every block ends on its own weekday."]);
  });
});

describe("a scenario on real blocks", () => {
  test("sees that a set sent away on Monday is not back for Tuesday", async () => {
    const hospital = withSettings(crowded, { turnaround: null, daysAway: 1 });
    const to = async (weekday) => stocksOf(await compare(hospital, { moves: [{ ...swap[0], to: weekday }] })).Hip;
    expect((await to(1)) - (await to(2))).toBe(2);
  });

  test("scales with growth, and changes the uses when a block ends", async () => {
    const growth = [{ scope: { kind: "all" }, percent: 100 }];
    const [grown, moved] = [await compare(crowded, { growth }), await compare(crowded, { growth, moves: swap })];
    expect(stocksOf(grown).Hip - stocksOf(moved).Hip).toBe(4);
    const { today, result } = await compare(crowded, { moves: [{ ...swap[0], to: null }] });
    expect(result.usesPerYear / today.usesPerYear).toBeCloseTo(0.75, 2);
  });

  test("keeps minimums, and saves nothing where substitutes already share the peak", async () => {
    expect(stocksOf(await compare(withSetType(crowded, "Hip", { minimum: 30 }), { moves: swap })).Hip).toBe(30);
    const linked = withSetType(withSetType(crowded, "Hip", { canCover: "Eye" }), "Eye", { canCover: "Hip" });
    const { today, result } = await compare(linked, { moves: swap });
    expect(result.sets).toBe(today.sets);
  });

  test("refuses a block that the log lacks, and warns of a surgeon in two rooms", async () => {
    await expect(compare(crowded, { moves: [{ block: "Surgeon 1", from: 4, to: 2 }] })).rejects.toThrow(
      'The log has no block of "Surgeon 1" on Friday, only on Monday.',
    );
    const twice = clockwork([...crowdedLists, { block: "Surgeon 1", weekday: 2, set: "Eye" }]);
    expect((await compare(twice, { moves: [swap[0]] })).notices).toContain(
      '"Surgeon 1" would have two blocks on Wednesday.',
    );
  });
});

describe("suggested swaps", () => {
  test.each([1, 2])("save 5% of the stock in later years, and claim no more than 1.5 times that (%i)", async (seed) => {
    const generated = onSite({ seed, owns: null });
    const { moves, week } = await suggest(generated.hospital());
    const { saved, claimed } = savedAndClaimed(generated, moves);
    expect(moves).toHaveLength(3);
    expect(saved).toBeGreaterThanOrEqual(0.05);
    expect(claimed).toBeLessThanOrEqual(1.5 * saved);
    expect(claimed).toBeGreaterThan(0.5 * saved);
    expect(clashesIn(week.blocks, placeBlocks(week.blocks, changesOf(moves)).placed)).toEqual([]);
  });

  test("are not offered to a level hospital", async () => {
    const { moves } = await suggest(onSite({ level: true, weeks: 26, owns: null }).hospital());
    expect(moves).toEqual([]);
  });

  describe("with owned counts", () => {
    const generated = onSite({ seed: 4, rooms: 6, setTypes: 30, owns: 0.97 });
    const hospital = generated.hospital();

    test("give the figures that their scenario gives", async () => {
      const { moves } = await suggest(hospital);
      const { today, result, rows } = await compare(hospital, { moves: changesOf(moves) });
      expect(movesTotal(moves)).toEqual({
        setsSaved: today.sets - result.sets,
        priceSaved: -rows.reduce((total, row) => total + row.priceChange, 0),
        setsNotBought: today.toBuy - result.toBuy,
        purchasesAvoided: today.purchaseCost - result.purchaseCost,
        cases: { before: today.cases, after: result.cases },
      });
      expect((await swapsWorth(hospital, unwatched)).purchasesAvoided).toBe(today.purchaseCost - result.purchaseCost);
    });

    test("complete about as many more cases as a plain replay of later years does", async () => {
      const { moves } = await suggest(hospital);
      const owned = new Map(generated.setTypes.map(({ name, owned: count }) => [name, count]));
      const [before, after] = [[], changesOf(moves)].map((changes) =>
        plainReplay(generated.later(4, { blocks: withChanges(generated.blocks, changes) }).uses, owned, 4),
      );
      const { cases } = movesTotal(moves);
      const real = after.casesComplete - before.casesComplete;
      expect(real).toBeGreaterThan(0.002);
      expect(Math.abs(cases.after.owned - cases.before.owned - real)).toBeLessThan(0.5 * real);
    });

    test("claim no purchase while the log contradicts the plan", async () => {
      const byTheDay = withSettings(hospital, { turnaround: null, daysAway: 1 });
      expect((await suggest(byTheDay)).purchaseCost).toBeNull();
      expect(await swapsWorth(byTheDay, unwatched)).toBeNull();
    });
  });

  test("put the purchase that they avoid before dearer sets that are already owned", async () => {
    const hospital = clockwork([
      ...crowdedLists,
      { block: "Surgeon 5", weekday: 3, set: "Ear" },
      { block: "Surgeon 6", weekday: 3, set: "Ear" },
    ]);
    const namesOf = async (each) => (await suggest(each, { most: 1 })).moves[0].sets.map(({ name }) => name).sort();
    expect(await namesOf(hospital)).toContain("Hip");
    const owned = { Hip: 40, Eye: 4, Ear: 4 };
    const counted = { ...hospital, setTypes: hospital.setTypes.map((each) => ({ ...each, owned: owned[each.name] })) };
    // Four sets serve the log, but this target asks for more.
    expect(await namesOf(withSettings(counted, { target: 0.9995 }))).toEqual(["Ear", "Eye"]);
  });

  test("keep to pins and to weekdays that are ruled out", async () => {
    const blockRules = [{ block: "surgeon 1", weekday: 0, pinned: true, ruledOut: [] }];
    const pinned = withSettings(crowded, { blockRules });
    expect((await suggest(pinned)).moves.map(({ changes }) => changes[0].block)).toEqual(["Surgeon 2"]);
    expect((await suggest(pinned, { rules: [{ block: "Surgeon 2", weekday: 0, ruledOut: [2] }] })).moves).toEqual([]);
  });

  test("put no surgeon in two rooms, where the blocks are named after rooms", async () => {
    const inRooms = (surgeons) =>
      clockwork(crowdedLists.map((list, index) => ({ ...list, block: `Room ${index + 1}`, surgeon: surgeons[index] })));
    expect((await suggest(inRooms(["A", "B", "C", "D"]))).moves).toHaveLength(1);
    const [{ changes }] = (await suggest(inRooms(["A", "B", "C", "A"]))).moves;
    expect([
      ["Room 1", "Room 4"],
      ["Room 2", "Room 3"],
    ]).toContainEqual(changes.map(({ block }) => block));
    expect((await suggest(inRooms(["A", "B", "A", "A"]))).moves).toEqual([]);
  });

  test("say that half a year of log is little", async () => {
    expect((await suggest(crowded)).notices).toEqual([expect.stringMatching(/only 26 weeks of log/)]);
  });

  test("count no money for the vendor's sets", async () => {
    const [move] = (await suggest(withSetType(crowded, "Hip", { ownership: "loaner" }))).moves;
    expect(move.priceSaved).toBe(2000);
  });

  test("report their progress, and stop when cancelled", async () => {
    const seen = [];
    const check = () => {
      if (seen.filter(({ label }) => label === "Looking for swaps").length > 5) throw new Cancelled();
    };
    const task = { report: (progress) => seen.push(progress), check, breathe: async () => check() };
    const hospital = onSite({ rooms: 4, setTypes: 20, weeks: 13, owns: null }).hospital();
    await expect(suggest(hospital, {}, task)).rejects.toThrow(Cancelled);
    expect(seen.at(-1).done).toBeLessThan(seen.at(-1).total);
    expect((await suggest(hospital)).moves.length).toBeGreaterThan(0);
  });
});
