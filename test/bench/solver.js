import assert from "node:assert/strict";
import { Matrix, solve } from "ml-matrix";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { poisson, withMoments } from "../../src-main/solver/distribution.ts";
import { independent } from "../../src-main/solver/pair/joint.ts";
import { chooseWithinBudget } from "../../src-main/solver/knapsack/knapsack.ts";
import { smallestStock } from "../../src-main/solver/chain/optimum.ts";
import { createPair } from "../../src-main/solver/pair/chain.ts";
import { cheapestPair, pairCostPerDay } from "../../src-main/solver/pair/optimum.ts";
import { seededRandom } from "../../src-main/solver/random.ts";

const upTo = (last) => Array.from({ length: last + 1 }, (_, value) => value);

/** The best of the runs that start within a second, as the first ones pay for compiling. No run reuses an answer. */
function timed(work) {
  let seconds = Infinity;
  let result;
  for (const end = performance.now() + 1000; performance.now() < end;) {
    const start = performance.now();
    result = work();
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, result };
}

const against = (work, ours, baseline, dense, times) => ({
  work,
  seconds: ours.seconds,
  baseline,
  baselineSeconds: dense.seconds,
  target: `${times} times faster`,
  met: dense.seconds >= times * ours.seconds,
});

const inASecond = (work, { seconds }) => ({
  work,
  seconds,
  baseline: null,
  baselineSeconds: null,
  target: "under 1 second",
  met: seconds < 1,
});

/** Weekly demand for set types whose mean use is spread evenly, on a log scale, from 0.1 to 20 a day. */
function weeklyDemands(count) {
  const random = seededRandom(1);
  return upTo(count - 1).map(() => {
    const level = 0.1 * 200 ** random();
    return upTo(4).map(() => {
      const mean = level * (0.3 + 1.4 * random());
      return withMoments(mean, 1.3 * mean);
    });
  });
}

/** Solves shares * step = shares, with the last equation replaced by "the shares add up to 1". */
function denseShares(step) {
  const last = step.rows - 1;
  const equations = step.transpose().sub(Matrix.eye(step.rows));
  equations.setRow(last, new Array(step.rows).fill(1));
  return solve(equations, Matrix.columnVector(upTo(last).map((row) => (row === last ? 1 : 0)))).transpose();
}

/** Multiplies the days' matrices into one for the week, which is quicker than one matrix over all days and shelves. */
function denseShortages(demand, stock) {
  const days = demand.map((p) => {
    const step = Matrix.zeros(stock + 1, stock + 1);
    const shortages = new Float64Array(stock + 1);
    for (let shelf = 0; shelf <= stock; shelf++) {
      for (let wanted = 0; wanted < p.length; wanted++) {
        const used = Math.min(wanted, shelf);
        step.set(shelf, stock - used, step.get(shelf, stock - used) + p[wanted]);
        shortages[shelf] += p[wanted] * (wanted - used);
      }
    }
    return { step, shortages };
  });
  let shares = denseShares(days.map((day) => day.step).reduce((week, step) => week.mmul(step)));
  let total = 0;
  for (const { step, shortages } of days) {
    for (let shelf = 0; shelf <= stock; shelf++) total += shares.get(0, shelf) * shortages[shelf];
    shares = shares.mmul(step);
  }
  return total / days.length;
}

function serviceCurves() {
  const types = weeklyDemands(2000).map((demand) => ({
    demand,
    stocks: upTo(smallestStock(createChain({ demand, daysAway: 1 }), 0.999)),
  }));
  const curveOf = ({ demand, stocks }) => {
    const chain = createChain({ demand, daysAway: 1 });
    return stocks.map((stock) => chain.service(stock).shortagePerDay);
  };
  const ours = timed(() => types.map(curveOf));
  const dense = timed(() => types.map(({ demand, stocks }) => stocks.map((stock) => denseShortages(demand, stock))));
  const expected = dense.result.flat();
  ours.result.flat().forEach((shortages, i) => assert(Math.abs(shortages - expected[i]) < 1e-8));
  return against("Weekly service curves of 2,000 set types, up to 99.9%", ours, "Dense solves (ml-matrix)", dense, 200);
}

