import { describe, expect, test } from "vitest";
import { changesAfter, tilesOf } from "../../src-renderer/screens/scenarios/blocks/grid.ts";
import { edit, emptyDesk, moveBlocks, open } from "../../src-renderer/screens/scenarios/desk.ts";
import { movesOf, newChanges, toDraft, toScenario } from "../../src-renderer/screens/scenarios/draft.ts";
import { starters } from "../../src-renderer/screens/scenarios/starters.ts";
import { seededRandom } from "../../src-main/solver/random.ts";
import { placeBlocks, withRule } from "../../src-shared/block-places.ts";
import { followScenario } from "../../src-shared/follow-scenario.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { scenarioChanges } from "../../src-shared/wording/scenario.ts";

const format = createFormat({ ...defaultSettings, locale: "en-GB" });
const all = { kind: "all" };
const set = (name) => ({ kind: "set", name });
const block = (name, weekday) => ({ name, weekday, surgeons: [], specialty: null, sets: [] });

const everything = scenario.parse({
  name: "Everything",
  moves: [
    { block: "Surgeon 1", from: 0, to: 2 },
    { block: "Surgeon 2", from: 1, to: null },
    { block: "Surgeon 3", from: 2, to: 0 },
    { block: "Surgeon 3", from: 2, to: 4, copy: true },
  ],
  daysAway: [{ scope: set("Hip"), days: 2 }],
  turnarounds: [{ scope: all, turnaround: { kind: "hours", hours: 3 } }],
  departmentHours: { opens: 420, closes: 1380 },
  caseTarget: 0.98,
});

test("a scenario with blocks and hours comes back from the editor unchanged, and is put in words", () => {
  expect(toScenario(toDraft(everything))).toEqual(everything);
  expect(scenarioChanges(everything, format)).toEqual([
    "Swap Surgeon 1's Monday with Surgeon 3's Wednesday",
    "Surgeon 2's Tuesday ends",
    "A new Friday block is like Surgeon 3's Wednesday",
    "Days away for Hip: 2 days",
    "Turnaround for the hospital: 3 hours",
    "The department works from 07:00 to 23:00",
    "Case target: 98%",
  ]);
});

test("starters differ from today, and need nothing that the data lacks", () => {
  const changesOf = (settings, known) =>
    starters({ ...defaultSettings, target: 0.999, ...settings }, [], known, format).flatMap(
      ({ draft }) => draft.changes,
    );
  expect(changesOf({ daysAway: 0 }, {}).slice(2)).toMatchObject([{ kind: "block" }, { daysAway: 1 }]);
  const onSite = { turnaround: { kind: "hours", hours: 4 }, departmentHours: { opens: 420, closes: 1140 } };
  expect(changesOf(onSite, { blocks: true }).slice(2)).toMatchObject([
    { kind: "moves" },
    { turnaround: { hours: 3 } },
    { hours: { opens: 420, closes: 1380 } },
  ]);
});

describe("a draft", () => {
  const [starter, other] = [newChanges.growth, newChanges.protocol].map((change) => ({
    name: change.kind,
    years: 0,
    changes: [change],
  }));
  const typed = { ...starter, changes: [{ ...newChanges.growth, percent: null }] };
  const editing = edit(open(emptyDesk, starter, []), typed);

  test("is kept when another is opened, finished or not, and still after it is looked at again", () => {
    const left = open(editing, other, []);
    expect(left).toEqual({ open: other, edited: false, left: [typed] });
    expect(open(open(left, typed, []), null, []).left).toEqual([typed]);
  });

  test("is not kept when nothing was typed, or when it is saved", () => {
    expect(open(open(emptyDesk, starter, []), null, []).left).toEqual([]);
    expect(open(edit(editing, starter), null, [toScenario(starter)]).left).toEqual([]);
  });

  test("about something else is set aside, not changed, when a block is moved", () => {
    const moved = moveBlocks(editing, everything.moves, []);
    expect([movesOf(moved.open), moved.left]).toEqual([everything.moves, [typed]]);
  });
});

describe("the week's grid", () => {
  const blocks = [block("Room 1", 0), block("Room 1", 1), block("Room 1", 2), block("Surgeon 2", 1)];

  test("shows after any edits just what was done, though one name holds several blocks", () => {
    const random = seededRandom(1);
    const below = (count) => Math.floor(random() * count);
    for (let round = 0; round < 300; round++) {
      let placed = placeBlocks(blocks, []).placed;
      for (let step = 0; step < 6; step++) {
        const [place, to, copies] = [below(blocks.length), random() < 0.15 ? null : below(4), random() < 0.2];
        const kind = copies && to !== null ? "copy" : "move";
        const wanted =
          kind === "copy"
            ? [...placed, { block: place, weekday: to, isCopy: true }]
            : placed.with(place, { ...placed[place], weekday: to });
        placed = placeBlocks(blocks, changesAfter(blocks, placed, { kind, place, to })).placed;
        expect(placed).toEqual(wanted);
      }
    }
  });

  test("marks a name that is in two rooms, but not after its own two days are swapped", () => {
    const { placed } = placeBlocks(blocks, []);
    const clashing = (done) =>
      tilesOf(blocks, placeBlocks(blocks, changesAfter(blocks, placed, done)).placed, null).flatMap((tile) =>
        tile.clashes ? tile.place : [],
      );
    expect(clashing({ kind: "swap", place: 0, other: 3 })).toEqual([0, 1]);
    expect(clashing({ kind: "swap", place: 0, other: 1 })).toEqual([]);
  });

  test("keeps one rule for a block, and none that forbids nothing", () => {
    const pinned = { block: "Room 1", weekday: 0, pinned: true, ruledOut: [] };
    expect(withRule([pinned], { ...pinned, block: "ROOM 1", ruledOut: [2] })).toHaveLength(1);
    expect(withRule([pinned], { ...pinned, pinned: false })).toEqual([]);
  });
});

describe("a saved scenario", () => {
  const saved = scenario.parse({
    growth: ["Hip", "Knee"].map((name, index) => ({ scope: set(name), percent: 10 + index })),
    turnarounds: [{ scope: set("Hip"), turnaround: { kind: "measured" } }],
    blocks: [{ weekday: 0, uses: ["Hip", "Knee"].map((name) => ({ set: name, quantity: 2 })) }],
    links: [{ set: "Knee", canCover: "Hip" }],
  });
  const withHip = (to) => followScenario(saved, (name) => (name === "Hip" ? to : name));

  test("follows a rename whole", () => {
    expect(withHip("Hips")).toEqual(JSON.parse(JSON.stringify(saved).replaceAll('"Hip"', '"Hips"')));
  });

  test("follows a merge, and says what could not follow", () => {
    expect(withHip("Knee")).toMatchObject({
      growth: [{ scope: set("Knee"), percent: 11 }],
      turnarounds: [{ scope: set("Knee") }],
      blocks: [{ uses: [{ set: "Knee", quantity: 4 }] }],
      links: [],
      lost: [expect.stringMatching(/growth of "Hip" .* merged into "Knee"/), expect.stringMatching(/link .* merged/)],
    });
  });

  test("names each thing that a removal took", () => {
    expect(withHip(null).lost).toHaveLength(4);
  });
});
