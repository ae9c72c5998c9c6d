import { toDay, weekdayOf } from "../../src-shared/days.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { PairMap, Replay, SetDetail } from "../../src-shared/model/plan.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import { meetsTarget } from "../../src-shared/target.ts";
import { stocksToday } from "./group.ts";
import { linesOf } from "./plan.ts";
import type { SetModel } from "./set-model.ts";
import { solveOne } from "./solve.ts";
import { walk } from "./walk.ts";
import { mapWatched, watched } from "./watch.ts";

const inOrder = (stocks: readonly number[]) => [...new Set(stocks)].sort((a, b) => a - b);

/** Stocks from `below` under the lowest mark to `above` over the highest: all of them, or about `most` and the marks. */
function stocksAround(marks: readonly number[], below: number, above: number, most: number): number[] {
  const first = Math.max(0, Math.min(...marks) - below);
  const span = Math.max(...marks) + above - first;
  const stride = Math.ceil((span + 1) / most);
  const spaced = Array.from({ length: Math.floor(span / stride) + 1 }, (_, step) => first + step * stride);
  return inOrder([...spaced, ...marks]);
}

const seriesOf = ({ history, setType }: SetModel) => history.series(setType.name);

function useByWeekday(model: SetModel): SetDetail["weekdays"] {
  const { days, counts } = seriesOf(model);
  return model.history.openDays.map((weekday) => {
    const own = [...counts].filter((_, index) => weekdayOf(days[index]) === weekday);
    return { weekday, mean: sum(own) / Math.max(own.length, 1), busiest: Math.max(0, ...own) };
  });
}

export async function explainSetType(hospital: Hospital, name: string, task: Task): Promise<SetDetail> {
  const { group, side } = await solveOne(hospital, name, task);
  const model = group.models[side];
  const margin = Math.max(3, Math.ceil(group.stocks[side] / 5));
  const stocks = stocksAround([group.stocks[side], stocksToday(group)[side]], margin + 1, margin, 30);
  const serviceAt = (stock: number) => group.serviceAt(group.stocks.with(side, stock))[side];
  const { days, counts } = seriesOf(model);
  return {
    plan: watched(task, () => linesOf(group)[side]),
    pair: group.pair,
    curve: await mapWatched(stocks, "Trying other stocks", task, serviceAt),
    weekdays: useByWeekday(model),
    history: Array.from(days, (day, index) => ({ date: toDay(day), uses: counts[index] })),
  };
}

export async function replaySetType(
  hospital: Hospital,
  { name, sets, partnerAsOwned }: { name: string; sets: number; partnerAsOwned: boolean },
  task: Task,
): Promise<Replay> {
  const { group, side } = await solveOne(hospital, name, task);
  const held = partnerAsOwned ? stocksToday(group) : group.stocks;
  const { days } = group.models[side].history;
  const walkers = group.models.map((model, each) => {
    const { counts } = seriesOf(model);
    // A new set type's series starts late, and ends with the rest.
    const demand = new Int32Array(days.length);
    demand.set(counts, days.length - counts.length);
    const stock = each === side ? Math.max(0, sets - model.terms.outOfService) : held[each];
    return { stock, demand, daysAway: model.terms.daysAway, covers: group.pair?.covers[each] ?? false };
  });
  const { onShelf, short } = walk(
    walkers,
    days.map((_, index) => index),
  )[side];
  const shortDays = [...days.keys()]
    .filter((index) => short[index] > 0)
    .map((index) => ({
      date: toDay(days[index]),
      uses: walkers[side].demand[index],
      onShelf: onShelf[index],
      short: short[index],
    }));
  const uses = seriesOf(group.models[side]).total;
  const shortages = sumOf(shortDays, (day) => day.short);
  return { sets, uses, shortages, fillRate: uses === 0 ? 1 : 1 - shortages / uses, shortDays };
}

export async function mapPair(hospital: Hospital, name: string, task: Task): Promise<PairMap> {
  const { group } = await solveOne(hospital, name, task);
  const { pair, models } = group;
  if (!pair) throw new Refusal(`"${name}" has no substitute.`);
  const [rows, columns] = models.map(({ terms }, side) => {
    const around = stocksAround([group.stocks[side], pair.apart[side] - terms.outOfService], 3, 2, 10);
    return inOrder([...around, stocksToday(group)[side]]);
  });
  const cells = await mapWatched(rows, "Trying pairs of stocks", task, (row) =>
    columns.map((column) => {
      const [first, second] = group.serviceAt([row, column]);
      return {
        fillRate: [first.fillRate, second.fillRate] satisfies [number, number],
        meetsTargets: [first, second].every(({ fillRate }, side) => meetsTarget(fillRate, models[side].terms.target)),
        totalPerYear:
          first.totalPerYear === null || second.totalPerYear === null ? null : first.totalPerYear + second.totalPerYear,
      };
    }),
  );
  const owned = (stocks: number[], side: number) => stocks.map((stock) => stock + models[side].terms.outOfService);
  return { pair, sets: [owned(rows, 0), owned(columns, 1)], cells };
}
