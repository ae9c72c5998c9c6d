import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { extractText, getDocumentProxy } from "unpdf";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { read, utils } from "xlsx";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { flashWarning, syntheticLabel } from "../../src-shared/wording/labels.ts";
import { commandLine } from "../support/cli.js";
import { root } from "../support/files.js";
import { app, download, eventually, go, launchOnce, page, pageToday } from "./support.js";

const format = createFormat({ ...defaultSettings, locale: "en-US" });
const pageSizes = { Letter: [612, 792], A4: [595, 842] };

launchOnce({ colorScheme: "dark" });

const preview = () => page.getByRole("dialog", { name: "Print preview" });
/** Where a PDF has spaces depends on how its lines break, so text is compared without them. */
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");
const expectIn = (text, ...parts) => parts.forEach((part) => expect(text).toContain(squeezed(part)));

/** Opens a screen's preview with Ctrl+P, and prints it. */
async function printed({ hash, title, choose, paper = "Letter", before }) {
  await go("#/settings");
  await page.getByRole("heading", { name: "Settings", level: 1 }).waitFor();
  await go(hash);
  await before?.();
  await page.getByRole("button", { name: /^Print/ }).waitFor();
  await page.keyboard.press("Control+p");
  if (choose) await preview().getByRole("radiogroup", { name: "Report" }).getByText(choose).click();
  await preview().getByText(paper, { exact: true }).click();
  await preview().getByRole("heading", { name: title, level: 1 }).waitFor();
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  await page.keyboard.press("Escape");
  await eventually(async () => (await app.call("settings.get")).paper).toBe(paper);
  const pages = (await extractText(pdf)).text.map(squeezed);
  return { pages, text: pages.join(""), size: (await pdf.getPage(1)).view.slice(2).map(Math.round) };
}

describe("the sample hospital's reports", () => {
  beforeAll(async () => {
    await app.call("app.openWorkspace", { workspace: "sample" });
    await app.call("scenarios.save", { scenario: { name: "Flash it", protocol: "flash" } });
    await page.reload();
  });
  const openFlash = () => page.getByRole("button", { name: "Flash it" }).click();

  test.each([
    { title: "Summary", hash: "#/overview", choose: "One-page summary", says: ["Most at risk", "Page 1 of 1"] },
    { title: "Capital request", hash: "#/overview", choose: "Capital request", says: ["Runs short", "Signature"] },
    { title: "Capital request", hash: "#/budget?amount=40000", says: ["within a budget of $40,000", "Signature"] },
    { title: "Cataract", hash: "#/set/Cataract", says: ["What each set adds", "Page 1 of 1"] },
    { title: "Recommendations", hash: "#/recommendations", paper: "A4", says: ["Vitrectomy", "Substitutes"] },
    { title: "What if: Flash it", hash: "#/scenarios", paper: "A4", before: openFlash, says: [flashWarning] },
    { title: "Handling shortages", hash: "#/scenarios?tab=protocols&set=Hand", paper: "A4", says: [flashWarning] },
    { title: "Turnaround", hash: "#/scenarios?tab=turnaround&set=Hand", paper: "A4", says: ["on site, overnight"] },
    { title: "Coming shortages", hash: "#/schedule", paper: "A4", says: ["Borrow"] },
  ])("$title, from $hash", async (report) => {
    const { pages, text, size } = await printed(report);
    expect(size).toEqual(pageSizes[report.paper ?? "Letter"]);
    expectIn(text, report.title, syntheticLabel, "Dec 22, 2025 to Dec 18, 2026", "Service target", ...report.says);
    pages.forEach((one, index) =>
      expectIn(one, "Sample Hospital (synthetic)", format.date(pageToday), `Page ${index + 1} of ${pages.length}`),
    );
    for (const onScreenOnly of ["Back to my data", "Save as PDF"]) expect(text).not.toContain(squeezed(onScreenOnly));
  });
});

