import { describe, expect, test } from "vitest";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { csv, log, openApp } from "./support.js";

describe("settings", () => {
  test("survive a restart, and the history says what changed", async () => {
    const app = openApp();
    await app.call("settings.update", { target: 0.985, currency: "EUR", daysAway: 1 });
    await app.call("settings.update", { target: 0.985, locale: undefined });
    app.close();
    const again = openApp(app.dataDir);
    expect(await again.call("settings.get")).toEqual({ ...defaultSettings, target: 0.985, currency: "EUR" });
    expect(await again.history()).toEqual([
      'Changed the settings: target from 99% to 98.5% and currency from "USD" to "EUR".',
    ]);
  });

  test("are checked against what is stored", async () => {
    const app = openApp();
    await app.call("settings.update", { to: "2026-01-01" });
    expect(await app.refusal("settings.update", { from: "2026-02-01" })).toMatch(/after its end/);
    await app.save({ name: "A", canCover: "B" }, { name: "B", openDays: [0, 1, 2, 3, 4] });
    expect(await app.refusal("settings.update", { openDays: [0] })).toMatch(/same open days/);
    expect(await app.call("settings.get")).toEqual({ ...defaultSettings, to: "2026-01-01" });
  });
});

describe("set types", () => {
  test("keep every field, and a change leaves the others alone", async () => {
    const app = openApp();
    const full = {
      name: "Major Basic",
      specialty: "007",
      owned: 7,
      outOfService: 1,
      minimum: 2,
      price: 4200.5,
      lifeYears: 6.5,
      upkeepPerYear: 80,
      shortageCost: 900,
      target: 0.995,
      daysAway: 2,
      openDays: [0, 1, 2, 3, 4],
      canCover: "Minor",
      substitutionCost: 15,
      turnaround: { kind: "hours", hours: 4.5 },
      ownership: "loaner",
      loanFee: 450,
    };
    await app.save(full, { name: "Minor" });
    await app.save({ name: " major  BASIC", owned: 9, price: null });
    expect(await app.call("setTypes.list")).toEqual([{ ...full, owned: 9, price: null }, blankSetType("Minor")]);
    expect((await app.history())[0]).toBe('Changed "Major Basic": owned from 7 to 9 and price from 4,200.5 to blank.');
  });

  test.each([
    [{ name: "C", canCover: "Nobody" }, /"C" cannot cover "Nobody": there is no such/],
    [{ name: "C", canCover: "c" }, /itself/],
    [{ name: "C", canCover: "B" }, /three set types/],
    [{ name: "A", outOfService: 3 }, /3 out of service with only 2 owned/],
  ])("refuse %j, and the rest of the request with it", async (change, message) => {
    const app = openApp();
    await app.save({ name: "A", owned: 2, canCover: "B" }, { name: "B" });
    const before = [await app.call("setTypes.list"), await app.history()];
    expect(await app.refusal("setTypes.save", { changes: [{ name: "B", owned: 5 }, change] })).toMatch(message);
    expect([await app.call("setTypes.list"), await app.history()]).toEqual(before);
  });

  test("are followed through a renaming by use, links, scenarios and later files", async () => {
    const app = openApp();
    await app.save({ name: "Old" }, { name: "B", canCover: "Old" });
    await app.enter("2026-02-02", "Old", 1);
    await app.call("scenarios.save", { scenario: { growth: [{ scope: { kind: "set", name: "old" }, percent: 5 }] } });
    expect(await app.refusal("setTypes.rename", { name: "Old", to: "b" })).toMatch(/merge the two/);
    await app.call("setTypes.rename", { name: "Old", to: "middle" });
    await app.call("setTypes.rename", { name: "middle", to: "new" });
    await app.call("setTypes.rename", { name: "new", to: "New" });
    await app.store({ "a.csv": log("2026-02-03,Old,2") });
    expect(await app.use()).toEqual(["2026-02-02,New,1", "2026-02-03,New,2"]);
    expect((await app.setType("B")).canCover).toBe("New");
    expect((await app.call("scenarios.list"))[0].growth[0].scope.name).toBe("New");

    await app.call("setTypes.rename", { name: "New", to: "Old" });
    expect(await app.call("merges.list")).toEqual([
      { from: "middle", into: "Old" },
      { from: "New", into: "Old" },
    ]);
  });

  test("take their use, bookings, card lines and links with them when removed", async () => {
    const app = openApp();
    const { id } = await app.store({ "a.csv": log("2026-02-02,A,1", "2026-02-02,B,2") });
    await app.store({ "b.csv": [log("2026-03-02,A,1"), { kind: "bookings" }] });
    await app.save({ name: "B", canCover: "A" });
    await app.call("cards.save", { procedure: "P", lines: [{ set: "A", quantity: 1 }] });
    await app.call("scenarios.save", { scenario: { links: [{ set: "B", canCover: "A" }] } });
    await app.call("setTypes.remove", { names: ["a"] });
    expect(await app.call("setTypes.list")).toEqual([blankSetType("B")]);
    expect(await app.call("app.status")).toMatchObject({ uses: 2, booked: null, procedures: 0 });
    expect((await app.call("scenarios.list"))[0].links).toEqual([]);
    await app.call("imports.undo", { id });
    expect(await app.use()).toEqual([]);
  });

  test.each([`x'); DROP TABLE set_types;--`, `<img src=x onerror="alert(1)">`, "=1+1", "__proto__", "007", "%_\\?"])(
    "keep the name %s as text everywhere",
    async (name) => {
      const app = openApp();
      await app.save({ name, specialty: name }, { name: "Other" });
      await app.enter("2026-02-02", name, 2);
      await app.call("cards.save", { procedure: name, lines: [{ set: name, quantity: 1 }] });
      await app.call("scenarios.save", { scenario: { name } });
      await app.call("merges.apply", { names: ["Other"], into: name });
      expect(await app.call("setTypes.list")).toEqual([{ ...blankSetType(name), specialty: name }]);
      expect((await app.call("use.list", { set: name })).rows).toEqual([
        { date: "2026-02-02", set: name, quantity: 2 },
      ]);
      expect(await app.call("cards.list")).toEqual([{ procedure: name, set: name, quantity: 1 }]);
      expect((await app.call("scenarios.list"))[0].name).toBe(name);
    },
  );
});

