import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withDatabase } from "../../src-main/store/sql.ts";
import { csv, log, openApp } from "../service/support.js";

const undoLatestMerge = async (app) => app.call("merges.undo", { id: (await app.call("merges.history"))[0].id });

describe("a merge", () => {
  test("of counted set types into a new name is counted in full", async () => {
    const app = openApp();
    await app.store({ "sets.csv": csv("Set,Owned", "A,2", "B,3"), "log.csv": log("2026-02-02,A,1") });
    await app.call("merges.apply", { names: ["A", "B"], into: "Both" });
    await app.store({ "later.csv": log("2026-02-03,Both,1") });
    expect([(await app.setType("Both")).owned, await app.call("setTypes.partialCounts")]).toEqual([5, []]);
  });

  test("is undone with each part's use, bookings, fields, links and cards, also of later files", async () => {
    const app = openApp();
    await app.store({
      "sets.csv": csv("Set,Owned,Price,Can cover", "A,2,100,", "B,3,200,", "C,1,,A"),
      "log.csv": log("2026-02-02,A,1", "2026-02-02,B,2"),
      "cards.csv": csv("Procedure,Set,Quantity", "P,A,1", "P,B,2"),
      "next.csv": [log("2026-03-02,A,4"), { kind: "bookings" }],
    });
    const lists = () =>
      Promise.all(["setTypes", "cards", "bookings", "merges"].map((group) => app.call(`${group}.list`)));
    const before = await lists();
    await app.call("merges.apply", { names: ["A"], into: "B", price: 150 });
    expect([await app.setType("B"), await app.setType("C")]).toMatchObject([
      { owned: 5, price: 150 },
      { canCover: "B" },
    ]);
    await app.store({ "later.csv": log("2026-02-03,A,7") });

    await undoLatestMerge(app);
    expect(await lists()).toEqual(before);
    expect(await app.use()).toEqual(["2026-02-02,A,1", "2026-02-02,B,2", "2026-02-03,A,7"]);
    expect(await app.refusal("merges.undo", { id: 1 })).toMatch(/already undone/);
  });

  test("into a new name leaves no trace of that name once undone, and old names follow their parts", async () => {
    const app = openApp();
    await app.store({ "log.csv": log("2026-02-02,A,1", "2026-02-02,B,2") });
    await app.call("setTypes.rename", { name: "A", to: "A2" });
    await app.call("merges.apply", { names: ["A2", "B"], into: "Both" });
    await undoLatestMerge(app);
    expect([await app.names(), await app.call("merges.list")]).toEqual([["A2", "B"], [{ from: "A", into: "A2" }]]);
  });

  test("is not undone while another set type has a part's name", async () => {
    const app = openApp();
    await app.save({ name: "A" }, { name: "B" });
    await app.call("merges.apply", { names: ["A"], into: "B" });
    await app.save({ name: "A" });
    expect(await app.refusal("merges.undo", { id: 1 })).toMatch(/another set type is called "A"/);
  });

  test("says whose use goes when a file names only one of the parts for a stored day", async () => {
    const app = openApp();
    await app.store({ "log.csv": log("2026-02-02,A,1", "2026-02-02,B,2") });
    await app.call("merges.apply", { names: ["A"], into: "B" });
    const noticesOf = async (...rows) =>
      (
        await app.call("imports.preview", { files: await app.hold({ "next.csv": log(...rows) }) })
      ).effect.warnings.join();
    expect(await noticesOf("2026-02-02,B,5")).toMatch(/any use of "A" on its days is lost/);
    for (const rows of [["2026-02-02,B,3"], ["2026-02-03,B,5"], ["2026-02-02,B,5", "2026-02-02,A,1"]])
      expect(await noticesOf(...rows)).not.toMatch(/is lost/);
  });

  test("of a counted with an uncounted set type is partial until it is counted, and names the price that it took", async () => {
    const app = openApp();
    await app.save({ name: "A", price: 100 }, { name: "B", owned: 3, price: 200 });
    await app.call("merges.apply", { names: ["A"], into: "B" });
    expect(await app.call("setTypes.partialCounts")).toEqual([{ set: "B", uncounted: ["A"] }]);
    expect((await app.history())[0]).toMatch(/partial: it has no count for "A"\. It has the price of "B"/);
    await app.save({ name: "B", owned: 3 });
    expect(await app.call("setTypes.partialCounts")).toEqual([]);

    await undoLatestMerge(app);
    await app.call("merges.apply", { names: ["A"], into: "B", owned: 5, price: 100 });
    expect([await app.setType("B"), await app.call("setTypes.partialCounts")]).toMatchObject([
      { owned: 5, price: 100 },
      [],
    ]);
  });

  test("is followed by a saved scenario, which says what it lost, and has it back when the merge is undone", async () => {
    const app = openApp();
    await app.save({ name: "A" }, { name: "B" }, { name: "C" });
    const growth = ["A", "B", "C"].map((name, at) => ({ scope: { kind: "set", name }, percent: 10 + at }));
    await app.call("scenarios.save", { scenario: { name: "More", growth } });
    const saved = await app.call("scenarios.list");
    await app.call("merges.apply", { names: ["A"], into: "B" });
    expect((await app.history())[0]).toMatch(/scenario "More" lost/);
    expect((await app.call("scenarios.list"))[0]).toMatchObject({
      growth: growth.slice(1),
      lost: [expect.stringMatching(/"A"/)],
    });
    await undoLatestMerge(app);
    expect(await app.call("scenarios.list")).toEqual(saved);
    await app.call("setTypes.remove", { names: ["C"] });
    expect((await app.call("scenarios.list"))[0].lost).toEqual([expect.stringMatching(/"C" .* removed/)]);
  });
});

