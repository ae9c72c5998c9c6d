import type { Period, Weekday } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { CardLine, SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { createHistory, type History } from "../../demand/history.ts";
import { weeklyCycles, weeklyUse } from "./weekly.ts";

export const within = (hospital: Hospital, period: Period): Hospital => ({
  ...hospital,
  settings: { ...hospital.settings, ...period },
});

/** Reads each set type's use and measured turnaround over one period. */
export function weeklyReader({ log, settings, detail }: Hospital, period: Period) {
  const histories = new Map<string, History>();
  const cycles = new Map(detail?.cycles.map((each) => [nameKey(each.name), each]));
  function historyOf(openDays: Weekday[]): History {
    const history =
      histories.get(openDays.join()) ?? createHistory(log, { openDays, closedDates: settings.closedDates, ...period });
    histories.set(openDays.join(), history);
    return history;
  }
  return {
    /** Missing weeks are not counted. */
    weeks: () => historyOf(settings.openDays).days.length / settings.openDays.length,
    use: ({ name, openDays }: SetType) => weeklyUse(historyOf(openDays ?? settings.openDays), name),
    cycles: ({ name }: SetType) => weeklyCycles(cycles.get(nameKey(name)), period),
  };
}

function checksum(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** For a set type's name, a number that changes with the card lines that name it, whatever their order. */
export function cardChecksums(cards: readonly CardLine[]): (name: string) => number {
  const bySet = Map.groupBy(cards, ({ set }) => nameKey(set));
  const textOf = ({ procedure, surgeon = "", quantity, hold = false }: CardLine) =>
    JSON.stringify([nameKey(procedure), nameKey(surgeon), quantity, hold]);
  return (name) => sumOf(bySet.get(nameKey(name)) ?? [], (line) => checksum(textOf(line)));
}

export function setsOnOrder({ orders = [] }: Hospital): (name: string) => number {
  const bySet = Map.groupBy(orders, ({ set }) => nameKey(set));
  return (name) => sumOf(bySet.get(nameKey(name)) ?? [], ({ quantity }) => quantity);
}

export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);
