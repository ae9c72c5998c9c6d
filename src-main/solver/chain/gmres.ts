const krylovSteps = 40;

/** The equation (I - Q) x = 0, to be solved until the entries of Q x - x add up, in size, to `tolerance`. */
export interface FixedPoint {
  applyQ: (from: Float64Array, to: Float64Array) => void;
  tolerance: number;
  /** Roughly 1 / (1 - Q[i][i]), by which each correction is multiplied (right preconditioning); or null. */
  scale: Float64Array | null;
  /** Working vectors, kept between rounds. */
  basis: Float64Array[];
}

/** Moves x towards a solution by one round of restarted GMRES, given `image` = Q x, which is overwritten. */
export function gmresRound(
  { applyQ, tolerance, scale, basis }: FixedPoint,
  x: Float64Array,
  image: Float64Array,
): void {
  const vector = (k: number) => (basis[k] ??= new Float64Array(x.length));
  const scaled = (direction: Float64Array) => {
    if (!scale) return direction;
    for (let i = 0; i < x.length; i++) image[i] = scale[i] * direction[i];
    return image;
  };
  const residual = vector(0);
  for (let i = 0; i < x.length; i++) residual[i] = image[i] - x[i];
  const right = [normalize(residual)];
  // GMRES minimises the Euclidean length, while the tolerance is for the sum of absolute values.
  const goal = (tolerance * right[0]) / distance(x, image);
  const triangle: number[][] = [];
  const rotations: { cos: number; sin: number }[] = [];

  for (let k = 0; k < krylovSteps && Math.abs(right[k]) > goal; k++) {
    const [current, next] = [scaled(vector(k)), vector(k + 1)];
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
    addScaled(x, amount, scaled(basis[k]));
  }
}

export function distance(a: Float64Array, b: Float64Array): number {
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
