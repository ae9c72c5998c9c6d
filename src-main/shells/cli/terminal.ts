import { unwatched, type Task } from "../../../src-shared/task.ts";

const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 200;

let progressDueAt = Date.now() + PROGRESS_AFTER_MS;
let showingProgress = false;

function clearProgress(): void {
  if (showingProgress) process.stderr.write("\r\x1b[K");
  showingProgress = false;
}

/** Results go to standard output. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);
}

export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

/** Notices and errors go to standard error. */
export function notice(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

/** Shows progress to a person, and keeps it out of a script's log. Ctrl+C cancels by ending the process. */
export const task: Task = {
  ...unwatched,
  report({ label, done, total }) {
    if (!process.stderr.isTTY || Date.now() < progressDueAt) return;
    progressDueAt = Date.now() + PROGRESS_EVERY_MS;
    process.stderr.write(`\r\x1b[K${label}…${total > 0 ? ` ${Math.floor((100 * done) / total)}%` : ""}`);
    showingProgress = true;
  },
};

export const terminal = { notice, task };
