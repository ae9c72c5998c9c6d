import { listed, type Format } from "../format.ts";
import type {
  FasterWorth,
  TurnaroundComparison,
  TurnaroundOption,
  TurnaroundResult,
  TurnaroundRow,
} from "../model/scenario.ts";
import type { Turnaround } from "../model/turnaround.ts";
import { simulationNote } from "../simulation.ts";
import { sumOf } from "../sums.ts";
import { moreOrFewer, uncountedNote, unpricedNote } from "./comparison.ts";
import { daysAwayLabel } from "./labels.ts";
import { keptNote } from "./set-type.ts";

/** For a narrow column: "1 day", "4 hours", "2 runs", "Measured". */
export function shortTurnaround(turnaround: Turnaround, format: Format): string {
  switch (turnaround.kind) {
    case "days":
      return format.count(turnaround.days, "day");
    case "hours":
      return format.hours(turnaround.hours);
    case "runs":
      return format.count(turnaround.runs.length, "run");
    case "measured":
      return "Measured";
  }
}

const ideaHeadings = {
  today: "Today",
  "longer-day": "Evening shift",
  "never-closing": "Round the clock",
  "extra-run": "One more run",
  "quicker-runs": "Quicker runs",
};

/** The heading of a column of stocks. */
export const optionHeading = ({ turnaround, idea }: TurnaroundOption, format: Format): string =>
  idea === null || turnaround.kind === "days" ? `At ${shortTurnaround(turnaround, format)}` : ideaHeadings[idea];

export function optionLabel({ turnaround, idea }: TurnaroundOption, format: Format): string {
  const today = idea === "today" ? ", as today" : "";
  switch (turnaround.kind) {
    case "days":
      return daysAwayLabel(turnaround.days);
    case "hours": {
      const [hours, closes] = [format.hours(turnaround.hours), turnaround.department?.closes ?? 0];
      if (idea === "longer-day") return `${hours}, with an evening shift to ${format.time(closes)}`;
      return hours + (idea === "never-closing" ? ", working round the clock" : today);
    }
    case "runs": {
      const times = listed(turnaround.runs.map(({ leaves }) => format.time(leaves)));
      if (idea === "quicker-runs")
        return `Runs back in ${listed([...new Set(turnaround.runs.map(({ hours }) => format.hours(hours)))])}`;
      return idea === "extra-run" ? `One more run: ${times}` : `Runs at ${times}${today}`;
    }
    case "measured":
      return "As measured from scans";
  }
}

/** The subject of a sentence about what it would save. */
function optionAct({ turnaround, idea }: TurnaroundOption, format: Format): string {
  if (idea === "longer-day") return "An evening shift";
  if (idea === "extra-run") return "One more run a day";
  if (turnaround.kind !== "days") return `Turning sets round in ${shortTurnaround(turnaround, format)}`;
  return turnaround.days === 0
    ? "Having sets back overnight"
    : `Having sets away for ${shortTurnaround(turnaround, format)}`;
}

/** Whether it compares whole days alone. */
export const isByDays = ({ totals }: Pick<TurnaroundComparison, "totals">): boolean =>
  totals.every(({ daysAway }) => daysAway !== null);

/** The set types, with those first whose stock differs most between the turnarounds, in money and then in sets. */
export function rowsByGain({ rows }: TurnaroundComparison): TurnaroundRow[] {
  const range = ({ recommended }: TurnaroundRow) => Math.max(...recommended) - Math.min(...recommended);
  return rows.toSorted((a, b) => (b.price ?? 0) * range(b) - (a.price ?? 0) * range(a) || range(b) - range(a));
}

export function turnaroundNotes(comparison: TurnaroundComparison, format: Format): string[] {
  const { set, totals, rows, today } = comparison;
  const waiting = totals
    .filter(({ canWait }) => canWait > 0)
    .map(
      ({ turnaround, canWait }) => `${format.whole(canWait)} at ${shortTurnaround(turnaround, format).toLowerCase()}`,
    );
  const own = rows.filter(({ turnaround }) => JSON.stringify(turnaround) !== JSON.stringify(today.turnaround)).length;
  return [
    "Costs are those of the sets alone. What sterilizing costs, on site or off, is not included.",
    ...(set === null && own > 0 && !isByDays(comparison)
      ? [
          `${format.count(own, "set type keeps its", "set types keep their")} own turnaround${today.turnaround.kind === "days" ? " in the figures by the hour" : ""}.`,
        ]
      : []),
    ...unpricedNote(rows, ({ price }) => price, format),
    ...uncountedNote(rows, format),
    ...(waiting.length > 0
      ? [
          `While the spare sets of substitutes are kept, some of the sets to buy can wait: ${listed([...new Set(waiting)], 6)}.`,
        ]
      : []),
    ...keptNote(
      totals[0].sets,
      sumOf(rows, ({ recommended }) => recommended[0]),
      format,
    ),
    ...simulationNote(totals, format),
  ];
}

/** Null unless the plan is by the day, and both are compared. */
function onSiteAndOutsourced({ totals, today }: TurnaroundComparison) {
  const [onSite, outsourced] = [0, 1].map((days) => totals.find(({ daysAway }) => daysAway === days));
  return today.turnaround.kind === "days" && onSite && outsourced ? { onSite, outsourced } : null;
}

