import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey, tidyName } from "../../../src-shared/names.ts";

export interface Card {
  procedure: string;
  lines: Omit<CardLine, "procedure">[];
}

export interface DraftLine {
  set: string;
  quantity: number | null;
}

export function cardsIn(lines: readonly CardLine[]): Card[] {
  const cards = new Map<string, Card>();
  for (const { procedure, ...line } of lines) {
    const card = cards.get(nameKey(procedure)) ?? { procedure, lines: [] };
    cards.set(nameKey(procedure), card);
    card.lines.push(line);
  }
  return [...cards.values()];
}

/** "Major Basic, 2 × Retractor". */
export const cardText = ({ lines }: Card): string =>
  lines.map(({ set, quantity }) => (quantity === 1 ? set : `${quantity} × ${set}`)).join(", ");

/** Blank lines are dropped, a blank quantity is one, and a set type that is named twice is added up. */
export function linesToSave(drafts: readonly DraftLine[]): Card["lines"] {
  const lines = new Map<string, Card["lines"][number]>();
  for (const { set, quantity } of drafts.filter(({ set }) => tidyName(set) !== "")) {
    const earlier = lines.get(nameKey(set)) ?? { set: tidyName(set), quantity: 0 };
    lines.set(nameKey(set), { ...earlier, quantity: earlier.quantity + (quantity ?? 1) });
  }
  return [...lines.values()];
}
