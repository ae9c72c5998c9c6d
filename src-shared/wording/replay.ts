import { listed, type Format } from "../format.ts";
import type { LogReplay } from "../model/evidence.ts";
import type { SetPlan } from "../model/plan.ts";
import type { DayPicture, DayStep, Replay } from "../model/set-detail.ts";
import { sum } from "../sums.ts";

/** "With 7 sets you would have been short on 12 days: 15 of 640 uses unserved, 97.6% served." */
export function replaySentence(replay: Replay, format: Format, target?: number): string {
  const { sets, uses, shortages, fillRate, shortDays, dated } = replay;
  const having = dated ? "With the sets that you owned on each day" : `With ${format.count(sets, "set")}`;
  if (uses === 0) return "There is no use in this period to replay.";
  if (shortages === 0) return `${having} you would never have been short, in ${format.count(uses, "use")}.`;
  return (
    `${having} you would have been short on ${format.count(shortDays.length, "day")}: ` +
    `${format.whole(shortages)} of ${format.count(uses, "use")} unserved, ${format.service(fillRate, target)} served.`
  );
}

/** Why a replay can be spotless with a stock that the plan calls short. */
export function replayCaveat({ status, owned }: Pick<SetPlan, "status" | "owned">, replay: Replay): string | null {
  if (status !== "short" || replay.sets !== owned || replay.shortages > 0 || replay.uses === 0) return null;
  return "That is to be expected: a log holds only the cases that found a set, so it fits the sets you own.";
}

/** "Mostly" stands for at least this share. */
const MOSTLY = 2 / 3;

/** The shortest run of whole hours that holds most of the shortages; of equals, the fullest. It may pass midnight. */
export function shortHours(shortByHour: readonly number[]): { from: number; to: number; short: number } {
  const twoDays = [...shortByHour, ...shortByHour];
  for (let length = 1; ; length++) {
    const runs = shortByHour.map((_, from) => sum(twoDays.slice(from, from + length)));
    const short = Math.max(...runs);
    const from = runs.indexOf(short);
    if (short >= MOSTLY * sum(shortByHour)) return { from, to: (from + length) % 24, short };
  }
}

/** What a substitute did, when in the day the shelf ran empty, and for which procedures. */
export function shortageSentences({ shortages, covered, timed, procedures }: Replay, format: Format): string[] {
  const sentences = covered > 0 ? [`Its substitute served ${format.count(covered, "use")}.`] : [];
  if (timed && shortages === 1) sentences.push(`The shelf was empty on ${format.minute(timed.shortUses[0].at)}.`);
  if (timed && shortages > 1) {
    const { from, to, short } = shortHours(timed.shortByHour);
    const hours = `between ${format.time(60 * from)} and ${format.time(60 * to)}`;
    sentences.push(`The shelf ran empty ${short === shortages ? "only" : "mostly"} ${hours}.`);
  }
  if (procedures.length > 0) {
    const named = procedures.map(({ procedure, short }) => `${procedure} (${format.whole(short)})`);
    sentences.push(`No set was there for ${listed(named, 4)}.`);
  }
  return sentences;
}

/** "9 uses. The shelf was down to 2 of 7 at 11:20 AM." */
export function daySentence({ uses, covered, short, stock, steps }: DayPicture, format: Format): string {
  const lowest = steps.reduce((low, step) => (step.onShelf < low.onShelf ? step : low));
  const when = ({ time }: DayStep) => (time === 0 ? "as the day began" : `at ${format.time(time)}`);
  const used = format.count(uses, "use") + (covered > 0 ? ` (${format.whole(covered)} with a substitute)` : "");
  if (short > 0) {
    const first = steps.find(({ lacking }, step) => lacking > (steps[step - 1]?.lacking ?? Infinity)) ?? lowest;
    return `${used}, and ${format.whole(short)} found no set, ${short > 1 ? "the first " : ""}${when(first)}.`;
  }
  if (lowest.onShelf === 0) return `${used}, none short. The shelf was empty ${when(lowest)}.`;
  return `${used}. The shelf was down to ${format.whole(lowest.onShelf)} of ${format.whole(stock)} ${when(lowest)}.`;
}

/** "11:20 AM: 3 in use, 2 in reprocessing, 2 on the shelf." */
export function stepSentence(step: DayStep, format: Format): string {
  const { time, inUse, reprocessing, onShelf, borrowed, lacking } = step;
  const lent = borrowed > 0 ? `, ${format.whole(borrowed)} borrowed` : "";
  const without = lacking > 0 ? `, ${format.whole(lacking)} without a set` : "";
  return (
    `${format.time(time)}: ${format.whole(inUse)} in use, ${format.whole(reprocessing)} in reprocessing, ` +
    `${format.whole(onShelf)} on the shelf${lent}${without}.`
  );
}

/** The whole hospital's replay, in uses and in cases. */
export function logReplaySentences({ period, known, cases, sets }: LogReplay, format: Format): string[] {
  if (!known) return ["No set type is counted, so there is no stock to replay the log with. Give the numbers owned."];
  const whose = sets.some(({ uses, short }) => uses > 0 && short === null) ? " of counted set types" : "";
  const served = known.uses === 0 ? "" : ` (${format.service(1 - known.short / known.uses)} served)`;
  const sentences = [
    `From ${format.period(period)}, the sets owned left ${format.whole(known.short)} of ` +
      `${format.count(known.uses, "use")}${whose} unserved${served}.`,
  ];
  const judged = cases ? cases.total - cases.unknown : 0;
  if (cases && judged > 0) {
    sentences.push(
      `${format.whole(cases.complete)} of ${format.count(judged, "case")} had every set (${format.service(cases.complete / judged)}).`,
    );
  }
  if (cases && cases.unknown > 0) {
    sentences.push(`Of ${format.count(cases.unknown, "case")} that took an uncounted set type, nothing can be said.`);
  }
  return sentences;
}
