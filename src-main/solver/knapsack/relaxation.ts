/** An option, with its place in its group as given. */
export interface Choice {
  index: number;
  cost: number;
  benefit: number;
}

export interface Group {
  /** By rising cost and rising benefit: an option that costs more for no more is never taken. */
  choices: Choice[];
  /** The choices on the upper convex hull: each step along it buys less for the money than the one before. */
  hull: Choice[];
}

/** Benefit for the money, in going from one choice to another. */
export const slope = (from: Choice, to: Choice): number => (to.benefit - from.benefit) / (to.cost - from.cost);

export function groupOf(options: readonly Choice[]): Group {
  const choices: Choice[] = [];
  const hull: Choice[] = [];
  for (const option of options.toSorted((a, b) => a.cost - b.cost || b.benefit - a.benefit)) {
    if (choices.length > 0 && option.benefit <= choices[choices.length - 1].benefit) continue;
    choices.push(option);
    while (
      hull.length > 1 &&
      slope(hull[hull.length - 2], hull[hull.length - 1]) < slope(hull[hull.length - 1], option)
    ) {
      hull.pop();
    }
    hull.push(option);
  }
  if (choices.at(0)?.cost !== 0) throw new RangeError("Each group needs an option that costs nothing.");
  return { choices, hull };
}

/**
 * The whole part of the linear relaxation: hull steps in the order of benefit for the money, up to the first that does
 * not fit. From there, no step up in any group buys more for the money than any step down gives up.
 */
export function relax(groups: readonly Group[], capacity: number): Choice[] {
  const chosen = groups.map(({ hull }) => hull[0]);
  const steps = groups.flatMap(({ hull }, group) =>
    hull.slice(1).map((to, before) => ({ group, to, slope: slope(hull[before], to) })),
  );
  let left = capacity;
  for (const { group, to } of steps.sort((a, b) => b.slope - a.slope)) {
    left -= to.cost - chosen[group].cost;
    if (left < 0) break;
    chosen[group] = to;
  }
  return chosen;
}
