import type { Distribution } from "./distribution.ts";

/** Uniform numbers in [0, 1), the same for the same seed on every machine: a counter passed through an integer hash. */
export function seededRandom(seed: number): () => number {
  // Hashing the seed keeps the streams of neighbouring seeds apart. A typed cell keeps the counter unboxed.
  const counter = Int32Array.of(scramble(seed | 0));
  return () => (scramble((counter[0] += 0x9e3779b9 | 0)) >>> 0) / 2 ** 32;
}

/** A hash of two whole numbers. A draw that is a hash of what it is about stays the same whatever else is drawn. */
export const hashOf = (first: number, second: number): number =>
  scramble(Math.imul(first, 0x9e3779b9) ^ scramble(second));

export function hashOfText(text: string): number {
  let hash = text.length;
  for (let place = 0; place < text.length; place++) hash = hashOf(hash, text.charCodeAt(place));
  return hash;
}

/** A hash as a uniform number in [0, 1). */
export const chanceOf = (hash: number): number => (hash >>> 0) / 2 ** 32;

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
