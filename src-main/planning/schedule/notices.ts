import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { Lacks } from "../../demand/uses/logged.ts";
import { isReliable, type BookedGroup } from "./booked-shelves.ts";

const quoted = (names: readonly string[]) => listed([...new Set(names)].map((name) => `"${name}"`));

/** What the walk of the bookings had to assume. */
export function assumptionNotices(
  { orders = [], settings, setTypes }: Hospital,
  groups: readonly BookedGroup[],
  first: DayNumber,
  today: DayNumber,
): string[] {
  const shelves = groups.flatMap((group) => group.shelves);
  const timed = shelves.filter(({ rule }) => rule.turnaround.kind !== "days");
  const wantHours = new Set(
    setTypes.filter((each) => turnaroundOf(each, settings).kind !== "days").map(({ name }) => name),
  );
  const untimed = shelves.filter(({ name, rule }) => rule.turnaround.kind === "days" && wantHours.has(name));
  const withoutTimes = sumOf(
    timed,
    ({ uses, firstBooked }) => uses.lacks.subarray(firstBooked).filter((lacks) => lacks === Lacks.times).length,
  );
  const ordered = (reliable: boolean) =>
    orders.filter(({ expected }) => isReliable(expected, today) === reliable).map(({ set }) => set);
  const [coming, doubtful] = [ordered(true), ordered(false)];
  return [
    groups.some(({ startsBlind }) => startsBlind) &&
      `Neither the log nor the bookings say which sets are still at the sterilizer on ${toDay(first)}, ` +
        "so the first days may lack more sets than shown. Import the latest use, or bookings that start earlier.",
    withoutTimes > 0 &&
      `The bookings give no time for ${counted(withoutTimes, "use")}, so times like those of other cases are assumed. ` +
        "Import bookings with their start and end, and keep their cases, to check them to the minute.",
    untimed.length > 0 &&
      `Checked by the day, as neither the bookings nor the log have their times: ${quoted(untimed.map(({ name }) => name))}.`,
    coming.length > 0 && `Sets on order are counted from the day that they are expected: ${quoted(coming)}.`,
    doubtful.length > 0 && `Orders that are overdue or have no date are not counted: ${quoted(doubtful)}.`,
  ].filter((notice) => notice !== false);
}
