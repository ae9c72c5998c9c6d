import { type Both, both, noFigures, type PairFigures, type PairModel, type PairStock } from "./model.ts";
import { sampler, seededRandom } from "../random.ts";
import { batchCount, batchDays, fillRateError, simulationSeed } from "../chain/simulation.ts";

/** Asks `goOn` after each batch, with figures that only grow. A run that is told to stop returns them as they are. */
export type PairSimulation = (stock: PairStock, goOn: (soFar: PairFigures) => boolean) => PairFigures;

/** Draws the demands once, so that every pair of stocks meets the same ones. */
export function pairSimulation(model: PairModel, meanDemand: Readonly<Both<number>>): PairSimulation {
  const length = batchDays(model.demand.length);
  const countedDays = batchCount * length;
  const [demand1, demand2] = drawDemands(model, length + countedDays);
  const [covers1, covers2] = model.covers;
  // Scaling by the true mean over the drawn mean cancels the luck of a busy or a quiet draw.
  const perDay = [demand1, demand2].map((demand, k) => {
    let drawn = 0;
    for (let day = length; day < demand.length; day++) drawn += demand[day];
    return drawn > 0 ? meanDemand[k] / drawn : 0;
  });

  /** `returning` holds the sets due back, by day modulo 8, which is more than the longest time away. */
  function runBatch(start: number, shelves: Both<number>, returning: Both<Int32Array>, figures: PairFigures) {
    const [back1, back2] = returning;
    const [away1, away2] = model.daysAway;
    const [byOpening1, byOpening2] = figures.shortagesByOpening;
    let [y1, y2] = shelves;
    const total: Both<number> = [0, 0];
    for (let day = start; day < start + length; day++) {
      let used1 = demand1[day];
      let used2 = demand2[day];
      if (used1 > y1 || used2 > y2) {
        const lent1 = covers1 ? Math.max(0, Math.min(y1 - used1, used2 - y2)) : 0;
        const lent2 = covers2 ? Math.max(0, Math.min(y2 - used2, used1 - y1)) : 0;
        const short1 = Math.max(0, used1 - y1 - lent2);
        const short2 = Math.max(0, used2 - y2 - lent1);
        used1 = Math.min(used1, y1) + lent1;
        used2 = Math.min(used2, y2) + lent2;
        total[0] += short1;
        total[1] += short2;
        byOpening1[y1] += short1 * perDay[0];
        byOpening2[y2] += short2 * perDay[1];
        figures.shortDays[0] += Math.min(1, short1) / countedDays;
        figures.shortDays[1] += Math.min(1, short2) / countedDays;
        figures.lentPerDay[0] += lent1 * perDay[1];
        figures.lentPerDay[1] += lent2 * perDay[0];
      }
      back1[(day + away1) & 7] = used1;
      back2[(day + away2) & 7] = used2;
      y1 += back1[day & 7] - used1;
      y2 += back2[day & 7] - used2;
    }
    shelves[0] = y1;
    shelves[1] = y2;
    return total;
  }

  return (stock, goOn) => {
    const shelves = both((k) => stock[k]);
    const returning = both(() => new Int32Array(8));
    const shortagesByBatch = both(() => new Float64Array(batchCount));
    const figures = noFigures(stock);
    // The first batch only forgets the full shelves.
    runBatch(0, shelves, returning, noFigures(stock));
    for (let batch = 0; batch < batchCount; batch++) {
      const start = (batch + 1) * length;
      [shortagesByBatch[0][batch], shortagesByBatch[1][batch]] = runBatch(start, shelves, returning, figures);
      if (!goOn(figures)) break;
    }
    figures.error = Math.max(...both((k) => fillRateError(shortagesByBatch[k], length, meanDemand[k])));
    return figures;
  };
}

function drawDemands({ demand }: PairModel, days: number): Both<Uint16Array | Uint32Array> {
  const random = seededRandom(simulationSeed);
  const draws = demand.map((joint) => sampler(joint.p, random));
  const isSmall = demand.every((joint) => Math.max(joint.rows, joint.columns) <= 2 ** 16);
  const drawn = both(() => (isSmall ? new Uint16Array(days) : new Uint32Array(days)));
  for (let day = 0; day < days; day++) {
    const t = day % demand.length;
    const cell = draws[t]();
    drawn[0][day] = Math.floor(cell / demand[t].columns);
    drawn[1][day] = cell % demand[t].columns;
  }
  return drawn;
}
