import { toDayNumber, weekdayOf, type Period } from "../../../src-shared/days.ts";
import type { BacktestOptions } from "../../../src-shared/model/evidence.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";

export const historyChoices = [4, 8, 13, 26, 52];
export const testChoices = [2, 4, 8, 13, 26];

/** The usual windows, and then shorter ones for a shorter log. */
const fallbacks: [number, number][] = [
  [26, 13],
  [13, 13],
  [13, 8],
  [13, 4],
  [8, 4],
  [4, 4],
  [4, 2],
];

/** Whole weeks from the first Monday, within the dates that the settings plan from. A week is whole by its Friday. */
export function weeksLogged(period: Period | null, { from, to }: Pick<Settings, "from" | "to">): number {
  if (!period) return 0;
  const first = toDayNumber(from !== null && from > period.from ? from : period.from);
  const last = toDayNumber(to !== null && to < period.to ? to : period.to);
  const monday = first + ((7 - weekdayOf(first)) % 7);
  return Math.max(0, Math.floor((last + 3 - monday) / 7));
}

/** The windows that the address asks for, or else the longest that the log has room for. */
export function chooseWindows(asked: Partial<Record<"history" | "test", string>>, weeks: number): BacktestOptions {
  const [history, test] = fallbacks.find(([past, next]) => past + next <= weeks) ?? fallbacks[fallbacks.length - 1];
  return {
    historyWeeks: historyChoices.find((choice) => String(choice) === asked.history) ?? history,
    testWeeks: testChoices.find((choice) => String(choice) === asked.test) ?? test,
  };
}
