import { toDay } from "../../src-shared/days.ts";
import { limits } from "../../src-shared/limits.ts";
import { linkedPairs } from "../../src-shared/links.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { readSetTypes } from "./set-types/rows.ts";
import { readSettings } from "./settings.ts";
import type { Sql } from "./sql.ts";
import { draftBook } from "./use/book.ts";
import { requireWithinLimit } from "./use/ledger.ts";
import { spanOf } from "./use/tally.ts";

/** Use that has not changed keeps its identity, and need not be checked again. */
const withinLimit = new WeakSet<object>();

/** What must hold of the stored data as a whole. Checked at the end of every change, inside its transaction. */
export function enforceRules(sql: Sql): void {
  const settings = readSettings(sql);
  if (settings.from !== null && settings.to !== null && settings.from > settings.to)
    throw new Refusal(`The period to plan from starts on ${settings.from}, after its end on ${settings.to}.`);

  const setTypes = readSetTypes(sql);
  if (setTypes.length > limits.setTypes)
    throw new Refusal(
      `That would make ${setTypes.length.toLocaleString("en")} set types. ` +
        `The limit is ${limits.setTypes.toLocaleString("en")}.`,
    );
  for (const { name, owned, outOfService } of setTypes) {
    if (Math.max(owned ?? 0, outOfService ?? 0) > limits.stock)
      throw new Refusal(
        `"${name}" would have more than ${limits.stock.toLocaleString("en")} sets, which is the limit.`,
      );
    if (owned !== null && outOfService !== null && outOfService > owned)
      throw new Refusal(`"${name}" cannot have ${outOfService} out of service with only ${owned} owned.`);
  }
  linkedPairs(setTypes, settings);

  const { log } = draftBook(sql, "use");
  for (const use of [...log, ...draftBook(sql, "bookings").log].filter((each) => !withinLimit.has(each))) {
    requireWithinLimit(use, () => use.name);
    withinLimit.add(use);
  }
  const { first, last } = spanOf(log) ?? { first: 0, last: 0 };
  if (last - first > limits.spanYears * 365.25)
    throw new Refusal(
      `The stored use would run from ${toDay(first)} to ${toDay(last)}, and the limit is ${limits.spanYears} years. ` +
        "Check the years of the dates.",
    );
}
