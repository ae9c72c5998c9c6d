import type { Distribution } from "./distribution.ts";

/** Uniform numbers in [0, 1), the same for the same seed on every machine: a counter passed through an integer hash. */
export function seededRandom(seed: number): () => number {
  // Hashing the seed keeps the streams of neighbouring seeds apart. A typed cell keeps the counter unboxed.
  const counter = Int32Array.of(scramble(seed | 0));
  return () => (scramble((counter[0] += 0x9e3779b9 | 0)) >>> 0) / 2 ** 32;
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** Draws counts by inversion, one random number each. A guide table makes a draw take constant time on average. */
export function sampler(distribution: Distribution, random: () => number): () => number {
  const size = distribution.length;
  const atMost = new Float64Array(size);
  let total = 0;
  for (let k = 0; k < size; k++) atMost[k] = total += distribution[k];
  for (let k = 0; k < size; k++) atMost[k] /= total;

  const slots = Math.max(256, size);
  const guide = new Int32Array(slots);
  for (let slot = 0, k = 0; slot < slots; slot++) {
    while (atMost[k] <= slot / slots) k++;
    guide[slot] = k;
  }

  return () => {
    const uniform = random();
    let k = guide[Math.floor(uniform * slots)];
    while (atMost[k] <= uniform) k++;
    return k;
  };
}
