import { mkdirSync, readFileSync, renameSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { app, download, expectAccessible, goTo, launchEmpty, page, press, sees, upload } from "./support.js";

const siteName = "Restored General";
const database = () => join(app.dataDir, "trayplan.sqlite");
let savedCopy;

launchEmpty();
beforeEach(async () => {
  await app.call("settings.update", { siteName });
  await app.call("backups.create");
  await goTo("Settings", "Backups");
  savedCopy = await download("Save a copy");
});

async function damage() {
  await app.restart(() => writeFileSync(database(), "not a database ".repeat(1000)));
  await sees("Your data file is damaged");
}

test("damaged data is restored from the last good backup", async () => {
  await damage();
  await expectAccessible();
  await press("Restore the last good backup");
  await sees(siteName);
});

test("damaged data is given up for a fresh start", async () => {
  await damage();
  await press("Start afresh");
  await press("Start with no data");
  await sees("Drop your usage log here");
  expect((await app.call("settings.get")).siteName).toBe("");
});

test("damaged data is restored from a saved copy, once a wrong file has been refused", async () => {
  await damage();
  const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer });
  await upload("Restore from a file", file("copy.sqlite", Buffer.from("no backup")));
  await sees(/copy\.sqlite/);
  await upload("Restore from a file", file("copy.sqlite", savedCopy));
  await sees(siteName);
});

test("data from a newer version is left untouched, and opens on trying again once it can be read", async () => {
  const USER_VERSION_AT = 60;
  const newer = Buffer.from(savedCopy);
  newer.writeUInt32BE(999, USER_VERSION_AT);
  await app.restart(() => writeFileSync(database(), newer));
  await sees("Your data needs a newer trayplan");
  expect(await page.getByRole("button").allInnerTexts()).toEqual(["Try again"]);
  expect(readFileSync(database()).equals(newer)).toBe(true);

  // The service sees a file being replaced, but not one that is written over, so here only the button can help.
  writeFileSync(database(), savedCopy);
  await press("Try again");
  await sees(siteName);
});

test("data that cannot be reached opens unasked, once it is back", async () => {
  const away = `${database()}.away`;
  await app.restart(() => {
    renameSync(database(), away);
    mkdirSync(database());
  });
  await sees("Your data cannot be opened");
  await expectAccessible();
  rmdirSync(database());
  renameSync(away, database());
  await sees(siteName);
});
