// scripts/ready.js in a miniature clone, where npm and the build are stand-ins that only note that they ran.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratchFolder } from "../support/files.js";

const lockFile = (version) =>
  JSON.stringify({ packages: { "": {}, "node_modules/a": { version }, "node_modules/mac-only": { optional: true } } });

function freshClone() {
  const folder = scratchFolder();
  function write(name, content) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  for (const source of ["src-main", "src-renderer", "src-shared", "assets/icons"]) write(`${source}/file`, "");
  write("docs/guide.md", "");
  write("package.json", '{ "type": "module" }');
  write("package-lock.json", lockFile("1"));
  write("dist/other", "");
  write("scripts/build.js", 'import fs from "node:fs"; fs.writeFileSync("dist/.built", ""); console.log("ran build");');
  write(
    "bin/npm",
    `#!/bin/sh
    mkdir -p node_modules/a && sed s/mac-only/unused/ package-lock.json > node_modules/.package-lock.json && echo "ran $1"`,
  );
  copyFileSync(join(root, "scripts/ready.js"), join(folder, "scripts/ready.js"));

  function ready(node = process.execPath) {
    const env = { PATH: [join(folder, "node_modules/.bin"), join(folder, "bin"), process.env.PATH].join(delimiter) };
    const { status, stdout, stderr } = spawnSync(node, ["scripts/ready.js"], { cwd: folder, env });
    expect(String(stdout)).toBe("");
    return status === 0 ? (String(stderr).match(/(?<=^ran )\w+/gm) ?? []) : status;
  }
  return { folder, write, ready };
}

describe.skipIf(process.platform === "win32")("getting ready", () => {
  test("installs and builds once, and then only what is out of date", () => {
    const { folder, write, ready } = freshClone();
    expect(ready()).toEqual(["ci", "build"]);
    expect(ready()).toEqual([]);

    rmSync(join(folder, "node_modules/a"), { recursive: true });
    expect(ready()).toEqual(["ci"]);

    const later = new Date(Date.now() + 60_000);
    utimesSync(join(folder, "src-renderer/file"), later, later);
    expect(ready()).toEqual(["build"]);

    write("package-lock.json", lockFile("2"));
    expect(ready()).toEqual(["ci", "build"]);
  });

  test("stops when the install fails", () => {
    const { write, ready } = freshClone();
    write("bin/npm", "#!/bin/sh\nexit 3");
    expect(ready()).toBe(3);
  });

  test("the installed Node is out of npm's way during an install, and back after one that fails", () => {
    const { folder, write, ready } = freshClone();
    const node = join(folder, "node_modules/node/bin/node");
    write("node_modules/node/bin/node", "");
    copyFileSync(process.execPath, node);
    write(
      "bin/npm",
      `#!/bin/sh\n{ ls node_modules/node/bin; echo "$PATH" | grep "${folder}/node_modules"; } > seen; exit 3`,
    );
    expect(ready(node)).toBe(3);
    expect(readFileSync(join(folder, "seen"), "utf8")).toBe("");
    expect(existsSync(node)).toBe(true);
  });
});

// Without these, npm runs node-gyp for a package that has its binaries already, and needs Python and a compiler.
// npm drops the line from the lock file when it rewrites it: put it back.
test("installing builds nothing for the SQLite binding", () => {
  const json = (name) => JSON.parse(readFileSync(join(root, name), "utf8"));
  expect(json("package-lock.json").packages["node_modules/better-sqlite3"].gypfile).toBe(false);
  expect(json("package.json").allowScripts["better-sqlite3"]).toBe(false);
});
