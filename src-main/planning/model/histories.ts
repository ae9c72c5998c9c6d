import type { Weekday } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { createHistory, type History } from "../../demand/history.ts";
import { memoOn, Recent } from "../memo.ts";

const keptOf = memoOn<UseLog, Recent<History>>(() => new Recent(8));

/** A hospital's history for any open days. The same log and calendar give the same object, which keys later caches. */
export function historiesOf({ settings, log }: Pick<Hospital, "settings" | "log">): (openDays: Weekday[]) => History {
  const { closedDates, from, to } = settings;
  const calendarKey = JSON.stringify([closedDates, from, to]);
  const histories = new Map<string, History>();
  return (openDays) => {
    const key = openDays.join("");
    const history =
      histories.get(key) ??
      keptOf(log).get(key + calendarKey, () => createHistory(log, { openDays, closedDates, from, to }));
    histories.set(key, history);
    return history;
  };
}
