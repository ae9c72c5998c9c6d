import type { Format } from "../format.ts";
import type { CheaperWays } from "../model/budget.ts";
import { swapsWorthSentence } from "./blocks.ts";
import { fasterWorthSentence } from "./turnaround.ts";

export const overlapNote = "These two would spare some of the same purchases, so their savings do not add up.";

export function cheaperWaySentences({ faster, swaps }: CheaperWays, format: Format): string[] {
  const ways = [faster && fasterWorthSentence(faster, format), swaps && swapsWorthSentence(swaps, format)];
  const found = ways.filter((way) => way !== null);
  return found.length > 1 ? [found[0], `${found[1]} ${overlapNote}`] : found;
}
