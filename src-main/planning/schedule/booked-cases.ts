import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf } from "../../../src-shared/minutes.ts";
import type { CaseLabel, IncompleteCase } from "../../../src-shared/model/schedule.ts";
import { NONE, type UseRecords } from "../../../src-shared/model/use-records.ts";
import type { Span } from "../../demand/calendar.ts";
import { NOBODY } from "../../solver/shelf/walk.ts";
import { labelIn, type BookedGroup } from "./booked-shelves.ts";
import type { Movable, Place } from "./moves.ts";
import type { ShortDay } from "./shortages.ts";

export interface BookedCase extends Movable {
  label: CaseLabel;
  short: ShortDay["short"];
  takesUncounted: boolean;
}

export const caseOf = ({ group, side, use }: Place): number => group.shelves[side].uses.case[use];

/** The booked cases of a span, by key, with their uses of the set types that are counted. */
export function bookedCases(
  records: UseRecords,
  { first, last }: Span,
  isCounted: (set: string) => boolean,
  groups: readonly BookedGroup[],
  shortDays: readonly ShortDay[],
): Map<number, BookedCase> {
  const cases = new Map<number, BookedCase>();
  const counted = records.names.set.map(isCounted);
  records.case.forEach((key, row) => {
    const day = records.day[row];
    if (key === NONE || day < first || day > last || records.quantity[row] === 0) return;
    const label = labelIn(records, row);
    const { start, surgeon } = label;
    const list = surgeon !== null && start !== null ? { surgeon, start, end: Math.max(start, records.end[row]) } : null;
    const known = cases.get(key) ?? { label, day, list, places: [], short: [], takesUncounted: false };
    known.takesUncounted ||= !counted[records.set[row]];
    cases.set(key, known);
  });

  for (const place of shortDays.flatMap(({ short }) => short)) cases.get(caseOf(place))?.short.push(place);
  for (const each of cases.values()) each.places.push(...each.short);
  for (const group of groups) {
    group.shelves.forEach(({ uses, firstBooked }, side) => {
      for (let use = firstBooked; use < uses.case.length; use++) {
        if (group.walked[side].servedBy[use] !== NOBODY) cases.get(uses.case[use])?.places.push({ group, side, use });
      }
    });
  }
  return cases;
}

function nextBack({ group: { shelves, walked }, side, use }: Place): number | null {
  const { after, afterSide } = walked[side];
  const isKnown = after[use] !== NOBODY && shelves[side].rule.turnaround.kind !== "days";
  return isKnown ? walked[afterSide[use]].back[after[use]] : null;
}

/** The day that a shift of so many minutes takes it to. */
export const dayAfter = ({ day, list }: Movable, minutes: number): DayNumber =>
  list ? dayOf(list.start + minutes) : day + dayOf(minutes);

export function incompleteCase(booked: BookedCase, shift: number | null): IncompleteCase {
  const { label, day, short } = booked;
  const bySet = Map.groupBy(short, ({ group, side }) => group.shelves[side].name);
  return {
    ...label,
    date: toDay(day),
    lacks: [...bySet].map(([set, places]) => ({ set, short: places.length, nextBack: nextBack(places[0]) })),
    move:
      shift === null
        ? null
        : { date: toDay(dayAfter(booked, shift)), start: label.start === null ? null : label.start + shift },
    rush: short.every(({ rush }) => rush),
  };
}
