// scripts/ready.js in a miniature clone, where npm and the build are stand-ins that only note that they ran.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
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

  function ready() {
    const env = { PATH: join(folder, "bin") + delimiter + process.env.PATH };
    const { status, stdout, stderr } = spawnSync(process.execPath, ["scripts/ready.js"], { cwd: folder, env });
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
});
