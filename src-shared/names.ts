/** A name as it is shown: one space between words, and no invisible characters. */
export function tidyName(name: string): string {
  return name
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Two names with the same key are one set type: letter case and spacing make no difference. */
export const nameKey = (name: string): string => tidyName(name).toUpperCase().toLowerCase();

/** Alphabetical, with "Tray 2" before "Tray 10". The same on every machine. */
export const compareNames: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true }).compare;
