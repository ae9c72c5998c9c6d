// Suggested swaps and moves by hand, for 150 blocks and 500 set types.
import assert from "node:assert/strict";
import { suggestMoves } from "../../src-main/planning/blocks/moves.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { movesRequest } from "../../src-shared/model/blocks.ts";
import { unwatched } from "../../src-shared/task.ts";
import { launchApp } from "../support/app.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";
import { median } from "./measure.js";

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

const within = (work, seconds, most, baseline = null) => ({
  work,
  seconds,
  baseline: baseline?.work ?? null,
  baselineSeconds: baseline?.seconds ?? null,
  target: `under ${most} second${most === 1 ? "" : "s"}`,
  met: seconds < most,
});

/** From a log that has not been planned yet. The longest wait between two checks is the longest that a cancel takes. */
async function suggestions(generated) {
  let [checked, longestWait] = [performance.now(), 0];
  const check = () => {
    longestWait = Math.max(longestWait, performance.now() - checked);
    checked = performance.now();
  };
  const task = { ...unwatched, check, breathe: async () => check() };
  const { seconds, result } = await timed(() => suggestMoves(generated.hospital(), movesRequest.parse({}), task));
  assert.equal(result.week.blocks.length, 150);
  assert.equal(result.moves.length, 3);
  return { seconds, cancel: longestWait / 1000 };
}

/** From the key that moves a block to the new figures, in Chromium. Each move is of another block. */
async function movesByHand(generated) {
  const app = await launchApp();
  try {
    const { page, call } = app;
    page.setDefaultTimeout(300_000);
    for (const [name, lines] of Object.entries({ cards: cardLines, sets: setLines, cases: caseLines })) {
      const { fileId } = await call("imports.open", {
        name: `${name}.csv`,
        bytes: Buffer.from(lines(generated).join("\n")),
      });
      await call("imports.commit", { files: [{ fileId, options: {} }], keepCases: true });
    }
    await call("settings.update", { turnaround: { kind: "hours", hours: 4 } });
    await page.evaluate(() => void (location.hash = "#/scenarios?tab=blocks"));
    await page.reload();
    await page.getByRole("button", { name: "Try it" }).waitFor();

    const seconds = [];
    for (const day of ["Monday", "Tuesday", "Wednesday", "Thursday", "Monday"]) {
      await page.getByRole("group", { name: day }).getByRole("button").nth(seconds.length).focus();
      const move = await timed(async () => {
        await page.keyboard.press("Shift+ArrowRight");
        await page.waitForFunction(() =>
          document.querySelector('[aria-label="With these changes"] [aria-busy="false"] [role="status"]'),
        );
      });
      seconds.push(move.seconds);
      await page.getByRole("button", { name: "Put all back" }).click();
    }
    return median(seconds);
  } finally {
    await app.close();
  }
}

export async function scenariosBench() {
  const large = () => onSite({ rooms: 30, setTypes: 500, owns: 0.98 });
  const [forPlan, generated] = [large(), large()];
  const plan = { work: "The plan alone", ...(await timed(() => planHospital(forPlan.hospital(), {}, unwatched))) };
  const { seconds, cancel } = await suggestions(generated);
  return [
    within("Three swaps for 150 blocks and 500 set types, with their plan", seconds, 20, plan),
    within("Cancelling those swaps, at worst", cancel, 1),
    within("A block moved by hand, to an updated screen", await movesByHand(generated), 1),
  ];
}
