import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    globalSetup: ["test/support/global-setup.js"],
    setupFiles: ["test/support/seed.js"],
    // Generous on purpose: these catch hangs. Speed is measured by the benchmark.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
