// Takes the README's pictures of the on-site sample hospital, in real Chromium: npm run screenshots
import { join } from "node:path";
import { launchApp } from "../test/support/app.js";

const folder = join(import.meta.dirname, "../docs/images");
const app = await launchApp({ viewport: { width: 1366, height: 860 } });

async function capture(name, route, lastToAppear) {
  await app.page.goto(`${app.url.split("#")[0]}#/${route}`);
  await app.page.getByText(lastToAppear).first().waitFor();
  // Charts and ranges come a moment after the text.
  await app.page.waitForTimeout(8000);
  await app.page.screenshot({ path: join(folder, `${name}.png`) });
}

try {
  await app.call("app.openWorkspace", { workspace: "on-site-sample" });
  await app.page.reload();
  const { sets } = await app.call("plan.get");
  const [busiest] = sets.filter((set) => set.toBuy > 0).sort((a, b) => b.usesPerYear - a.usesPerYear);
  await capture("recommendations", "recommendations", "Likely range");
  await capture("set-type", `set/${encodeURIComponent(busiest.name)}`, "The hardest day");
} finally {
  await app.close();
}
