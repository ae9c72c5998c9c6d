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
import { contradictionOf } from "../evidence/contradiction.ts";
import { memoOn, Recent } from "../memo.ts";
import { requireUse, solveHospital } from "../solve.ts";
import { caseSharesOf, casesAfter } from "./case-effect.ts";
import { priceOf, subjectsOf } from "./subjects.ts";
import { suggestSwaps } from "./suggest.ts";
import { timetableOf, type Timetable } from "./timetable.ts";
import { blockWeek } from "./week.ts";

async function findMoves(hospital: Hospital, request: MovesRequest, task: Task): Promise<Moves> {
  const rules = [...hospital.settings.blockRules, ...request.rules];
  const week = blockWeek(hospital);
  const priced = hospital.setTypes.some(({ price }) => Boolean(price));
  const nothing = { moves: [], stockPrice: 0, purchaseCost: null, priced, week, rules, notices: [] };
  if (week.lacking !== null || !priced) return nothing;

  const solution = await solveHospital(hospital, {}, task);
  requireUse(solution.history);
  const all = subjectsOf(hospital, solution.groups);
  const { subjects } = all;
  const isCounted = subjects.some(({ set }) => set.owned !== null);
  const knowsPurchases = isCounted && (await contradictionOf(hospital, task)) === null;
  const options = { blocks: week.blocks, rules, most: request.most, knowsPurchases };
  const suggestions = await suggestSwaps(all, options, task);

  const today = suggestions.length === 0 ? null : caseSharesOf(hospital, {}, solution, task);
  const moves: Move[] = [];
  for (const suggestion of suggestions) {
    const before = moves.at(-1)?.cases?.after ?? today;
    const cases = today && before && { before, after: await casesAfter(all, today, suggestion, task) };
    moves.push({ ...suggestion.move, cases });
  }

  const used = subjects.filter(({ history }) => history.usesPerWeek > 0);
  const unpriced = used.filter(({ model }) => priceOf(model) === null).length;
  const uncounted = knowsPurchases ? used.filter(({ set }) => set.owned === null).length : 0;
  return {
    ...nothing,
    moves,
    stockPrice: sumOf(subjects, ({ model, set }) => (priceOf(model) ?? 0) * set.recommended),
    purchaseCost: knowsPurchases ? sumOf(subjects, ({ set }) => set.purchaseCost) : null,
    notices: [
      ...(unpriced > 0
        ? [`The money leaves out ${counted(unpriced, "set type")} with no price, or the vendor's.`]
        : []),
      ...(uncounted > 0 ? [`Purchases leave out ${counted(uncounted, "set type")} with no owned count.`] : []),
    ],
  };
}

const kept = memoOn<Timetable, Recent<{ moves?: Moves }>>(() => new Recent(4));

/** The answer is kept, as the screen, its printed page and the capital request all ask for it. */
export async function suggestMoves(hospital: Hospital, request: MovesRequest, task: Task): Promise<Moves> {
  const { settings, setTypes, countChanges, orders } = hospital;
  // A budget is typed in while the request waits for these swaps, and has no say in them.
  const key = JSON.stringify([request, { ...settings, budget: null }, setTypes, countChanges, orders]);
  const entry = kept(timetableOf(hospital)).get(key, () => ({}));
  entry.moves ??= await findMoves(hospital, request, task);
  return entry.moves;
}

/** Null when no swap is known to avoid a purchase. */
export async function swapsWorth(hospital: Hospital, task: Task): Promise<SwapsWorth | null> {
  if (hospital.setTypes.every(({ owned }) => owned === null)) return null;
  const all = (await suggestMoves(hospital, movesRequest.parse({}), task)).moves;
  const moves = all.slice(0, all.findLastIndex(({ purchasesAvoided }) => Boolean(purchasesAvoided)) + 1);
  if (moves.length === 0) return null;
  return {
    moves,
    setsNotBought: sumOf(moves, (move) => move.setsNotBought),
    purchasesAvoided: sumOf(moves, (move) => move.purchasesAvoided),
  };
}