const pairCosts = { dailyCost: [6, 4], shortageCosts: [[1500], [1000]], substitutionCost: [20, 20] };

/** The first type covers the second. */
function densePairCost({ rows, columns, p }, [stock1, stock2]) {
  const { dailyCost, shortageCosts, substitutionCost } = pairCosts;
  const size = (stock1 + 1) * (stock2 + 1);
  const step = Matrix.zeros(size, size);
  const costs = new Float64Array(size);
  for (let from = 0; from < size; from++) {
    const [shelf1, shelf2] = [Math.floor(from / (stock2 + 1)), from % (stock2 + 1)];
    for (let d1 = 0; d1 < rows; d1++) {
      for (let d2 = 0; d2 < columns; d2++) {
        const used1 = Math.min(d1, shelf1);
        const used2 = Math.min(d2, shelf2);
        const lent = Math.min(shelf1 - used1, d2 - used2);
        const to = (stock1 - used1 - lent) * (stock2 + 1) + stock2 - used2;
        const shortages = shortageCosts[0][0] * (d1 - used1) + shortageCosts[1][0] * (d2 - used2 - lent);
        step.set(from, to, step.get(from, to) + p[d1 * columns + d2]);
        costs[from] += p[d1 * columns + d2] * (shortages + substitutionCost[0] * lent);
      }
    }
  }
  const shares = denseShares(step);
  return costs.reduce((sum, cost, i) => sum + cost * shares.get(0, i), dailyCost[0] * stock1 + dailyCost[1] * stock2);
}

function timedPair(mean1, mean2) {
  const joint = independent(poisson(mean1), poisson(mean2));
  return timed(() => {
    const pair = createPair({ demand: [joint], covers: [true, false], daysAway: [1, 1] });
    const stock = cheapestPair(pair, pairCosts);
    return { joint, stock, cost: pairCostPerDay(pair, stock, pairCosts) };
  });
}

function smallPair() {
  const ours = timedPair(5, 4);
  const { joint, stock, cost } = ours.result;
  const stocks = upTo(stock[0]).flatMap((first) => upTo(stock[1]).map((second) => [first, second]));
  const dense = timed(() => Math.min(...stocks.map((each) => densePairCost(joint, each))));
  assert(Math.abs(cost - dense.result) < 1e-6);
  return against("Cheapest pair, Poisson means 5 and 4", ours, "Dense solves of all stocks up to it", dense, 50);
}

/** Each type owns 60% of the stock for 99%, and may buy up to that stock. The budget covers a third of it all. */
function budget() {
  const random = seededRandom(2);
  const groups = weeklyDemands(2000).map((demand) => {
    const chain = createChain({ demand, daysAway: 1 });
    const wanted = smallestStock(chain, 0.99);
    const owned = Math.floor(0.6 * wanted);
    const price = Math.round(100_000 + 2_400_000 * random()) / 100;
    const saved = (sets) => chain.service(owned).shortagePerDay - chain.service(owned + sets).shortagePerDay;
    return upTo(wanted - owned).map((sets) => ({ cost: sets * price, benefit: 260 * 2000 * saved(sets) }));
  });
  const amount = Math.round(groups.reduce((sum, group) => sum + group.at(-1).cost, 0) / 3);
  return inASecond(
    "Exact budget over 2,000 set types",
    timed(() => chooseWithinBudget(groups, amount)),
  );
}

/** Each dense baseline must also agree with the solver's answer, or this throws. */
export async function solverBench() {
  return [
    serviceCurves(),
    smallPair(),
    inASecond("Cheapest pair, Poisson means 20 and 15", timedPair(20, 15)),
    budget(),
  ];
}

if (import.meta.main) console.table(await solverBench());
