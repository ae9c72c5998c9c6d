import { toDay, weekdayOf, type DayNumber } from "../../../src-shared/days.ts";
import { dayOf } from "../../../src-shared/minutes.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { CurvePoint, SetDetail } from "../../../src-shared/model/set-detail.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { contradictionOf } from "./contradiction.ts";
import { withHospitalDoubts } from "./line-doubts.ts";
import { stocksToday, type Group } from "../stocks/group.ts";
import { linesOf } from "../plan.ts";
import type { SetModel } from "../model/set-model.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { solveOne } from "../stocks/solve.ts";
import { stocksAround } from "../stocks/around.ts";
import { mapWatched, watched } from "../watch.ts";

export { replaySetType } from "./set-replay.ts";

interface DayOfUse {
  day: DayNumber;
  uses: number;
}

/** By the day, use counts with its open day. By the hour, a Saturday case is needed on Saturday. */
function useByDay(hospital: Hospital, { history, setType }: SetModel): DayOfUse[] {
  const { days, counts } = history.series(setType.name);
  const shelves = shelvesOf(hospital);
  if (shelves.turnaroundFor(setType).kind === "days") return Array.from(days, (day, at) => ({ day, uses: counts[at] }));
  const byDay = new Map(Array.from(days, (day) => [day, 0]));
  for (const day of shelves.usesOf(setType).start.map(dayOf)) byDay.set(day, (byDay.get(day) ?? 0) + 1);
  return Array.from(byDay, ([day, uses]) => ({ day, uses })).sort((a, b) => a.day - b.day);
}

function useByWeekday(days: readonly DayOfUse[], { history: { openDays } }: SetModel): SetDetail["weekdays"] {
  const byWeekday = Map.groupBy(days, ({ day }) => weekdayOf(day));
  const weeks = Math.max(1, ...openDays.map((weekday) => byWeekday.get(weekday)?.length ?? 0));
  return [...new Set([...openDays, ...byWeekday.keys()])]
    .sort((a, b) => a - b)
    .map((weekday) => {
      const own = byWeekday.get(weekday)?.map(({ uses }) => uses) ?? [];
      // A closed weekday is listed only on the dates that had use, and was quiet in every other week.
      const seen = openDays.includes(weekday) ? Math.max(own.length, 1) : weeks;
      return { weekday, mean: sum(own) / seen, busiest: Math.max(0, ...own) };
    });
}

function curvePoint(group: Group, side: number, stock: number): CurvePoint {
  const services = group.serviceAt(group.stocks.with(side, stock));
  const own = services[side];
  if (group.pair?.objective !== "cost") return own;
  const partnerCostPerYear = services[1 - side].shortageCostPerYear - group.sets[1 - side].after.shortageCostPerYear;
  const totalPerYear = own.totalPerYear === null ? null : own.totalPerYear + partnerCostPerYear;
  return { ...own, partnerCostPerYear, totalPerYear };
}

export async function explainSetType(hospital: Hospital, name: string, task: Task): Promise<SetDetail> {
  const { group, side } = await solveOne(hospital, name, task);
  const model = group.models[side];
  const margin = Math.max(3, Math.ceil(group.stocks[side] / 5));
  const today = stocksToday(group)[side];
  // A pair's cost is often lowest below a minimum, which is no choice and would seem to contradict the advice.
  const least = group.pair?.objective === "cost" ? Math.min(today, group.least[side]) : 0;
  const stocks = stocksAround([group.stocks[side], today], margin + 1, margin, 30).filter((stock) => stock >= least);
  const line = watched(task, () => linesOf(group)[side]);
  const contradiction = await contradictionOf(hospital, task);
  const days = useByDay(hospital, model);
  return {
    plan: withHospitalDoubts(line, hospital, contradiction),
    contradicted: contradiction !== null,
    pair: group.pair,
    curve: await mapWatched(stocks, "Trying other stocks", task, (stock) => curvePoint(group, side, stock)),
    weekdays: useByWeekday(days, model),
    history: days.map(({ day, uses }) => ({ date: toDay(day), uses })),
  };
}
