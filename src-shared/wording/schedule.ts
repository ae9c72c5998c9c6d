import { listed, type Format } from "../format.ts";
import type { ComingShortage, Schedule } from "../model/schedule.ts";

/** The ways out of a coming shortage, each enough alone. */
export function fixes({ short, moveTo, rush }: ComingShortage, format: Format): string[] {
  const rushed = `Rush ${format.count(rush, "cycle")}`;
  return [
    `Borrow ${format.whole(short)}`,
    ...(moveTo === null ? [] : [`Move ${format.count(short, "use")} to ${format.dateWithWeekday(moveTo)}`]),
    ...(rush === 0 ? [] : [rush === short ? rushed : `${rushed} and borrow ${format.whole(short - rush)}`]),
  ];
}

export const shortDays = ({ days }: Schedule): Schedule["days"] => days.filter(({ short }) => short > 0);

/** "4 days will be short, the first on Tue Dec 22, 2026." */
export function scheduleHeadline(schedule: Schedule, format: Format): string {
  if (schedule.period === null) return "Nothing is booked.";
  const days = shortDays(schedule);
  if (days.length === 0) {
    return schedule.uncounted.length > 0
      ? `No shortage was found, but ${format.count(schedule.uncounted.length, "set type")} could not be checked.`
      : "No booked day will be short.";
  }
  const first = format.dateWithWeekday(days[0].date);
  return days.length === 1
    ? `One day will be short: ${first}.`
    : `${format.whole(days.length)} days will be short, the first on ${first}.`;
}

/** "Dec 21, 2026 to Jan 8, 2027: 1,900 uses booked, of which 17 will find no sterile set." */
export function scheduleDetail({ period, booked, short, covered, unchecked }: Schedule, format: Format): string {
  if (period === null) return "";
  const bookings = `${format.period(period)}: ${format.count(booked, "use")} booked`;
  const among = unchecked > 0 ? `. Of the ${format.whole(booked - unchecked)} that could be checked,` : ", of which";
  const unserved = short > 0 ? `${among} ${format.whole(short)} will find no sterile set` : "";
  return `${bookings}${unserved}.${covered > 0 ? ` Substitutes serve ${format.count(covered, "use")}.` : ""}`;
}

export const uncountedNote = (names: readonly string[]): string =>
  `Not checked, for want of an owned count: ${listed(names, 8)}.`;

/** With its dates as in any notice. Empty if no day looks closed. */
export const likelyClosedNote = ({ likelyClosed }: Pick<Schedule, "likelyClosed">): string[] =>
  likelyClosed.length === 0
    ? []
    : [
        `Nothing is booked on ${listed(likelyClosed, 4)}, between busy days. ` +
          "If you are closed then, no set is sterilized, and more days may be short than shown.",
      ];

export const onlyBookedNote = "Only booked cases are counted. An emergency can still take a set.";

export const moveNote = (shortages: readonly ComingShortage[]): string[] =>
  shortages.some(({ moveTo }) => moveTo !== null)
    ? ["A move is checked for that set type alone: make sure that the case's other sets are free on the new day."]
    : [];

export const scheduleNotes = ({ shortages, uncounted, likelyClosed, notices }: Schedule, format: Format): string[] => [
  ...[...likelyClosedNote({ likelyClosed }), ...notices].map(format.message),
  ...(uncounted.length > 0 ? [uncountedNote(uncounted)] : []),
  onlyBookedNote,
  ...moveNote(shortages),
];
