import type { Context } from "./context.ts";

const WATCH_EVERY_MS = 1000;
/** Late enough not to delay the first screen. */
const FIRST_BACK_UP_CHECK_MS = 10_000;
const BACK_UP_CHECK_EVERY_MS = 60_000;

/** What the service does unasked: it tells of changes, whoever made them, and takes the automatic backups. */
export function startUpkeep(context: Context, onChange: () => void) {
  let announced: string | null = null;
  let isStopped = false;

  function readRevision(): string | null {
    try {
      return context.revision();
    } catch {
      // The next call meets the same fault, and reports it.
      return null;
    }
  }

  function announceChanges(): void {
    const revision = isStopped ? announced : readRevision();
    if (revision === announced) return;
    announced = revision;
    onChange();
  }

  async function backUpIfDue(): Promise<void> {
    try {
      if (await context.own.backUpIfDue()) context.noteChange();
    } catch (error) {
      // The backup stays due, so it is tried again.
      await context.diagnose(error).catch(() => null);
    }
  }

  announced = readRevision();
  const timers = [
    setInterval(announceChanges, WATCH_EVERY_MS).unref(),
    setTimeout(() => void backUpIfDue(), FIRST_BACK_UP_CHECK_MS).unref(),
    setInterval(() => void backUpIfDue(), BACK_UP_CHECK_EVERY_MS).unref(),
  ];
  return {
    announceChanges,
    stop() {
      isStopped = true;
      timers.forEach(clearInterval);
    },
  };
}
