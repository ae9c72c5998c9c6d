import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as d from "../../src-main/solver/distribution.ts";
import { independent, marginals, pooled } from "../../src-main/solver/pair/joint.ts";
import { sampler, seededRandom } from "../../src-main/solver/random.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sum } from "./brute-force.js";
import { distribution, expectNear } from "./cases.js";

describe("withMoments", () => {
  test("gives the textbook binomial, Poisson and geometric chances", () => {
    expectNear(d.withMoments(2, 1), [1 / 16, 4 / 16, 6 / 16, 4 / 16, 1 / 16], 1e-15);
    expectNear(
      d.poisson(2).slice(0, 4),
      [1, 2, 2, 4 / 3].map((weight) => weight * Math.exp(-2)),
      1e-13,
    );
    expectNear(d.withMoments(1, 2).slice(0, 3), [1 / 2, 1 / 4, 1 / 8], 1e-13);
  });

  test.each([1e-6, 0.004, 0.5, 1, 2.7, 40, 800, 50_000])("keeps a mean of %d at every spread", (mean) => {
    for (const ratio of [0, 0.2, 0.9, 1 - 1e-7, 1, 1 + 1e-12, 1.3, 25]) {
      const p = d.withMoments(mean, mean * ratio);
      expectNear(sum(p), 1, 1e-12);
      expectNear(d.meanOf(p) / mean, 1, 1e-10);
      if (ratio >= 1) expectNear(d.varianceOf(p) / (mean * ratio), 1, 1e-8);
      else expect(d.varianceOf(p)).toBeGreaterThanOrEqual(mean * ratio * (1 - 1e-9));
      if (ratio >= 1) expect(d.hasOpenTail(p)).toBe(true);
    }
  });

  test("is certain when there is no demand or no spread", () => {
    expect(d.withMoments(0, 0)).toEqual(d.certain(0));
    expect(d.withMoments(3, 0)).toEqual(Float64Array.of(0, 0, 0, 1));
  });

  test("rejects impossible and endless demand", () => {
    expect(() => d.withMoments(NaN, 1)).toThrow(RangeError);
    expect(() => d.withMoments(1, 1e18)).toThrow(Refusal);
    expect(() => d.poisson(1e15)).toThrow(Refusal);
  });
});

test("two Poisson demands add up to a Poisson demand", () => {
  expectNear(d.convolve(d.poisson(2), d.poisson(3)).slice(0, 20), d.poisson(5).slice(0, 20), 1e-12);
});

test("an independent joint demand has its parts as marginals and their convolution as its sum", () => {
  fc.assert(
    fc.property(distribution(5), distribution(5), (a, b) => {
      const joint = independent(a, b);
      expectNear(marginals(joint)[0], a);
      expectNear(marginals(joint)[1], b);
      expectNear(pooled(joint), d.convolve(a, b));
    }),
  );
});

test("a seed fixes the random numbers, and neighbouring seeds share none", () => {
  const stream = (seed) => Array.from({ length: 100 }, seededRandom(seed));
  expect(stream(7)).toEqual(stream(7));
  expect(new Set([...stream(7), ...stream(8)]).size).toBe(200);
});

test("a sampler draws each count as often as its chance, and an impossible one never", () => {
  const p = Float64Array.of(0, 0.2, 0, 0.799, 0.001, 0);
  const draw = sampler(p, seededRandom(1));
  const shares = new Float64Array(p.length);
  for (let n = 0; n < 200_000; n++) shares[draw()] += 1 / 200_000;
  p.forEach((chance, k) => expectNear(shares[k], chance, 4 * Math.sqrt(chance / 200_000)));
});
