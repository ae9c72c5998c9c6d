import type { FormatSettings } from "../../src-shared/format.ts";

/** The marks with which a locale writes a number, and its sign for the currency. */
export function numberStyle({ locale, currency }: Pick<FormatSettings, "locale" | "currency">) {
  const tag = locale ?? undefined;
  const part = (options: Intl.NumberFormatOptions, type: Intl.NumberFormatPartTypes) =>
    new Intl.NumberFormat(tag, { numberingSystem: "latn", ...options })
      .formatToParts(1234567.5)
      .find((found) => found.type === type)?.value;
  return {
    decimal: part({}, "decimal") ?? ".",
    group: part({}, "group") ?? "",
    currencySign: part({ style: "currency", currency }, "currency") ?? currency,
  };
}

// Rounded to 12 digits, since 0.07 * 100 is 7.000000000000001 and 99.9 / 100 is 0.9990000000000001.
export const toPercent = (fraction: number): number => Number((fraction * 100).toPrecision(12));
export const fromPercent = (percent: number): number => Number((percent / 100).toPrecision(12));
