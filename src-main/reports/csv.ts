import { toDay } from "../../src-shared/days.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { byDay } from "./by-day.ts";

/** A name as a CSV field. The apostrophe keeps a spreadsheet from running it as a formula. */
function field(name: string): string {
  const text = /^[=+\-@\t\r]/.test(name) ? `'${name}` : name;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** `date,set,quantity`, by date and then name, without zeros. */
export function useCsv(log: UseLog): string {
  const parts = ["date,set,quantity\n"];
  for (const [day, uses] of byDay(log.map((use) => ({ ...use, field: field(use.name) })))) {
    const date = toDay(day);
    parts.push(uses.map(([set, quantity]) => (quantity === 0 ? "" : `${date},${set.field},${quantity}\n`)).join(""));
  }
  return parts.join("");
}
