// The turnarounds that are worth weighing against today's.
import { MINUTES_PER_DAY } from "../../../src-shared/minutes.ts";
import type { TurnaroundIdea, TurnaroundOption } from "../../../src-shared/model/scenario.ts";
import type { DepartmentHours, Run, Turnaround } from "../../../src-shared/model/turnaround.ts";

const MOST_HOURS = 24 * 14;
const EVENING_SHIFT = 4 * 60;
/** Cases end between these times, so a further run is of use only then. */
const [FIRST_RUN, LAST_RUN] = [8 * 60, 20 * 60];
const ON_SITE_HOURS = 4;

const option = (turnaround: Turnaround, idea: TurnaroundIdea = null): TurnaroundOption => ({ turnaround, idea });

export const inDays = (days: number) => option({ kind: "days", days });
export const inHours = (hours: number, department: DepartmentHours | null) =>
  option({ kind: "hours", hours, department });

const rounded = (hours: number) => Math.min(MOST_HOURS, hours > 8 ? Math.round(hours) : Math.round(2 * hours) / 2);

function longerDays(hours: number, department: DepartmentHours | null): TurnaroundOption[] {
  if (department === null) return [];
  const { opens, closes } = department;
  const closed = (opens - closes + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  const later = { opens, closes: (closes + EVENING_SHIFT) % MINUTES_PER_DAY };
  return [
    option({ kind: "hours", hours, department: null }, "never-closing"),
    ...(closed > EVENING_SHIFT ? [option({ kind: "hours", hours, department: later }, "longer-day")] : []),
  ];
}

/** One more run, as quick as the quickest, in the middle of the longest wait of the working day. */
function withExtraRun(runs: readonly Run[]): Run[] {
  const leaving = runs.map(({ leaves }) => leaves).filter((time) => FIRST_RUN < time && time < LAST_RUN);
  const times = [FIRST_RUN, ...leaving.sort((a, b) => a - b), LAST_RUN];
  const waits = times.slice(1).map((time, place) => time - times[place]);
  const longest = waits.indexOf(Math.max(...waits));
  const leaves = 30 * Math.round((times[longest] + waits[longest] / 2) / 30);
  return [...runs, { leaves, hours: Math.min(...runs.map(({ hours }) => hours)) }].sort((a, b) => a.leaves - b.leaves);
}

export interface Steps {
  /** About the fastest first. */
  options: TurnaroundOption[];
  /** The nearest of them that is faster than today. */
  faster: TurnaroundOption | null;
}

interface Around {
  department: DepartmentHours | null;
  /** Of a measured turnaround. */
  medianHours: number;
  /** The department's hours are the whole hospital's, so they are not tried for one set type. */
  wholeHospital: boolean;
}

export function stepsAround(today: Turnaround, { department, medianHours, wholeHospital }: Around): Steps {
  const present = option(today, "today");
  switch (today.kind) {
    case "days":
      return { options: [0, 1, 2].map(inDays), faster: today.days > 0 ? inDays(today.days - 1) : null };
    case "hours": {
      const scaled = (...factors: number[]) =>
        [...new Set(factors.map((factor) => rounded(factor * today.hours)))]
          .filter((hours) => hours !== today.hours)
          .map((hours) => inHours(hours, today.department));
      const [quicker, slower] = [scaled(0.5, 0.75), scaled(1.5, 2)];
      const shifts = wholeHospital ? longerDays(today.hours, today.department) : [];
      return {
        options: [...quicker, ...shifts, present, ...slower.slice(0, shifts.length > 0 ? 1 : 2)],
        faster: quicker.at(-1) ?? null,
      };
    }
    case "runs": {
      const extra = option({ kind: "runs", runs: withExtraRun(today.runs) }, "extra-run");
      const runs = today.runs.map(({ leaves, hours }) => ({ leaves, hours: rounded(0.75 * hours) }));
      const quicker = option({ kind: "runs", runs }, "quicker-runs");
      return { options: [inHours(ON_SITE_HOURS, department), quicker, extra, present], faster: extra };
    }
    case "measured": {
      // Scans already hold the waits of a department that closes, so these run round the clock.
      const steady = [...new Set([0.5, 0.75, 1].map((factor) => rounded(factor * medianHours)))].map((hours) =>
        inHours(hours, null),
      );
      return { options: [...steady, present], faster: steady.at(-2) ?? steady[0] };
    }
  }
}
