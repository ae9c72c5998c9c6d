// Draws assets/icons/icon.png and icon.ico from icon.svg. electron-builder makes the other formats from the first.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../test/support/chromium.js";

const folder = join(import.meta.dirname, "../assets/icons");
const windowsSizes = [16, 32, 48, 256];

/** An icon file is a list of pictures: a heading of 6 bytes, 16 bytes about each, and then the PNGs themselves. */
function icoOf(sizes, pictures) {
  const heading = Buffer.alloc(6 + 16 * sizes.length);
  heading.writeUInt16LE(1, 2);
  heading.writeUInt16LE(sizes.length, 4);
  let offset = heading.length;
  sizes.forEach((size, index) => {
    const entry = 6 + 16 * index;
    heading.set([size % 256, size % 256, 0, 0, 1, 0, 32, 0], entry);
    heading.writeUInt32LE(pictures[index].length, entry + 8);
    heading.writeUInt32LE(offset, entry + 12);
    offset += pictures[index].length;
  });
  return Buffer.concat([heading, ...pictures]);
}

const browser = await launchChromium();
async function draw(size) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  const style = "body { margin: 0 } svg { display: block; width: 100vw; height: 100vh }";
  await page.setContent(`<style>${style}</style>${readFileSync(join(folder, "icon.svg"))}`);
  return page.screenshot({ omitBackground: true });
}
try {
  writeFileSync(join(folder, "icon.png"), await draw(1024));
  writeFileSync(join(folder, "icon.ico"), icoOf(windowsSizes, await Promise.all(windowsSizes.map(draw))));
} finally {
  await browser.close();
}
