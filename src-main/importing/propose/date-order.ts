import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import type { Figures, Notice } from "../../../src-shared/model/notice.ts";
import type { Question } from "../../../src-shared/model/reading.ts";
import { dateOrder } from "../../../src-shared/model/recipe.ts";
import { HALF_CONVERTED, notice, orderNames } from "../../../src-shared/wording/notices.ts";
import { textOf } from "../cells/cell.ts";
import { textsOf, type Column, type Table } from "../profile/table.ts";
import { spellDate, type DateOrder, type DateReadings } from "../values/date-spellings.ts";
import { dayPart, swapped } from "../values/dates.ts";
import { groupHeading } from "../values/headings.ts";
import { isNote, splitLabel } from "../vocabulary/labels.ts";

export interface DateVerdict {
  /** Null where no date depends on it. */
  order: DateOrder | null;
  swapDateCells: boolean;
  question?: Question;
  notice?: Notice;
  /** The user or the values themselves gave the order, so it may be remembered. */
  isCertain?: boolean;
}

export interface DateHints {
  chosen?: DateOrder;
  /** From a heading such as "Date (dd/mm/yyyy)". */
  heading?: DateOrder;
  remembered?: DateOrder;
  /** The file comes from where dates with dots are always day first. Americans write 03.04.2026 too. */
  isContinental?: boolean;
}

function spanOf(days: (DayNumber | undefined)[]): number {
  const real = days.filter((day) => day !== undefined).sort((a, b) => a - b);
  return real.length === 0 ? 0 : real[real.length - 1] - real[0];
}

function ask(message: string, orders: DateOrder[], example: DateReadings = {}): Question {
  const choices = orders.map((dateOrder) => {
    const day = example[dateOrder];
    const label = orderNames[dateOrder].replace(/^./, (letter) => letter.toUpperCase());
    return { label: day === undefined ? label : `${label} (${toDay(day)})`, options: { dateOrder } };
  });
  return { message, flag: `--date-order ${orders.join("|")}`, choices };
}

type Texts = [text: string, readings: DateReadings][];

function decideOrder(
  texts: Texts,
  { heading, remembered, isContinental }: DateHints,
): Omit<DateVerdict, "swapDateCells"> {
  if (texts.length === 0) return { order: null };
  const [dmy, mdy, ymd] = dateOrder.options.map(
    (way) => texts.filter(([, readings]) => readings[way] !== undefined).length,
  );
  const order = dmy > mdy ? "dmy" : "mdy";
  const other = order === "dmy" ? "mdy" : "dmy";
  const readAs = (taken: DateOrder, by: Figures["date-order"]["by"]) => ({
    order: taken,
    notice: notice("date-order", { order: taken, by }),
  });
  const leaveOpen = (orders: DateOrder[], [text, readings]: Texts[number]) => {
    if (heading && orders.includes(heading)) return { order: heading };
    if (remembered && orders.includes(remembered)) return readAs(remembered, "remembered");
    const ways = orders.map((way) => orderNames[way]).join(" or ");
    const message = `The dates could be ${ways}: "${text}" reads both ways, and no other date settles it.`;
    return { order: orders[0], question: ask(message, orders, readings) };
  };

  // 13/02/26 could start with its year too, but then a month of dates would be strewn over thirty years.
  if (ymd === texts.length && Math.max(dmy, mdy) === 0) return { order: "ymd" };
  const span = (way: DateOrder) => spanOf(texts.map(([, readings]) => readings[way]));
  if (ymd >= Math.max(dmy, mdy) && (heading === "ymd" || span("ymd") * 3 < span(order))) {
    const years = new Set(texts.map(([, readings]) => toDay(readings[order] ?? 0).slice(0, 4)));
    if (years.size > 3) return readAs("ymd", "span");
    if (years.size > 1 || heading === "ymd") return leaveOpen([order, "ymd"], texts[0]);
  }

  const only = (way: DateOrder, not: DateOrder) =>
    texts.filter(([, readings]) => readings[way] !== undefined && readings[not] === undefined);
  const [pro, contra] = [only(order, other), only(other, order)];
  if (contra.length > 0 && pro.length < 10 * contra.length) {
    const message =
      `The dates mix two orders: "${pro[0][0]}" can only be ${orderNames[order]}, ` +
      `and "${contra[0][0]}" only ${orderNames[other]}.`;
    return { order, question: ask(message, [order, other]) };
  }
  if (pro.length > 0) return { order, isCertain: true };
  const twoWays = texts.find(([, readings]) => readings.dmy !== readings.mdy);
  if (!twoWays) return { order };
  const hasDots = texts.every(([text]) => /^\d\d?\. ?\d\d?\. ?\d{4}\b/.test(text));
  return isContinental && !heading && !remembered && hasDots
    ? readAs("dmy", "dots")
    : leaveOpen(["dmy", "mdy"], twoWays);
}