describe("merges", () => {
  test("sum use, bookings, stock and card lines, move links, and apply to later files", async () => {
    const app = openApp();
    await app.store({
      "log.csv": log("2026-02-02,Tray #1,1", "2026-02-02,Tray #2,2", "2026-02-03,Tray #2,4"),
      "booked.csv": [log("2026-03-02,Tray #1,1", "2026-03-02,Tray #2,1"), { kind: "bookings" }],
      "cards.csv": csv("Procedure,Set,Quantity", "P,Tray #1,1", "P,Tray #2,2"),
    });
    await app.save(
      { name: "Tray #1", owned: 1, minimum: 1 },
      { name: "Tray #2", owned: 2, outOfService: 1, minimum: 2, price: 50 },
      { name: "Big", canCover: "Tray #2" },
    );
    await app.call("merges.apply", { names: ["Tray #1", "Tray #2"], into: "Tray" });
    expect(await app.use()).toEqual(["2026-02-02,Tray,3", "2026-02-03,Tray,4"]);
    expect(await app.call("bookings.list")).toEqual([{ date: "2026-03-02", set: "Tray", quantity: 2 }]);
    expect(await app.call("cards.list")).toEqual([{ procedure: "P", set: "Tray", quantity: 3 }]);
    expect(await app.call("setTypes.list")).toEqual([
      { ...blankSetType("Big"), canCover: "Tray" },
      { ...blankSetType("Tray"), owned: 3, outOfService: 1, minimum: 2, price: 50 },
    ]);

    const { notices, newSetTypes } = await app.store({
      "again.csv": log("2026-02-02,TRAY #1,5", "2026-02-02,Tray #2,2"),
      "sets.csv": csv("Set,Owned", "Tray #1,4", "Tray #2,4"),
    });
    expect(newSetTypes).toEqual([]);
    expect(notices.join()).toContain('"Tray #2" as "Tray"');
    expect(await app.use()).toEqual(["2026-02-02,Tray,7", "2026-02-03,Tray,4"]);
    expect((await app.setType("Tray")).owned).toBe(8);

    await app.call("merges.forget", { from: "tray #1" });
    expect(await app.call("merges.list")).toEqual([{ from: "Tray #2", into: "Tray" }]);
    expect((await app.store({ "c.csv": log("2026-02-04,Tray #1,1") })).newSetTypes).toEqual(["Tray #1"]);
    expect(await app.refusal("merges.forget", { from: "Big" })).toMatch(/not merged/);
  });

  test("drop a link between the merged, and refuse to drop any other", async () => {
    const app = openApp();
    await app.save({ name: "A", canCover: "B" }, { name: "B" }, { name: "C", canCover: "D" }, { name: "D" });
    expect(await app.refusal("merges.apply", { names: ["C"], into: "A" })).toMatch(/Remove a link first/);
    expect(await app.refusal("merges.apply", { names: ["D"], into: "B" })).toMatch(/three set types/);
    expect(await app.refusal("merges.apply", { names: ["a"], into: "A" })).toMatch(/at least one other/);
    await app.call("merges.apply", { names: ["A", "B"], into: "A" });
    expect(await app.setType("A")).toEqual(blankSetType("A"));
  });

  test("of two spellings, the one that is used more is kept", async () => {
    const names = ["Major Orhto", "Major Ortho"];
    for (const [common, rare] of [names, names.toReversed()]) {
      const app = openApp();
      const rows = [common, rare].map((set) => ({ date: "2026-02-02", set, quantity: set === common ? 50 : 1 }));
      await app.call("use.save", { rows });
      expect((await app.call("merges.suggest")).map(({ into }) => into)).toEqual([common]);
    }
  });

  test("are suggested until dismissed", async () => {
    const app = openApp();
    await app.save({ name: "Major Basic #001" }, { name: "Major Basic #002" }, { name: "Major Basic #003" });
    const [{ names }] = await app.call("merges.suggest");
    await app.call("merges.dismiss", { names: names.toReversed() });
    expect(await app.call("merges.suggest")).toEqual([]);
    expect(await app.names()).toHaveLength(3);
  });
});

