import { counted, listed } from "../../../src-shared/format.ts";
import { summaryOf, type Decisions } from "../../../src-shared/model/decisions.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { Review, ReviewLine } from "../../../src-shared/model/review.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { compareNames } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import { isSame, setsOnOrder, weeklyReader, within } from "./facts.ts";
import { findChanges, periodSince } from "./findings.ts";
import { newLine, reviewedLine } from "./lines.ts";
import { promiseKept } from "./promise.ts";
import { replan, replanningsOf, type Replanning } from "./replanning.ts";
import { FEWEST_WEEKS } from "./shifts.ts";
import { inForce, type InForce } from "./standing.ts";

export interface Reviewing {
  hospital: Hospital;
  decisions: Decisions;
  cards: readonly CardLine[];
  assuming?: Partial<Settings>;
}

/** A linked set type's smaller stock is enough only once its substitute's is on the shelf. */
function waitNotices(sets: readonly ReviewLine[], again: ReadonlyMap<string, SetPlan>): string[] {
  const lacking = new Map(sets.filter(({ owned, needed }) => (owned ?? 0) < needed).map((line) => [line.name, line]));
  return sets.flatMap(({ name, spare }) => {
    const partner = spare > 0 && lacking.get(again.get(name)?.partner ?? "");
    return partner ? `Keep the spare sets of "${name}" until you own ${partner.needed} of "${partner.name}".` : [];
  });
}

function noticesOf(lost: readonly string[], main: InForce, { hospital, assuming = {} }: Reviewing): string[] {
  const keys = Object.keys(hospital.settings) as (keyof Settings)[];
  const isCarried = (key: keyof Settings) =>
    key !== "from" &&
    key !== "to" &&
    !(key in assuming) &&
    !isSame(hospital.settings[key], main.hospital.settings[key]);
  const notices = [];
  if (lost.length > 0) {
    const names = listed(lost.map((name) => `"${name}"`));
    notices.push(`The approval has lost ${counted(lost.length, "set type")}, no longer in the data: ${names}.`);
  }
  if (keys.some(isCarried))
    notices.push("The review keeps the assumptions that the plan was approved with, which differ from Settings.");
  return notices;
}

/** Null while no approval is in force. `replannings` are the plans behind the lines that changed. */
export async function reviewHospital(
  reviewing: Reviewing,
  task: Task,
): Promise<{ review: Review; replannings: Replanning[] } | null> {
  const { hospital, decisions, cards, assuming = {} } = reviewing;
  const approvals = decisions.approvals.filter(({ withdrawn }) => !withdrawn);
  if (approvals.length === 0) return null;
  const { all, unplanned, lost } = inForce(approvals, hospital, assuming);
  const decides = ({ standings }: InForce) => standings.filter(({ line }) => line.approved).length;
  const [main] = all.toSorted((a, b) => decides(b) - decides(a));

  const findings = findChanges(all, cards);
  const replannings = replanningsOf(findings, all[0], unplanned);
  const again = await replan(replannings, task);
  const onOrder = setsOnOrder(hospital);
  const shrunk = new Set(
    findings
      .filter(({ setType, line }) => (setType.owned ?? 0) < (line.setType.owned ?? 0))
      .flatMap(({ parts }) => parts),
  );
  const sets = [
    ...findings.map((finding) => {
      const { name } = finding.setType;
      return reviewedLine(finding, again.get(name), onOrder(name), !shrunk.has(finding.line.partner ?? ""));
    }),
    ...unplanned.map((setType) => newLine(setType, again.get(setType.name), onOrder(setType.name))),
  ].sort((a, b) => compareNames(a.name, b.name));

  const since = periodSince(main);
  const review: Review = {
    approval: summaryOf(main.approval),
    amendments: all.filter((each) => each !== main).map(({ approval }) => summaryOf(approval)),
    settings: main.hospital.settings,
    since,
    judged: since !== null && weeklyReader(main.hospital, since).weeks() >= FEWEST_WEEKS,
    promise: since && (await promiseKept(main, findings, since, task)),
    contradiction: await contradictionOf(within(main.hospital, main.approval.period), task),
    sets,
    lost,
    orders: decisions.orders.filter(({ status }) => status === "open"),
    notices: [...waitNotices(sets, again), ...noticesOf(lost, main, reviewing)],
  };
  return { review, replannings };
}
