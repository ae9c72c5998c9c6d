import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { startServiceHost } from "../../src-main/shells/host/service-host.ts";
import { unpackReply } from "../../src-shared/contract/wire.ts";
import { scratchFolder } from "../support/files.js";
import { scriptedBuild } from "./scripted-build.js";

let build;
beforeAll(() => void (build = scriptedBuild()));
afterAll(() => build.remove());

function start(dist = build.dist) {
  const packing = startServiceHost("unused", dist);
  const host = { ...packing, call: (...args) => packing.call(...args).then(unpackReply) };
  const events = [];
  host.subscribe((event) => events.push(event));
  const logged = vi.spyOn(console, "error").mockReturnValue();
  onTestFinished(() => host.close().then(() => logged.mockRestore()));
  const heard = (count) => vi.waitUntil(() => events.length >= count, { interval: 5, timeout: 30_000 });
  return { host, events, heard };
}

test("a loop that never yields can be cancelled, and so can the call queued behind it", async () => {
  const { host, heard } = start();
  const calls = [host.call("a", "spin", {}), host.call("b", "echo", 1), host.call("c", "echo", 2)];
  await heard(1);
  host.cancel("b");
  host.cancel("a");
  expect((await Promise.all(calls)).map((reply) => reply.error?.kind ?? reply.value)).toEqual([
    "cancelled",
    "cancelled",
    2,
  ]);
});

test("other calls are answered while a long one breathes", async () => {
  const { host, heard } = start();
  const long = host.call("long", "labour", {});
  await heard(1);
  expect(await host.call("quick", "echo", 5)).toEqual({ ok: true, value: 5 });
  host.cancel("long");
  expect((await long).error.kind).toBe("cancelled");
});

test("progress is thinned, but keeps its start and its end", async () => {
  const { host, events } = start();
  await host.call("a", "count", { total: 100_000 });
  expect(events.length).toBeLessThan(1000);
  expect([events[0].progress.done, events.at(-1).progress.done]).toEqual([1, 100_000]);
});

test.each(["die", "throwLater"])("when the worker dies (%s), its calls fail and the next one works", async (script) => {
  const { host, events } = start();
  const replies = await Promise.all([host.call("a", "wait", { ms: 60_000 }), host.call("b", script, {})]);
  for (const { error } of replies) expect(error).toEqual({ kind: "failed", message: expect.stringMatching(/is safe/) });
  expect(events).toEqual([{ type: "restarted", message: expect.stringMatching(/started again/) }]);
  expect((await host.call("c", "echo", 1)).value).toBe(1);
});

test("a worker that cannot start is given up on, and tried again a minute later", async () => {
  const { host, events, heard } = start(scratchFolder());
  await heard(5);
  expect((await host.call("a", "echo", 1)).error.message).toMatch(/keep stopping/);
  expect(events.map(({ message }) => /keep stopping/.test(message))).toEqual([false, false, false, false, true]);

  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
  onTestFinished(() => clock.mockRestore());
  expect((await host.call("b", "echo", 1)).error.message).toMatch(/stopped unexpectedly/);
});

test("what cannot cross the thread's border fails that call alone", async () => {
  const { host, events } = start();
  expect((await host.call("a", "echo", () => 1)).error.kind).toBe("refused");
  expect((await host.call("b", "unsendable", {})).error.kind).toBe("failed");
  expect(events).toEqual([]);
});

test("closing cancels the running calls, then closes the service", async () => {
  const { host, events, heard } = start();
  const running = host.call("a", "labour", {});
  await heard(1);
  await host.close();
  expect((await running).error.kind).toBe("cancelled");
  expect(events.at(-1)).toEqual({ type: "closed" });
  expect((await host.call("b", "echo", 1)).error.message).toMatch(/closing/);
});

test("closing ends a worker that ignores it", async () => {
  const { host, heard } = start();
  const stuck = host.call("a", "hang", {});
  await heard(1);
  await host.close();
  expect((await stuck).error.message).toMatch(/closing/);
});
