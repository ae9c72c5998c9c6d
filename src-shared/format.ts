import { toDayNumber, type Day, type Period } from "./days.ts";
import type { Settings } from "./model/settings.ts";

export type FormatSettings = Pick<Settings, "locale" | "currency" | "dateStyle">;

/** "1 set", "2 sets". */
export const counted = (count: number, one: string, many = `${one}s`, written = count.toLocaleString("en")): string =>
  `${written} ${count === 1 ? one : many}`;

/** "A", "A and B", "A, B and 3 more". */
export function listed(items: readonly string[], most = 5): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}

const quoteDateOrThousands =
  /"[^"]*"|(?<![\w-])\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?![\w-]|\.\w)|(?<!\S)[1-9]\d{0,2}(?:,\d{3})+(?= \p{Ll})/gu;

/** Writes numbers, money and dates as the user's settings ask. */
export function createFormat({ locale, currency, dateStyle }: FormatSettings) {
  const tag = locale ?? undefined;
  const numbers = (options: Intl.NumberFormatOptions) => {
    let format: Intl.NumberFormat | undefined;
    return (value: number) =>
      (format ??= new Intl.NumberFormat(tag, { signDisplay: "negative", ...options })).format(value);
  };
  const dates = (options: Intl.DateTimeFormatOptions) => {
    let format: Intl.DateTimeFormat | undefined;
    return (day: Day) =>
      (format ??= new Intl.DateTimeFormat(tag, { timeZone: "UTC", ...options })).format(toDayNumber(day) * 86_400_000);
  };

  const whole = numbers({ maximumFractionDigits: 0 });
  const decimal = numbers({ maximumFractionDigits: 1 });
  const tenthsOfPercent = numbers({ style: "percent", minimumFractionDigits: 1, maximumFractionDigits: 1 });
  const money = numbers({ style: "currency", currency, maximumFractionDigits: 0 });
  const cents = numbers({ style: "currency", currency });
  const date = {
    words: dates({ year: "numeric", month: "short", day: "numeric" }),
    digits: dates({ year: "numeric", month: "2-digit", day: "2-digit" }),
    iso: (day: Day) => day,
  }[dateStyle];
  const weekday = dates({ weekday: "short" });

  return {
    whole,
    decimal,
    /** To the whole unit. */
    money,
    /** With its cents, where it has any. */
    price: (amount: number) => (Number.isInteger(amount) ? money(amount) : cents(amount)),
    /** For an axis: "$1.2M". */
    shortMoney: numbers({
      style: "currency",
      currency,
      notation: "compact",
      useGrouping: true,
      maximumSignificantDigits: 3,
    }),
    /** An estimate, to three digits: "$1,150". */
    roughMoney: numbers({
      style: "currency",
      currency,
      maximumSignificantDigits: 3,
      maximumFractionDigits: 0,
      roundingPriority: "lessPrecision",
    }),
    /** A target or a share, with no more digits than it has: "99%", "99.5%". */
    percent: numbers({ style: "percent", maximumFractionDigits: 3 }),
    /** "+12%". */
    change: numbers({ style: "percent", maximumFractionDigits: 0, signDisplay: "exceptZero" }),
    /** Service is rounded down, so that 98.96% never reads as a 99% target met. */
    service: (fraction: number) => tenthsOfPercent(Math.floor(fraction * 1000 + 1e-7) / 1000),
    /** An expected number of events: "31", "2.4", "0". */
    events: (count: number) => (count >= 9.95 ? whole(count) : decimal(count)),
    count: (count: number, one: string, many?: string) => counted(count, one, many, whole(count)),
    date,
    dateWithWeekday: (day: Day) => `${weekday(day)} ${date(day)}`,
    month: dates({ year: "numeric", month: "short" }),
    period: ({ from, to }: Period) => (from === to ? date(from) : `${date(from)} to ${date(to)}`),
    /** An instant, on the user's own clock. */
    moment: (instant: string) => {
      const local = new Date(instant);
      const day = new Date(local.getTime() - local.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
      return `${date(day)}, ${local.toLocaleTimeString(tag, { timeStyle: "short" })}`;
    },
    /** A message from the service, with its dates and its thousands in the user's style. Quoted text is left alone. */
    message: (text: string) =>
      text.replace(quoteDateOrThousands, (found) =>
        found.startsWith('"') ? found : found.includes(",") ? whole(Number(found.replaceAll(",", ""))) : date(found),
      ),
  };
}

export type Format = ReturnType<typeof createFormat>;
