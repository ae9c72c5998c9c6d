// Suggested swaps, as the screen, the paper, the workbook and the command line get them.
import { counted } from "../../../src-shared/format.ts";
import {
  movesRequest,
  type Move,
  type Moves,
  type MovesRequest,
  type SwapsWorth,
} from "../../../src-shared/model/blocks.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { casesOf } from "../cases/figures.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import { memoOn, Recent } from "../memo.ts";
import { requireUse, solveHospital, type Solution } from "../stocks/solve.ts";
import { watched } from "../watch.ts";
import { casesAfter, sharesOf } from "./case-effect.ts";
import { priceOf, subjectsOf } from "./subjects.ts";
import { stockPriceOf, suggestSwaps, type Options } from "./suggest.ts";
import { timetableOf, weeksOf, type Timetable } from "./timetable.ts";
import { blockWeek } from "./week.ts";

async function movesFor(hospital: Hospital, solution: Solution, options: Options, task: Task): Promise<Move[]> {
  const all = subjectsOf(hospital, solution.groups);
  const suggestions = await suggestSwaps(all, options, task);
  const planCases = suggestions.length === 0 ? null : watched(task, () => casesOf(hospital, {}, solution));
  const today = planCases && sharesOf(planCases);
  const moves: Move[] = [];
  for (const suggestion of suggestions) {
    const before = moves.at(-1)?.cases?.after ?? today;
    const cases = today && before && { before, after: await casesAfter(all, today, suggestion, task) };
    moves.push({ ...suggestion.move, cases });
  }
  return moves;
}

/** On generated hospitals, a year of log never claimed much too much, and half a year sometimes did. */
const ENOUGH_WEEKS = 40;

const kept = memoOn<Timetable, Recent<{ moves?: Move[] }>>(() => new Recent(4));

export async function suggestMoves(hospital: Hospital, request: MovesRequest, task: Task): Promise<Moves> {
  const rules = [...hospital.settings.blockRules, ...request.rules];
  const week = blockWeek(hospital);
  const priced = hospital.setTypes.some(({ price }) => Boolean(price));
  const nothing = {
    contradicted: false,
    moves: [],
    stockPrice: 0,
    purchaseCost: null,
    priced,
    week,
    rules,
    notices: [],
  };
  if (week.lacking !== null || !priced) return nothing;

  const solution = await solveHospital(hospital, {}, task);
  requireUse(solution.history);
  const all = subjectsOf(hospital, solution.groups);
  const sets = all.subjects.map(({ set }) => set);
  const isCounted = sets.some(({ owned }) => owned !== null);
  const contradicted = (await contradictionOf(hospital, task)) !== null;
  const knowsPurchases = isCounted && !contradicted;
  const options = { rules, most: request.most, knowsPurchases };

  // The screen, its printed page and the capital request all ask. Only a change of the plan makes a new search.
  const key = JSON.stringify([options, sets, all.subjects.map(({ rule }) => [rule.leadMinutes, rule.openDays])]);
  const entry = kept(all.timetable).get(key, () => ({}));
  entry.moves ??= await movesFor(hospital, solution, { ...options, blocks: week.blocks }, task);

  const weeks = weeksOf(all.timetable);
  const used = all.subjects.filter(({ history }) => history.usesPerWeek > 0);
  const unpriced = used.filter(({ model }) => priceOf(model) === null).length;
  const uncounted = knowsPurchases ? used.filter(({ set }) => set.owned === null).length : 0;
  return {
    ...nothing,
    moves: entry.moves,
    contradicted,
    stockPrice: stockPriceOf(all),
    purchaseCost: knowsPurchases ? sumOf(sets, (set) => set.purchaseCost) : null,
    notices: [
      ...(entry.moves.length > 0 && weeks < ENOUGH_WEEKS
        ? [`With only ${counted(weeks, "week")} of log, the real saving can be much smaller.`]
        : []),
      ...(entry.moves.length > 0 && all.timetable.records.names.surgeon.length === 0
        ? ["The log names no surgeons, so check that nobody would be in two rooms at once."]
        : []),
      ...(unpriced > 0 ? [`The money leaves out ${counted(unpriced, "set type")} with no price or on loan.`] : []),
      ...(uncounted > 0 ? [`Purchases leave out ${counted(uncounted, "set type")} with no owned count.`] : []),
    ],
  };
}

/** With more blocks than this, the search takes too long for a request to wait for it. */
const MOST_BLOCKS_IN_PASSING = 200;

/** Null when no swap is known to avoid a purchase. */
export async function swapsWorth(hospital: Hospital, task: Task): Promise<SwapsWorth | null> {
  const isCounted = hospital.setTypes.some(({ owned }) => owned !== null);
  if (!isCounted || timetableOf(hospital).blockCount > MOST_BLOCKS_IN_PASSING) return null;
  if ((await contradictionOf(hospital, task)) !== null) return null;
  const all = (await suggestMoves(hospital, movesRequest.parse({}), task)).moves;
  const moves = all.slice(0, all.findLastIndex(({ purchasesAvoided }) => Boolean(purchasesAvoided)) + 1);
  if (moves.length === 0) return null;
  return {
    moves,
    setsNotBought: sumOf(moves, (move) => move.setsNotBought),
    purchasesAvoided: sumOf(moves, (move) => move.purchasesAvoided),
  };
}
