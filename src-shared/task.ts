/** Thrown through a long job when the user cancels it. */
export class Cancelled extends Error {
  override name = "Cancelled";
  override message = "Cancelled.";
}

export interface Progress {
  label: string;
  done: number;
  /** 0 when the amount of work is not known. */
  total: number;
}

/** What a long job uses to stay in touch with whoever asked for it. All three are cheap to call often. */
export interface Task {
  report: (progress: Progress) => void;
  /** Throws `Cancelled` once the job is cancelled. Works inside synchronous loops. */
  check: () => void;
  /** Like `check`, and now and then lets waiting calls run. */
  breathe: () => Promise<void>;
}

/** For a job that nobody watches or cancels. */
export const unwatched: Task = { report: () => undefined, check: () => undefined, breathe: () => Promise.resolve() };
