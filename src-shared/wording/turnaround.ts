import { listed, type Format } from "../format.ts";
import type { TurnaroundComparison } from "../model/scenario.ts";
import { simulationNote } from "../simulation.ts";
import { sumOf } from "../sums.ts";
import { moreOrFewer, uncountedNote, unpricedNote } from "./comparison.ts";
import { daysAwayLabel } from "./labels.ts";
import { keptNote } from "./set-type.ts";

export function turnaroundNotes({ totals, rows }: TurnaroundComparison, format: Format): string[] {
  const waiting = totals
    .filter(({ canWait }) => canWait > 0)
    .map(({ daysAway, canWait }) => `${format.whole(canWait)} at ${format.count(daysAway, "day")}`);
  return [
    "Costs are those of the sets alone. What sterilizing costs, on site or off, is not included.",
    ...unpricedNote(rows.filter(({ price }) => price === null).length, rows.length, format),
    ...uncountedNote(rows, format),
    ...(waiting.length > 0
      ? [`While the spare sets of substitutes are kept, some of the sets to buy can wait: ${listed(waiting, 6)}.`]
      : []),
    ...keptNote(
      totals[0].sets,
      sumOf(rows, ({ recommended }) => recommended[0]),
      format,
    ),
    ...simulationNote(totals, format),
  ];
}

const onSiteAndOutsourced = ({ totals }: Pick<TurnaroundComparison, "totals">) =>
  [0, 1].map((days) => totals.find(({ daysAway }) => daysAway === days));

/** "Sterilizing on site overnight takes 590 sets, 230 fewer than sending them out for a day." */
export function turnaroundSentence(comparison: Pick<TurnaroundComparison, "totals">, format: Format): string {
  const [onSite, outsourced] = onSiteAndOutsourced(comparison);
  if (!onSite || !outsourced) return "";
  const change = onSite.sets - outsourced.sets;
  const against = change === 0 ? "as many as" : `${moreOrFewer(change, format)} than`;
  return `Sterilizing on site overnight takes ${format.count(onSite.sets, "set")}, ${against} sending them out for a day.`;
}

/** What sterilizing on site does to cost and service, and how that stands to today. */
export function turnaroundDetail(comparison: TurnaroundComparison, format: Format): string {
  const [onSite, outsourced] = onSiteAndOutsourced(comparison);
  if (!onSite || !outsourced) return "";
  const { set, rows, today } = comparison;
  const partner = rows.find(({ name }) => set !== null && name !== set);
  const changing = rows.filter((row) => row !== partner);
  const saved = Math.round(outsourced.ownershipPerYear) - Math.round(onSite.ownershipPerYear);
  const [fast, slow] = [onSite.fillRateOwned, outsourced.fillRateOwned];
  return [
    saved > 0 && `Owning them costs ${format.money(saved)} a year less.`,
    fast !== null &&
      slow !== null &&
      `The sets you own would serve ${format.service(fast)} of uses on site, and ${format.service(slow)} outsourced.`,
    changing.some(({ daysAway }) => daysAway !== 1) &&
      `Today's plan, with the days away that you have now, takes ${format.count(today.sets, "set")}.`,
    partner &&
      `The figures include its substitute, ${partner.name}, which stays at ${daysAwayLabel(partner.daysAway)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