describe("a user's own data", () => {
  beforeEach(async () => {
    await app.restart(() =>
      readdirSync(app.dataDir).forEach((name) => rmSync(join(app.dataDir, name), { recursive: true })),
    );
    for (const name of ["usage-log", "set-types"]) {
      const file = `synthetic-${name}.xlsx`;
      const { fileId } = await app.call("imports.open", {
        name: file,
        bytes: readFileSync(join(root, "assets/sample", file)),
      });
      await app.call("imports.commit", { files: [{ fileId, options: {} }] });
    }
  });

  test("screen, PDF, workbook and command line give the same numbers", async () => {
    const { sets } = commandLine().json(["recommend", "--data", app.dataDir]);
    const short = sets.filter(({ owned, recommended }) => recommended > owned);
    expect(short.length).toBeGreaterThan(10);

    await go("#/recommendations?status=short");
    await page.reload();
    const table = page.getByRole("table", { name: "Recommendations" });
    const onScreen = async () => {
      const [headings, ...rows] = await table
        .locator("tr[aria-rowindex]")
        .evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
      const cells = (row) => ["Owned", "To own", "Served after"].map((heading) => row[headings.indexOf(heading)]);
      // A name is followed by a space, and then by its warnings.
      return Object.fromEntries(
        rows.map((row) => [short.find(({ name }) => row[0].startsWith(`${name} `))?.name, cells(row)]),
      );
    };
    await eventually(onScreen).toEqual(
      Object.fromEntries(
        short.map((set) => [
          set.name,
          [`${set.owned}`, `${set.recommended}`, format.service(set.fillRate, set.target)],
        ]),
      ),
    );

    const sheet = read(await download("Export")).Sheets.Recommendations;
    expect(
      utils.sheet_to_json(sheet).map((row) => [row.Set, row.Owned, row.Recommended, row["Uses served after"]]),
    ).toEqual(sets.map((set) => [set.name, set.owned, set.recommended, expect.closeTo(set.fillRate, 3)]));

    const { pages, text } = await printed({ title: "Recommendations", hash: "#/recommendations" });
    for (const { name, usesPerYear, owned, recommended, now, fillRate, target } of sets) {
      const served = [now.fillRate, fillRate].map((share) => (usesPerYear === 0 ? "–" : format.service(share, target)));
      const figures = squeezed([owned, recommended, format.whole(usesPerYear), ...served].join(""));
      // A whole row on one page, under that page's own headings. What to buy, or a note, follows the name.
      const isOn = (one) =>
        one.split(squeezed(name)).some((rest, part) => part > 0 && rest.slice(0, 80).includes(figures));
      expect(pages.find(isOn), name).toContain(squeezed("Owned To own"));
    }
    expect(text).not.toContain(squeezed(syntheticLabel));
  });

  test("names stay text on paper, and the longest still leave the summary on one page", async () => {
    const name = `<img src=x onerror="alert(1)"><b>Knee</b>`;
    const siteName = `St. "Mary's" \\ "; } body { display: none } </style> `.padEnd(120, "Wing W");
    await app.call("setTypes.rename", { name: "Cataract", to: name });
    await app.call("setTypes.rename", { name: "Ortho Major", to: "Ortho ".padEnd(200, "Major ") });
    const lopsided = [
      { name: "Plastic Major", owned: 40 },
      { name: "Plastic Minor", owned: 0 },
    ];
    await app.call("setTypes.save", { changes: [{ name: "Hand", owned: null }, ...lopsided] });
    await app.call("settings.update", { siteName, hiddenDemand: true, from: "2026-11-09" });
    await page.reload();

    const sheet = await printed({ title: name, hash: `#/set/${encodeURIComponent(name)}` });
    // Each is in the heading, and again in the page's margin.
    for (const text of [name, siteName]) expect(sheet.pages[0].split(squeezed(text))).toHaveLength(3);
    const summary = await printed({ title: "Summary", hash: "#/overview" });
    expectIn(summary.text, "Warning.", "Plastic Major until you own", "Most idle", "Page 1 of 1");
    expectIn(summary.text, format.message((await app.call("plan.get")).warnings[0].message));
  });
});
