import { toDay, type Day } from "../days.ts";
import { listed, type Format } from "../format.ts";
import { dayOf, timeOf, type Minute } from "../minutes.ts";
import type { CaseLabel, ComingShortage, IncompleteCase, Schedule, Turn } from "../model/schedule.ts";
import { sumOf } from "../sums.ts";
import { shortestRushMinutes, tightTurnMinutes } from "../turns.ts";

/** The ways out of a coming shortage, each enough alone. */
export function fixes({ short, moveTo, rush }: ComingShortage, format: Format): string[] {
  const rushed = `Rush ${format.count(rush, "cycle")}`;
  return [
    `Borrow ${format.whole(short)}`,
    ...(moveTo === null ? [] : [`Move ${format.count(short, "use")} to ${format.dateWithWeekday(moveTo)}`]),
    ...(rush === 0 ? [] : [rush === short ? rushed : `${rushed} and borrow ${format.whole(short - rush)}`]),
  ];
}

/** The time alone on the given day, and with its date on any other. */
export const clockOn = (date: Day, minute: Minute, format: Format): string =>
  toDay(dayOf(minute)) === date ? format.time(timeOf(minute)) : format.minute(minute);

/** "Total knee replacement (Surgeon 8)". */
export const caseName = ({ procedure, surgeon }: CaseLabel): string =>
  procedure === null ? (surgeon ?? "A case") : surgeon === null ? procedure : `${procedure} (${surgeon})`;

export const lacking = ({ date, lacks }: IncompleteCase, format: Format): string[] =>
  lacks.map(
    ({ set, short, nextBack }) =>
      (short > 1 ? `${format.whole(short)} × ${set}` : set) +
      (nextBack === null ? "" : `, next back ${clockOn(date, nextBack, format)}`),
  );

/** The ways to complete a case, each enough alone. */
export function caseFixes({ date, lacks, move, rush }: IncompleteCase, format: Format): string[] {
  const sets = sumOf(lacks, ({ short }) => short);
  const moved = move && (move.start === null ? format.dateWithWeekday(move.date) : clockOn(date, move.start, format));
  return [
    ...(rush ? [`Rush ${format.count(sets, "cycle")}`] : []),
    ...(moved ? [`Move to ${moved}`] : []),
    `Borrow ${format.count(sets, "set")}`,
  ];
}

/** "Rush: 2 h 40 min in all", or "35 min to spare". */
export const slackOf = ({ free, by, spare }: Turn, format: Format): string =>
  spare < 0 ? `Rush: ${format.duration(by - free)} in all` : `${format.duration(spare)} to spare`;

export const shortDays = ({ days }: Schedule): Schedule["days"] => days.filter(({ short }) => short > 0);

/** Whether the incomplete cases tell of every use that is short. */
export const casesTellAll = ({ cases, incompleteCases, short }: Schedule): boolean =>
  cases !== null &&
  cases.total > cases.withoutCard &&
  sumOf(incompleteCases, ({ lacks }) => sumOf(lacks, (lack) => lack.short)) === short;

function noShortage({ cases, uncounted }: Schedule, format: Format): string {
  const unchecked = cases ? cases.withoutCard + cases.uncounted : 0;
  if (unchecked === 0 && uncounted.length === 0)
    return cases ? "Every booked case will have its sets." : "No booked day will be short.";
  const what = unchecked > 0 ? format.count(unchecked, "case") : format.count(uncounted.length, "set type");
  return `No shortage was found, but ${what} could not be checked.`;
}

/** "4 days will be short, the first on Tue Dec 22, 2026." */
export function scheduleHeadline(schedule: Schedule, format: Format): string {
  if (schedule.period === null) return "Nothing is booked.";
  const days = shortDays(schedule);
  if (days.length === 0) return noShortage(schedule, format);
  const first = format.dateWithWeekday(days[0].date);
  const cases = casesTellAll(schedule) ? schedule.incompleteCases.length : 0;
  if (cases > 0)
    return `${format.count(cases, "booked case")} will lack a set, ${cases > 1 ? "the first " : ""}on ${first}.`;
  return days.length === 1
    ? `One day will be short: ${first}.`
    : `${format.whole(days.length)} days will be short, the first on ${first}.`;
}

