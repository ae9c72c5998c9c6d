import { listed, type Format } from "../format.ts";
import type { Contradiction } from "../model/evidence.ts";
import type { Turnaround } from "../model/turnaround.ts";

export const contradictionTitle = "Your log contradicts this plan";

function shortName(turnaround: Turnaround, format: Format): string {
  switch (turnaround.kind) {
    case "days":
      return `${format.count(turnaround.days, "day")} away`;
    case "hours":
      return `${format.hours(turnaround.hours)}${turnaround.department ? " of the department's day" : ""}`;
    case "runs":
      return "the runs to your sterilizer";
    case "measured":
      return "the measured turnaround";
  }
}

function wayOut({ possible, hasTimes, worst }: Contradiction, format: Format): string {
  if (possible) {
    return `The longest turnaround under which the log is possible is ${shortName(possible.turnaround, format)}; yours may be shorter.`;
  }
  const counts = `check the number owned of ${listed(worst.map((name) => `"${name}"`))}`;
  return hasTimes
    ? `No turnaround for the hospital makes the log possible, so ${counts}, any turnaround of their own, and the department's hours and lead time.`
    : "No turnaround in whole days makes the log possible. " +
        `If a set is used twice in a day, import the log with its times and plan by the hour; if not, ${counts}.`;
}

/** What is wrong and what would put it right, to follow `contradictionTitle`. */
export function contradictionDetail(contradiction: Contradiction, format: Format): string {
  const { uses, unserved, assumed } = contradiction;
  // Beside "25 hours", "1 day away" would read as the shorter of the two.
  const example = assumed.kind === "days" && assumed.days === 1 ? " (used on Monday, back for Wednesday)" : "";
  // Rounded up, so that a share just past the limit never reads as the limit.
  const share = format.percent(Math.ceil((100 * unserved) / uses - 1e-9) / 100);
  return (
    `With ${shortName(assumed, format)}${example}, the sets you own could not have served ${share} of the uses that took place, ` +
    `so the turnaround or the counts are wrong, and so are the purchases and savings. ${wayOut(contradiction, format)}`
  );
}

/** Goes once at the top of every report and workbook of a contradicted plan. */
export const contradictionSentence = (contradiction: Contradiction, format: Format): string =>
  `${contradictionTitle}. ${contradictionDetail(contradiction, format)}`;

/** For the command line: the sentence, and the flag that adopts the turnaround. */
export function contradictionNotice(contradiction: Contradiction, format: Format): string {
  const sentence = contradictionSentence(contradiction, format);
  const turnaround = contradiction.possible?.turnaround;
  if (turnaround?.kind === "days") return `${sentence} To plan with it, use --days-away ${turnaround.days}.`;
  if (turnaround?.kind === "hours") return `${sentence} To plan with it, use --turnaround-hours ${turnaround.hours}.`;
  return sentence;
}

/** "Plan with 9 hours". */
export const adoptLabel = (turnaround: Turnaround, format: Format): string =>
  `Plan with ${shortName(turnaround, format)}`;

/** Stays after the longest turnaround is adopted, as the plan is then possible but may still be far from true. */
export const boundSentence = (hours: number, format: Format): string =>
  `${format.hours(hours)} is the longest turnaround that your log allows. ` +
  "If sets really come back sooner, the purchases and savings are too high.";
