// The log says that its uses took place. If the sets owned could not have served them, the plan's assumptions are wrong.

import type { Contradiction } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { createHistory } from "../../demand/history.ts";
import { replay } from "../../solver/replay.ts";
import { termsOf } from "../terms.ts";

/** Loans, rushed sets and slips of the pen explain up to this share of uses that no set could have served. */
const MOST_UNSERVED = 0.05;
const MOST_NAMED = 3;

export async function contradictionOf(hospital: Hospital, task: Task): Promise<Contradiction | null> {
  const { settings, log, setTypes } = hospital;
  await task.breathe();
  const counted = setTypes.filter(({ owned }) => owned !== null);
  if (counted.length === 0 || settings.turnaround !== null) return null;
  const history = createHistory(log, settings);
  const shortWith = (daysAway: number) =>
    counted.map((setType) => {
      const terms = termsOf(setType, { ...settings, daysAway });
      return replay(history.series(setType.name).counts, terms.owned ?? 0, terms.daysAway).shortageTotal;
    });
  const uses = sum(counted.map(({ name }) => history.series(name).total));
  const short = shortWith(settings.daysAway);
  if (sum(short) <= MOST_UNSERVED * uses) return null;
  let days = settings.daysAway - 1;
  while (days >= 0 && sum(shortWith(days)) > MOST_UNSERVED * uses) days--;
  return {
    uses,
    unserved: sum(short),
    assumed: turnaroundOf(null, settings),
    possible: days < 0 ? null : { turnaround: { kind: "days", days }, settings: { turnaround: null, daysAway: days } },
    hasTimes: false,
    worst: [...short.keys()]
      .sort((a, b) => short[b] - short[a])
      .slice(0, MOST_NAMED)
      .map((place) => counted[place].name),
  };
}

/** A contradicted plan says so once, so its lines do not each say that their log is impossible. */
export function withoutRepeat<Line extends Pick<SetPlan, "warnings">>(
  line: Line,
  contradiction: Contradiction | null,
): Line {
  const warnings = contradiction ? line.warnings.filter(({ kind }) => kind !== "impossible-log") : line.warnings;
  return warnings.length === line.warnings.length ? line : { ...line, warnings };
}