/** "Dec 21, 2026 to Jan 8, 2027: 1,900 uses booked, of which 17 will find no sterile set." */
export function scheduleDetail(schedule: Schedule, format: Format): string {
  const { period, booked, short, covered, unchecked } = schedule;
  if (period === null) return "";
  const uses = format.count(booked, "use");
  // Of bookings that are stored as counts, only the cases with no card are known.
  const cases = schedule.cases && schedule.cases.total > schedule.cases.withoutCard ? schedule.cases : null;
  const bookings = `${format.period(period)}: ${cases ? `${format.count(cases.total, "case")} with ${uses}` : uses} booked`;
  const among = unchecked > 0 ? `. Of the ${format.whole(booked - unchecked)} that could be checked,` : ", of which";
  const unserved =
    short > 0 ? `${among} ${cases ? format.count(short, "use") : format.whole(short)} will find no sterile set` : "";
  return `${bookings}${unserved}.${covered > 0 ? ` Substitutes serve ${format.count(covered, "use")}.` : ""}`;
}

/** What one morning's huddle hears first. */
export function huddleHeadline({ days, turns, cases }: Schedule, date: Day, format: Format): string {
  const day = days.find((each) => each.date === date);
  if (!day || day.booked + day.cases === 0) return "Nothing is booked.";
  const [lacks, all] =
    cases && day.incomplete > 0
      ? [day.incomplete, format.count(day.cases, "case")]
      : [day.short, format.count(day.booked, "use")];
  const verdict =
    lacks > 0
      ? `${format.whole(lacks)} of ${all} will lack a set.`
      : day.unchecked
        ? "No shortage was found, but not everything could be checked."
        : "No set will be missing.";
  const toTurn = turns.filter((turn) => turn.date === date).length;
  return toTurn > 0 ? `${verdict} Turn ${format.count(toTurn, "set")} first.` : verdict;
}

export const turnsNote = (format: Format): string =>
  `These come back with under ${format.duration(tightTurnMinutes)} to spare, or too late without a rush cycle. ` +
  `No rush cycle of under ${format.duration(shortestRushMinutes)} is suggested.`;

export const withoutCardNote = ({ cases }: Schedule, format: Format): string[] =>
  cases && cases.withoutCard > 0
    ? [
        `Not checked, for want of a preference card: ${format.count(cases.withoutCard, "case")}` +
          `${cases.procedures.length > 0 ? ` (${listed(cases.procedures, 5)})` : ""}. They also take sets that other cases may need.`,
      ]
    : [];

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

export function moveNote(schedule: Schedule): string[] {
  const { shortages, incompleteCases } = schedule;
  if (casesTellAll(schedule)) {
    return incompleteCases.some(({ move }) => move !== null)
      ? ["A move is checked for all the case's sets and for every other booked case, but not for rooms or staff."]
      : [];
  }
  return shortages.some(({ moveTo }) => moveTo !== null)
    ? ["A move is checked for that set type alone: make sure that the case's other sets are free on the new day."]
    : [];
}

export const scheduleNotes = (schedule: Schedule, format: Format): string[] => [
  ...[...likelyClosedNote(schedule), ...schedule.notices].map(format.message),
  ...withoutCardNote(schedule, format),
  ...(schedule.uncounted.length > 0 ? [uncountedNote(schedule.uncounted)] : []),
  onlyBookedNote,
  ...moveNote(schedule),
];

/** The notes that bear on one day. */
export function huddleNotes(schedule: Schedule, date: Day, format: Format): string[] {
  const day = schedule.days.find((each) => each.date === date);
  return [
    ...schedule.notices.map(format.message),
    ...(day?.unchecked
      ? ["Some of this day's bookings are not checked, for want of a preference card or an owned count."]
      : []),
    onlyBookedNote,
    ...(day?.short ? moveNote(schedule) : []),
  ];
}

export const onShelfText = ({ onShelf, covered }: ComingShortage, format: Format): string =>
  format.whole(onShelf) + (covered > 0 ? ` + ${format.whole(covered)} lent` : "");

/** The day, and by the hour the start of each use that is short. */
export const shortWhen = ({ date, times = [] }: ComingShortage, format: Format): string =>
  [format.dateWithWeekday(date), ...new Set(times.map((start) => clockOn(date, start, format)))].join(", ");

export const caseWhen = ({ date, start }: IncompleteCase, format: Format): string =>
  start === null ? format.dateWithWeekday(date) : format.minute(start);