/** The turnaround that the headline is about: the nearest faster one, or else the first that is not today's. */
const featured = ({ totals, faster }: TurnaroundComparison) =>
  faster === null ? totals.find(({ idea }) => idea !== "today") : totals[faster];

/** "Sterilizing on site overnight takes 590 sets, 230 fewer than sending them out for a day." */
export function turnaroundSentence(comparison: TurnaroundComparison, format: Format): string {
  const takes = (act: string, sets: number, other: number, against: string) =>
    `${act} takes ${format.count(sets, "set")}, ` +
    `${sets === other ? "as many as" : `${moreOrFewer(sets - other, format)} than`} ${against}.`;
  const days = onSiteAndOutsourced(comparison);
  if (days) {
    return takes("Sterilizing on site overnight", days.onSite.sets, days.outsourced.sets, "sending them out for a day");
  }
  const [result, { sets }] = [featured(comparison), comparison.today];
  return result
    ? takes(optionAct(result, format), result.sets, sets, "today")
    : `Today's turnaround takes ${format.count(sets, "set")}.`;
}

/** What a turnaround saves on today's, to weigh its own cost against. */
function worthSentence({ today }: TurnaroundComparison, result: TurnaroundResult, subject: string, format: Format) {
  const perYear = Math.round(today.ownershipPerYear) - Math.round(result.ownershipPerYear);
  const purchases = today.purchaseCost - result.purchaseCost;
  const now = purchases > 0 ? `, starting with ${format.money(purchases)} less to buy` : "";
  return perYear > 0 && `${subject} is worth ${format.money(perYear)} a year in sets${now}.`;
}

/** What the faster turnaround does to cost and service, and how that stands to today. */
export function turnaroundDetail(comparison: TurnaroundComparison, format: Format): string {
  const { set, rows, today, totals, contradicted } = comparison;
  const partner = rows.find(({ name }) => set !== null && name !== set);
  const days = onSiteAndOutsourced(comparison);
  const sentences: (string | false | undefined)[] = [];
  if (days) {
    const saved = Math.round(days.outsourced.ownershipPerYear) - Math.round(days.onSite.ownershipPerYear);
    const [fast, slow] = [days.onSite.fillRateOwned, days.outsourced.fillRateOwned];
    sentences.push(
      saved > 0 && !contradicted && `Owning them costs ${format.money(saved)} a year less.`,
      fast !== null &&
        slow !== null &&
        `The sets you own would serve ${format.service(fast)} of uses on site, and ${format.service(slow)} outsourced.`,
      rows.some((row) => row !== partner && (row.turnaround.kind !== "days" || row.daysAway !== 1)) &&
        `Today's plan, with the days away that you have now, takes ${format.count(today.sets, "set")}.`,
    );
  } else if (!contradicted) {
    const [result, shift] = [featured(comparison), totals.find(({ idea }) => idea === "longer-day")];
    sentences.push(
      result && worthSentence(comparison, result, "That", format),
      shift &&
        (worthSentence(comparison, shift, "An evening shift", format) ||
          `An evening shift would save ${shift.sets < today.sets ? format.count(today.sets - shift.sets, "set") : "no set"}.`),
    );
  }
  const stays = partner?.turnaround;
  sentences.push(
    stays &&
      `The figures include its substitute, ${partner.name}, which stays at ` +
        `${stays.kind === "days" ? daysAwayLabel(stays.days) : "its own turnaround"}.`,
  );
  return sentences.filter(Boolean).join(" ");
}

/** What the few set types at the head of the queue would save. Empty when none would. */
export function firstSentence({ first, faster, totals }: TurnaroundComparison, format: Format): string {
  if (first.length === 0 || faster === null) return "";
  const { turnaround, idea } = totals[faster];
  const speed =
    idea === "extra-run"
      ? "On the extra run"
      : turnaround.kind === "days"
        ? "Back a day sooner"
        : `Turned round in ${shortTurnaround(turnaround, format)}`;
  const [price, avoided] = [sumOf(first, (set) => set.priceSaved), sumOf(first, (set) => set.purchasesAvoided)];
  const share = sumOf(first, (set) => set.shareOfUses);
  const sets = format.count(
    sumOf(first, (set) => set.setsSaved),
    "set",
  );
  return (
    `${speed}, ${first.length === 1 ? "this set type alone saves" : `these ${format.whole(first.length)} alone save`} ${sets}` +
    (price > 0 ? ` worth ${format.money(price)}` : "") +
    (avoided === 0
      ? ""
      : avoided === price
        ? ", all off the purchases"
        : `, ${format.money(avoided)} of it off the purchases`) +
    `. That is ${format.share(share)} of the work, and the rest is taken to be no slower for it.`
  );
}

export function fasterWorthSentence(worth: FasterWorth, format: Format): string {
  const first = worth.first.length === 0 ? "" : ` Start with ${listed(worth.first)}.`;
  return `${optionAct(worth, format)} would take ${format.money(worth.purchasesAvoided)} off the purchases.${first}`;
}
