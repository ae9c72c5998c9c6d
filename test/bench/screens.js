// The real app in real Chromium, through the browser shell.
import { startServer } from "../support/app.js";
import { launchChromium } from "../support/chromium.js";
import { median, memoryProbe, RUNS } from "./measure.js";

const SETTLE_MS = 1500;

/** Seconds from the next Enter to the first frame after the headline over the table changes. Runs in the page. */
function watchForUpdate() {
  const totals = () =>
    [...document.querySelectorAll('[role="status"]')]
      .map((line) => line.textContent)
      .find((text) => !text.endsWith("…"));
  const before = totals();
  window.updated = new Promise((resolve) => {
    let start;
    addEventListener("keydown", () => (start = performance.now()), { capture: true, once: true });
    const observer = new MutationObserver(() => {
      if (totals() === before) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve((performance.now() - start) / 1000));
    });
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
  });
}

/** Each value is new to the service, so no answer is one that it remembers. */
async function change(page, label, values) {
  const seconds = [];
  for (const value of values) {
    await page.waitForTimeout(SETTLE_MS);
    await page.getByRole("textbox", { name: label }).fill(value);
    await page.evaluate(watchForUpdate);
    await page.keyboard.press("Enter");
    seconds.push(await page.evaluate(() => window.updated));
  }
  return median(seconds);
}

async function timeCall(server, name, input) {
  const start = performance.now();
  await server.call(name, input);
  return (performance.now() - start) / 1000;
}

/** From starting the process to a filled Overview. The browser is open already. */
async function open(browser, dataDir) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-US" });
  const start = performance.now();
  const server = await startServer({ dataDir });
  await page.goto(server.url, { waitUntil: "commit" });
  await page.waitForFunction(() => document.body?.textContent.includes("Set types at risk"));
  const seconds = (performance.now() - start) / 1000;
  return { page, server, seconds, close: () => page.close().then(() => server.stop()) };
}

/** From the call that saves it to the plan that the window then asks for. */
async function changeTurnaround(server) {
  const seconds = [];
  for (const hours of [3, 5, 3.5]) {
    const saving = await timeCall(server, "settings.update", { turnaround: { kind: "hours", hours } });
    seconds.push(saving + (await timeCall(server, "plan.brief")));
  }
  return median(seconds);
}

async function use({ page, server }, byTheHour) {
  await page.evaluate(() => {
    window.longestTask = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) window.longestTask = Math.max(window.longestTask, duration / 1000);
    }).observe({ type: "longtask" });
  });
  await page.getByRole("link", { name: "Recommendations" }).first().click();
  const target = await change(page, "Service target", ["98", "99.5", "97", "99.8", "98.5"]);
  await page.getByText("Lowest total cost").click();
  const cost = await change(page, "A shortage costs", ["3000", "800", "5000", "1200", "2500"]);
  const longestTask = await page.evaluate(() => window.longestTask);
  await page.goto("about:blank");

  await server.call("settings.update", { objective: "service", target: 0.99 });
  const { totals } = await server.call("plan.get");
  const budget = await timeCall(server, "plan.budget", { amount: Math.round(totals.purchaseCost / 3) });
  await server.call("setTypes.save", { changes: [{ name: "Synthetic set 1", target: 0.95 }] });
  const edit = await timeCall(server, "plan.get");
  const turnaround = byTheHour ? await changeTurnaround(server) : null;
  return { target, cost, longestTask, budget, edit, turnaround };
}

export async function screens(folder, dataDir, { byTheHour = false } = {}) {
  if (byTheHour) {
    const server = await startServer({ dataDir });
    await server.call("settings.update", { turnaround: { kind: "hours", hours: 4 } });
    await server.stop();
  }
  const browser = await launchChromium();
  const probe = memoryProbe(folder);
  const environment = process.env;
  process.env = { ...environment, ...probe.env };
  try {
    const openings = [];
    for (let run = 1; ; run++) {
      const app = await open(browser, dataDir);
      openings.push(app.seconds);
      const used = run === RUNS ? await use(app, byTheHour).finally(app.close) : await app.close().then(() => null);
      if (used) return { ...used, open: median(openings), bytes: probe.bytes() };
    }
  } finally {
    process.env = environment;
    await browser.close();
  }
}
