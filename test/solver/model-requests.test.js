import { describe, expect, onTestFinished, test, vi } from "vitest";
import { answerModelRequests } from "../../src-main/planning/model-requests.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { expectNear, reference } from "./cases.js";

describe.each([
  ["single", 1e-9],
  ["days-away", 1e-8],
  ["pair", 1e-8],
])("reference answers: %s", (file, tolerance) => {
  test.each(reference(file))("$name", (entry) => {
    const [bare, wrapped] = answerModelRequests([entry.request, entry]);
    expect(wrapped).toEqual(bare);
    for (const [field, expected] of Object.entries(entry.answer)) expectNear(bare[field], expected, tolerance);
  });
});

const single = { demand: [[0.5, 0.5]], daysAway: 1, stockoutCost: [100], dailyCost: 3 };
const quarters = [
  [0.25, 0.25],
  [0.25, 0.25],
];
const pair = { jointDemand: quarters, covers: [true, false], stockoutCost: [[90], [80]], dailyCost: [3, 4] };
const answer = (request) => answerModelRequests([request])[0];

test("costs may be left out, or be 0, unless the cheapest stock is asked for", () => {
  expect(answer({ demand: [[0.5, 0.5]], targetFillRate: 1 })).toMatchObject({ stock: 2, fillRate: 1, costPerDay: 0 });
  expectNear(answer({ ...single, dailyCost: 0, stock: 0 }).costPerDay, 50);
});

test("a pair may have targets, a cycle and days away", () => {
  const onlySecond = [[0, 1]];
  const request = { ...pair, jointDemand: [[[0], [1]], onlySecond], daysAway: [0, 2], targetFillRate: 1 };
  expect(answer(request)).toMatchObject({ stock: [1, 0], fillRate: [1, 1] });
  expectNear(answer(request).lentPerDay, [0.5, 0]);
});

test("a simulated answer says so and gives its error, and an exact one has neither", () => {
  const request = { ...single, demand: [[0.5, ...new Array(9).fill(0), 0.5]], daysAway: 5 };
  expect(answer({ ...request, stock: 40 })).toMatchObject({ simulated: true, fillRateError: expect.any(Number) });
  expect(answer({ ...request, stock: 10 })).not.toHaveProperty("simulated");
});

test.each([
  [{ ...single, demand: [[1], [0.5, 0.4]] }, "demand[1] has probabilities that sum to 0.9, not 1"],
  [{ ...single, demand: [[1.5, -0.5]] }, "demand[0][0] must be a number from 0 to 1"],
  [{ ...single, demand: [] }, "demand must be a list of 1 to 28 days"],
  [{ ...single, demand: [0.5, 0.5] }, "demand[0] must be a list"],
  [{ ...single, demand: undefined }, "demand is missing"],
  [{ ...single, dailyCost: -1 }, "dailyCost must be a number from 0"],
  [{ ...single, dailyCost: "3" }, "dailyCost must be a number"],
  [{ ...single, dailyCost: 0 }, "dailyCost is impossible. A set that costs nothing"],
  [{ ...single, stockoutCost: undefined }, "stockoutCost is needed"],
  [{ ...single, stockoutCost: [-5] }, "stockoutCost[0] must be a number from 0"],
  [{ ...single, stockoutCost: [5, 6] }, "stockoutCost must not rise"],
  [{ ...single, stock: 1e9 }, "stock must be a whole number from 0 to 100000"],
  [{ ...single, stock: 1.5 }, "stock must be a whole number"],
  [{ ...single, daysAway: 6 }, "daysAway must be a whole number from 0 to 5"],
  [{ ...single, targetFillRate: 99 }, "targetFillRate must be a number from 0 to 1"],
  [{ ...single, targetFillRate: 0.9, stock: 1 }, "stock and targetFillRate cannot both be given"],
  [{ ...single, demand: [[0.5, 0.5, 1e-14]], targetFillRate: 1 }, "targetFillRate is impossible. No stock meets"],
  [{ ...single, stok: 2 }, '"stok" is not a known field'],
  [{ ...pair, jointDemand: [[0.5], [0.25, 0.25]] }, "jointDemand must have rows of one length"],
  [{ ...pair, jointDemand: [quarters, [[0.5]]] }, "jointDemand[1] has probabilities that sum to 0.5"],
  [{ ...pair, covers: [true, true, true] }, "covers must be a list of two"],
  [{ ...pair, dailyCost: [3, 0] }, "dailyCost is impossible"],
  [{ ...pair, substitutionCost: -1 }, "substitutionCost[0] must be a number from 0"],
  [{ ...pair, stockoutCost: [[9], [1, 2]] }, "stockoutCost[1] must not rise"],
  [null, "it must be an object"],
])("refuses impossible input %#, naming the request and the field", (request, message) => {
  const run = () => answerModelRequests([single, request]);
  expect(run).toThrow(Refusal);
  expect(run).toThrow(`Request 2: ${message}`);
});

test("refuses anything but an array", () => {
  expect(() => answerModelRequests(single)).toThrow(/must be a JSON array/);
});

test("gives up on a request that takes too long", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const slowly = () => vi.advanceTimersByTime(40_000);
  expect(() => answerModelRequests([pair], slowly)).toThrow(/Request 1: .* within 60 seconds/);
});
