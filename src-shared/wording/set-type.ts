import type { Format } from "../format.ts";
import type { StockRange } from "../model/evidence.ts";
import type { ImpliedCost, PairPlan, Service, SetPlan } from "../model/plan.ts";

const smallNumbers = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const spelled = (count: number, format: Format) => smallNumbers.at(count) ?? format.whole(count);

/** "about 31 times a year", "about once in 4 years", "almost never". */
export function howOften(perYear: number, format: Format): string {
  if (perYear >= 1.5) return `about ${format.whole(perYear)} times a year`;
  if (perYear > 2 / 3) return "about once a year";
  return perYear >= 0.05 ? `about once in ${format.whole(1 / perYear)} years` : "almost never";
}

const runShort = ({ shortagesPerYear }: Service, format: Format) =>
  shortagesPerYear < 0.05 ? "you almost never run short" : `you run short ${howOften(shortagesPerYear, format)}`;

/** "Own 9, two more than today." */
export function headline(set: SetPlan, format: Format): string {
  const own = `Own ${format.whole(set.recommended)}`;
  if (set.status === "review") return `Not used in this period. Keep at least ${format.whole(set.recommended)}.`;
  if (set.status === "short") return `${own}, ${spelled(set.toBuy, format)} more than today.`;
  if (set.status === "spare") return `${own}, ${spelled(set.spare, format)} fewer than today.`;
  return set.status === "right" ? `${own}, as you do today.` : `${own}.`;
}

/** "With 7 you run short about 31 times a year; with 9, about 4 times a year." */
export function consequence({ status, now, after, partner, toBuyWithSpares }: SetPlan, format: Format): string {
  if (status === "review") return "Ask its users before removing any: it may be kept for emergencies.";
  const withSets = (service: Service) => `With ${format.whole(service.sets)} ${runShort(service, format)}`;
  if (!now || now.sets === after.sets) return `${withSets(after)}.`;
  const change = (also = "") =>
    `${withSets(now)}; with ${format.whole(after.sets)}${also}, ${howOften(after.shortagesPerYear, format)}.`;
  if (!partner || toBuyWithSpares === null) return change();
  const enough = toBuyWithSpares === 0 ? "you need buy none" : `buying ${spelled(toBuyWithSpares, format)} is enough`;
  return `${change(` and fewer of ${partner}`)} For as long as you keep the spare sets of ${partner}, ${enough}.`;
}

export const advice = (set: SetPlan, format: Format): string => `${headline(set, format)} ${consequence(set, format)}`;

/** What settled the number. */
export function reason(set: SetPlan, format: Format): string {
  const together = set.partner === null ? "" : `, together with ${set.partner}`;
  const why = {
    service: `This is the ${together ? "leanest stock" : "fewest"} that serves ${format.percent(set.target)} of uses${together}.`,
    cost: `This has the lowest total cost${together}, with a shortage costing ${format.money(set.shortageCost)}.`,
    minimum: `Use alone would call for fewer, but its minimum is ${format.whole(set.minimum)}.`,
  }[set.decidedBy];
  return set.outOfService > 0 ? `${why} It includes ${format.whole(set.outOfService)} out of service.` : why;
}

/** "Owning 7 makes sense if a shortage costs you between $410 and $1,150." */
export function impliedCostSentence(owned: number, { low, high }: ImpliedCost, format: Format): string {
  const owning = `Owning ${format.whole(owned)}`;
  const money = format.roughMoney;
  if (neverPays({ low, high })) return `${owning} does not pay at any likely cost of a shortage.`;
  const sense = `${owning} makes sense if a shortage costs you`;
  if (low === null) return `${sense} at most ${money(high ?? 0)}.`;
  if (high === null || high >= hugeCost) return `${sense} at least ${money(low)}.`;
  return money(low) === money(high)
    ? `${sense} about ${money(low)}.`
    : `${sense} between ${money(low)} and ${money(high)}.`;
}

/** An implied cost of a shortage from here up says only that the last set is never needed. */
export const hugeCost = 1e9;

/** With both ends open, the last set owned prevents no shortage at all. */
export const neverPays = ({ low, high }: Pick<ImpliedCost, "low" | "high">): boolean =>
  low === null ? high === null : low >= hugeCost;

/** "8 to 10". */
export const rangeText = ({ low, high }: Pick<StockRange, "low" | "high">, format: Format): string =>
  low === high ? format.whole(low) : `${format.whole(low)} to ${format.whole(high)}`;

/** "Major Basic covers Minor Basic about 40 times a year. The link saves two sets, worth $9,000." */
export function pairSentence(pair: PairPlan, format: Format): string {
  const lending = pair.names.flatMap((name, side) =>
    pair.covers[side] ? [`${name} covers ${pair.names[1 - side]} ${howOften(pair.lentPerYear[side], format)}`] : [],
  );
  return `${lending.join(", and ")}. ${saving(pair, format)}`;
}

function saving({ setsSaved, priceSaved, savedPerYear, objective }: PairPlan, format: Format): string {
  const sets = `${spelled(setsSaved, format)} ${setsSaved === 1 ? "set" : "sets"}`;
  if (objective === "cost" && savedPerYear !== null) {
    if (Math.abs(savedPerYear) < 0.5) return "The link saves nothing.";
    if (savedPerYear < 0) return `The link costs ${format.money(-savedPerYear)} a year more than planning them apart.`;
    return `The link saves ${format.money(savedPerYear)} a year${setsSaved > 0 ? ` and ${sets}` : ""}.`;
  }
  const worth = priceSaved !== null && priceSaved > 0 ? format.money(priceSaved) : null;
  if (setsSaved > 0) return `The link saves ${sets}${worth ? `, worth ${worth}` : ""}.`;
  return worth ? `The link saves ${worth} through a cheaper mix of sets.` : "The link saves no sets.";
}
