import type { Format } from "../format.ts";
import type { CheaperWays, Purchases } from "../model/budget.ts";
import { swapsWorthSentence } from "./blocks.ts";
import { fasterWorthSentence } from "./turnaround.ts";

type Spending = Pick<Purchases, "spent" | "fullCost">;

/** How to read what the cheaper ways spare. Empty when that needs no word. */
export function cheaperWaysNote({ faster, swaps }: CheaperWays, { spent, fullCost }: Spending, format: Format): string {
  return [
    faster && swaps && "The two savings overlap, so they do not add up.",
    (faster ?? swaps) &&
      spent < fullCost &&
      `What is saved comes off everything recommended (${format.price(fullCost)}), of which this is a part.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function cheaperWaySentences(ways: CheaperWays, spending: Spending, format: Format): string[] {
  const { faster, swaps } = ways;
  return [
    faster ? fasterWorthSentence(faster, format) : "",
    swaps ? swapsWorthSentence(swaps, format) : "",
    cheaperWaysNote(ways, spending, format),
  ].filter(Boolean);
}
