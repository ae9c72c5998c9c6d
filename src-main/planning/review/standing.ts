// Which approved line speaks for each of today's set types.

import type { BaselineLine, StoredApproval } from "../../../src-shared/model/decisions.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { isSame } from "./facts.ts";

export interface Standing {
  /** As it is today. */
  setType: SetType;
  line: BaselineLine;
  /** The names that the approved plan had for it: several after a merge. */
  parts: string[];
}

/** One approval, with the set types that it still speaks for and the hospital as it is reviewed under it. */
export interface InForce {
  approval: StoredApproval;
  hospital: Hospital;
  standings: Standing[];
  /** The sets that it decided on for a set type, even where a later approval has changed them. */
  stockOf: (name: string) => number | undefined;
}

/** What was approved, with every change made to the stored data since. So a flag given to `approve` goes on holding. */
function carriedOver<Value extends object>(approved: Value, storedThen: Value, now: Value): Value {
  const keys = Object.keys(now) as (keyof Value)[];
  const carried = keys.filter((key) => !isSame(approved[key], now[key]) && isSame(storedThen[key], now[key]));
  return carried.length === 0 ? now : { ...now, ...Object.fromEntries(carried.map((key) => [key, approved[key]])) };
}

/** Set types that have since been merged, as one line. The busiest part gives its terms. */
function joined(parts: readonly BaselineLine[]): BaselineLine {
  if (parts.length === 1) return parts[0];
  const [busiest] = parts.toSorted((a, b) => b.usesPerYear - a.usesPerYear);
  const total = (figure: (line: BaselineLine) => number | null) => sumOf(parts, figure);
  const usesPerYear = total((line) => line.usesPerYear);
  return {
    ...busiest,
    approved: parts.some(({ approved }) => approved),
    recommended: total((line) => line.recommended),
    stock: total((line) => line.stock),
    had: parts.every(({ had }) => had === null) ? null : total((line) => line.had),
    canWait: total((line) => line.canWait),
    fillRate: usesPerYear === 0 ? 1 : total((line) => line.fillRate * line.usesPerYear) / usesPerYear,
    usesPerYear,
    cards: total((line) => line.cards),
    // Two spellings may each have had half of the period, so their uses are added, and not their rates.
    use: {
      weeks: Math.max(...parts.map(({ use }) => use.weeks)),
      perWeek: total(({ use }) => use.perWeek * use.weeks) / Math.max(1, ...parts.map(({ use }) => use.weeks)),
      dispersion: Math.max(...parts.map(({ use }) => use.dispersion)),
    },
  };
}

export const nameToday = ({ renamed }: StoredApproval, name: string): string => renamed.get(name) ?? name;

/**
 * A set type goes by the latest approval that approved its line or, failing that, the latest whose plan had it.
 * `approvals` are those not withdrawn, newest first.
 */
export function inForce(approvals: readonly StoredApproval[], today: Hospital, assuming: Partial<Settings>) {
  const linesOf = approvals.map((approval) =>
    Map.groupBy(approval.baseline.lines, ({ setType }) => nameKey(nameToday(approval, setType.name))),
  );
  const placeOf = (key: string) => {
    const approvedIn = linesOf.findIndex((lines) => lines.get(key)?.some(({ approved }) => approved));
    return approvedIn >= 0 ? approvedIn : linesOf.findIndex((lines) => lines.has(key));
  };
  const keys = today.setTypes.map(({ name }) => nameKey(name));
  const places = keys.map(placeOf);

  const all = approvals.flatMap((approval, place): InForce[] => {
    if (place > 0 && !places.includes(place)) return [];
    const { settings, storedSettings } = approval.baseline;
    const setTypes = today.setTypes.map((setType, at) => {
      const [line, other] = linesOf[place].get(keys[at]) ?? ([] as (BaselineLine | undefined)[]);
      return line?.stored && !other ? carriedOver(line.setType, line.stored, setType) : setType;
    });
    const standings = setTypes.flatMap((setType, at) => {
      const parts = places[at] === place ? linesOf[place].get(keys[at]) : undefined;
      return parts ? { setType, line: joined(parts), parts: parts.map((part) => part.setType.name) } : [];
    });
    const assumed = { ...carriedOver(settings, storedSettings, today.settings), from: null, to: null, ...assuming };
    const stockOf = (name: string) => {
      const parts = linesOf[place].get(nameKey(name));
      return parts && joined(parts).stock;
    };
    return [{ approval, stockOf, hospital: { ...today, setTypes, settings: assumed }, standings }];
  });

  const known = new Set(keys);
  const lost = all.flatMap(({ approval }) =>
    approval.baseline.lines
      .filter(({ approved, setType }) => approved && !known.has(nameKey(nameToday(approval, setType.name))))
      .map(({ setType }) => setType.name),
  );
  return { all, unplanned: all[0].hospital.setTypes.filter((_, at) => places[at] < 0), lost: [...new Set(lost)] };
}
