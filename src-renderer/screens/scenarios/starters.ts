import type { Format } from "../../../src-shared/format.ts";
import { MINUTES_PER_DAY } from "../../../src-shared/minutes.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import type { TimedTurnaround } from "../../../src-shared/model/turnaround.ts";
import { newChanges, type Change, type Draft } from "./draft.ts";

export interface Starter {
  question: string;
  draft: Draft;
}

/** What the log has, beyond daily counts. */
export interface Known {
  blocks: boolean;
  times: boolean;
  cases: boolean;
}

const everything = { kind: "all" } as const;
const EVENING_SHIFT = 4 * 60;

const backAfter = (turnaround: TimedTurnaround | null, daysAway: number | null = null): Change => ({
  kind: "turnaround",
  scope: everything,
  turnaround,
  daysAway,
});

/** A turnaround to try in place of today's, with its question and its name. */
function otherTurnaround({ turnaround, daysAway }: Settings, format: Format): [string, string, Change] {
  if (turnaround === null) {
    return daysAway === 0
      ? ["We send sets out to be sterilized", "Outsourced sterilization", backAfter(null, 1)]
      : ["We sterilize on site, overnight", "On-site sterilization", backAfter(null, 0)];
  }
  const hours = turnaround.kind === "hours" ? Math.floor(1.5 * turnaround.hours) / 2 || 1 : 4;
  return [
    `We turn sets round in ${format.hours(hours)}`,
    `Turnaround of ${format.hours(hours)}`,
    backAfter({ kind: "hours", hours }),
  ];
}

function eveningShift({ turnaround, departmentHours }: Settings): Change | null {
  if (turnaround?.kind !== "hours" || departmentHours === null) return null;
  const { opens, closes } = departmentHours;
  const isLong = (opens - closes + MINUTES_PER_DAY) % MINUTES_PER_DAY <= EVENING_SHIFT;
  return {
    kind: "department",
    hours: isLong ? "always" : { opens, closes: (closes + EVENING_SHIFT) % MINUTES_PER_DAY },
  };
}

/** The changes that today's data can answer, each with figures to start from. */
export function offeredChanges(settings: Settings, setTypes: readonly SetType[], known: Known): Change[] {
  const offered: Partial<Record<Change["kind"], Change | false>> = {
    moves: known.blocks && newChanges.moves,
    turnaround: backAfter(settings.turnaround, settings.turnaround ? null : Number(settings.daysAway === 0)),
    department: known.times && (eveningShift(settings) ?? newChanges.department),
    unlink: setTypes.some(({ canCover }) => canCover !== null) && newChanges.unlink,
    caseTarget: known.cases && newChanges.caseTarget,
  };
  return Object.values(newChanges).flatMap((change) => (offered[change.kind] ?? change) || []);
}

/** Common questions to begin from. Each differs from today's settings, and can be answered with today's data. */
export function starters(settings: Settings, setTypes: readonly SetType[], known: Known, format: Format): Starter[] {
  const starter = (question: string, name: string, change: Change, years = 0): Starter => ({
    question,
    draft: { name, years, changes: [change] },
  });
  const grow = (percent: number): Change => ({ kind: "growth", scope: everything, percent });
  const percent = (value: number) => format.percent(value / 100);
  const shift = eveningShift(settings);
  const byCases = settings.objective === "cases";
  const higher = [0.99, 0.995, 0.999].find((target) => target > (byCases ? settings.caseTarget : settings.target));

  return [
    starter(`Surgery grows by ${percent(10)}`, `Growth of ${percent(10)}`, grow(10)),
    starter(`Surgery grows ${percent(3)} a year for 5 years`, "Five-year growth", grow(3), 5),
    known.blocks
      ? starter("A surgeon joins, leaves or changes days", "Changed blocks", newChanges.moves)
      : starter("We add a weekly operating block", "New block", { ...newChanges.block, weekday: settings.openDays[0] }),
    starter(...otherTurnaround(settings, format)),
    shift && starter("We add an evening shift", "Evening shift", shift),
    higher !== undefined &&
      settings.objective !== "cost" &&
      starter(
        `We aim to ${byCases ? "complete" : "serve"} ${format.percent(higher)} of ${byCases ? "cases" : "uses"}`,
        "Higher target",
        { kind: byCases ? "caseTarget" : "target", target: higher },
      ),
    setTypes.some(({ price }) => price) &&
      starter("We borrow a set whenever we run short", "Borrow when short", newChanges.protocol),
  ].filter((each) => each !== null && each !== false);
}
