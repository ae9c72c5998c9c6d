// Makes a fresh or changed clone runnable. It runs before anything is installed, so it uses only Node 20's own modules.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";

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
  return status ?? 1;
}

const isInstalled = (path) => path.startsWith(join(root, "node_modules"));

/**
 * npm scripts run on the Node in node_modules, which `npm ci` deletes. Windows cannot delete a running program, but it
 * can rename one, so this Node moves out of the way. Gives a function that puts it back if no new one has come.
 */
function stepAside() {
  if (!isInstalled(process.execPath)) return () => undefined;
  const aside = join(root, ".cache", `old-${basename(process.execPath)}`);
  mkdirSync(dirname(aside), { recursive: true });
  rmSync(aside, { force: true });
  renameSync(process.execPath, aside);
  return () => {
    if (!existsSync(process.execPath) && existsSync(dirname(process.execPath))) renameSync(aside, process.execPath);
  };
}

function install() {
  // Windows spells it "Path".
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH");
  const outside = process.env[pathName].split(delimiter).filter((folder) => !isInstalled(folder));
  const env = { ...process.env, [pathName]: outside.join(delimiter) };
  const comeBack = stepAside();
  // On Windows npm is a batch file, which only a shell can start.
  // Its warnings are left out: they say that packages need a newer Node, which it is about to install.
  const command = "npm ci --include=dev --no-audit --no-fund --loglevel=error";
  const status = step("Installing packages…", command, [], { shell: true, env });
  comeBack();
  return status;
}

const build = () => step("Building…", process.execPath, ["scripts/build.js"]);

process.exitCode = (packagesAreCurrent() ? 0 : install()) || (buildIsCurrent() ? 0 : build());