describe("daily use", () => {
  test("is typed in, corrected and removed, and a zero is kept", async () => {
    const app = openApp();
    await app.enter("2026-02-02", "A", 3);
    await app.enter("2026-02-03", "a", 0);
    await app.enter("2026-02-04", "A", 1);
    await app.enter("2026-02-04", "A", null);
    await app.enter("2026-02-04", "Unknown", null);
    await app.enter("2026-02-02", "A", 5);
    expect(await app.use()).toEqual(["2026-02-02,A,5", "2026-02-03,A,0"]);
    expect(await app.names()).toEqual(["A"]);
    expect((await app.history())[0]).toBe('Changed the use of "A" on 2026-02-02 from 3 to 5.');
    const rows = [{ date: "2096-02-02", set: "A", quantity: 1 }];
    expect(await app.refusal("use.save", { rows })).toMatch(/limit is 40 years/);
  });

  test("is listed newest first, filtered and cut to a limit", async () => {
    const app = openApp();
    await app.store({ "a.csv": log("2026-02-02,B,1", "2026-02-02,A,2", "2026-02-04,B,3", "2026-02-09,A,4") });
    const list = async (input) => {
      const { rows, total } = await app.call("use.list", input);
      return [rows.map(({ quantity }) => quantity), total];
    };
    expect(await list({ limit: 3 })).toEqual([[4, 3, 2], 4]);
    expect(await list({ set: "b" })).toEqual([[3, 1], 2]);
    expect(await list({ from: "2026-02-03", to: "2026-02-04" })).toEqual([[3], 1]);
    expect(await list({ from: "2027-01-01" })).toEqual([[], 0]);
    expect(await list({ set: "Nobody" })).toEqual([[], 0]);
  });
});

test("a card is replaced whole, and removed with its last line", async () => {
  const app = openApp();
  await app.call("cards.save", { procedure: "Hip", lines: [{ set: "A", quantity: 1 }] });
  await app.call("cards.save", { procedure: "HIP", lines: [{ set: "B", quantity: 2 }] });
  expect(await app.call("cards.list")).toEqual([{ procedure: "HIP", set: "B", quantity: 2 }]);
  await app.call("cards.save", { procedure: "hip", lines: [] });
  expect(await app.call("cards.list")).toEqual([]);
});

test("a scenario replaces the one of its name", async () => {
  const app = openApp();
  await app.call("scenarios.save", { scenario: { name: "Growth", years: 1 } });
  await app.call("scenarios.save", { scenario: { name: "growth", years: 3 } });
  expect(await app.call("scenarios.list")).toMatchObject([{ name: "growth", years: 3 }]);
  await app.call("scenarios.remove", { name: "GROWTH" });
  expect(await app.refusal("scenarios.remove", { name: "growth" })).toMatch(/no saved scenario/);
  expect(await app.call("history.list", { limit: 1 })).toMatchObject([{ summary: 'Removed the scenario "GROWTH".' }]);
});
