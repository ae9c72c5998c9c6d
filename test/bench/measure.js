import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/files.js";

export const RUNS = 5;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The environment that makes a Node process record its peak memory, and the way to read it once it has ended. */
export function memoryProbe(folder) {
  const file = join(folder, "peak-memory");
  const preload = JSON.stringify(join(import.meta.dirname, "peak-memory.cjs"));
  return {
    env: { NODE_OPTIONS: `--require ${preload}`, PEAK_MEMORY_FILE: file },
    bytes: () => Number(readFileSync(file, "utf8")),
  };
}

/** Runs whole Node processes in turns, so that a busy moment slows each alike. Gives each one's medians. */
export function timeProcesses(folder, ...commands) {
  const probe = memoryProbe(folder);
  const rounds = Array.from({ length: RUNS }, (_, round) =>
    commands.map((argumentsOf) => {
      const start = performance.now();
      const options = { cwd: root, env: { ...process.env, ...probe.env }, encoding: "utf8", maxBuffer: 2 ** 28 };
      const { status, stdout, stderr } = spawnSync(process.execPath, argumentsOf(round), options);
      if (status !== 0) throw new Error(`A measured process failed: ${stderr}`);
      return { seconds: (performance.now() - start) / 1000, bytes: probe.bytes(), stdout };
    }),
  );
  return commands.map((_, index) => ({
    seconds: median(rounds.map((round) => round[index].seconds)),
    bytes: median(rounds.map((round) => round[index].bytes)),
    stdout: rounds[0][index].stdout,
  }));
}
