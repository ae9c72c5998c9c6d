// Takes the README's pictures of the sample hospital, in real Chromium: npm run screenshots
import { join } from "node:path";
import { launchApp } from "../test/support/app.js";

const folder = join(import.meta.dirname, "../docs/images");
const app = await launchApp();

async function capture(name, route, lastToAppear) {
  await app.page.goto(`${app.url.split("#")[0]}#/${route}`);
  await app.page.getByText(lastToAppear).first().waitFor();
  // Charts draw a moment after their text.
  await app.page.waitForTimeout(1000);
  await app.page.screenshot({ path: join(folder, `${name}.png`) });
}

try {
  await app.call("app.openWorkspace", { workspace: "sample" });
  const { sets } = await app.call("plan.get");
  const short = sets.filter((set) => set.toBuy > 1 && set.impliedCost && set.warnings.length === 0);
  await capture("overview", "overview", "Trend by specialty");
  await capture("set-type", `set/${encodeURIComponent(short[0].name)}`, "confidence");
} finally {
  await app.close();
}
