import { defineConfig } from "vitest/config";

// `npm run test:install`. It needs the package registry and some minutes, so `npm test` leaves it out.
export default defineConfig({
  test: { include: ["test/packaging/install.check.js"], testTimeout: 900_000, hookTimeout: 900_000 },
});
