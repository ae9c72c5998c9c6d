import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { PairMap } from "../../../src-shared/model/plan.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import type { Task } from "../../../src-shared/task.ts";
import { stocksToday } from "../stocks/group.ts";
import { solveOne } from "../stocks/solve.ts";
import { inOrder, stocksAround } from "../stocks/around.ts";
import { mapWatched } from "../watch.ts";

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
