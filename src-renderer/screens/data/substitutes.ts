import type { SetType, SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";

/** Two linked set types. The lender covers the borrower and, with `bothWays`, the borrower the lender. */
export interface Substitute {
  lender: string;
  borrower: string;
  bothWays: boolean;
  cost: number | null;
  /** Of each use that the borrower covers. */
  costBack: number | null;
}

/** Each link once. */
export function substitutesIn(setTypes: readonly SetType[]): Substitute[] {
  const byKey = new Map(setTypes.map((setType) => [nameKey(setType.name), setType]));
  const coveredBy = ({ canCover }: SetType) => (canCover === null ? undefined : byKey.get(nameKey(canCover)));
  const listed = new Set<SetType>();
  return setTypes.flatMap((lender) => {
    const borrower = coveredBy(lender);
    if (!borrower || listed.has(lender)) return [];
    const bothWays = coveredBy(borrower) === lender;
    if (bothWays) listed.add(borrower);
    const costBack = bothWays ? borrower.substitutionCost : null;
    return { lender: lender.name, borrower: borrower.name, bothWays, cost: lender.substitutionCost, costBack };
  });
}

/** What to save so that `link` takes the place of `before`. Either may be null, to add or to remove. */
export function linkChanges(before: Substitute | null, link: Substitute | null): SetTypeChange[] {
  const changes = new Map<string, SetTypeChange>();
  const set = (name: string, canCover: string | null, substitutionCost: number | null) =>
    changes.set(name, { name, canCover, substitutionCost });
  if (before) for (const name of [before.lender, before.borrower]) set(name, null, null);
  if (link) set(link.lender, link.borrower, link.cost);
  if (link?.bothWays) set(link.borrower, link.lender, link.costBack);
  return [...changes.values()];
}

/** Why a link cannot be made. Saving it regardless would replace another link without a word. */
export function whyNot({ lender, borrower }: Substitute, others: readonly Substitute[]): string | null {
  if (lender === "" || borrower === "") return "Choose both set types.";
  if (lender === borrower) return "A set type cannot cover itself.";
  for (const other of others) {
    const pair = [other.lender, other.borrower];
    const shared = pair.filter((name) => name === lender || name === borrower);
    if (shared.length === 2) return "These two are already linked. Open that link to change it.";
    if (shared.length === 0) continue;
    return (
      `"${shared[0]}" is already linked with "${pair[1 - pair.indexOf(shared[0])]}", so this would join three set types. ` +
      "Substitutes can be planned exactly only in pairs: keep the link that is used most."
    );
  }
  return null;
}
