import { listed, type Format } from "../format.ts";
import type { StockRange } from "../model/evidence.ts";
import type { ImpliedCost, PairPlan, Service, SetPlan } from "../model/plan.ts";
import type { SetDetail } from "../model/set-detail.ts";
import { partnerIn, type StockRow } from "../stock-rows.ts";

const smallNumbers = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
const spelled = (count: number, format: Format) => smallNumbers.at(count) ?? format.whole(count);

/** "about 31 times a year", "about once in 4 years", "almost never". */
export function howOften(perYear: number, format: Format): string {
  if (perYear >= 2.5) return `about ${format.whole(perYear)} times a year`;
  if (perYear >= 1.5) return "about twice a year";
  if (perYear > 2 / 3) return "about once a year";
  return perYear >= 0.05 ? `about once in ${format.whole(1 / perYear)} years` : "almost never";
}

const runShort = ({ shortagesPerYear }: Service, format: Format) =>
  shortagesPerYear < 0.05 ? "you almost never run short" : `you run short ${howOften(shortagesPerYear, format)}`;

/** "Own 9, two more than today." */
export function headline(set: SetPlan, format: Format): string {
  const own = `Own ${format.whole(set.recommended)}`;
  if (set.status === "review") return `Not used in this period. Keep at least ${format.whole(set.recommended)}.`;
  // "Own 43, 29 more" would read as one number.
  const gap = (sets: number) => (sets < smallNumbers.length ? "" : "which is ") + spelled(sets, format);
  if (set.status === "short") return `${own}, ${gap(set.toBuy)} more than today.`;
  if (set.status === "spare") return `${own}, ${gap(set.spare)} fewer than today.`;
  return set.status === "right" ? `${own}, as you do today.` : `${own}.`;
}

/**
 * "With 7 you run short about 31 times a year; with 9, about 4 times a year." A linked set type's number holds only
 * together with its partner's, which `pair` gives.
 */
export function consequence(set: SetPlan, format: Format, pair: PairPlan | null = null): string {
  const { status, now, after, partner, toBuyWithSpares } = set;
  if (status === "review") return "Ask its users before removing any: it may be kept for emergencies.";
  const theirs = pair ? format.whole(partnerIn(pair, set.name).recommended) : "the recommended number";
  const planned = format.whole(after.sets) + (partner ? `, and ${theirs} of ${partner}` : "");
  const then = howOften(after.shortagesPerYear, format);
  if (!now || (now.sets === after.sets && howOften(now.shortagesPerYear, format) === then)) {
    return `With ${planned}${partner ? "," : ""} ${runShort(after, format)}.`;
  }
  const today = now.sets === after.sets ? "Today" : `With ${format.whole(now.sets)}`;
  const change = `${today} ${runShort(now, format)}; with ${planned}, ${then}.`;
  if (!partner || toBuyWithSpares === null) return change;
  const enough = toBuyWithSpares === 0 ? "you need buy none" : `buying ${spelled(toBuyWithSpares, format)} is enough`;
  return `${change} For as long as you keep the spare sets of ${partner}, ${enough}.`;
}

/** "Today", "Recommended", both or neither. */
export const stockMark = ({ today, recommended }: StockRow): string =>
  today && recommended ? "Today, recommended" : today ? "Today" : recommended ? "Recommended" : "";

/** Goes with a linked set type's `stockRows`. Empty for any other. */
export function partnerHeldNote({ plan, pair }: Pick<SetDetail, "plan" | "pair">, format: Format): string {
  if (!pair) return "";
  const { name, owned, recommended, moves } = partnerIn(pair, plan.name);
  const held = `the recommended ${format.whole(recommended)}`;
  return moves && plan.now && owned !== null
    ? `Today is with the ${format.whole(owned)} of ${name} that you own, and every other stock with ${held}.`
    : `Each stock is with ${held} of ${name}.`;
}

/** Goes with any list of spare sets: of `shown`, those that are spare only with more of their partner on the shelf. */
export function keepSparesNote(
  all: readonly Pick<SetPlan, "name" | "owned" | "recommended" | "toBuy" | "spare" | "partner">[],
  format: Format,
  shown = all,
): string[] {
  const lacking = new Map(all.filter(({ toBuy, owned }) => toBuy > 0 || owned === null).map((set) => [set.name, set]));
  const waiting = shown.flatMap(({ name, spare, partner }) => {
    const other = spare > 0 && partner !== null && lacking.get(partner);
    return other ? { name, other } : [];
  });
  if (waiting.length === 0) return [];
  const { other } = waiting[0];
  const until =
    waiting.length === 1
      ? `${format.whole(other.recommended)} of ${other.name}`
      : "the recommended number of each one's substitute";
  return [
    `Keep the spare sets of ${listed(
      waiting.map(({ name }) => name),
      4,
    )} until you own ${until}.`,
  ];
}

/** Goes with a total of sets to own, which keeps every set of a set type that is not used. */
export const keptNote = (total: number, sumOfRows: number, format: Format): string[] =>
  total > sumOfRows
    ? [
        `The total to own is ${format.whole(total - sumOfRows)} more than the set types add up to, as sets that are not used are kept.`,
      ]
    : [];

export function advice(set: SetPlan, format: Format, pairs: readonly (PairPlan | null)[] = []): string {
  const pair = set.partner === null ? null : pairs.find((each) => each?.names.includes(set.name));
  return `${headline(set, format)} ${consequence(set, format, pair)}`;
}

/** What settled the number. */
export function reason(set: SetPlan, format: Format): string {
  const together = set.partner === null ? "" : `, together with ${set.partner}`;
  const why = {
    service: `This is the ${together ? "leanest stock" : "fewest"} that serves ${format.percent(set.target)} of uses${together}.`,
    cost: `This has the lowest total cost${together}, with a shortage costing ${format.money(set.shortageCost)}.`,
    cases: `This is its part of the cheapest stocks that meet the target for complete cases${together}.`,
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
  const saves =
    setsSaved > 0
      ? sets + (worth ? `, worth ${worth}` : "")
      : worth
        ? `${worth} through a cheaper mix of sets`
        : "no sets";
  // A leaner stock meets the same targets with less to spare.
  const dearer = savedPerYear !== null && savedPerYear <= -0.5 ? format.money(-savedPerYear) : null;
  return `The link saves ${saves}${dearer ? `, but with shortages and substitutions counted it costs ${dearer} a year more` : ""}.`;
}
