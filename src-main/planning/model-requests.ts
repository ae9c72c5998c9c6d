import * as z from "zod";
import { toDotPath } from "zod/v4/core";
import { limits } from "../../src-shared/limits.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sum } from "../../src-shared/sums.ts";
import { createChain } from "../solver/chain/chain.ts";
import type { JointDistribution } from "../solver/pair/joint.ts";
import { cheapestStock, shortageCostPerDay, type ShortagePricing, smallestStock } from "../solver/chain/optimum.ts";
import { type Both, both } from "../solver/pair/model.ts";
import { createPair } from "../solver/pair/chain.ts";
import { cheapestPair, pairCostPerDay, smallestPair } from "../solver/pair/optimum.ts";

const { cycleDays, jointCells, seconds } = limits.modelRequest;

const expecting = (what: string) => ({
  error: (issue: { input?: unknown }) => (issue.input === undefined ? "is missing" : `must be ${what}`),
});
const number = (low: number, high: number) =>
  z
    .number(expecting(`a number from ${low} to ${high}`))
    .min(low)
    .max(high);
const whole = (high: number) =>
  z
    .int(expecting(`a whole number from 0 to ${high}`))
    .min(0)
    .max(high);
const list = <T extends z.ZodType>(item: T, most: number, what: string) =>
  z
    .array(item, expecting(`a list of 1 to ${most} ${what}`))
    .min(1)
    .max(most);
const two = <T extends z.ZodType>(item: T) => z.tuple([item, item], expecting("a list of two, one for each set type"));
/** One value stands for both set types. */
const oneOrTwo = (item: z.ZodType<number>) =>
  z.preprocess((value) => (typeof value === "number" ? [value, value] : value), two(item));

/** Within rounding of 1, the chances are scaled to it: a chain must not leak. */
function normalized(chances: readonly number[], context: z.RefinementCtx): Float64Array {
  const total = sum(chances);
  if (Math.abs(total - 1) > 1e-6) context.addIssue(`has probabilities that sum to ${+total.toPrecision(8)}, not 1`);
  return Float64Array.from(chances, (chance) => chance / total);
}

const money = number(0, limits.money);
const share = number(0, 1);
const chances = list(share, 2 * limits.usesPerDay, "probabilities");
const stockoutCost = list(money, limits.stock + 1, "costs").refine(
  (costs) => costs.every((cost, i) => i === 0 || cost <= costs[i - 1]),
  "must not rise with the stock",
);

const jointDay = list(chances, 2 * limits.usesPerDay, "rows")
  .refine((rows) => rows.every((row) => row.length === rows[0].length), "must have rows of one length")
  .refine((rows) => sum(rows.map((row) => row.length)) <= jointCells, `must have at most ${jointCells} entries`)
  .transform((rows, context): JointDistribution => ({
    rows: rows.length,
    columns: rows[0].length,
    p: normalized(rows.flat(), context),
  }));

const singleRequest = z.strictObject({
  demand: list(chances.transform(normalized), cycleDays, "days, each a list of probabilities"),
  daysAway: whole(limits.daysAway).default(1),
  stockoutCost: stockoutCost.optional(),
  dailyCost: money.optional(),
  stock: whole(limits.stock).optional(),
  targetFillRate: share.optional(),
});

const pairRequest = z.strictObject({
  jointDemand: jointDay.transform((day) => [day]),
  covers: two(z.boolean(expecting("true or false"))),
  daysAway: oneOrTwo(whole(limits.daysAway)).default([1, 1]),
  stockoutCost: two(stockoutCost).optional(),
  dailyCost: two(money).optional(),
  substitutionCost: oneOrTwo(money).default([0, 0]),
  stock: two(whole(limits.stock)).optional(),
  targetFillRate: oneOrTwo(share).optional(),
});

const weeklyPairRequest = pairRequest.extend({ jointDemand: list(jointDay, cycleDays, "days") });

/** A fault in one request. Its message follows the request's number. */
class Fault extends Error {}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const depthOf = (value: unknown, most: number): number =>
  most > 0 && Array.isArray(value) ? 1 + depthOf(value[0], most - 1) : 0;

function parsed<T>(schema: z.ZodType<T>, request: unknown): T {
  const result = schema.safeParse(request);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field explains the missing one, so it comes first.
  const unknown = issues.find((issue) => issue.code === "unrecognized_keys");
  if (unknown) throw new Fault(`${JSON.stringify(unknown.keys[0].slice(0, limits.nameLength))} is not a known field.`);
  throw new Fault(`${toDotPath(issues[0].path)} ${issues[0].message}.`);
}

