// Closes a CI run with one line: node scripts/tally.js RESULTS.json TESTS_EXIT_CODE [CHECK_EXIT_CODE]...
import { existsSync, readFileSync } from "node:fs";

const [file, testsCode, ...checkCodes] = process.argv.slice(2);
const { testResults = [] } = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
const statuses = testResults.flatMap(({ assertionResults }) => assertionResults.map(({ status }) => status));
const count = (wanted) => statuses.filter((status) => status === wanted).length;

// A run can fail with no test failing, as when a file does not load.
const failedTests = Math.max(count("failed"), testsCode === "0" && statuses.length > 0 ? 0 : 1);
const failedChecks = checkCodes.filter((code) => code !== "0").length;
const failed = failedTests + failedChecks;
const passed = count("passed") + checkCodes.length - failedChecks;
const skipped = statuses.length - count("passed") - count("failed");

if (skipped > 0)
  console.log(
    `${skipped} skipped: they need Electron's binary, another system, or data that the project may not ship.`,
  );
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
