import type { Clash } from "../block-places.ts";
import { weekdayNames, type Weekday } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { BlockChange } from "../model/block-changes.ts";
import type { Block, BlockWeek, Move, MovedSet, Moves, Peak, SwapsWorth } from "../model/blocks.ts";
import { nameKey } from "../names.ts";
import { sumOf } from "../sums.ts";

/** A room is often known by a bare number, which would read as a count. */
export const blockName = (name: string): string => (/^\d+$/.test(name) ? `No. ${name}` : name);

/** "Surgeon 6's Monday". */
export const blockLabel = (name: string, weekday: Weekday): string => `${blockName(name)}'s ${weekdayNames[weekday]}`;

export const clashSentence = ({ name, weekday }: Clash): string =>
  `"${name}" would have two blocks on ${weekdayNames[weekday]}.`;

export function unknownBlockSentence({ block, from }: BlockChange, blocks: readonly Block[]): string {
  const own = blocks.filter(({ name }) => nameKey(name) === nameKey(block)).map(({ weekday }) => weekdayNames[weekday]);
  const instead = own.length === 0 ? "" : `, only on ${listed(own, 7)}`;
  return `The log has no block of "${block}" on ${weekdayNames[from]}${instead}.`;
}

const isMove = ({ to, copy }: BlockChange) => to !== null && !copy;

/** The changes one by one, but for the two halves of a swap, which stay together. */
export function pairedChanges(changes: readonly BlockChange[]): BlockChange[][] {
  const paired: BlockChange[][] = [];
  for (const change of changes) {
    const half = paired.findLast(
      ([other, taken]: (BlockChange | undefined)[]) =>
        other && !taken && isMove(other) && isMove(change) && other.from === change.to && other.to === change.from,
    );
    if (half) half.push(change);
    else paired.push([change]);
  }
  return paired;
}

/** One change, or the two of a swap. */
export function blockChangeText([{ block, from, to, copy }, ...others]: readonly BlockChange[]): string {
  const label = blockLabel(block, from);
  if (others.length > 0) return `Swap ${label} with ${blockLabel(others[0].block, others[0].from)}`;
  if (to === null) return `${label} ends`;
  return copy ? `A new ${weekdayNames[to]} block is like ${label}` : `${label} moves to ${weekdayNames[to]}`;
}

/** What all of the swaps come to. */
export function movesTotal(moves: readonly Move[]) {
  const known = moves.every(({ purchasesAvoided }) => purchasesAvoided !== null);
  const [before, after] = [moves.at(0)?.cases?.before, moves.at(-1)?.cases?.after];
  return {
    setsSaved: sumOf(moves, (move) => move.setsSaved),
    priceSaved: sumOf(moves, (move) => move.priceSaved),
    setsNotBought: known ? sumOf(moves, (move) => move.setsNotBought) : null,
    purchasesAvoided: known ? sumOf(moves, (move) => move.purchasesAvoided) : null,
    cases: before && after ? { before, after } : null,
  };
}

export const NO_PRICES = "Swaps are weighed by the price of the sets that they save, and no set type has a price.";

const swapsOf = (moves: readonly Move[], format: Format) =>
  moves.length === 1 ? "One swap of two blocks" : `${format.whole(moves.length)} swaps of blocks`;

/** "3 swaps of blocks would take $84,000 off the purchases." */
export function movesHeadline({ moves, week, priced, contradicted }: Moves, format: Format): string {
  if (week.lacking !== null) return week.lacking;
  if (!priced) return NO_PRICES;
  if (moves.length === 0) return "No swap of blocks is worth making.";
  if (contradicted) return "Put the turnaround or the counts right first: until then these savings cannot be trusted.";
  const { priceSaved, purchasesAvoided } = movesTotal(moves);
  return purchasesAvoided
    ? `${swapsOf(moves, format)} would take ${format.money(purchasesAvoided)} off the purchases.`
    : `${swapsOf(moves, format)} would take ${format.money(priceSaved)} off the price of the sets needed.`;
}

/** "91.2% to 93.0%": with the sets owned where they are counted, and else with those recommended. */
export function casesChange(cases: Move["cases"], format: Format): string | null {
  if (cases === null) return null;
  const { before, after } = cases;
  return `${format.service(before.owned ?? before.planned)} to ${format.service(after.owned ?? after.planned)}`;
}

export const casesHeading = ({ moves }: Pick<Moves, "moves">): string =>
  (moves.at(0)?.cases?.before.owned ?? null) === null
    ? "Cases complete, with the sets to own"
    : "Cases complete, if you buy nothing";

const fewerSets = (saved: number, format: Format) =>
  saved === 0
    ? "as many sets, but cheaper ones"
    : saved > 0
      ? format.count(saved, "fewer set")
      : `${format.count(-saved, "more set")}, but cheaper ones`;