/** Runs the search that a request asks for, and puts a refusal down to the field that asked for it. */
function stockFor<Stock, Target>(
  request: { stock?: Stock; targetFillRate?: Target; dailyCost?: unknown; stockoutCost?: unknown },
  smallest: (target: Target) => Stock,
  cheapest: () => Stock,
): Stock {
  const { stock, targetFillRate } = request;
  if (stock !== undefined) {
    if (targetFillRate !== undefined) throw new Fault("stock and targetFillRate cannot both be given.");
    return stock;
  }
  const missing = (["dailyCost", "stockoutCost"] as const).find((field) => request[field] === undefined);
  if (targetFillRate === undefined && missing) throw new Fault(`${missing} is needed to find the cheapest stock.`);
  try {
    return targetFillRate === undefined ? cheapest() : smallest(targetFillRate);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Fault(`${targetFillRate === undefined ? "dailyCost" : "targetFillRate"} is impossible. ${error.message}`);
  }
}

const labelled = (error: number | null) => (error === null ? {} : { simulated: true, fillRateError: error });

function answerSingle(request: z.output<typeof singleRequest>, check: () => void): object {
  const { dailyCost = 0, stockoutCost: costs = [0] } = request;
  const chain = createChain(request, check);
  const pricing: ShortagePricing = { kind: "per-shortage", costs };
  const stock = stockFor(
    request,
    (target) => smallestStock(chain, target),
    () => cheapestStock(chain, dailyCost, pricing),
  );
  const { onHand, shortagePerDay, fillRate, shortageFreeDays, error } = chain.evaluate(stock);
  const costPerDay = dailyCost * stock + shortageCostPerDay(chain, stock, pricing);
  return { stock, onHand: [...onHand], shortagePerDay, fillRate, shortageFreeDays, costPerDay, ...labelled(error) };
}

function answerPair(request: z.output<typeof pairRequest>, check: () => void): object {
  const { jointDemand: demand, covers, daysAway, substitutionCost } = request;
  const pair = createPair({ demand, covers, daysAway }, check);
  const costs = {
    dailyCost: request.dailyCost ?? both(() => 0),
    shortageCosts: request.stockoutCost ?? both(() => [0]),
    substitutionCost,
  };
  const stock = stockFor<Both<number>, Both<number>>(
    request,
    (targets) => smallestPair(pair, targets, costs.dailyCost),
    () => cheapestPair(pair, costs),
  );
  const { shortagePerDay, lentPerDay, fillRate, shortageFreeDays, error } = pair.evaluate(stock);
  const costPerDay = pairCostPerDay(pair, stock, costs);
  return { stock, shortagePerDay, lentPerDay, fillRate, shortageFreeDays, costPerDay, ...labelled(error) };
}

/** Validates an entry, and returns the work of answering it. */
function prepare(entry: unknown): (check: () => void) => object {
  const request = isRecord(entry) && "request" in entry ? entry.request : entry;
  if (!isRecord(request)) throw new Fault("it must be an object with demand or jointDemand.");
  if (!("jointDemand" in request)) {
    const single = parsed(singleRequest, request);
    return (check) => answerSingle(single, check);
  }
  const pair = parsed(depthOf(request.jointDemand, 3) === 3 ? weeklyPairRequest : pairRequest, request);
  return (check) => answerPair(pair, check);
}

function numbered<T>(index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? new Refusal(`Request ${index + 1}: ${error.message}`) : error;
  }
}

/**
 * Answers the requests of `trayplan model`, in order. An entry is a request, or holds one under `request`. All are
 * validated before any is solved. `check` throws to cancel.
 */
export function answerModelRequests(json: unknown, check: () => void = () => undefined): unknown[] {
  if (!Array.isArray(json)) throw new Refusal("The requests must be a JSON array, even if there is only one.");
  const answers = json.map((entry: unknown, index) => numbered(index, () => prepare(entry)));
  return answers.map((answer, index) => {
    const deadline = Date.now() + 1000 * seconds;
    const checkInTime = () => {
      check();
      if (Date.now() > deadline) throw new Fault(`its demand is too large to solve within ${seconds} seconds.`);
    };
    return numbered(index, () => answer(checkInTime));
  });
}
