import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import type { Question } from "../../../src-shared/model/reading.ts";
import type { DateOrder, DateReadings } from "./date-spellings.ts";
import { orderNames, swapped } from "./dates.ts";

export interface DateRule {
  order: DateOrder;
  /** Undoes Excel's reading of day-first dates as month-first, or the reverse. */
  swapDateCells: boolean;
}

export interface DateVerdict extends DateRule {
  question?: Question;
  notice?: string;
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

/** The distinct dates of a whole file, from which the order of day and month is decided. */
export class DateEvidence {
  readonly dateCells = new Set<DayNumber>();
  readonly #texts = new Map<string, DateReadings>();
  readonly #fitting = { dmy: 0, mdy: 0, ymd: 0 };

  noteText(text: string, readings: DateReadings): void {
    if (this.#texts.has(text) || this.#texts.size > 100_000) return;
    this.#texts.set(text, readings);
    for (const order of ["dmy", "mdy", "ymd"] as const) if (readings[order] !== undefined) this.#fitting[order]++;
  }

  /** Whether another order fits more of the dates so far. */
  refutes(order: DateOrder): boolean {
    return Math.max(this.#fitting.dmy, this.#fitting.mdy) > this.#fitting[order];
  }

  decide({ chosen, ...hints }: DateHints): DateVerdict {
    const verdict = chosen ? { order: chosen, isCertain: true } : this.#decideOrder(hints);
    if (!this.#isHalfConverted(verdict.order)) return { ...verdict, swapDateCells: false };
    const found = "Excel seems to have exchanged day and month in the dates up to the 12th, and left the rest as text.";
    if (chosen) return { ...verdict, swapDateCells: true, notice: `${found} They were put right.` };
    const question = ask(`${found} Confirm the order to have them put right.`, [verdict.order]);
    return { order: verdict.order, swapDateCells: false, question };
  }

  #decideOrder({ heading, remembered, isContinental }: DateHints): Omit<DateVerdict, "swapDateCells"> {
    const texts = [...this.#texts];
    if (texts.length === 0) return { order: "mdy" };
    const { dmy, mdy, ymd } = this.#fitting;
    const order = dmy > mdy ? "dmy" : "mdy";
    const other = order === "dmy" ? "mdy" : "dmy";
    const readAs = (taken: DateOrder, why: string) => ({
      order: taken,
      notice: `Dates were read as ${orderNames[taken]}, ${why}.`,
    });
    const leaveOpen = (orders: DateOrder[], [text, readings]: [string, DateReadings]) => {
      if (heading && orders.includes(heading)) return { order: heading };
      if (remembered && orders.includes(remembered)) return readAs(remembered, "as in the last file of this layout");
      const ways = orders.map((way) => orderNames[way]).join(" or ");
      const message = `The dates could be ${ways}: "${text}" reads both ways, and no other date settles it.`;
      return { order: orders[0], question: ask(message, orders, readings) };
    };

    // 13/02/26 could start with its year too, but then a month of dates would be strewn over thirty years.
    if (ymd > Math.max(dmy, mdy) && ymd === texts.length && Math.max(dmy, mdy) === 0) return { order: "ymd" };
    const span = (way: DateOrder) => spanOf(texts.map(([, readings]) => readings[way]));
    if (ymd >= Math.max(dmy, mdy) && (heading === "ymd" || span("ymd") * 3 < span(order))) {
      const years = new Set(texts.map(([, readings]) => toDay(readings[order] ?? 0).slice(0, 4)));
      if (years.size > 3) return readAs("ymd", "as any other order strews them over many years");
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
    if (isContinental && !heading && !remembered && texts.every(([text]) => /^\d\d?\. ?\d\d?\. ?\d{4}\b/.test(text))) {
      return readAs("dmy", "as is the custom with dots");
    }
    return leaveOpen(["dmy", "mdy"], twoWays);
  }

  /** Excel, given text in the other order, converts what it can (wrongly) and leaves the 13th and later as text. */
  #isHalfConverted(order: DateOrder): boolean {
    const texts = [...this.#texts.values()];
    const cells = [...this.dateCells];
    if (texts.length === 0 || cells.length === 0 || order === "ymd") return false;
    if (texts.some(({ dmy, mdy }) => dmy !== undefined && mdy !== undefined)) return false;
    const exchanged = cells.map(swapped);
    const days = texts.map((readings) => readings[order]);
    if (exchanged.includes(undefined) || exchanged.every((day, at) => day === cells[at])) return false;
    // Over a whole year the spans are alike, but dozens of dates with none after the 12th are no accident.
    return cells.length >= 24 || spanOf([...days, ...exchanged]) <= spanOf([...days, ...cells]);
  }
}

export function orderInHeading(heading: string): DateOrder | undefined {
  if (/\b(dd?|tt|jj|gg)\W?mm/i.test(heading) && !/\bjj\W?mm\W?(tt|dd)/i.test(heading)) return "dmy";
  if (/\b(yy)+\W?mm/i.test(heading)) return "ymd";
  return /\bmm?\W?dd?(\b|y)/i.test(heading) ? "mdy" : undefined;
}
