import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { addBlock, growDemand } from "../../src-main/demand/growth.ts";
import { jointDemand } from "../../src-main/demand/joint.ts";
import { certain, meanOf, poisson, varianceOf, withMoments } from "../../src-main/solver/distribution.ts";
import { marginals, pooled } from "../../src-main/solver/pair/joint.ts";
import { generate, historyOf, repeat, workdayUse } from "../evidence/hospitals.js";
import { sum } from "../evidence/measures.js";

const distance = (a, b) => sum(repeat(Math.max(a.length, b.length), (k) => Math.abs((a[k] ?? 0) - (b[k] ?? 0))));

describe("growth", () => {
  const lumpy = Float64Array.of(0.5, 0, 0.1, 0, 0, 0.3, 0, 0, 0.1);

  test("the mean and the variance both scale", () => {
    const day = fc.constantFrom(lumpy, poisson(3), withMoments(8, 20), withMoments(12, 6));
    fc.assert(
      fc.property(day, fc.integer({ min: 1, max: 1100 }), (before, percent) => {
        const [after] = growDemand([before], percent / 100);
        expect(sum(after)).toBeCloseTo(1, 9);
        expect(meanOf(after)).toBeCloseTo((meanOf(before) * percent) / 100, 8);
        // Whole numbers cannot hold every small variance: rounding adds up to a quarter.
        expect(Math.abs(varianceOf(after) - (varianceOf(before) * percent) / 100)).toBeLessThan(0.25);
      }),
    );
  });

  test("Poisson stays Poisson", () => {
    for (const factor of [0.3, 1.7]) {
      expect(distance(growDemand([poisson(4)], factor)[0], poisson(4 * factor))).toBeLessThan(1e-8);
    }
  });

  test("a small change keeps the shape, and none keeps the very cycle", () => {
    const cycle = [lumpy, certain(3), lumpy];
    expect(growDemand(cycle, 1)).toBe(cycle);
    for (const factor of [0.999, 1.001]) {
      const grown = growDemand(cycle, factor);
      grown.forEach((day, position) => expect(distance(day, cycle[position])).toBeLessThan(0.02));
      expect(grown[2]).toBe(grown[0]);
    }
  });

  test("a block adds to its own weekday only", () => {
    expect(addBlock([lumpy, certain(1), certain(0)], 1, 2.5).map(meanOf)).toEqual([
      meanOf(lumpy),
      expect.closeTo(3.5, 9),
      0,
    ]);
  });
});

describe("joint demand", () => {
  const [a, b, c] = generate({ means: [2, 2], blocks: 0 }, { setTypes: 3, weeks: 52 }).types.map((t) => t.demands);
  const plus = (first, second) => first.map((count, day) => count + second[day]);

  function jointOf(first, second, estimate) {
    const history = historyOf([workdayUse("A", first), workdayUse("B", second)]);
    const options = { estimate, daysAway: 1, censoredAt: null };
    const cycles = ["A", "B"].map((name) => estimateDemand(history, name, options).cycle);
    return { cycles, joints: jointDemand(history, ["A", "B"], cycles) };
  }

  function correlationOf(joint) {
    const [first, second] = marginals(joint).map(varianceOf);
    return (varianceOf(pooled(joint)) - first - second) / (2 * Math.sqrt(first * second));
  }

  test("its marginals are the two estimates", () => {
    const counts = fc.array(fc.nat(6), { minLength: 1, maxLength: 40, size: "max" });
    const estimate = fc.constantFrom("weekday", "observed", "poisson");
    fc.assert(
      fc.property(counts, fc.option(counts), estimate, (first, second, estimate) => {
        const { cycles, joints } = jointOf(first, second ?? first, estimate);
        expect(joints).toHaveLength(5);
        joints.forEach((joint, position) => {
          expect(joint.p.every((chance) => chance >= 0)).toBe(true);
          marginals(joint).forEach((day, side) => expect(distance(day, cycles[side][position])).toBeLessThan(1e-9));
        });
      }),
      { numRuns: 60 },
    );
  });

  test.each([
    ["unrelated", a, b, 0],
    ["sharing half their cases", plus(a, c), plus(b, c), 0.5],
    ["always together", a, a, 1],
    ["one instead of the other", a.map((n) => Math.min(n, 4)), a.map((n) => 4 - Math.min(n, 4)), -1],
  ])("set types that are %s keep their correlation", (_, first, second, expected) => {
    for (const estimate of ["weekday", "observed"]) {
      const { joints } = jointOf(first, second, estimate);
      expect(Math.abs(sum(joints.map(correlationOf)) / 5 - expected)).toBeLessThan(0.12);
    }
  });

  test("a shared busy weekday is counted once", () => {
    const block = repeat(260, (day) => (day % 5 === 0 ? 8 : 0));
    const correlation = (estimate) => correlationOf(jointOf(plus(a, block), plus(b, block), estimate).joints[0]);
    expect(Math.abs(correlation("weekday"))).toBeLessThan(0.12);
    expect(correlation("observed")).toBeGreaterThan(0.75);
  });
});
