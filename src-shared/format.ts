import { toDay, toDayNumber, type Day, type Period } from "./days.ts";
import { dayOf, timeOf, type Minute, type TimeOfDay } from "./minutes.ts";
import type { Settings } from "./model/settings.ts";

/** `target` decides how many decimals service is written with, where a figure has no target of its own. */
export type FormatSettings = Pick<Settings, "locale" | "currency" | "dateStyle"> & { target?: number };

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

const MOST_SERVICE_DECIMALS = 4;

/** The decimals that a percentage needs to show this target met: 1 for 99% and 99.5%, and 2 for 99.99%. */
export const serviceDecimals = (target: number): number =>
  (target * 100).toFixed(MOST_SERVICE_DECIMALS).replace(/^\d+\.|0+$/g, "").length || 1;

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** The order in which a locale writes a date's digits: `dmy`, `mdy` or `ymd`. */
const dateOrderOf = (tag?: string): string =>
  new Intl.DateTimeFormat(tag)
    .formatToParts(0)
    .flatMap(({ type }) => (["day", "month", "year"].includes(type) ? type[0] : []))
    .join("");

/** The sentences are English, so the names of months and weekdays are too, in the locale's own order and clock. */
function inEnglish(tag?: string): string {
  const { locale, hour12 } = new Intl.DateTimeFormat(tag, { hour: "numeric" }).resolvedOptions();
  if (/^en\b/.test(locale)) return locale;
  return `${dateOrderOf(tag) === "mdy" ? "en-US" : "en-GB"}-u-hc-${hour12 ? "h12" : "h23"}`;
}

/** Writes numbers, money and dates as the user's settings ask. */
export function createFormat({ locale, currency, dateStyle, target: usualTarget = 0.99 }: FormatSettings) {
  const tag = locale ?? undefined;
  const english = once(() => inEnglish(tag));
  // Making a formatter is slow, and most are never used.
  const numbers = (options: Intl.NumberFormatOptions) => {
    const format = once(() => new Intl.NumberFormat(tag, { signDisplay: "negative", ...options }));
    return (value: number) => format().format(value);
  };
  const dates = (options: Intl.DateTimeFormatOptions, language: () => string | undefined = english) => {
    const format = once(() => new Intl.DateTimeFormat(language(), { timeZone: "UTC", ...options }));
    return (day: Day) => format().format(toDayNumber(day) * 86_400_000);
  };
  const times = (timeStyle: "short" | "medium") => {
    const format = once(() => new Intl.DateTimeFormat(english(), { timeZone: "UTC", timeStyle }));
    return (time: TimeOfDay) => format().format(time * 60_000);
  };

  const whole = numbers({ maximumFractionDigits: 0 });
  const decimal = numbers({ maximumFractionDigits: 1 });
  const hundredths = numbers({ maximumFractionDigits: 2 });
  const percents = Array.from({ length: MOST_SERVICE_DECIMALS + 1 }, (_, decimals) =>
    numbers({ style: "percent", minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
  );
  const money = numbers({ style: "currency", currency, maximumFractionDigits: 0 });
  const cents = numbers({ style: "currency", currency });
  const date = {
    words: dates({ year: "numeric", month: "short", day: "numeric" }),
    digits: dates({ year: "numeric", month: "2-digit", day: "2-digit" }, () => tag),
    iso: (day: Day) => day,
  }[dateStyle];
  const weekday = dates({ weekday: "short" });
  const time = times("short");
  const instants = (writeTime: typeof time) => (instant: string) => {
    const local = new Date(instant);
    const minute = local.getTime() / 60_000 - local.getTimezoneOffset();
    return `${date(toDay(dayOf(minute)))}, ${writeTime(timeOf(minute))}`;
  };

  return {
    whole,
    decimal,
    /** To the whole unit. */
    money,
    /** With its cents, where it has any. */
    price: (amount: number) => (Number.isInteger(amount) ? money(amount) : cents(amount)),
    /** Always with its cents. */
    cents,
    /** For amounts that must be seen to add up: all of them have cents if any has. */
    moneyFor: (amounts: readonly number[]) =>
      amounts.every((amount) => Math.round(amount * 100) % 100 === 0) ? money : cents,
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
    percent: numbers({ style: "percent", maximumFractionDigits: MOST_SERVICE_DECIMALS }),
    /** A share that was measured: "12%", "0.4%". One that is not nothing never reads as 0%. */
    share: numbers({
      style: "percent",
      maximumSignificantDigits: 1,
      maximumFractionDigits: 0,
      roundingPriority: "morePrecision",
    }),
    /** "+12%". */
    change: numbers({ style: "percent", maximumFractionDigits: 0, signDisplay: "exceptZero" }),
    /** Rounded down, so that 98.96% never reads as a 99% target met, and with the decimals that its target has. */
    service: (fraction: number, target?: number | null) => {
      const decimals = serviceDecimals(target ?? usualTarget);
      const steps = 100 * 10 ** decimals;
      return percents[decimals](Math.floor(fraction * steps + 1e-7) / steps);
    },
    /** An expected number of events: "31", "2.4", "0". */
    events: (count: number) => (count >= 9.95 ? whole(count) : decimal(count)),
    count: (count: number, one: string, many?: string) => counted(count, one, many, whole(count)),
    date,
    dateWithWeekday: (day: Day) => `${weekday(day)} ${date(day)}`,
    month: dates({ year: "numeric", month: "short" }),
    period: ({ from, to }: Period) => (from === to ? date(from) : `${date(from)} to ${date(to)}`),
    get dateOrder() {
      return dateOrderOf(tag);
    },
    /** "7:30 AM" or "07:30". */
    time,
    /** A wall-clock moment: "Mon Mar 2, 2026, 7:30 AM". */
    minute: (minute: Minute) => {
      const day = toDay(dayOf(minute));
      return `${weekday(day)} ${date(day)}, ${time(timeOf(minute))}`;
    },
    /** "4 hours", "3.5 hours". */
    hours: (hours: number) => counted(Math.round(hours * 100) / 100, "hour", "hours", hundredths(hours)),
    /** Of so many minutes: "45 min", "4 h", "3 h 20 min". */
    duration: (minutes: number) => {
      const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
      return hours === 0 ? `${rest} min` : rest === 0 ? `${whole(hours)} h` : `${whole(hours)} h ${rest} min`;
    },
    /** An instant, on the user's own clock. */
    moment: instants(time),
    /** To the second, for telling things of one minute apart. */
    exactMoment: instants(times("medium")),
    /** A message from the service, with its dates and its thousands in the user's style. Quoted text is left alone. */
    message: (text: string) =>
      text.replace(quoteDateOrThousands, (found) =>
        found.startsWith('"') ? found : found.includes(",") ? whole(Number(found.replaceAll(",", ""))) : date(found),
      ),
  };
}

export type Format = ReturnType<typeof createFormat>;
