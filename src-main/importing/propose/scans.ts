import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Cell } from "../cells/cell.ts";
import type { Column, Table } from "../table/table.ts";
import { isStepHeading } from "../table/vocabulary.ts";
import { isCalledOff } from "../values/statuses.ts";
import { remembering } from "../values/words.ts";
import { kindOf, stepOf, timesOf } from "./scan-steps.ts";

// A tracking system scans a set at each step of its round. Only one of the steps may count, or each use counts many times.

/** The steps that each use passes once, the nearest to the use first, each as a notice names it. */
const countable = new Map([
  ["use", "use"],
  ["issue", "issue"],
  ["picking", "picking"],
  ["other", "steps outside reprocessing"],
  ["decontamination", "decontamination"],
  ["return", "return"],
]);

const goingOut = /^(use|issue|picking)$/;

const OTHER_STEP = "a scan of another step in the set's round, not of a use";

export interface Scans {
  /** The reason to leave a row out, or null for a scan that counts. */
  read: (cell: Cell) => string | null;
  notice?: string;
}

/** Null unless the column records the steps of a round. Under `isPlace`, a place with no known name is one of use. */
export function scansIn(column: Column, table: Table, isPlace: boolean, task: Task): Scans | null {
  const isHeaded = isStepHeading(column.words);
  const stepIn = (cell: Cell) => stepOf(cell) ?? (isPlace ? "use" : "other");
  const times = [...timesOf(column, table, task)].filter(([cell]) => !isCalledOff(cell));
  const byStep = Map.groupBy(times, ([cell]) => stepIn(cell));
  const total = (some: typeof times = []) => sumOf(some, ([, count]) => count);
  const kindsOf = (step: string) =>
    Array.from(
      Map.groupBy(byStep.get(step) ?? [], ([cell]) => kindOf(cell)),
      ([kind, some]) => ({ kind, count: total(some) }),
    ).sort((a, b) => b.count - a.count);

  /** "Dispatched" and then "Delivered": kinds of one step that are each scanned as often as a set comes back. */
  function twiceScanned(step: string) {
    const others = [...byStep.keys()].filter((other) => other !== "other" && !goingOut.test(other));
    if (!others.some((other) => other !== "reprocessing")) return undefined;
    // A set comes back once, at whichever site, while reprocessing has many steps.
    const once = (other: string) => (other === "reprocessing" ? kindsOf(other)[0].count : total(byStep.get(other)));
    const perRound = Math.max(0, ...others.map(once));
    const often = kindsOf(step).filter(({ count }) => Math.abs(count - perRound) <= 0.25 * perRound);
    return often.length > 1 && perRound > 2 && goingOut.test(step) ? often[0] : undefined;
  }
  const scans = (step: string) => twiceScanned(step)?.count ?? total(byStep.get(step));
  const most = Math.max(...Array.from(countable.keys(), scans));
  const counted = [...countable.keys()].find((step) => scans(step) > most / 2) ?? "use";

  const reprocessing = byStep.get("reprocessing") ?? [];
  const comesBack = ["return", "decontamination"].some(
    (step) => step !== counted && scans(step) >= 0.7 * scans(counted),
  );
  // In a round every step is scanned about as often. Storage places, or each set's present state, are not so even.
  const isRound =
    comesBack &&
    total(reprocessing) >= scans(counted) / 2 &&
    reprocessing.every(([, count]) => count <= 1.5 * scans(counted));
  const goesOut = isPlace || goingOut.test(counted);
  if (!isHeaded && !(isRound && goesOut && scans(counted) > 0)) {
    const isEven = ["return", "decontamination"].some(
      (step) => step !== counted && Math.abs(scans(step) - scans(counted)) < 0.25 * scans(counted),
    );
    const doubt = `"${column.heading}" shows as many returns as uses, and all counted. If the rows are scans, head it "Event".`;
    return isPlace && isEven ? { read: () => null, notice: doubt } : null;
  }
  // One familiar word among unknown ones makes no round: "Steam sterilizer" among methods.
  const known = [...byStep.keys()].filter((step) => step !== "other");
  if (counted === "other" && known.join() === "reprocessing" && reprocessing.length < 2) return null;
  const reader = (counts: (cell: Cell) => boolean) => remembering((cell: Cell) => (counts(cell) ? null : OTHER_STEP));
  if (known.length === 0 || (known.length === 1 && goingOut.test(known[0]))) {
    const isMixed = known.some((step) => kindsOf(step).length > 1);
    return {
      read: reader((cell) => stepIn(cell) === "other" || goingOut.test(stepIn(cell))),
      notice: isMixed ? `"${column.heading}" has several kinds of scan, and each counted as a use.` : undefined,
    };
  }
  const kind = twiceScanned(counted)?.kind;
  const which = `${countable.get(counted) ?? ""} counted as uses${kind === undefined ? "" : ", and of those only the commonest kind"}`;
  return {
    read: reader((cell) => stepIn(cell) === counted && (kind === undefined || kindOf(cell) === kind)),
    notice: `"${column.heading}" records the steps of each set's round. Only scans of ${which}.`,
  };
}