test("orders, receipts and approvals follow a merge, its undoing, a restore and a removal", async () => {
  const app = openApp();
  await app.store({
    "sets.csv": csv("Set,Owned,Price", "A,2,100", "B,3,100"),
    "log.csv": log("2026-02-02,A,1", "2026-02-03,B,2"),
  });
  await app.call("approvals.add", { date: "2026-02-04" });
  const [order] = await app.call("orders.add", { lines: [{ set: "A", quantity: 3 }], date: "2026-02-05" });
  const state = async () => ({
    owned: (await app.call("setTypes.list")).map(({ name, owned }) => `${name} ${owned}`),
    orders: (await app.call("orders.list")).map(({ set, status }) => `${set} ${status}`).sort(),
    changes: await app.call("setTypes.countChanges"),
  });
  await app.call("merges.apply", { names: ["A"], into: "B" });
  await app.call("orders.receive", { ids: [order.id], date: "2026-02-09", quantity: 2 });
  const merged = await state();
  expect(merged).toEqual({
    owned: ["B 7"],
    orders: ["B open", "B received"],
    changes: [{ set: "B", date: "2026-02-09", change: 2 }],
  });
  const backup = await app.call("backups.create");

  await undoLatestMerge(app);
  expect(await state()).toEqual({
    owned: ["A 4", "B 3"],
    orders: ["A open", "A received"],
    changes: [{ set: "A", date: "2026-02-09", change: 2 }],
  });
  await app.call("backups.restore", { id: backup.id });
  expect(await state()).toEqual(merged);
  await app.call("setTypes.remove", { names: ["B"] });
  expect(await state()).toEqual({ owned: [], orders: ["A lost", "A received"], changes: [] });
  expect((await app.call("approvals.open", { id: 1 })).plan.sets).toHaveLength(2);

  withDatabase(join(app.dataDir, "trayplan.sqlite"), (sql) => sql.run("UPDATE approvals SET plan = x'0102030405'"));
  expect(await app.refusal("backups.create")).toMatch(/damaged/);
});

describe("an owned count", () => {
  test("that is typed in is a correction, or a change from a day that is not in the future", async () => {
    const app = openApp();
    const save = (owned, countsFrom) => app.call("setTypes.save", { changes: [{ name: "A", owned }], countsFrom });
    await save(4, "2026-01-05");
    await save(6, "2026-02-02");
    await save(7);
    expect(await app.call("setTypes.countChanges")).toEqual([{ set: "A", date: "2026-02-02", change: 2 }]);
    expect(await app.history()).toContain('Changed "A": owned from 4 to 6 as of 2026-02-02.');
    expect(
      await app.refusal("setTypes.save", { changes: [{ name: "A", owned: 9 }], countsFrom: "2099-01-01" }),
    ).toMatch(/to come/);
  });

  test("in a sets file is a correction unless it is given a day, and its change goes with the import", async () => {
    const app = openApp();
    await app.save({ name: "A", owned: 4 });
    const corrected = await app.store({ "sets.csv": csv("Set,Owned", "A,5", "B,1") });
    expect([corrected.changedCounts, await app.call("setTypes.countChanges")]).toEqual([
      [{ name: "A", before: 4, after: 5 }],
      [],
    ]);
    const changed = await app.store({ "sets.csv": csv("Set,Owned", "A,8", "B,1") }, { countsFrom: "2026-03-02" });
    await app.call("imports.undo", { id: corrected.id });
    expect(await app.call("setTypes.countChanges")).toEqual([{ set: "A", date: "2026-03-02", change: 4 }]);
    await app.call("imports.undo", { id: changed.id });
    expect([await app.call("setTypes.countChanges"), (await app.setType("A")).owned]).toEqual([[], 4]);
  });
});
