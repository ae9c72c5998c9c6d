/** A chain given by what one day does to a distribution over its states. No matrix is ever built. */
export interface Process {
  /** The number of states. State 0 has every set on the shelf. */
  size: number;
  cycle: number;
  /** When sets are always short they go round in step, and the states repeat after this many days. */
  rotation: number;
  /** Overwrites `to` with the distribution one day after `from`. */
  advance: (from: Float64Array, to: Float64Array, day: number) => void;
}

/** Work, in states times days, after which a chain counts as one that will not settle. */
const mostWork = 1.5e9;
const mostDays = 100_000;
const krylovSteps = 40;

/**
 * Shows `observe` the long-run distribution of each day of the cycle, as reached from a full shelf. A day may be shown
 * several times; the weights of all showings add up to 1. Returns false, having shown nothing, if the chain won't settle.
 *
 * A good stock forgets its start within a few cycles, so plain iteration comes first. A short stock is nearly periodic
 * and nearly reducible. There GMRES solves (I - Q) x = 0, where Q spans whole cycles and whole rotations. Every
 * correction lies in the range of I - Q, so where many solutions exist it finds the one that the full shelf leads to.
 * That is also why no neighbouring stock is used as a start: a figure never depends on what was asked before it.
 */
export function longRun(
  process: Process,
  observe: (distribution: Float64Array, day: number, weight: number) => void,
  check: () => void,
): boolean {
  const { size, cycle, rotation, advance } = process;
  // Rounding in a sum over all states grows with their number.
  const tolerance = Math.max(1e-13, size * 1e-15);
  const spare = new Float64Array(size);
  let x = new Float64Array(size);
  let image = new Float64Array(size);
  let daysLeft = Math.min(mostDays, mostWork / size);
  let span = cycle * Math.ceil(rotation / cycle);

  function applySpan(from: Float64Array, to: Float64Array): void {
    check();
    daysLeft -= span;
    for (let day = 0, source = from; day < span; day++) {
      const target = (span - day) % 2 === 1 ? to : spare;
      advance(source, target, day % cycle);
      source = target;
    }
  }

  x[0] = 1;
  let change = Infinity;
  for (let pass = 0, isFast = true; isFast && change > tolerance; pass++) {
    applySpan(x, image);
    const before = change;
    change = distance(x, image);
    isFast = pass < 3 || change < 0.45 * before;
    [x, image] = [image, x];
  }

  if (change > tolerance) {
    span = leastCommonMultiple(cycle, rotation);
    span *= Math.ceil(12 / span);
    const basis: Float64Array[] = [];
    for (applySpan(x, image); distance(x, image) > tolerance; applySpan(x, image)) {
      if (daysLeft < 0) return false;
      improve(x, image, applySpan, basis, tolerance / 2);
    }
  }

  let total = 0;
  for (let i = 0; i < size; i++) total += x[i] = Math.max(0, x[i]);
  for (let day = 0; day < span; day++) {
    observe(x, day % cycle, 1 / (span * total));
    if (day + 1 < span) advance(x, image, day % cycle);
    [x, image] = [image, x];
  }
  return true;
}

/** One round of GMRES (Saad and Schultz 1986) on (I - Q) x = 0, given `image` = Q x. `basis` is reused between rounds. */
function improve(
  x: Float64Array,
  image: Float64Array,
  applyQ: (from: Float64Array, to: Float64Array) => void,
  basis: Float64Array[],
  tolerance: number,
): void {
  const vector = (k: number) => (basis[k] ??= new Float64Array(x.length));
  const residual = vector(0);
  for (let i = 0; i < x.length; i++) residual[i] = image[i] - x[i];
  const right = [normalize(residual)];
  // GMRES minimises the Euclidean length, while the tolerance is for the sum of absolute values.
  const goal = (tolerance * right[0]) / distance(x, image);
  const triangle: number[][] = [];
  const rotations: { cos: number; sin: number }[] = [];

  for (let k = 0; k < krylovSteps && Math.abs(right[k]) > goal; k++) {
    const [current, next] = [vector(k), vector(k + 1)];
    applyQ(current, next);
    for (let i = 0; i < x.length; i++) next[i] = current[i] - next[i];
    const column: number[] = [];
    for (let j = 0; j <= k; j++) {
      column.push(dot(next, basis[j]));
      addScaled(next, -column[j], basis[j]);
    }
    const rest = normalize(next);

    rotations.forEach(({ cos, sin }, j) => {
      [column[j], column[j + 1]] = [cos * column[j] + sin * column[j + 1], cos * column[j + 1] - sin * column[j]];
    });
    const pivot = Math.hypot(column[k], rest);
    // A direction that Q leaves alone is rounding noise; following it would lead to another long run.
    if (pivot < 1e-14) break;
    const turn = { cos: column[k] / pivot, sin: rest / pivot };
    column[k] = pivot;
    right.push(-turn.sin * right[k]);
    right[k] *= turn.cos;
    rotations.push(turn);
    triangle.push(column);
  }

  for (let k = triangle.length - 1; k >= 0; k--) {
    const amount = right[k] / triangle[k][k];
    for (let j = 0; j < k; j++) right[j] -= amount * triangle[k][j];
    addScaled(x, amount, basis[k]);
  }
}

function distance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] - b[i]);
  return sum;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(to: Float64Array, factor: number, from: Float64Array): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

/** Scales to length 1, and returns the length it had. */
function normalize(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

export const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b));

export const leastCommonMultiple = (a: number, b: number): number => (a / greatestCommonDivisor(a, b)) * b;
