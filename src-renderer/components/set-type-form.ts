import type { SetType, SetTypeChange } from "../../src-shared/model/set-type.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import { nameKey } from "../../src-shared/names.ts";

/** A link as one of its set types sees it. The store keeps it as `canCover` on each lender. */
export interface Link {
  partner: string | null;
  direction: "covers" | "covered" | "both";
  /** Of each use that this set type covers, and of each that its partner covers. */
  cost: number | null;
  partnerCost: number | null;
}

/** The target of a set type that has none of its own. */
export const usualTarget = ({ objective, target, caseFloor }: Settings): number =>
  objective === "cases" ? caseFloor : target;

const isNamed = (name: string | null, other: string) => name !== null && nameKey(name) === nameKey(other);

export const findNamed = (setTypes: readonly SetType[], name: string | null): SetType | undefined =>
  setTypes.find((one) => isNamed(name, one.name));

export function linkOf({ name, canCover, substitutionCost }: SetType, setTypes: readonly SetType[]): Link {
  const lender = setTypes.find((other) => isNamed(other.canCover, name));
  const partner = lender ?? findNamed(setTypes, canCover);
  return {
    partner: partner?.name ?? null,
    direction: !lender ? "covers" : canCover === null ? "covered" : "both",
    cost: substitutionCost,
    partnerCost: partner?.substitutionCost ?? null,
  };
}

/**
 * What to save for an edited set type: its changed fields, and each other set type whose side of the link moves.
 * Fields that were not touched are left out, so a change made elsewhere meanwhile is kept.
 */
export function changesToSave(
  before: SetType,
  edited: SetType,
  link: Link,
  setTypes: readonly SetType[],
): SetTypeChange[] {
  const { partner, direction, cost, partnerCost } = link;
  const after = { ...edited, canCover: direction === "covered" ? null : partner, substitutionCost: cost };
  const changed = Object.entries(after).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(before[field as keyof SetType]),
  );
  const changes: SetTypeChange[] = [{ ...Object.fromEntries(changed), name: edited.name }];

  for (const other of setTypes) {
    const lends = direction !== "covers" && isNamed(partner, other.name);
    const lent = isNamed(other.canCover, before.name);
    if (lends) changes.push({ name: other.name, canCover: edited.name, substitutionCost: partnerCost });
    else if (lent) changes.push({ name: other.name, canCover: null });
  }
  return changes;
}

/** Why a link cannot be made, where saving it would quietly undo another. The service refuses the other cases. */
export function linkProblem(name: string, { partner }: Link, setTypes: readonly SetType[]): string | null {
  const third = findNamed(setTypes, partner)?.canCover ?? null;
  if (partner === null || third === null || isNamed(third, name)) return null;
  return (
    `"${partner}" is already linked with "${third}", and this would join three set types. ` +
    "Substitutes are planned exactly only in pairs. Keep the link that is used most."
  );
}
