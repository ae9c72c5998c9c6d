import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root, scratchFolder } from "./files.js";

/** The built command, run in a folder of its own, with its own data. */
export function commandLine() {
  const folder = scratchFolder();
  const dataDir = join(folder, "data");
  const launcher = resolve(root, process.env.TRAYPLAN_DIST ?? "dist", "trayplan.cjs");

  function run(args, { input, env } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [launcher, ...args], {
      cwd: folder,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      env: { ...process.env, LC_ALL: "en_US.UTF-8", TRAYPLAN_DATA: dataDir, ...env },
    });
    return { status, stdout, stderr };
  }

  function succeed(args, options) {
    const result = run(args, options);
    if (result.status !== 0)
      throw new Error(`trayplan ${args.join(" ")} ended with ${result.status}: ${result.stderr}`);
    return result;
  }

  return {
    folder,
    dataDir,
    run,
    succeed,
    json: (args, options) => JSON.parse(succeed([...args, "--json"], options).stdout),
    /** Writes the lines to a file in the folder, and returns its name. */
    file(name, lines) {
      writeFileSync(join(folder, name), lines.join("\n"));
      return name;
    },
  };
}
