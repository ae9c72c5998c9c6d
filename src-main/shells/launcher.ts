/** The `trayplan` command. It must start on an old Node, so it loads nothing until it knows that this one will do. */
import type * as ChildProcess from "node:child_process";
import modules from "node:module";

/** The SQLite binding crashes on anything older. */
const oldestNode = 22;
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
  console.error(`trayplan needs Node ${oldestNode} or newer, and this is ${process.version}. Install a newer Node.`);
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

/** A launcher that is killed outright forwards nothing, and would leave the app running with no one to stop it. */
function endWithLauncher(): void {
  const launcher = Number(process.env.TRAYPLAN_LAUNCHER);
  if (launcher !== process.ppid) return;
  setInterval(() => {
    if (process.ppid !== launcher) process.kill(process.pid, "SIGTERM");
  }, 500).unref();
}

if (Number.parseInt(process.versions.node) >= oldestNode) {
  endWithLauncher();
  (modules as Partial<typeof modules>).enableCompileCache?.();
  load("./cli.cjs");
} else {
  const node = packagedNode();
  if (node === null || node === process.execPath) giveUp();
  else relaunchOn(node);
}