export function movesDetail({ moves, week, priced, stockPrice, purchaseCost }: Moves, format: Format): string {
  if (week.lacking !== null || !priced) return "";
  if (moves.length === 0) {
    return "Of the swaps that are allowed, none saves a set by more than the luck of the log could explain.";
  }
  const { setsSaved, priceSaved, purchasesAvoided, cases } = movesTotal(moves);
  const share = format.share(priceSaved / stockPrice);
  const left = (purchaseCost ?? 0) - (purchasesAvoided ?? 0);
  return [
    `You would need ${fewerSets(setsSaved, format)}` +
      (purchasesAvoided ? `, worth ${format.money(priceSaved)}` : "") +
      `: about ${share} of the price of the stock.`,
    purchasesAvoided === 0 && "They are sets that you already own or have on order, so no purchase is avoided.",
    purchasesAvoided && `Purchases fall from ${format.money(purchaseCost ?? 0)} to ${format.money(left)}.`,
    cases &&
      `${cases.before.owned === null ? "With the sets to own" : "If you buy nothing"}, complete cases go from ${casesChange(cases, format)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** What a swap does to purchases where it avoids any, and otherwise to the sets to own. */
export function moveSetsSentence({ sets, purchasesAvoided }: Move, format: Format, most = Infinity): string {
  const naming = (words: string, fall: (set: MovedSet) => number, write: (set: MovedSet) => string) => {
    const named = sets.filter((set) => fall(set) > 0).map((set) => `${set.name} (${write(set)})`);
    return named.length === 0 ? [] : [`${words}: ${listed(named, most)}.`];
  };
  const bought = ({ notBought }: MovedSet) => format.whole(Math.abs(notBought ?? 0));
  const owned = ({ before, after }: MovedSet) => `${format.whole(before)}\u00a0to\u00a0${format.whole(after)}`;
  return (
    purchasesAvoided
      ? [
          ...naming("Need not be bought", (set) => set.notBought ?? 0, bought),
          ...naming("To be bought instead", (set) => -(set.notBought ?? 0), bought),
        ]
      : [
          ...naming("Fewer to own", (set) => set.before - set.after, owned),
          ...naming("More", (set) => set.after - set.before, owned),
        ]
  ).join(" ");
}

/** Goes under a swap's money, which is that of the purchases where it avoids any. */
export function savingLabel({ purchasesAvoided, setsNotBought, setsSaved }: Move, format: Format): string {
  const [sets, verb] = purchasesAvoided ? [setsNotBought ?? 0, "buy"] : [setsSaved, "own"];
  return `${sets > 0 ? format.count(sets, "fewer set") : "cheaper sets"} to ${verb}`;
}

export const movesMethod =
  "Each swap comes on top of those before it. The savings are estimates, made on simulated weeks that had no part in " +
  "choosing the swaps. Staff, equipment and the surgeons' clinic days are not considered.";

export function backgroundSentence({ irregular, backgroundShare }: BlockWeek, format: Format, most = 8): string {
  if (irregular.length === 0 && backgroundShare < 0.005) return "";
  const named = (ended: boolean, words: string) => {
    const names = irregular.filter((each) => each.ended === ended).map(({ name }) => name);
    return names.length === 0 ? "" : ` ${words}: ${listed(names, most)}.`;
  };
  return (
    `${format.share(backgroundShare)} of uses lie in no block. They are background demand, and stay on their days.` +
    named(false, "With no regular day") +
    named(true, "No longer on a regular day")
  );
}

/** "Hip runs lowest on Monday. Surgeon 6's Monday then has 40% of its sets, and Surgeon 7's Monday 35%." */
export function peakSentence({ set, weekdays, blocks, background }: Peak, format: Format): string {
  const days = [...weekdays.keys()].filter((day) => weekdays[day] >= 0.2).sort((a, b) => weekdays[b] - weekdays[a]);
  if (weekdays.every((share) => share === 0)) return `${set} is not used in these weeks.`;
  const when =
    days.length === 0 || days.length > 3 ? "on no one weekday" : `on ${listed(days.map((day) => weekdayNames[day]))}`;
  const holders = [
    ...blocks.slice(0, 3).map(({ name, weekday, share }) => ({ label: blockLabel(name, weekday), share })),
    { label: "background demand", share: background },
  ]
    .filter(({ share }, place) => share >= 0.1 || (place === 0 && share > 0))
    .sort((a, b) => b.share - a.share)
    .map(({ label, share }) => `${label} (${format.share(share)})`);
  return `${set} runs lowest ${when}. Its sets are then mostly with ${listed(holders)}.`;
}

export function swapsWorthSentence({ moves, purchasesAvoided }: SwapsWorth, format: Format): string {
  const first = blockChangeText(moves[0].changes).replace(/^Swap/, "swap");
  return (
    `${swapsOf(moves, format)} would take ${format.money(purchasesAvoided)} off the purchases` +
    (moves.length === 1 ? `: ${first}.` : `. The first is to ${first}.`)
  );
}
