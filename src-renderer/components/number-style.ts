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

type NumberStyle = ReturnType<typeof numberStyle>;

/** Every digit of a number, so that editing it loses none. A fraction is padded to `decimals`, as cents are. */
export const writeNumber = (value: number, { decimal, group }: NumberStyle, decimals = 0): string =>
  value
    .toLocaleString("en-US", {
      minimumFractionDigits: Number.isInteger(value) ? 0 : decimals,
      maximumFractionDigits: 20,
    })
    .replace(/[.,]/g, (mark) => (mark === "." ? decimal : group));

/** Null for an empty field, and undefined for text that is no number in this style, such as "4,5" where 4.5 is meant. */
export function readNumber(text: string, { decimal, group, currencySign }: NumberStyle): number | null | undefined {
  if (text.trim() === "") return null;
  const bare = text
    .replace(currencySign, "")
    .replace(/[\s%'’]/g, "")
    .replace("−", "-");
  // Where neither mark groups digits, either can only be the decimal one.
  const marksGroup = group === "." || group === ",";
  const [whole, fraction = "", ...more] = bare.split(marksGroup ? decimal : /[.,]/);
  const isGrouped = marksGroup && /^[-+]?[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/.test(whole);
  const plain = `${isGrouped ? whole.replaceAll(group, "") : whole}.${fraction}`;
  return more.length === 0 && /^[-+]?(\d+\.\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

// Rounded to 12 digits, since 0.07 * 100 is 7.000000000000001 and 99.9 / 100 is 0.9990000000000001.
export const toPercent = (fraction: number): number => Number((fraction * 100).toPrecision(12));
export const fromPercent = (percent: number): number => Number((percent / 100).toPrecision(12));
