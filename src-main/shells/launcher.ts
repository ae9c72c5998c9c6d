/** The `trayplan` command. It must start on an old Node, so it loads nothing until it knows that this one will do. */
import type * as ChildProcess from "node:child_process";
import modules from "node:module";
import type * as Threads from "node:worker_threads";

/** The SQLite binding crashes on an older Node-API, which Node has up to 22.13, and in 23.0 to 23.5. */
const oldestNodeApi = 10;
const forwardedSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const load = modules.createRequire(import.meta.filename);

function packagedNode(): string | null {
  try {
    return load.resolve(process.platform === "win32" ? "node/bin/node.exe" : "node/bin/node");
  } catch {
    return null;
  }
}

function giveUp(): void {
  console.error(
    `trayplan needs Node 24, or 22.14 or a later 22, and this is ${process.version}. Install a newer Node.`,
  );
  process.exitCode = 1;
}

function relaunchOn(node: string): void {
  const { spawn } = load("node:child_process") as typeof ChildProcess;
  const env = { ...process.env, TRAYPLAN_LAUNCHER: String(process.pid) };
  const child = spawn(node, [import.meta.filename, ...process.argv.slice(2)], { stdio: "inherit", env });
  for (const signal of forwardedSignals) {
    process.on(signal, () => {
      // On Windows the console has already told the child, and `kill` would end it before it could tidy up.
      if (process.platform !== "win32") child.kill(signal);
    });
  }
  child.on("error", giveUp);
  child.on("exit", (code, signal) => {
    process.exitCode = code ?? 1;
    if (signal === null) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

/** Asks the process to stop once its launcher is gone, and stops it if it is too busy to hear that. */
const watchLauncher = `
  const launcher = require("node:worker_threads").workerData;
  let checksSince = 0;
  setInterval(() => {
    if (process.ppid === launcher) return;
    if (checksSince === 0) process.kill(process.pid, "SIGTERM");
    if (++checksSince > 12) process.kill(process.pid, "SIGKILL");
  }, 250);`;

/**
 * A launcher that is killed outright forwards nothing, and would leave the app running with no one to stop it.
 * The watch has a thread of its own, since a long calculation runs no timer. Windows ends such a child by itself.
 */
function endWithLauncher(): void {
  const launcher = process.env.TRAYPLAN_LAUNCHER;
  delete process.env.TRAYPLAN_LAUNCHER;
  if (launcher === undefined || process.platform === "win32") return;
  const { Worker } = load("node:worker_threads") as typeof Threads;
  new Worker(watchLauncher, { eval: true, workerData: Number(launcher) }).unref();
}

if (Number(process.versions.napi) >= oldestNodeApi) {
  endWithLauncher();
  (modules as Partial<typeof modules>).enableCompileCache?.();
  load("./cli.cjs");
} else {
  const node = packagedNode();
  if (node === null || node === process.execPath) giveUp();
  else relaunchOn(node);
}
