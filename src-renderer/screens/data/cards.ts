import type { CardName } from "../../../src-shared/model/records.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey, tidyName } from "../../../src-shared/names.ts";

type Line = Omit<CardLine, keyof CardName>;

export interface Card extends CardName {
  lines: Line[];
}

export interface DraftLine extends Omit<Line, "quantity"> {
  quantity: number | null;
}

export const cardKey = ({ procedure, surgeon = "" }: CardName): string =>
  JSON.stringify([nameKey(procedure), nameKey(surgeon)]);

export const cardTitle = ({ procedure, surgeon }: CardName): string =>
  surgeon === undefined ? procedure : `${procedure} (${surgeon})`;

export function cardsIn(lines: readonly CardLine[]): Card[] {
  return [...Map.groupBy(lines, cardKey).values()].map((ofCard) => ({
    procedure: ofCard[0].procedure,
    surgeon: ofCard[0].surgeon,
    lines: ofCard.map(({ procedure, surgeon, ...line }) => line),
  }));
}

/** "Major Basic, 2 × Retractor, Vascular (held)". */
export const cardText = ({ lines }: Card): string =>
  lines
    .map(({ set, quantity, hold }) => `${quantity === 1 ? "" : `${quantity} × `}${set}${hold ? " (held)" : ""}`)
    .join(", ");

/** Blank lines are dropped, a blank quantity is one, and a set type that is named twice alike is added up. */
export function linesToSave(drafts: readonly DraftLine[]): Line[] {
  const lines = new Map<string, Line>();
  for (const { set, quantity, hold, opened } of drafts.filter(({ set }) => tidyName(set) !== "")) {
    const key = JSON.stringify([nameKey(set), hold === true]);
    const earlier = lines.get(key) ?? { set: tidyName(set), quantity: 0, ...(hold && { hold, opened }) };
    lines.set(key, { ...earlier, quantity: earlier.quantity + (quantity ?? 1) });
  }
  return [...lines.values()];
}
