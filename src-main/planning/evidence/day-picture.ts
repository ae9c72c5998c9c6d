import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, startOf, type Minute } from "../../../src-shared/minutes.ts";
import type { DayPicture, DayStep } from "../../../src-shared/model/set-detail.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { NOBODY } from "../../solver/shelf/walk.ts";
import { needsOf } from "../shelf/return-rule.ts";
import { setsOut } from "./hidden-hours.ts";
import type { WalkedLog } from "./walk-log.ts";

/**
 * The hardest day has the most sets wanted at once. The typical one has half of all uses on easier days. They are
 * judged on an endless shelf, so that no stock changes them. There must be a use.
 */
export function daysToShow({ uses, rule }: WalkedLog): { typical: DayNumber; hardest: DayNumber } {
  const needs = needsOf(uses, rule);
  const loads = new Map<DayNumber, { day: DayNumber; peak: number; minutes: number; uses: number }>();
  setsOut(needs).forEach((out, use) => {
    const day = dayOf(needs.need[use]);
    const load = loads.get(day) ?? { day, peak: 0, minutes: 0, uses: 0 };
    loads.set(day, load);
    load.peak = Math.max(load.peak, out);
    load.minutes += needs.back[use] - needs.need[use];
    load.uses++;
  });
  const days = [...loads.values()].sort((a, b) => a.peak - b.peak || a.minutes - b.minutes);
  let left = needs.need.length / 2;
  const typical = days.find((load) => (left -= load.uses) < 0) ?? days[0];
  return { typical: typical.day, hardest: days[days.length - 1].day };
}

interface Stretch {
  state: "inUse" | "reprocessing" | "borrowed" | "lacking";
  from: Minute;
  to: Minute;
}

/** What one side's copies went through, those lent to its substitute included, and its uses that got none of them. */
function* stretchesOf(logs: readonly WalkedLog[], side: number): Generator<Stretch> {
  for (const [user, { uses, walked }] of logs.entries()) {
    for (const [use, server] of walked.servedBy.entries()) {
      const [need, back] = [walked.need[use], walked.back[use]];
      const end = Math.min(uses.end[use], back);
      if (server === side) {
        yield { state: "inUse", from: need, to: end };
        yield { state: "reprocessing", from: end, to: back };
      } else if (user === side) {
        yield { state: server === NOBODY ? "lacking" : "borrowed", from: need, to: end };
      }
    }
  }
}

export function pictureOf(logs: readonly WalkedLog[], side: number, day: DayNumber): DayPicture {
  const { walked, stock: first, changes = [] } = logs[side];
  const midnight = startOf(day);
  const stock = Math.max(0, first + sumOf(changes, ({ at, change }) => (at <= midnight ? change : 0)));

  const moves = [...stretchesOf(logs, side)]
    .filter(({ from, to }) => to > midnight && from < midnight + MINUTES_PER_DAY)
    .flatMap(({ state, from, to }) => [
      { state, time: Math.max(0, from - midnight), by: 1 },
      { state, time: to - midnight, by: -1 },
    ])
    .filter(({ time }) => time < MINUTES_PER_DAY)
    .sort((a, b) => a.time - b.time);
  const now = { inUse: 0, reprocessing: 0, borrowed: 0, lacking: 0 };
  const steps = new Map<number, DayStep>([[0, { time: 0, ...now, onShelf: stock }]]);
  for (const { state, time, by } of moves) {
    now[state] += by;
    steps.set(time, { time, ...now, onShelf: Math.max(0, stock - now.inUse - now.reprocessing) });
  }

  const own = walked.servedBy.filter((_, use) => dayOf(walked.need[use]) === day);
  const short = own.filter((server) => server === NOBODY).length;
  const covered = own.filter((server) => server === 1 - side).length;
  return { date: toDay(day), stock, uses: own.length, covered, short, steps: [...steps.values()] };
}
