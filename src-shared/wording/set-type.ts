import { listed, type Format } from "../format.ts";
import type { StockRange } from "../model/evidence.ts";
import type { ImpliedCost, PairPlan, Service, SetPlan } from "../model/plan.ts";
import type { SetDetail } from "../model/set-detail.ts";
import { partnerIn, type StockRow } from "../stock-rows.ts";
import { turnaroundLabel } from "./assumptions.ts";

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

/** "Own 9, two more than today." A vendor's sets are asked for, and never bought. */
export function headline(set: SetPlan, format: Format): string {
  const { status, owned, recommended, ownership, onOrder } = set;
  if (status === "review") return `Not used in this period. Keep at least ${format.whole(recommended)}.`;
  const isVendors = ownership === "loaner" || ownership === "consigned";
  const own = `${isVendors ? "Ask the vendor to keep" : "Own"} ${format.whole(recommended)}`;
  if (status === "unknown") return `${own}.`;
  if (status === "right") return `${own}, as ${isVendors ? "" : "you do "}today.`;
  // A vendor's sets, and those on order, are in no line's `toBuy`.
  const gap =
    isVendors || onOrder > 0 ? Math.abs(recommended - (owned ?? 0)) : status === "short" ? set.toBuy : set.spare;
  // "Own 43, 29 more" would read as one number.
  const change = `${gap < smallNumbers.length ? "" : "which is "}${spelled(gap, format)}`;
  const sentence = `${own}, ${change} ${status === "short" ? "more" : "fewer"} than today.`;
  return onOrder > 0 ? `${sentence} You have ${spelled(onOrder, format)} on order.` : sentence;
}

/** The money that a line's advice comes to. Sets that a substitute's spares stand in for are priced apart. */
export function moneyFigure(set: SetPlan, format: Format): { label: string; value: string; note: string } | null {
  const { price, toBuy, spare, toBuyWithSpares } = set;
  if (price === null || toBuy + spare === 0) return null;
  const figure = (label: string, sets: number, more = "") => ({
    label,
    value: format.price(price * sets),
    note: `${format.count(sets, "set")} at ${format.price(price)}${more}`,
  });
  if (toBuy === 0) return figure("Idle value", spare);
  if (toBuyWithSpares === null) return figure("Cost to buy", toBuy);
  const later = toBuy - toBuyWithSpares;
  return figure(
    "Cost to buy now",
    toBuyWithSpares,
    `; ${format.whole(later)} more (${format.price(price * later)}) can wait`,
  );
}

/** The turnaround that a line is planned with and, where it is measured, how slow the slow ones are. */
export function turnaroundOfLine(
  { turnaround, turnaroundHours, slowTurnaroundHours }: SetPlan,
  format: Format,
): string {
  const label = turnaroundLabel(turnaround, format, turnaroundHours);
  return slowTurnaroundHours === null ? label : `${label}; 9 in 10 within ${format.hours(slowTurnaroundHours)}`;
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

/** Goes with a linked set type's `stockRows` or, without today's row, with its curve. Empty for any other. */
export function partnerHeldNote(
  { plan, pair }: Pick<SetDetail, "plan" | "pair">,
  format: Format,
  showsToday = true,
): string {
  if (!pair) return "";
  const { name, owned, recommended, moves } = partnerIn(pair, plan.name);
  const held = `the recommended ${format.whole(recommended)}`;
  const stocks =
    showsToday && moves && plan.now && owned !== null
      ? `Today is with the ${format.whole(owned)} of ${name} that you own, and every other stock with ${held}.`
      : `Each stock is with ${held} of ${name}.`;
  return pair.objective === "cost"
    ? `${stocks} Costs include the shortages that a stock causes or saves there.`
    : stocks;
}

/** Goes with any list of spare sets: of `shown`, those that are spare only with more of their partner on the shelf. */
export function keepSparesNote(
  all: readonly Pick<SetPlan, "name" | "owned" | "recommended" | "spare" | "partner">[],
  format: Format,
  shown = all,
): string[] {
  const lacking = new Map(
    all.filter(({ owned, recommended }) => owned === null || owned < recommended).map((set) => [set.name, set]),
  );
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
  const isAtMinimum = set.partner !== null && set.minimum > 0 && set.recommended === set.minimum + set.outOfService;
  const floor = isAtMinimum ? " Its minimum allows no fewer." : "";
  const why = {
    service: `This is the ${together ? "leanest stock" : "fewest"} that serves ${format.percent(set.target)} of uses${together}.`,
    cost: `This has the lowest total cost${together}, with a shortage costing ${format.money(set.shortageCost)}.${floor}`,
    cases: `This is chosen for complete cases${together}: a case needs all of its sets, so they are weighed as one.`,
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
  if (priceSaved === null) {
    // Fewer sets in all can still cost more, if the mix moves towards the dearer one.
    const fewer = setsSaved > 0 ? `The link takes ${sets} fewer in all.` : "The link saves no sets.";
    return `${fewer} Without both prices, it is not known whether it saves money.`;
  }
  const worth = priceSaved > 0 ? format.money(priceSaved) : null;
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
