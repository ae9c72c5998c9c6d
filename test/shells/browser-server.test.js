import { request } from "node:http";
import { Server } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { serveBrowserShell } from "../../src-main/shells/browser/server.ts";
import { startServiceHost } from "../../src-main/shells/host/service-host.ts";
import { rendererFiles } from "../../src-main/shells/renderer-files.ts";
import { encodeRequest, largestMessageBytes } from "../../src-shared/contract/wire.ts";
import { scriptedBuild } from "./scripted-build.js";

let build, host, shell, address;
const serve = () => serveBrowserShell(host, rendererFiles(join(build.dist, "renderer")));
beforeAll(async () => {
  build = scriptedBuild();
  host = startServiceHost("unused", build.dist);
  await host.call("warm", "echo", {});
  shell = await serve();
  address = new URL(shell.url);
});
afterAll(async () => {
  await shell.close();
  await host.close();
  build.remove();
});

/** Sends the path and the headers exactly as given, which `fetch` would not. */
function send(path, { method = "GET", headers, body } = {}) {
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port: address.port, path, method, headers, agent: false }, (response) =>
      text(response).then((content) => resolve({ status: response.statusCode, headers: response.headers, content })),
    )
      .on("error", reject)
      .end(body);
  });
}
const own = (path = "") => address.pathname + path;
const echo = Buffer.concat(encodeRequest({ head: { ticket: "t", callId: "c", name: "echo" }, body: {} }));
const post = (path, headers, body = echo) => send(path, { method: "POST", headers, body });

test("the page and a call are served to the page's own origin", async () => {
  const { status, headers, content } = await send(own());
  expect([status, content.includes('<div id="root">')]).toEqual([200, true]);
  expect(headers["content-security-policy"]).toContain("default-src 'none'; script-src 'self';");
  expect(headers["referrer-policy"]).toBe("no-referrer");
  expect((await post(own("api/call"), { Origin: address.origin })).status).toBeOneOf([200, 202]);
});

test("it listens on loopback only, with a new token at each start", async () => {
  const listen = vi.spyOn(Server.prototype, "listen");
  const other = await serve();
  expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(["127.0.0.1"]);
  listen.mockRestore();
  await other.close();
  expect(address.pathname).toMatch(/^\/[0-9a-f]{48}\/$/);
  expect(new URL(other.url).pathname).not.toBe(address.pathname);
});

test("a wrong token is turned away, and is not told the right one", async () => {
  for (const base of ["/", `/${"0".repeat(48)}/`, `${own().slice(0, -2)}/`, `/x${own()}`]) {
    for (const path of ["", "main.js", "api/events"]) {
      const { status, content } = await send(base + path);
      expect([status, content.includes(own())], base + path).toEqual([403, false]);
    }
    expect((await post(`${base}api/call`, { Origin: address.origin })).status).toBe(403);
  }
});

test("a wrong Host is turned away", async () => {
  for (const Host of [`example.invalid:${address.port}`, `localhost:${address.port}`, "127.0.0.1"]) {
    expect((await send(own(), { headers: { Host } })).status, Host).toBe(403);
  }
});

test("a wrong Origin is turned away, and so is a call with none", async () => {
  for (const Origin of ["https://example.invalid", "null", "http://127.0.0.1", `${address.origin}0`]) {
    expect((await post(own("api/call"), { Origin })).status, Origin).toBe(403);
    expect((await send(own("api/events"), { headers: { Origin } })).status, Origin).toBe(403);
  }
  expect((await post(own("api/call"), {})).status).toBe(403);
});

test("an oversized body is turned away unread, and so is one of unknown length", async () => {
  const Origin = address.origin;
  expect((await post(own("api/call"), { Origin, "Content-Length": largestMessageBytes + 1 }, "")).status).toBe(413);
  expect((await post(own("api/call"), { Origin, "Transfer-Encoding": "chunked" })).status).toBe(411);
});

test("no path leads outside the renderer's files", async () => {
  const outside = "service-worker.cjs";
  const paths = [`../${outside}`, `%2e%2e/${outside}`, `..%2f${outside}`, `..\\${outside}`, "main.js%00", "__proto__"];
  for (const path of [...paths, encodeURI(join(build.dist, outside))]) {
    expect((await send(own(path))).status, path).toBe(404);
  }
});

test("a malformed request is turned away, and the server goes on", async () => {
  const headers = { Origin: address.origin };
  const nameless = Buffer.concat(encodeRequest({ head: { ticket: "t", callId: "c" } }));
  for (const body of ["", "{}", echo.subarray(0, -1), nameless]) {
    expect((await post(own("api/call"), headers, body)).status).toBe(400);
  }
  expect((await send(own(), { method: "DELETE", headers })).status).toBe(405);
  expect((await send(own())).status).toBe(200);
});
