import fc from "fast-check";
import { expect, test } from "vitest";
import { cheapestWithLossOf, leastLossForCostOf, lowestTotal } from "../../src-main/solver/cases/aim.ts";
import { chooseStockings } from "../../src-main/solver/cases/choose.ts";
import { lackingCases, queueOf } from "../../src-main/solver/cases/queues.ts";
import { seededRandom } from "../../src-main/solver/random.ts";

const MOST_RANK = 5;

/** Cases as lists of [set type, rank]. A busy moment raises the ranks of all of a case's sets. */
function instance(seed, types, count = 200) {
  const random = seededRandom(seed);
  const pick = (size) => Math.floor(random() * size);
  const cards = Array.from({ length: types }, () => Array.from({ length: 1 + pick(3) }, () => pick(types)));
  const cases = Array.from({ length: count }, () => {
    const busy = random() ** 3;
    return cards[pick(types)].map((type) => [type, 1 + Math.floor(MOST_RANK * (0.6 * busy + 0.4 * random() ** 2))]);
  });
  const each = (make) => Array.from({ length: types }, make);
  return { cases, prices: each(() => 100 + pick(3000)), worths: each(() => [50, 50, 200][pick(3)]) };
}

function usesOf(cases, type) {
  const uses = cases.flatMap((sets, index) => sets.filter(([set]) => set === type).map(([, rank]) => [index, rank]));
  const ranks = uses.map(([, rank]) => rank);
  const ofCases = uses.map(([index]) => index);
  return { queue: queueOf(ofCases, ranks), shortAt: (stock) => ranks.filter((rank) => rank > stock).length };
}

/** Stocking `i` is a stock of `i + 1`. */
const shelvesOf = ({ cases, prices, worths }) =>
  prices.map((price, type) => {
    const { queue, shortAt } = usesOf(cases, type);
    const stockings = Array.from({ length: MOST_RANK }, (_, place) => ({
      cost: price * (place + 1),
      short: [shortAt(place + 1)],
      loss: 0,
    }));
    return { queues: [queue], worths: [worths[type]], stockings };
  });

function plainTotals({ cases, prices, worths }, stocks) {
  let loss = 0;
  for (const sets of cases) {
    let lost = 0;
    for (const [type, rank] of sets) if (rank > stocks[type]) lost = Math.max(lost, worths[type]);
    loss += lost;
  }
  return { cost: stocks.reduce((total, stock, type) => total + stock * prices[type], 0), loss };
}

function everyTotal(problem, stocks = []) {
  if (stocks.length === problem.prices.length) return [plainTotals(problem, stocks)];
  return Array.from({ length: MOST_RANK }, (_, place) => everyTotal(problem, [...stocks, place + 1])).flat();
}

const choose = (problem, aim) => chooseStockings(shelvesOf(problem), problem.cases.length, [aim])[0];
const stocksOf = ({ chosen }) => Array.from(chosen, (place) => place + 1);

test("the lacking cases and their cost are those of a plain count", () => {
  const property = fc.property(
    fc.nat(),
    fc.array(fc.nat(MOST_RANK), { minLength: 5, maxLength: 5 }),
    (seed, stocks) => {
      const problem = instance(seed, 5);
      const stocked = stocks.map((stock, type) => {
        const { queue, shortAt } = usesOf(problem.cases, type);
        return { queue, fillRate: 1 - shortAt(stock) / (queue.length || 1), worth: problem.worths[type] };
      });
      const { cases, costs } = lackingCases(problem.cases.length, stocked);
      const lacks = (sets) => sets.some(([type, rank]) => rank > stocks[type]);
      expect(new Set(cases)).toEqual(new Set(problem.cases.flatMap((sets, index) => (lacks(sets) ? index : []))));
      expect(costs.reduce((a, b) => a + b, 0)).toBe(plainTotals(problem, stocks).loss);
    },
  );
  fc.assert(property);
});

test("a fill rate between two counts of uses gives the next case a chance of lacking", () => {
  const queue = queueOf([0, 1, 2, 3, -1], [1, 3, 2, 1, 9]);
  expect(lackingCases(4, [{ queue, fillRate: 0.625, worth: 1 }])).toMatchObject({ cases: [1, 2], chances: [1, 0.5] });
});

test("a target, a budget and the lowest cost each get the optimum that brute force finds", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), fc.nat(100), (seed, types, percent) => {
    const problem = instance(seed, types);
    const all = everyTotal(problem);
    const [least, most] = [all[0], all.at(-1)];
    const aims = [
      cheapestWithLossOf((least.loss * percent) / 200),
      leastLossForCostOf(least.cost + ((most.cost - least.cost) * percent) / 200),
      lowestTotal,
    ];
    for (const aim of aims) {
      const { cost, loss } = plainTotals(problem, stocksOf(choose(problem, aim)));
      const prices = all.filter((t) => aim.load(t.cost, t.loss) <= aim.limit).map((t) => aim.price(t.cost, t.loss));
      expect(aim.load(cost, loss)).toBeLessThanOrEqual(aim.limit);
      expect(aim.price(cost, loss)).toBe(Math.min(...prices));
    }
  });
  fc.assert(property, { numRuns: 60 });
});

test("with too many shelves to search them all, the price is within 1% of the optimum", () => {
  // Three hospitals that share no case can be solved by brute force one by one, and joined by their losses.
  for (const seed of [1, 2, 3, 4]) {
    const parts = [0, 1, 2].map((part) => ({ ...instance(10 * seed + part, 5), worths: Array(5).fill(1) }));
    const whole = {
      cases: parts.flatMap(({ cases }, part) =>
        cases.map((sets) => sets.map(([type, rank]) => [type + 5 * part, rank])),
      ),
      prices: parts.flatMap(({ prices }) => prices),
      worths: Array(15).fill(1),
    };
    const allowed = 30;
    const cheapest = parts
      .map((part) => everyTotal(part))
      .reduce(
        (before, totals) =>
          before.map((_, lost) =>
            Math.min(...totals.map(({ cost, loss }) => (loss <= lost ? cost + before[lost - loss] : Infinity))),
          ),
        Array(allowed + 1).fill(0),
      );
    const { cost, loss } = plainTotals(whole, stocksOf(choose(whole, cheapestWithLossOf(allowed))));
    expect(loss).toBeLessThanOrEqual(allowed);
    expect(cost).toBeLessThanOrEqual(1.01 * cheapest[allowed]);
  }
});

test("a budget buys two sets that are worth nothing apart, among many that are worth a little", () => {
  const lone = Array.from({ length: 20 }, (_, type) => [[type + 2, 2]]);
  const together = Array(5).fill([
    [0, 2],
    [1, 2],
  ]);
  const problem = { cases: [...lone, ...together], prices: Array(22).fill(100), worths: Array(22).fill(1) };
  const stocks = stocksOf(choose(problem, leastLossForCostOf(2200 + 200)));
  expect(stocks).toEqual([2, 2, ...Array(20).fill(1)]);
});
