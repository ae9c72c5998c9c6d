/** One set type in a walk through dated demand. */
export interface Walker {
  stock: number;
  daysAway: number;
  /** Whether its leftovers serve the other set type. */
  covers: boolean;
  /** One figure for each step. */
  demand: ArrayLike<number>;
}

export interface Walked {
  onShelf: Int32Array;
  /** Uses served by the other set type. */
  covered: Int32Array;
  short: Int32Array;
}

/**
 * Plays demand through one set type or a linked pair, from full shelves. Step `t` belongs to open day `openDayOf[t]`,
 * counted from 0, so that a Saturday is served from the same shelf as the Monday that it counts with.
 */
export function walk(walkers: readonly Walker[], openDayOf: ArrayLike<number>): Walked[] {
  const steps = openDayOf.length;
  const zeros = () => new Int32Array(steps);
  const walked = walkers.map(() => ({ onShelf: zeros(), covered: zeros(), short: zeros() }));
  const sentOn = walkers.map(zeros);
  const shelf = walkers.map(({ stock }) => stock);

  for (let step = 0; step < steps; step++) {
    const day = openDayOf[step];
    const take = (side: number, wanted: number) => {
      const taken = Math.min(wanted, shelf[side]);
      shelf[side] -= taken;
      sentOn[side][day] += taken;
      return taken;
    };
    walkers.forEach(({ daysAway, demand }, side) => {
      if (day > daysAway && day !== openDayOf[step - 1]) shelf[side] += sentOn[side][day - daysAway - 1];
      walked[side].onShelf[step] = shelf[side];
      walked[side].short[step] = demand[step] - take(side, demand[step]);
    });
    walkers.forEach(({ covers }, side) => {
      if (!covers) return;
      const other = walked[1 - side];
      other.covered[step] = take(side, other.short[step]);
      other.short[step] -= other.covered[step];
    });
  }
  return walked;
}
