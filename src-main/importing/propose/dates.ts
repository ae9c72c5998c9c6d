import { MINUTES_PER_DAY, startOf, timeOf, type TimeOfDay } from "../../../src-shared/minutes.ts";
import type { Found, TableRecipe } from "../../../src-shared/model/recipe.ts";
import { quotedList } from "../../../src-shared/wording/notices.ts";
import { isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { headingsOf, shareOf, textsOf, type Column, type Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { isSerial, roughDay } from "../values/dates.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { mayHoldDay, minutesIn, timeIn } from "../values/times.ts";
import { isHeaded, isOtherDate, rankOf, rolesOf } from "../vocabulary/headings.ts";
import { isOuterLevel } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { ColumnPicker } from "./column-picker.ts";
import { yearsSpanned } from "./patients.ts";

// Which columns tell when a use began and ended.

function holdsRecentDates(column: Column): boolean {
  const span = yearsSpanned(column);
  return span !== null && span.from > 2000 && span.years < 10;
}

/** A pivot table keeps its levels in one column. It is the date column where the days are the innermost level. */
function holdsPivotDates(column: Column): boolean {
  if (!isHeaded("pivotLabels", column.words)) return false;
  const isDate = column.values.filter((cell) => !isOuterLevel(textOf(cell))).map((cell) => looksLikeDate(cell));
  return (
    isDate.includes(true) &&
    (!isDate[0] ||
      isDate.some((is, at) => is && isDate[at - 1]) ||
      shareOf(column, (cell) => looksLikeDate(cell)) > 0.9)
  );
}

const holdsDates = (column: Column) => shareOf(column, (cell) => isSerial(cell) || (roughDay(cell) ?? 0) > 0) >= 0.5;

export function guessDate(picker: ColumnPicker, month: Column | null, times: Times): Column | undefined {
  const { calendar, body } = picker.table;
  const labels = picker.free.find(holdsPivotDates);
  if (labels) return labels;
  const start = times.start && holdsDates(times.start) ? times.start : undefined;
  if (start && picker.named("start")) return start;
  const [opening, closing] = [times.start, times.end].map((time) => time && dayColumnOf(picker.table, time));
  if (opening && closing && opening !== start) return opening;
  const anyMonth = { year: calendar.year ?? 2000, month: month ? 1 : calendar.month };
  // A database writes a time of day on a date in 1899 or 1900.
  const holdsTimes = (column: Column) => shareOf(column, (cell) => (roughDay(cell) ?? 0) < -25_000) > 0.9;
  const headed = picker.ranked("date").filter((column) => !holdsTimes(column) && !(start && column === times.end));
  const rank = ({ words }: Column) => rankOf("date", words);
  const holding = (test: (cell: Cell) => boolean) => headed.filter((column) => shareOf(column, test) >= 0.3);
  const dated = [
    holding((cell) => looksLikeDate(cell) || isSerial(cell)),
    holding((cell) => looksLikeDate(cell, anyMonth)).filter((column) => rank(column) >= 9),
  ].find((columns) => columns.length > 0);
  const candidates =
    dated?.filter((column) => rank(column) === rank(dated[0])) ??
    (start
      ? [start]
      : picker.free.filter(
          (column) => !isOtherDate(column.words) && rolesOf(column.words).length === 0 && holdsRecentDates(column),
        ));
  // A date column that holds no dates is still the date column: its rows are then listed as bad.
  if (candidates.length === 0) return headed.find((column) => rank(column) >= 9);

  const [first, ...others] = candidates;
  const agrees = ({ index }: Column) =>
    body.filter((cells) => !isBlank(cells[index]) && roughDay(cells[index]) !== roughDay(cells[first.index])).length <=
    body.length / 10;
  if (others.every(agrees)) return first;
  picker.ask(
    "date",
    `${quotedList(candidates.map(({ heading }) => heading))} all hold dates. Which is the day of use?`,
    candidates,
  );
  return undefined;
}

export interface Times {
  start?: Column;
  end?: Column;
}

/** How plain numbers with a fraction tell the time. Minutes never pass 59, and seldom are all quarters of a hundred. */
export function clockOf(columns: readonly Column[]): Found["clock"] {
  const fractions = columns
    .flatMap(textsOf)
    .flatMap((text) => /^(?:0?[1-9]|[12]\d)[.,](\d+)$/.exec(text)?.[1].padEnd(2, "0") ?? []);
  if (fractions.length === 0) return undefined;
  const areQuarters = fractions.every((digits) => Number(digits) % 25 === 0) && fractions.some(Number);
  return areQuarters || fractions.some((digits) => Number(digits) > 59) ? "decimal hours" : "hours.minutes";
}

/** Bare numbers such as 730, and whatever stands under a bare "Time", may be counts or lengths: they must look like a day's work. */
function holdsClockTimes(column: Column): boolean {
  const isPlain = rankOf("start", column.words) === 5 || shareOf(column, looksLikeNumber) > 0.5;
  if (rankOf("quantity", column.words) > 0 && isPlain) return false;
  const clock = clockOf([column]);
  const since = (least: TimeOfDay) => shareOf(column, (cell) => (timeIn(cell, clock) ?? -1) >= least);
  return since(0) >= (isPlain ? 0.6 : 0.2) && since(1) > 0 && (!isPlain || holdsDates(column) || since(5 * 60) >= 0.4);
}

/** The column that has a time's day: itself, or "Date out" beside "Time out". */
const dayColumnOf = ({ columns }: Table, time: Column): Column | undefined =>
  [time, ...columns.filter(({ words }) => words !== "date" && words === time.words.replace("time", "date"))].find(
    holdsDates,
  );

/** Whether most rows end before they start. Without dates, they must also be too long for a night's work. */
function runsBackward(table: Table, start: Column, end: Column): boolean {
  const [first, last] = [dayColumnOf(table, start), dayColumnOf(table, end)];
  const [isDated, rows] = [first && last, { all: 0, earlier: 0, long: 0 }];
  const momentIn = (cells: Row, time: Column, day = time) =>
    startOf((isDated && roughDay(cells[day.index])) ?? 0) + (timeIn(cells[time.index]) ?? NaN);
  for (const cells of table.body) {
    const length = momentIn(cells, end, last) - momentIn(cells, start, first);
    if (Number.isNaN(length)) continue;
    rows.all++;
    rows.earlier += Number(length < 0);
    rows.long += Number(isDated ? length < 0 : timeOf(length) > MINUTES_PER_DAY / 2);
  }
  return rows.earlier >= rows.all / 2 && rows.long > rows.all / 2;
}

/** "In" and "Out" mean opposite things for a room and for a kit, so the values decide which comes first. */
export function guessTimes(picker: ColumnPicker): Times {
  const [namedStart, namedEnd] = [picker.named("start"), picker.named("end")];
  const [starts, ends] = (["start", "end"] as const).map((role) =>
    picker.ranked(role, [picker.named("date") ?? [], picker.free].flat()).filter(holdsClockTimes),
  );
  const partnerOf = (start: Column) =>
    ends.find((end) => end !== start && rankOf("end", end.words) === rankOf("start", start.words));
  // A "Time in" with no "Time out" is when a case began.
  const lone = ends.find(({ words }) => / in$|^in\b/.test(words));
  const start = namedStart === undefined ? (starts.find(partnerOf) ?? starts.at(0) ?? lone) : (namedStart ?? undefined);
  const end =
    namedEnd === undefined
      ? ((start && partnerOf(start)) ?? ends.find((column) => column !== start))
      : (namedEnd ?? undefined);
  const mayBeTurned =
    start && end && !namedStart && !namedEnd && /\bout\b/.test(start.words) && !instrumentWords.test(start.words);
  return mayBeTurned && runsBackward(picker.table, start, end) ? { start: end, end: start } : { start, end };
}

function guessDuration(picker: ColumnPicker): Column | undefined {
  const isLength = (column: Column) => shareOf(column, (cell) => minutesIn(cell) !== null) >= 0.6;
  const isUseInMinutes = ({ heading, words }: Column) => /\(min/i.test(heading) && /^(time|use|usage)$/.test(words);
  return [...picker.ranked("duration"), ...picker.free.filter(isUseInMinutes)].find(isLength);
}

/** Without a unit in the heading, numbers that are nearly all below ten are hours. */
function unitOf(column: Column): TableRecipe["durationUnit"] {
  if (/\bse[ck]|\(s\)/i.test(column.heading)) return "seconds";
  if (/min/i.test(column.heading)) return "minutes";
  const isFew = (cell: Cell) => (minutesIn(cell) ?? 0) < 10;
  return /hour|\bhrs?\b|\(h\)|stund/i.test(column.heading) || shareOf(column, isFew) > 0.8 ? "hours" : "minutes";
}

/** Gives the roles of start, end and length. A date column that holds times is the start, where no other is. */
export function pickTimes(picker: ColumnPicker, date: Column | null, times: Times): TableRecipe["durationUnit"] {
  const isOfTheDay = (column: Column) =>
    !date ||
    !holdsDates(column) ||
    picker.table.body.some((cells) => roughDay(cells[column.index]) === roughDay(cells[date.index]));
  const guessStart = () =>
    [times.start, date].find((column) => column && holdsClockTimes(column) && isOfTheDay(column));
  const start = picker.pick("start", "Start", () => guessStart() ?? undefined);
  const end = picker.pick("end", "End", () => (start && times.end !== start ? times.end : undefined));
  picker.pick("endDate", "End date", () =>
    end && !holdsDates(end)
      ? [dayColumnOf(picker.table, end) ?? [], picker.ranked("endDate")]
          .flat()
          .find((column) => column !== date && holdsDates(column))
      : undefined,
  );
  const duration = picker.pick("duration", "Length", () => (start && !end ? guessDuration(picker) : undefined));
  for (const column of [picker.named("start"), picker.named("end")]) {
    if (column && column.filled > 0 && shareOf(column, (cell) => timeIn(cell, "decimal hours") !== null) === 0)
      picker.ask(column === start ? "start" : "end", `The column "${column.heading}" holds no times of day.`);
  }
  const holdsClocks = (column: Column) =>
    shareOf(column, (cell) => !looksLikeNumber(cell) && !mayHoldDay(cell) && timeIn(cell) !== null) > 0.8;
  const unread = !start && picker.named("start") === undefined && headingsOf(picker.free.filter(holdsClocks));
  if (unread) picker.tell("times-not-read", { headings: unread });
  return duration ? unitOf(duration) : undefined;
}
