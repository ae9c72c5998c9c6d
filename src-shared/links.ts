import { describeWeekdays } from "./days.ts";
import type { SetType } from "./model/set-type.ts";
import type { Settings } from "./model/settings.ts";
import { compareNames, nameKey } from "./names.ts";
import { Refusal } from "./refusal.ts";

/** The linked pairs, each in order of name. Refuses links that cannot be planned. */
export function linkedPairs(setTypes: readonly SetType[], settings: Pick<Settings, "openDays">): [SetType, SetType][] {
  if (setTypes.every(({ canCover }) => canCover === null)) return [];
  const byName = new Map(setTypes.map((setType) => [setType.name, setType]));
  // Keys are slow to make, and a stored link is spelled exactly.
  let byKey: Map<string, SetType> | undefined;
  const named = (name: string) =>
    byName.get(name) ?? (byKey ??= new Map(setTypes.map((each) => [nameKey(each.name), each]))).get(nameKey(name));
  const partners = new Map<SetType, SetType>();
  const pairs: [SetType, SetType][] = [];

  for (const lender of setTypes) {
    if (lender.canCover === null) continue;
    const covered = named(lender.canCover);
    if (!covered) throw new Refusal(`"${lender.name}" cannot cover "${lender.canCover}": there is no such set type.`);
    if (covered === lender) throw new Refusal(`"${lender.name}" cannot cover itself.`);
    if (partners.get(lender) === covered) continue;

    const refuse = (why: string) => new Refusal(`"${lender.name}" cannot cover "${covered.name}": ${why}`);
    for (const side of [lender, covered]) {
      const third = partners.get(side);
      if (!third) continue;
      throw refuse(
        `"${side.name}" is already linked with "${third.name}", and that would join three set types. ` +
          "Substitutes are planned exactly only in pairs. Keep the link that is used most.",
      );
    }
    const [own, other] = [lender, covered].map(({ openDays }) => describeWeekdays(openDays ?? settings.openDays));
    if (own !== other) throw refuse(`linked set types need the same open days, not ${own} and ${other}.`);

    partners.set(lender, covered).set(covered, lender);
    pairs.push(compareNames(lender.name, covered.name) <= 0 ? [lender, covered] : [covered, lender]);
  }
  return pairs.sort((a, b) => compareNames(a[0].name, b[0].name));
}
