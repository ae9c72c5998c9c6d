// The whole product on the largest hospital, by the day and by the hour, and on one a tenth of its size.
import { csvToStored, storedCases, workbookToPlan } from "./files.js";
import { memory, time } from "./report.js";
import { screens } from "./screens.js";

const large = { setTypes: 2000, pairs: 100, rows: 500_000 };
const small = { setTypes: 200, pairs: 10, rows: 50_000 };
const MOST_BYTES = { importing: 800e6, app: 900e6 };

const against = (work, baseline, { ours, bare }, most) => ({
  work: `${work} (${memory(ours.bytes)})`,
  seconds: ours.seconds,
  baseline,
  baselineSeconds: bare.seconds,
  target: `at most ${most} times, under ${memory(MOST_BYTES.importing)}`,
  met: ours.seconds <= most * bare.seconds && ours.bytes < MOST_BYTES.importing,
});

const within = (work, seconds, goal) => ({ work, seconds, target: time(goal), met: seconds <= goal });

const tenfold = (work, tenth, whole) => ({
  work: `${work}, ten times the size (${memory(whole.bytes)})`,
  seconds: whole.seconds,
  baseline: `A tenth (${memory(tenth.bytes)})`,
  baselineSeconds: tenth.seconds,
  target: "at most tenfold",
  met: whole.seconds <= 10 * tenth.seconds && whole.bytes <= 10 * tenth.bytes,
});

export function filesBench(folder) {
  const [tenth, whole] = [workbookToPlan(folder, small), workbookToPlan(folder, large)];
  return [
    against("Workbook to plan", "Bare SheetJS read", whole, 0.6),
    tenfold("Workbook to plan", tenth.ours, whole.ours),
  ];
}

function screenRows(how, app) {
  return [
    within(`Opening to a filled Overview, ${how}`, app.open, 1.5),
    within(`A new target to an updated screen, ${how}`, app.target, 0.1),
    within(`A new cost to an updated screen, ${how}`, app.cost, 0.1),
    ...(app.turnaround === null ? [] : [within("A new turnaround to its plan", app.turnaround, 2)]),
    { work: `A budget and its curve, ${how}`, seconds: app.budget },
    {
      work: `Peak memory in all of that: ${memory(app.bytes)}`,
      target: memory(MOST_BYTES.app),
      met: app.bytes <= MOST_BYTES.app,
    },
  ];
}

export async function byTheDayBench(folder) {
  const stored = csvToStored(folder, large);
  return [
    against("CSV to stored", "Bare Papa Parse", stored, 3),
    ...screenRows("by the day", await screens(folder, stored.dataDir)),
  ];
}

export async function byTheHourBench(folder) {
  const measured = (size) => screens(folder, storedCases(folder, size), { byTheHour: true });
  const [tenth, whole] = [await measured(small), await measured(large)];
  const opening = ({ open, bytes }) => ({ seconds: open, bytes });
  return [...screenRows("by the hour", whole), tenfold("Opening by the hour", opening(tenth), opening(whole))];
}
