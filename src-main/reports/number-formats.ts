import type { FormatSettings } from "../../src-shared/format.ts";
import type { Kind } from "./table.ts";

const literal = (text: string) => (text === "" ? "" : `"${text.replace(/[\u200e\u200f\u061c"]/g, "")}"`);

/** The currency's sign, on the side where the user's language puts it. Excel supplies the separators. */
function moneyFormat({ locale, currency }: FormatSettings, withCents: boolean): string {
  const format = new Intl.NumberFormat(locale ?? undefined, { style: "currency", currency });
  const parts = format.formatToParts(1);
  const isDigits = ({ type }: Intl.NumberFormatPart) => type === "integer" || type === "fraction";
  const words = (some: Intl.NumberFormatPart[]) => literal(some.map(({ value }) => value).join(""));
  const digits = withCents ? (format.resolvedOptions().maximumFractionDigits ?? 2) : 0;
  const number = digits > 0 ? `#,##0.${"0".repeat(digits)}` : "#,##0";
  return (
    words(parts.slice(0, parts.findIndex(isDigits))) + number + words(parts.slice(parts.findLastIndex(isDigits) + 1))
  );
}

function dayFormat({ locale, dateStyle }: FormatSettings): string {
  if (dateStyle === "iso") return "yyyy\\-mm\\-dd";
  const parts = new Intl.DateTimeFormat(locale ?? undefined, { dateStyle: "short" }).formatToParts(0);
  const order = parts.flatMap(({ type }) => (type === "year" || type === "month" || type === "day" ? type[0] : []));
  if (dateStyle === "words") return { m: "mmm d\\, yyyy", y: "yyyy mmm d" }[order[0]] ?? "d mmm yyyy";
  const separator = /[./-]/.exec(parts.map(({ value }) => value).join(""))?.[0] ?? "/";
  return order.map((letter) => letter.repeat(letter === "y" ? 4 : 2)).join(`\\${separator}`);
}

/** Excel's format code for each kind of cell, as the user's settings ask. */
export function numberFormats(settings: FormatSettings): Record<Kind, string> {
  return {
    text: "@",
    prose: "General",
    whole: "#,##0",
    decimal: "#,##0.0",
    money: moneyFormat(settings, false),
    price: moneyFormat(settings, true),
    // Excel rounds to nearest: one digit more than the screens keeps 98.96% from reading as 99.0%.
    service: "0.00%",
    share: "0.0#%",
    day: dayFormat(settings),
    moment: `${dayFormat(settings)} hh:mm`,
  };
}
