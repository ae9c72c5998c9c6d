import { describe, expect, test } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { unpackBrief } from "../../src-shared/model/plan-brief.ts";
import { named } from "../planning/hospitals.js";
import { csv, log, openApp } from "../service/support.js";

const FIRST = toDayNumber("2024-01-01");

/** Two uses of each set type every weekday, and four on every fifth of them. */
const weeksOf = (names, from, to) =>
  log(
    ...Array.from({ length: 5 * (to - from) }, (_, index) => index + 5 * from).flatMap((day) =>
      names.map((name) => `${toDay(FIRST + day + 2 * Math.floor(day / 5))},${name},${day % 7 === 0 ? 4 : 2}`),
    ),
  );

async function approvedApp() {
  const app = openApp();
  await app.store({ "sets.csv": csv("Set,Owned,Price", "Hip,3,100", "Knee,3,200", "Eye,30,50") });
  await app.store({ "log.csv": weeksOf(["Hip", "Knee", "Eye"], 0, 20) });
  const approval = await app.call("approvals.add", { date: "2024-05-20", note: "Board" });
  return { ...app, approval, owned: async (name) => (await app.setType(name)).owned };
}

const orderOf = async (app, set, quantity) =>
  (await app.call("orders.add", { lines: [{ set, quantity }], date: "2024-05-21", expected: "2024-06-10" }))[0];

describe("an approval", () => {
  test("reopens unchanged, whatever happens to the data", async () => {
    const app = await approvedApp();
    const plan = await app.call("plan.get");
    await app.call("settings.update", { target: 0.9 });
    await app.call("setTypes.remove", { names: ["Eye"] });
    await app.store({ "more.csv": weeksOf(["Hip"], 20, 30) });
    expect((await app.call("approvals.open", { id: app.approval.id })).plan).toEqual(plan);
    expect((await app.history()).at(-3)).toBe("Approved the plan for 3 set types, as approval 1 of 2024-05-20.");
  });

  test("follows a rename and a merge, outlasts the undoing of the merge, and says what it lost", async () => {
    const app = await approvedApp();
    const lines = async () => (await app.call("review.get")).sets.map(({ name, decided }) => [name, decided]);
    const [[, stock]] = await lines();
    await app.call("setTypes.rename", { name: "Hip", to: "Total hip" });
    await app.call("setTypes.remove", { names: ["Eye"] });
    expect(await lines()).toEqual([
      ["Knee", stock],
      ["Total hip", stock],
    ]);
    expect(await app.call("review.get")).toMatchObject({ lost: ["Eye"], notices: [expect.stringContaining('"Eye"')] });

    await app.call("merges.apply", { names: ["Knee", "Total hip"], into: "Joint", price: 150 });
    expect(await lines()).toEqual([["Joint", 2 * stock]]);
    await app.call("merges.undo", { id: (await app.call("merges.history"))[0].id });
    expect(await lines()).toEqual([
      ["Knee", stock],
      ["Total hip", stock],
    ]);
  });

  test("can be withdrawn and reinstated, and some lines can be approved over it", async () => {
    const app = await approvedApp();
    await app.call("settings.update", { daysAway: 3 });
    const [amendment] = await app.call("approvals.addChanges", { names: ["knee"] });
    const actions = async () => (await app.call("review.get"))?.sets.map(({ action }) => action);
    expect(await actions()).toEqual(["buy", "buy", "keep"]);
    await app.call("approvals.withdraw", { id: amendment.id });
    expect(await actions()).toEqual(["buy", "buy", "buy"]);
    await app.call("approvals.withdraw", { id: app.approval.id });
    expect(await actions()).toBeUndefined();
    expect(await app.refusal("export.workbook", { kind: "review" })).toMatch(/trayplan approve/);
    await app.call("approvals.reinstate", { id: app.approval.id });
    expect(await actions()).toHaveLength(3);
  });

  test.each([
    ["approvals.add", { names: ["Nose"] }, /no set type named "Nose"/],
    ["approvals.add", { date: "2099-01-01" }, /in the future/],
    ["approvals.addChanges", {}, /no change to approve/],
    ["approvals.withdraw", { id: 9 }, /no approval 9/],
    ["approvals.reinstate", { id: 1 }, /not withdrawn/],
    ["orders.add", { lines: [{ set: "Hip", quantity: 1 }], date: "2024-06-02", expected: "2024-06-01" }, /before/],
    [
      "orders.add",
      {
        lines: [
          { set: "Hip", quantity: 1 },
          { set: "Nose", quantity: 1 },
        ],
      },
      /no set type "Nose"/,
    ],
    ["orders.receive", { ids: [1] }, /no order 1/],
  ])("%s refuses %j, and stores nothing", async (name, input, cause) => {
    const app = await approvedApp();
    const before = await app.history();
    expect(await app.refusal(name, input)).toMatch(cause);
    expect([await app.history(), await app.call("orders.list")]).toEqual([before, []]);
  });
});

describe("an order", () => {
  test("is not asked for again, and its receipt raises the count from that day until it is undone", async () => {
    const app = await approvedApp();
    const toBuy = async () => named((await app.call("plan.get")).sets, "Hip").toBuy;
    const wanted = await toBuy();
    const { id } = await orderOf(app, "Hip", 3);
    expect(await toBuy()).toBe(wanted - 3);

    await app.call("orders.receive", { ids: [id], date: "2024-06-12", quantity: 2 });
    expect([await app.owned("Hip"), await toBuy()]).toEqual([5, wanted - 3]);
    expect(await app.call("setTypes.countChanges")).toMatchObject([{ set: "Hip", date: "2024-06-12", change: 2 }]);
    expect(await app.call("orders.list")).toMatchObject([
      { quantity: 1, status: "open", expected: "2024-06-10" },
      { quantity: 2, status: "received" },
    ]);
    expect(await app.refusal("orders.receive", { ids: [id] })).toMatch(/has been received/);

    await app.call("orders.reopen", { ids: [id] });
    await app.call("orders.cancel", { ids: [id] });
    expect([await app.owned("Hip"), await toBuy()]).toEqual([3, wanted - 1]);
    expect(await app.call("setTypes.countChanges")).toEqual([]);
  });

  test("follows a merge, and is shown as lost once its set type is removed", async () => {
    const app = await approvedApp();
    const { id } = await orderOf(app, "Hip", 2);
    await orderOf(app, "Eye", 1);
    await app.call("merges.apply", { names: ["Hip"], into: "Knee", price: 150 });
    await app.call("setTypes.remove", { names: ["Eye"] });
    await app.call("orders.receive", { ids: [id], date: "2024-06-12" });
    expect(await app.owned("Knee")).toBe(8);
    expect(await app.call("orders.list")).toMatchObject([{ set: "Eye", status: "lost" }, { set: "Knee" }]);
  });

  test("and the approval come back with a backup", async () => {
    const app = await approvedApp();
    await orderOf(app, "Hip", 2);
    const other = openApp();
    await other.call("backups.restoreFile", await app.call("backups.export"));
    expect(await other.call("review.get")).toEqual(await app.call("review.get"));
    expect(await other.call("orders.list")).toHaveLength(1);
  });
});

test("the brief plan says nothing that the whole plan does not, in under half the size", async () => {
  const app = openApp();
  await app.call("app.openWorkspace", { workspace: "sample" });
  const [plan, packed] = [await app.call("plan.get"), await app.call("plan.brief")];
  expect(plan).toMatchObject(unpackBrief(JSON.parse(JSON.stringify(packed))));
  expect(JSON.stringify(packed).length).toBeLessThan(JSON.stringify(plan).length / 2);
});
