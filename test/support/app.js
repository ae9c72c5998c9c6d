// The real app in real Chromium. Free of vitest, so that a plain script can take screenshots with it.
import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { createInterface } from "node:readline";
import { httpCalls } from "../../src-renderer/bridge/http-calls.ts";
import { launchChromium } from "./chromium.js";

const root = join(import.meta.dirname, "../..");

/** The build under test. */
export const builtApp = resolve(root, process.env.TRAYPLAN_DIST ?? "dist");

/** Builds into `outDir`: every bundle, or those named in `only`. Throws if one fails, after writing the others. */
export function buildApp(outDir, only = []) {
  const out = resolve(root, outDir);
  mkdirSync(out, { recursive: true });
  // A build outside the checkout still has to find the SQLite binding.
  if (relative(root, out).startsWith("..") && !existsSync(join(out, "node_modules"))) {
    symlinkSync(join(root, "node_modules"), join(out, "node_modules"), "junction");
  }
  const args = [join(root, "scripts/build.js"), "--out", out, ...only.flatMap((name) => ["--only", name])];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`The build failed:\n${stderr}`);
  return out;
}

/** Starts `trayplan --browser`. `call` gives a call's value, or throws its failure with the failure's `kind`. */
export async function startServer({ dataDir, dist = builtApp }) {
  const args = [resolve(root, dist, "trayplan.cjs"), "--browser", "--no-open", "--data", dataDir];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const abandon = () => child.kill();
  process.once("exit", abandon);
  const exited = new Promise((resolve) => child.once("exit", resolve)).finally(() => process.off("exit", abandon));
  const url = await new Promise((resolve, reject) => {
    createInterface({ input: child.stdout }).once("line", resolve);
    exited.then((code) => reject(new Error(`trayplan ended with code ${code} before it printed an address.`)));
  });
  const calls = httpCalls(url);
  return {
    url,
    async call(name, input = {}) {
      const reply = await calls.call(randomUUID(), name, input);
      if (reply.ok) return reply.value;
      throw Object.assign(new Error(reply.error.message), { kind: reply.error.kind });
    },
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}

/**
 * Opens the app. Without `dataDir` it gets an empty folder, which `close` removes.
 * `errors` collects console errors, uncaught errors, and requests to any other origin, which are also stopped.
 * A change made with `call` bypasses the page, so reload the page to be sure of seeing it.
 */
export async function launchApp({
  dataDir,
  dist = builtApp,
  viewport = { width: 1366, height: 768 },
  colorScheme = "light",
  locale = "en-US",
} = {}) {
  const folder = dataDir ?? mkdtempSync(join(tmpdir(), "trayplan-app-"));
  const errors = [];
  let server = await startServer({ dataDir: folder, dist });
  let browser;

  async function close() {
    await browser?.close();
    await server.stop();
    if (!dataDir) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    browser = await launchChromium();
    const context = await browser.newContext({ viewport, colorScheme, locale });
    await context.route(
      (url) => url.origin !== new URL(server.url).origin,
      (route) => {
        errors.push(`Request to another origin: ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on("console", (message) => message.type() === "error" && errors.push(`Console: ${message.text()}`));
    context.on("weberror", (event) => errors.push(`Uncaught: ${event.error().stack}`));
    const page = await context.newPage();
    await page.goto(server.url);

    return {
      page,
      /** Changes with each restart. */
      get url() {
        return server.url;
      },
      dataDir: folder,
      errors,
      call: (name, input) => server.call(name, input),
      /** Stops the process, starts another on the same data, and opens its first screen in the same page. */
      async restart(whileStopped) {
        await page.goto("about:blank");
        await server.stop();
        whileStopped?.();
        server = await startServer({ dataDir: folder, dist });
        await page.goto(server.url);
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** One line for each element with a serious or critical accessibility fault. */
export async function seriousAxeFindings(page) {
  const { AxeBuilder } = await import("@axe-core/playwright");
  // The legacy mode works in the page itself instead of opening a second one. The app has no frames to miss.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`.replace(/\s+/g, " ")),
    );
}
