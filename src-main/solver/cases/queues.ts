/**
 * A set type's uses in the order in which they go short as its stock falls: the highest rank first. Each entry is the
 * case that the use belongs to, so with `n` uses short, the first `n` entries are the cases that lack this set type.
 */
export type Queue = Int32Array;

/** Of equal ranks the earlier use comes first, so set types that always travel together fail the same cases. */
export function queueOf(cases: ArrayLike<number>, ranks: ArrayLike<number>): Queue {
  let highest = 0;
  for (let use = 0; use < ranks.length; use++) highest = Math.max(highest, ranks[use]);
  const next = new Int32Array(highest + 2);
  for (let use = 0; use < ranks.length; use++) if (cases[use] >= 0) next[highest - ranks[use] + 1]++;
  for (let place = 1; place < next.length; place++) next[place] += next[place - 1];
  const queue = new Int32Array(next[highest + 1]);
  for (let use = 0; use < ranks.length; use++) if (cases[use] >= 0) queue[next[highest - ranks[use]]++] = cases[use];
  return queue;
}

/** The uses of a queue that go short at a fill rate: so many whole ones, and the next with some chance. */
export function shortOf({ length }: Queue, fillRate: number): { whole: number; chance: number } {
  const short = length * Math.min(1, Math.max(0, 1 - fillRate));
  const whole = Math.floor(short + 1e-6);
  return { whole, chance: short - whole > 1e-6 ? short - whole : 0 };
}

/** Visits each use that goes short at a fill rate, with its case and the chance that it does. */
export function forEachShort(queue: Queue, fillRate: number, visit: (ofCase: number, chance: number) => void): void {
  const { whole, chance } = shortOf(queue, fillRate);
  for (let place = 0; place < whole; place++) visit(queue[place], 1);
  if (chance > 0) visit(queue[whole], chance);
}

export interface Stocked {
  queue: Queue;
  fillRate: number;
  /** What it costs when a case lacks this set type. */
  worth: number;
}

/** The cases that may lack a set. Each has its chance of that, and its expected cost: that of the dearest set it lacks. */
export interface Lacking {
  cases: number[];
  chances: number[];
  costs: number[];
}

export function lackingCases(caseCount: number, stocked: readonly Stocked[]): Lacking {
  const { cases, chances, costs }: Lacking = { cases: [], chances: [], costs: [] };
  // One more than each case's place in the lists, so that 0 is none.
  const places = new Int32Array(caseCount);
  for (const { queue, fillRate, worth } of stocked.toSorted((a, b) => b.worth - a.worth)) {
    forEachShort(queue, fillRate, (ofCase, chance) => {
      if (places[ofCase] === 0) {
        places[ofCase] = cases.push(ofCase);
        chances.push(0);
        costs.push(0);
      }
      const place = places[ofCase] - 1;
      const newly = (1 - chances[place]) * chance;
      chances[place] += newly;
      costs[place] += newly * worth;
    });
  }
  return { cases, chances, costs };
}
