import { listed } from "../../../src-shared/format.ts";
import type { Contradiction, Warning, WarningKind } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";

const restOnTheCount: WarningKind[] = ["impossible-log", "at-limit"];

function partialCount(uncounted: readonly string[]): Warning {
  const message =
    `The number owned leaves out ${listed(uncounted.map((name) => `"${name}"`))}, which had no count when merged ` +
    "into this set type. You may own more, and need to buy fewer. Count them all, and enter the total.";
  return { kind: "partial-count", message };
}

/**
 * Fits a line's warnings to what is known of the whole hospital. A contradicted plan says so once, so its lines do not
 * each say that their log is impossible. A count that is only partial is no limit to hold a log against.
 */
export function withHospitalDoubts(
  line: SetPlan,
  { partialCounts = [] }: Hospital,
  contradiction: Contradiction | null,
): SetPlan {
  const partial = partialCounts.find(({ set }) => set === line.name);
  if (partial) {
    const others = line.warnings.filter(({ kind }) => !restOnTheCount.includes(kind));
    return { ...line, warnings: [partialCount(partial.uncounted), ...others] };
  }
  const warnings = contradiction ? line.warnings.filter(({ kind }) => kind !== "impossible-log") : line.warnings;
  return warnings.length === line.warnings.length ? line : { ...line, warnings };
}
