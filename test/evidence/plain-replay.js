// The slow, obvious replay that the product's is held against. It steps through minutes, and shares no code with it.

const DAY = 1440;
const dayOf = (minute) => Math.floor(minute / DAY);

/** When a use needs its set and when that is back, under settings with no measured turnaround. */
export function plainTimes({ start, end }, settings) {
  const { turnaround, daysAway, departmentHours, leadMinutes, openDays, closedDates } = settings;
  const closed = closedDates.map((date) => Date.parse(date) / 86_400_000);
  const isOpen = (day) => openDays.includes((day + 3) % 7) && !closed.includes(day);
  const openFrom = (day) => (isOpen(day) ? day : openFrom(day + 1));
  if (turnaround === null) {
    const day = openFrom(dayOf(start));
    let back = day;
    for (let away = 0; away <= daysAway; away++) back = openFrom(back + 1);
    return { need: day * DAY, back: back * DAY };
  }
  const need = start - leadMinutes;
  if (turnaround.kind === "runs") {
    for (let minute = end; ; minute++) {
      const run = turnaround.runs.find(({ leaves }) => leaves === minute % DAY);
      if (run && isOpen(dayOf(minute))) return { need, back: minute + 60 * run.hours };
    }
  }
  if (departmentHours === null) return { need, back: end + 60 * turnaround.hours };
  let back = end;
  for (let left = 60 * turnaround.hours; left > 0; back++) {
    if (back % DAY >= departmentHours.opens && back % DAY < departmentHours.closes && isOpen(dayOf(back))) left--;
  }
  return { need, back };
}

/**
 * The uses that find no set. Each is `{ set, start, end, case }`. `stockOn(set, day)` gives the sets owned on a day,
 * `timesOf(use, set)` the need and the return of a use with a set of that type, and `lenders` who covers whom.
 */
export function plainShortages(uses, { stockOn, timesOf, lenders = {} }) {
  const timed = uses.map((use) => ({ use, ...timesOf(use, use.set) }));
  timed.sort(
    (a, b) =>
      a.need - b.need ||
      a.back - b.back ||
      a.use.start - b.use.start ||
      a.use.end - b.use.end ||
      a.use.case - b.use.case,
  );
  const out = new Map();
  const takes = (set, { use, need }) => {
    const away = (out.get(set) ?? []).filter((back) => back > need);
    const isThere = away.length < stockOn(set, dayOf(need));
    out.set(set, isThere ? [...away, timesOf(use, set).back] : away);
    return isThere;
  };
  return [...Map.groupBy(timed, ({ need }) => need).values()].flatMap((together) =>
    together
      .filter((each) => !takes(each.use.set, each))
      .filter((each) => !(lenders[each.use.set] && takes(lenders[each.use.set], each)))
      .map(({ use }) => use),
  );
}
