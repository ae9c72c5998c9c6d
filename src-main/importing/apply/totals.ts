import { rowsToBeTotal, Sums } from "../values/totals.ts";
import { isBareTotal, mentionsTotal } from "../vocabulary/labels.ts";
import { readsSurgical } from "../vocabulary/names.ts";
import { Uses } from "./uses.ts";

// Finds the names that are totals, in a log of any shape: day after day, their count is the sum of those before it.

/** Totals that are typed in, or that leave out cancelled rows, are a little off. */
const isNear = (count: number, sum: number) => Math.abs(count - sum) <= 0.2 * sum;

interface Suspect {
  name: string;
  /** The fewest rows that it must add up on some day, if its name says that it may be a total. */
  least: number | null;
  isLabelled: boolean;
  isBare: boolean;
  days: number;
  /** The days on which it adds up, and those of them on which it adds up several rows. */
  adding: number;
  addingSeveral: number;
}

function isTotalBy(
  { name, least, isLabelled, isBare, days, adding, addingSeveral }: Suspect,
  mayHaveTotals: boolean,
  others: number,
): boolean {
  if (days === 0) return false;
  // The logs that this program writes have no totals, so there a sum is chance unless every one is.
  if (!mayHaveTotals) return isBare && adding === days;
  if (isBare || (isLabelled && least !== null)) return adding >= 0.6 * days && (least === 1 || addingSeveral > 0);
  // With no word of a total in it, a name must add up every time, and more often than by chance.
  return (
    adding === days &&
    addingSeveral > 0 &&
    (least === null ? !readsSurgical(name) && addingSeveral >= 5 : addingSeveral + others > 1)
  );
}

/** The places of the names that are totals, and a name "Total" that is not. */
export function totalsAmong(
  uses: Uses,
  byDay: Int32Array[],
  mayHaveTotals: boolean,
): { totals: Set<number>; namedTotal?: string } {
  const suspects = uses.spellings.list().map((name): Suspect => {
    const isBare = isBareTotal(name);
    return {
      name,
      least: isBare ? 1 : rowsToBeTotal(name, uses.groups),
      isLabelled: mentionsTotal(name),
      isBare,
      days: 0,
      adding: 0,
      addingSeveral: 0,
    };
  });
  const [names, quantities] = [uses.column("name"), uses.column("quantity")];
  const largest = quantities.reduce(
    (most, count, use) => (suspects[names[use]].isBare ? most : Math.max(most, count)),
    0,
  );
  // Where each row is one use, there is nothing to add up.
  const isCounted = uses.parts.some(
    ({ table }) => table.columns.quantity || table.shape !== "rows" || table.found.across,
  );
  for (const list of isCounted ? byDay : []) {
    const sums = new Sums();
    const daySum = list.reduce((total, use) => total + (suspects[names[use]].isBare ? 0 : quantities[use]), 0);
    const starts = new Set([0]);
    for (const use of list) {
      const [suspect, count] = [suspects[names[use]], quantities[use]];
      if (count <= 0) continue;
      // A name with no label must add up all the rows since the day's start, or since the last such name.
      const rows = suspect.isLabelled || starts.has(sums.sum - count) ? sums.rowsMaking(count) : 0;
      const isWhole = suspect.isBare && (isNear(count, daySum) || (mayHaveTotals && count > largest));
      suspect.days++;
      suspect.adding += Number(rows > 0 || isWhole);
      suspect.addingSeveral += Number(rows > 1);
      if (!(suspect.isLabelled && suspect.least !== null && rows > 0)) sums.add(count);
      if (rows > 0) starts.add(sums.sum);
    }
  }
  const alike = suspects.filter(({ least, days, adding }) => least !== null && days > 0 && adding === days).length - 1;
  const totals = new Set([...suspects.keys()].filter((name) => isTotalBy(suspects[name], mayHaveTotals, alike)));
  return { totals, namedTotal: suspects.find(({ isBare }, name) => isBare && !totals.has(name))?.name };
}
