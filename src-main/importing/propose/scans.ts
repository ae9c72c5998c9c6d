import type { Notice } from "../../../src-shared/model/notice.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import type { Column } from "../profile/table.ts";
import { isHeaded } from "../vocabulary/headings.ts";
import { isCalledOff, meaningOf, stepOf } from "../vocabulary/statuses.ts";
import { plainWords } from "../vocabulary/words.ts";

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

/** "OR 1" and "OR 2" are one kind of scan. */
const kindOf = (value: string) => plainWords(value).replace(/[ #]*\d+/g, "");

export interface Scans {
  /** Whether a scan counts as a use. */
  counts: (value: string) => boolean;
  notice?: Notice;
}

/**
 * Null unless the column records the steps of a round. `all` holds its values, with their rows. Under `isPlace`, a place
 * with no known name is one of use.
 */
export function scansIn(column: Column, all: Map<string, number>, isPlace: boolean): Scans | null {
  const place = { column: column.heading };
  const stepIn = (value: string) => stepOf(value) ?? (isPlace ? "use" : "other");
  const times = [...all].filter(([value]) => !isCalledOff(value) && meaningOf(value) !== "reversal");
  const byStep = Map.groupBy(times, ([value]) => stepIn(value));
  const total = (some: typeof times = []) => sumOf(some, ([, count]) => count);
  const kindsOf = (step: string) =>
    Array.from(
      Map.groupBy(byStep.get(step) ?? [], ([value]) => kindOf(value)),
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
  // Steps with no known name are each scanned once a round, however many they are.
  const most = Math.max(
    ...Array.from(countable.keys(), (step) => (step === "other" ? (kindsOf(step).at(0)?.count ?? 0) : scans(step))),
  );
  // Decontamination may be scanned twice a round, at receipt and at the washer.
  const share = (step: string) => (step === "use" && scans("other") === 0 ? 1 / 3 : 1 / 2);
  const counted = [...countable.keys()].find((step) => scans(step) > share(step) * most) ?? "use";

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
  if (!isHeaded("step", column.words) && !(isRound && goesOut && scans(counted) > 0)) {
    const isEven = ["return", "decontamination"].some(
      (step) => step !== counted && Math.abs(scans(step) - scans(counted)) < 0.25 * scans(counted),
    );
    return isPlace && isEven ? { counts: () => true, notice: notice("maybe-scans", {}, place) } : null;
  }
  // One familiar word among unknown ones makes no round: "Steam sterilizer" among methods.
  const known = [...byStep.keys()].filter((step) => step !== "other");
  if (counted === "other" && known.join() === "reprocessing" && reprocessing.length < 2) return null;
  if (known.length === 0 || (known.length === 1 && goingOut.test(known[0]))) {
    const isMixed = known.some((step) => kindsOf(step).length > 1);
    return { counts: () => true, notice: isMixed ? notice("scan-kinds", {}, place) : undefined };
  }
  const kind = twiceScanned(counted)?.kind;
  return {
    counts: (value) => stepIn(value) === counted && (kind === undefined || kindOf(value) === kind),
    notice: notice("scan-step", { step: countable.get(counted) ?? "", isOneKind: kind !== undefined }, place),
  };
}
