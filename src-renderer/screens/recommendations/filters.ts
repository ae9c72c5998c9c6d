import type { BriefLine } from "../../../src-shared/model/plan-brief.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { costNow, toBuyNow } from "../../../src-shared/to-buy.ts";
import type { Sort } from "../../components/sorting.ts";

/** Stands for "has no specialty" in an address. No stored name can equal it, as names are trimmed. */
export const NO_SPECIALTY = " none";

/** As they stand in the address. `warning` is a kind of warning, or `any`. */
export type Filters = Partial<Record<"q" | "status" | "specialty" | "warning", string>>;

/** Ignores case and accents. */
const searchKey = (text: string) => nameKey(text).normalize("NFD").replace(/\p{M}/gu, "");

/** A search finds the set types that have every one of its words, in the name or the specialty. */
export function filterSets(sets: readonly BriefLine[], { q = "", status, specialty, warning }: Filters): BriefLine[] {
  const words = searchKey(q).split(" ").filter(Boolean);
  const wanted = specialty === NO_SPECIALTY ? "" : nameKey(specialty ?? "");
  return sets.filter((set) => {
    if (status && set.status !== status) return false;
    if (specialty && nameKey(set.specialty ?? "") !== wanted) return false;
    if (warning && !set.warnings.some(({ kind }) => warning === "any" || kind === warning)) return false;
    if (words.length === 0) return true;
    const text = searchKey(`${set.name} ${set.specialty ?? ""}`);
    return words.every((word) => text.includes(word));
  });
}

export function specialtiesOf(sets: readonly BriefLine[]): string[] {
  const byKey = new Map<string, string>();
  for (const { specialty } of sets) {
    if (specialty !== null && !byKey.has(nameKey(specialty))) byKey.set(nameKey(specialty), specialty);
  }
  return [...byKey.values()].sort(compareNames);
}

/** `-cost` is by cost, largest first. */
export const parseSort = (text: string): Sort => ({ key: text.replace(/^-/, ""), descending: text.startsWith("-") });
export const writeSort = ({ key, descending }: Sort): string => (descending ? `-${key}` : key);

/** What needs action comes first. */
export function defaultSort(anyCounted: boolean, status: string | undefined): string {
  if (!anyCounted) return "name";
  return status === "spare" ? "-idle" : !status || status === "short" ? "-buy" : "name";
}

/** The column of statuses has become that of purchases, which has the same order. Its addresses still lead there. */
export const currentSort = (text: string): string => (text === "status" ? "-buy" : text === "-status" ? "buy" : text);

/** The sums under the table, over the rows in it. */
export function totalsOf(sets: readonly BriefLine[]) {
  return {
    toBuy: sumOf(sets, toBuyNow),
    purchaseCost: sumOf(sets, costNow),
    spare: sumOf(sets, (set) => set.spare),
    idleValue: sumOf(sets, (set) => set.idleValue),
    unpricedToBuy: sets.some((set) => set.price === null && toBuyNow(set) > 0),
    unpricedSpare: sets.some((set) => set.price === null && set.spare > 0),
    unpriced: sets.filter((set) => set.price === null && toBuyNow(set) + set.spare > 0).length,
  };
}
