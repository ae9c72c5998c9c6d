// `node test/store/format-fixture.js` writes the fixture of the latest format, unless it exists. Its data is synthetic.
import { constants, copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createService } from "../../src-main/service/index.ts";
import { migrations } from "../../src-main/store/migrations/index.ts";
import { unwatched } from "../../src-shared/task.ts";

const lists = ["setTypes", "use", "bookings", "cards", "merges", "scenarios", "imports", "approvals", "orders"];
const others = ["settings.get", "merges.history", "setTypes.countChanges", "cards.removed", "cards.missing"];

export async function contentOf(call) {
  const content = {};
  for (const name of [...others, ...lists.map((group) => `${group}.list`)]) content[name] = await call(name, {});
  return content;
}

async function fill(call) {
  const store = async (name, lines, options = {}, more = {}) => {
    const { fileId } = await call("imports.open", { name, bytes: Buffer.from(lines.join("\n")) });
    await call("imports.commit", { files: [{ fileId, options }], ...more });
  };
  const log = (...rows) => ["Date,Set,Quantity", ...rows];
  await call("settings.update", { target: 0.995, currency: "EUR", closedDates: ["2026-04-03"] });
  await call("setTypes.save", { changes: [{ name: "Major", owned: 4, openDays: [0, 1, 2, 3, 4] }, { name: "Minor" }] });
  await call("use.save", { rows: [{ date: "2026-02-02", set: "Major", quantity: 1 }] });
  await store("february.csv", log("2026-02-02,Major,3", "2026-02-03,Major,0", "2026-02-03,Césarienne,200"));
  await store("annex.csv", log("2026-02-02,Major,2", "2026-02-02,Majro,1"), {}, { add: true });
  await store("next.csv", log("2026-03-02,Major,5"), { kind: "bookings" });
  await store("sets.csv", ["Set,Owned,Price,Specialty,Can cover", "Major,7,4200.50,General,Minor", "Majro,1,,,"]);
  await store("cards.csv", ["Procedure,Set,Quantity", "Hernia repair,Minor,2"]);
  await store("cards.csv", ["Procedure,Set,Quantity,Surgeon,Hold", "Hernia repair,Major,1,Surgeon 2,Yes"]);
  const cases = ["Hernia repair,Surgeon 1", "Hernia repair,Surgeon 2", "Bunionectomy,Surgeon 3"].map(
    (rest, at) => `${at + 1},2026-02-1${at} 08:00,2026-02-1${at} 09:30,${rest}`,
  );
  await store(
    "cases.csv",
    ["Case ID,Start,End,Procedure,Surgeon", ...cases],
    {},
    { keepCases: true, replace: "period" },
  );
  await call("cards.save", { procedure: "Biopsy", lines: [{ set: "Minor", quantity: 1 }] });
  await call("cards.save", { procedure: "Biopsy", lines: [] });
  const growth = [{ scope: { kind: "set", name: "Majro" }, percent: 5 }];
  await call("scenarios.save", { scenario: { name: "One set type", growth } });
  await call("merges.apply", { names: ["Majro"], into: "Major" });
  await call("approvals.add", { date: "2026-02-16", note: "Synthetic" });
  const [order] = await call("orders.add", { lines: [{ set: "Major", quantity: 3 }], date: "2026-02-17" });
  await call("orders.receive", { ids: [order.id], date: "2026-03-02", quantity: 2 });
  await call("merges.dismiss", { names: ["Major", "Minor"] });
  await call("scenarios.save", { scenario: { name: "Growth", growth: [{ scope: { kind: "all" }, percent: 10 }] } });
}

if (import.meta.main) {
  const dataDir = mkdtempSync(join(tmpdir(), "trayplan-"));
  const service = createService({ dataDir, version: "", emit: () => undefined });
  const call = async (name, input) => {
    const { ok, value, error } = await service.call(name, input, unwatched);
    if (!ok) throw new Error(error.message);
    return value;
  };
  await fill(call);
  const target = join(import.meta.dirname, "../fixtures/formats", String(migrations.length));
  copyFileSync(join(dataDir, "trayplan.sqlite"), `${target}.sqlite`, constants.COPYFILE_EXCL);
  const [history, content] = [await call("history.list", {}), await contentOf(call)];
  for (const { id } of content["imports.list"]) await call("imports.undo", { id });
  writeFileSync(
    `${target}.json`,
    `${JSON.stringify({ history, content, afterUndo: await contentOf(call) }, null, 1)}\n`,
  );
  service.close();
  rmSync(dataDir, { recursive: true });
}
