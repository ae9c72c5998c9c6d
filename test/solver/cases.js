import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { fixture } from "../support/files.js";
import { sum } from "./brute-force.js";

export const reference = (name) => JSON.parse(readFileSync(fixture("reference", `${name}.json`), "utf8"));

/** Compares numbers, or lists of them, to an absolute tolerance. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [actual, expected].map((value) => (typeof value === "number" ? [value] : [...value]));
  expect(got).toHaveLength(wanted.length);
  const worst = wanted.reduce((most, value, i) => Math.max(most, Math.abs(got[i] - value)), 0);
  expect(worst, `${got.slice(0, 12)} against ${wanted.slice(0, 12)}`).toBeLessThanOrEqual(tolerance);
}

/** Many zeros, because gaps in demand are what make a chain periodic or reducible. */
const chances = (minLength, maxLength) =>
  fc
    .array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })), {
      minLength,
      maxLength,
    })
    .filter((weights) => sum(weights) > 0)
    .map((weights) => Float64Array.from(weights, (weight) => weight / sum(weights)));

export const whole = (min, max) => fc.integer({ min, max });
export const two = (item) => fc.tuple(item, item);
export const distribution = (highest) => chances(1, highest + 1);
export const cycleOf = (day, maxLength) => fc.array(day, { minLength: 1, maxLength });

export const joint = (highest) =>
  two(whole(1, highest + 1)).chain(([rows, columns]) =>
    chances(rows * columns, rows * columns).map((p) => ({ rows, columns, p })),
  );

export const fallingCosts = cycleOf(whole(0, 900), 3).map((costs) => costs.toSorted((a, b) => b - a));
