import { Matrix } from "ml-matrix";

/**
 * The model's rules played out case by case into dense matrices, sharing nothing with the solver. It takes two set
 * types; one alone is a pair whose second type has no sets and no demand.
 */
export function bruteForcePair({ demand, covers, daysAway }, stock) {
  const states = recentUses(stock[0], daysAway[0]).flatMap((a) => recentUses(stock[1], daysAway[1]).map((b) => [a, b]));
  const numbers = new Map(states.map((state, number) => [state.join("|"), number]));

  const cases = demand.map(({ columns, p }) =>
    states.flatMap((state, from) =>
      [...p].map((chance, cell) => {
        const opening = state.map((uses, k) => stock[k] - sum(uses));
        const day = playDay(opening, [Math.floor(cell / columns), cell % columns], covers);
        const next = state.map((uses, k) => [...uses, day.used[k]].slice(1));
        return { from, to: numbers.get(next.join("|")), chance, opening, ...day };
      }),
    ),
  );
  const steps = cases.map((day) => {
    const step = Matrix.zeros(states.length, states.length);
    for (const { from, to, chance } of day) step.set(from, to, step.get(from, to) + chance);
    return step;
  });

  let shares = limitOf(steps.reduce((product, step) => product.mmul(step))).getRowVector(0);
  const weighted = cases.flatMap((day, t) => {
    const today = shares;
    shares = shares.mmul(steps[t]);
    return day.map((each) => ({ ...each, weight: (today.get(0, each.from) * each.chance) / demand.length }));
  });
  /** The long-run mean of any figure of a day. */
  return (figure) => sum(weighted.map((day) => day.weight * figure(day)));
}

export function bruteForceSingle({ demand, daysAway }, stock) {
  const joint = demand.map((p) => ({ columns: 1, p }));
  const mean = bruteForcePair({ demand: joint, covers: [false, false], daysAway: [daysAway, 0] }, [stock, 0]);
  return (figure) => mean((day) => figure({ opening: day.opening[0], short: day.short[0] }));
}

export function playDay(opening, wanted, covers) {
  const own = opening.map((sets, k) => Math.min(sets, wanted[k]));
  const lent = opening.map((sets, k) => (covers[k] ? Math.min(sets - own[k], wanted[1 - k] - own[1 - k]) : 0));
  return {
    used: own.map((sets, k) => sets + lent[k]),
    short: own.map((sets, k) => wanted[k] - sets - lent[1 - k]),
    lent,
  };
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const upTo = (last) => Array.from({ length: last + 1 }, (_, value) => value);
export const beta = (costs, opening) => costs[opening] ?? costs.at(-1);

function recentUses(stock, days) {
  if (days === 0) return [[]];
  return upTo(stock).flatMap((use) => recentUses(stock - use, days - 1).map((rest) => [use, ...rest]));
}

/** Staying put half of the time removes any period and keeps the long-run shares, so the powers converge. */
function limitOf(matrix) {
  let power = Matrix.eye(matrix.rows).add(matrix).mul(0.5);
  for (let squarings = 0; squarings < 60; squarings++) {
    const next = power.mmul(power);
    next.divColumnVector(next.sum("row"));
    if (Matrix.sub(next, power).abs().max() < 1e-15) break;
    power = next;
  }
  return power;
}
