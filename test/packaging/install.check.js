// Installs trayplan outside the checkout as a user would, and runs its main job. The git URL gives the last commit.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fixture, root, scratchFolder } from "../support/files.js";

const outsidePath = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
const majorOf = (node) =>
  spawnSync(node, ["-p", "parseInt(process.versions.node)"], { encoding: "utf8" }).stdout.trim();
const findNode = (major) =>
  [...outsidePath.map((folder) => join(folder, "node")), process.execPath].find(
    (node) => existsSync(node) && majorOf(node) === major,
  );

/** Runs a command as if `node` were the only Node on the machine, and gives its standard output. */
function run(node, cwd, command, ...args) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_local/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: [dirname(node), ...outsidePath].join(delimiter) };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stderr}`).toBe(0);
  return stdout;
}

let packed;
beforeAll(() => {
  packed = mkdtempSync(join(tmpdir(), "trayplan-pack-"));
  run(process.execPath, root, "npm", "pack", "--pack-destination", packed);
});
afterAll(() => rmSync(packed, { recursive: true, force: true }));

const tarball = () => join(packed, readdirSync(packed)[0]);
const gitUrl = () => `git+${pathToFileURL(root).href}`;
const globally = ["--global", "--prefix", "."];
const ways = [
  { how: "from npm pack", source: tarball, flags: [], bin: "node_modules/.bin" },
  { how: "globally from npm pack", source: tarball, flags: globally, bin: "bin" },
  { how: "from a git URL", source: gitUrl, flags: [], bin: "node_modules/.bin" },
];

for (const major of ["20", "24"]) {
  const node = findNode(major);
  describe.skipIf(!node)(`on Node ${major}`, () => {
    test.each(ways)(
      "installed $how, trayplan imports a log, and plans by the day and by the hour",
      ({ source, flags, bin }) => {
        const home = scratchFolder();
        writeFileSync(join(home, "package.json"), "{}");
        run(node, home, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...flags, source());
        const trayplan = (...args) => run(node, home, join(home, bin, "trayplan"), ...args);

        const name = "one-row-per-use.xlsx";
        const log = fixture("imports", name);
        const { rows } = JSON.parse(readFileSync(fixture("imports/expected.json"), "utf8"))[name];
        const stocks = (json) => Object.fromEntries(JSON.parse(json).sets.map((set) => [set.name, set.recommended]));
        const fromFile = stocks(trayplan("recommend", log, "--json"));
        expect(new Set(Object.keys(fromFile))).toEqual(new Set(rows.map((row) => row[1])));

        trayplan("import", log, "--data", "data");
        expect(stocks(trayplan("recommend", "--json", "--data", "data"))).toEqual(fromFile);

        const sample = (part) => join(root, `assets/sample/synthetic-on-site-${part}.xlsx`);
        trayplan("import", sample("cases"), "--cards", sample("cards"), "--keep-cases", "--data", "on-site");
        const byTheHour = JSON.parse(trayplan("recommend", "--turnaround-hours", "4", "--json", "--data", "on-site"));
        expect(new Set(byTheHour.sets.map((set) => set.turnaroundHours))).toEqual(new Set([4]));
        expect(byTheHour.cases).not.toBeNull();
      },
    );
  });
}
