import { toDay, weekdayOf } from "../../src-shared/days.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Replay, SetDetail } from "../../src-shared/model/set-detail.ts";
import { sum, sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import { stocksToday } from "./group.ts";
import { linesOf } from "./plan.ts";
import type { SetModel } from "./set-model.ts";
import { solveOne } from "./solve.ts";
import { stocksAround } from "./stocks-around.ts";
import { walk } from "./walk.ts";
import { mapWatched, watched } from "./watch.ts";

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