/** Excel, given text in the other order, converts what it can (wrongly) and leaves the 13th and later as text. */
function isHalfConverted(texts: Texts, cells: DayNumber[], order: DateOrder): boolean {
  if (texts.length === 0 || cells.length === 0 || order === "ymd") return false;
  if (texts.some(([, { dmy, mdy }]) => dmy !== undefined && mdy !== undefined)) return false;
  const exchanged = cells.map(swapped);
  const days = texts.map(([, readings]) => readings[order]);
  if (exchanged.includes(undefined) || exchanged.every((day, at) => day === cells[at])) return false;
  // Over a whole year the spans are alike, but dozens of dates with none after the 12th are no accident.
  return cells.length >= 24 || spanOf([...days, ...exchanged]) <= spanOf([...days, ...cells]);
}

/** Where a table keeps its dates: in these columns, in the headings of its groups or of its days, or in its sheet's name. */
export interface Dated {
  table: Table;
  columns: Column[];
  inHeadings: boolean;
}

/** Decides the order of day and month from every distinct date of the file. */
export function proposeDateOrder(places: readonly Dated[], { chosen, ...hints }: DateHints): DateVerdict {
  const [spelled, cells] = [new Map<string, DateReadings>(), new Set<DayNumber>()];
  for (const { table, columns, inHeadings } of places) {
    const above = inHeadings
      ? table.sheet.head
          .slice(0, table.firstRow - 1)
          .filter((row) => !isNote(row) && (row === table.header || groupHeading(row, "date")))
      : [];
    const labels = inHeadings ? [table.sheet.name ?? "", ...above.flat()] : [];
    for (const value of [...columns.flatMap(textsOf), ...labels]) {
      const text = dayPart(textOf(splitLabel(value).value)).trim();
      const readings = spellDate(text, table.calendar);
      if (readings && readings.fixed === undefined) spelled.set(text, readings);
    }
    for (const { dateCells } of columns) for (const day of dateCells) cells.add(day);
  }
  const texts = [...spelled];
  const verdict = chosen ? { order: chosen, isCertain: true } : decideOrder(texts, hints);
  if (!verdict.order || !isHalfConverted(texts, [...cells], verdict.order)) return { ...verdict, swapDateCells: false };
  if (chosen) return { ...verdict, swapDateCells: true, notice: notice("dates-put-right", {}) };
  const question = ask(`${HALF_CONVERTED} Confirm the order to have them put right.`, [verdict.order]);
  return { order: verdict.order, swapDateCells: false, question };
}

export function orderInHeading(heading: string): DateOrder | undefined {
  if (/\b(dd?|tt|jj|gg)\W?mm/i.test(heading) && !/\bjj\W?mm\W?(tt|dd)/i.test(heading)) return "dmy";
  if (/\b(yy)+\W?mm/i.test(heading)) return "ymd";
  return /\bmm?\W?dd?(\b|y)/i.test(heading) ? "mdy" : undefined;
}
