import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { launchApp, seriousAxeFindings } from "../support/app.js";

/** What the page takes for today: the Monday after the sample hospital's log ends. */
export const pageToday = "2026-12-21";

/** Waits end as soon as they are met. This only catches a hang, on however slow a machine. */
const PATIENCE_MS = 45_000;

/** The one app of the test file that calls `launchOnce`. */
export let app, page;

function startClockAt(moment) {
  const offset = new Date(moment) - Date.now();
  const now = Date.now;
  globalThis.Date = new Proxy(Date, {
    construct: (Real, given) => new Real(...(given.length > 0 ? given : [now() + offset])),
    get: (Real, key) => (key === "now" ? () => now() + offset : Real[key]),
  });
}

/** Opens one app for a whole file, and fails any test that logs an error or asks another origin for anything. */
export function launchOnce(options) {
  beforeAll(async () => {
    app = await launchApp(options);
    ({ page } = app);
    page.setDefaultTimeout(PATIENCE_MS);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.addInitScript(startClockAt, `${pageToday}T09:00`);
    await page.evaluate(startClockAt, `${pageToday}T09:00`);
  });
  afterEach(() => expect(app.errors.splice(0)).toEqual([]));
  afterAll(() => app?.close());
}

/** The same, but every test starts with an empty data folder. */
export function launchEmpty(options) {
  launchOnce(options);
  let isUsed = false;
  const empty = () => readdirSync(app.dataDir).forEach((name) => rmSync(join(app.dataDir, name), { recursive: true }));
  beforeEach(async () => {
    if (isUsed) await app.restart(empty);
    isUsed = true;
  });
}

/** Stores a file from `csv` without the dialog, for a test that is about something else. */
export async function stored({ name, buffer }, { options = {}, ...choices } = {}) {
  const { fileId } = await app.call("imports.open", { name, bytes: buffer });
  return app.call("imports.commit", { files: [{ fileId, options }], ...choices });
}

/** So many weeks of Mondays to Fridays, from January 5, 2026. */
export const weekdays = (weeks) =>
  Array.from({ length: 7 * weeks }, (_, day) => day)
    .filter((day) => day % 7 < 5)
    .map((day) => toDay(toDayNumber("2026-01-05") + day));

export const pick = (...files) => page.getByLabel("Files to import").setInputFiles(files);
export const dialog = () => page.getByRole("dialog");

/** Presses a dialog's button, and waits for the dialog to close. */
export async function submit(name) {
  await press(name, dialog());
  await dialog().waitFor({ state: "detached" });
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });
export const go = (hash) => page.evaluate((to) => void (location.hash = to), hash);
export const sees = (text) => page.getByText(text).first().waitFor();
export const button = (name, within = page) => within.getByRole("button", { name, exact: typeof name === "string" });
export const press = (name, within) => button(name, within).click();

export const csv = (name, ...lines) => ({ name, mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) });

export async function goTo(screen, tab) {
  await page.getByRole("navigation", { name: "Screens" }).getByRole("link", { name: screen, exact: true }).click();
  if (tab) await page.getByRole("tab", { name: tab }).click();
}

/** Types into a searchable list and takes the match. */
export async function search(field, option, within = page) {
  await within.getByRole("combobox", { name: field }).fill(option);
  await page.getByRole("option", { name: option, exact: true }).click();
}

/** Presses a button that asks for files, and gives them. */
export async function upload(name, files, within) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(name, within)]);
  await chooser.setFiles(files);
}

/** Presses a button that saves a file, and gives its bytes. */
export async function download(name) {
  const [saved] = await Promise.all([page.waitForEvent("download"), press(name)]);
  return readFileSync(await saved.path());
}

export async function expectAccessible() {
  // Axe would measure the colours of something that is still fading in.
  await page.evaluate(() => document.getAnimations().forEach((one) => one instanceof CSSTransition && one.finish()));
  expect(await seriousAxeFindings(page)).toEqual([]);
}
