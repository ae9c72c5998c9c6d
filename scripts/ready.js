// Makes a fresh or changed clone runnable. It runs before anything is installed, so it uses only Node 20's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const sources = [
  "src-main",
  "src-renderer",
  "src-shared",
  "assets/icons",
  "docs/guide.md",
  "scripts",
  "package.json",
  "package-lock.json",
];

const packagesIn = (lockFile) => JSON.parse(readFileSync(join(root, lockFile), "utf8")).packages;

function packagesAreCurrent() {
  // npm writes this record last, so an interrupted install has none.
  const record = "node_modules/.package-lock.json";
  if (!existsSync(join(root, record))) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn("package-lock.json")).every(([path, wanted]) => {
    if (path === "") return true;
    if (!installed[path]) return Boolean(wanted.optional || wanted.devOptional);
    return installed[path].version === wanted.version && existsSync(join(root, path));
  });
}

/** A folder's own time counts too: it moves when a file is removed. */
function lastChange(path) {
  const entry = statSync(path);
  const inside = entry.isDirectory() ? readdirSync(path).filter((name) => !name.endsWith(".tsbuildinfo")) : [];
  return Math.max(entry.mtimeMs, ...inside.map((name) => lastChange(join(path, name))));
}

function buildIsCurrent() {
  const built = statSync(join(root, "dist/.built"), { throwIfNoEntry: false });
  return built !== undefined && sources.every((source) => lastChange(join(root, source)) <= built.mtimeMs);
}

/** Standard output belongs to the app, so a step's own output goes to standard error. */
function step(notice, command, args, options) {
  console.error(notice);
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

if (!packagesAreCurrent()) {
  // On Windows npm is a batch file, which only a shell can start.
  // Its warnings are left out: they say that packages need a newer Node, which it is about to install.
  step("Installing packages…", "npm ci --include=dev --no-audit --no-fund --loglevel=error", [], { shell: true });
}
if (!buildIsCurrent()) step("Building…", process.execPath, ["scripts/build.js"]);
