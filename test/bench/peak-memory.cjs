// Preloaded into a measured process, to leave its peak memory in a file.
/* eslint-disable @typescript-eslint/no-require-imports -- --require takes CommonJS, which adds nothing to start-up */
const { writeFileSync } = require("node:fs");

if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => writeFileSync(process.env.PEAK_MEMORY_FILE, String(process.resourceUsage().maxRSS * 1024)));
}
