// Draws assets/icons/icon.png from icon.svg. electron-builder makes each system's own format from it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../test/support/chromium.js";

const folder = join(import.meta.dirname, "../assets/icons");
const size = 1024;

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<style>body { margin: 0 } svg { display: block }</style>${readFileSync(join(folder, "icon.svg"))}`,
  );
  await page.screenshot({ path: join(folder, "icon.png"), omitBackground: true });
} finally {
  await browser.close();
}
