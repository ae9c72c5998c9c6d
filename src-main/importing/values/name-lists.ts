import { Cards } from "../../../src-shared/cards.ts";
import type { Found } from "../../../src-shared/model/recipe.ts";
import type { Cell } from "../cells/cell.ts";

/** How a column writes several sets in one cell: "Major Basic x2; Lap Chole". */
export type ListStyle = NonNullable<Found["lists"]>;

export const sureMarks = [";", "|", "\n"];
/** These are common inside names: "Hand, Small", "D+C", "Hand/Foot", "Plates and Screws". */
export const weakMarks = [",", "+", "/", " & ", " and "];

/** A capital X belongs to a product's name, and an x between numbers to a size. */
export const timesPattern =
  /^\s*(?<before>[1-9]\d?) ?[x×] (?!\d)|(?<=[^\d\s]) \(?[x×] ?(?<after>[1-9]\d?)\)?\s*$|[ ,-]+[([]?(?:[Qq]ty|QTY)[.:]? ?(?<labelled>[1-9]\d?)[)\]]?\s*$/;

/** "D & C" and "T/A" stay whole. */
export function splitList(text: string, mark: string): string[] {
  const isLetter = (part?: string) => /^\s*\p{L}\s*$/u.test(part ?? "");
  return text.split(mark).reduce<string[]>((parts, part) => {
    const joins = weakMarks.includes(mark) && isLetter(part) && isLetter(parts.at(-1));
    parts.push(joins ? `${parts.pop() ?? ""}${mark}${part}` : part);
    return parts;
  }, []);
}

export function withTimes(text: string): { name: string; times: number } {
  const groups: Partial<Record<string, string>> = timesPattern.exec(text)?.groups ?? {};
  return { name: text.replace(timesPattern, ""), times: Number(groups.before ?? groups.after ?? groups.labelled ?? 1) };
}

export function partsOf(cell: Cell, { mark, hasTimes }: ListStyle): { name: Cell; times: number }[] {
  if (typeof cell !== "string") return [{ name: cell, times: 1 }];
  const parts = mark ? splitList(cell, mark).filter((part) => part.trim()) : [];
  return (parts.length > 0 ? parts : [cell]).map((name) => (hasTimes ? withTimes(name) : { name, times: 1 }));
}

/** The procedures that a cell names, if the cards know it whole or in parts: "Hernia repair + Cholecystectomy". */
export function proceduresIn(text: string, cards: Cards): string[] | null {
  const hasCard = (name: string) => cards.of(name).length > 0;
  if (hasCard(text)) return [text];
  for (const mark of [/[;|\n]/, /[;|\n+]/, /[;|\n+/]/, /[;|\n+,]/, /[;|\n+,/&]| (?:and|with|und|et|y) /i]) {
    const parts = text.split(mark).filter((part) => part.trim());
    // A comma or an "and" may be part of one procedure's name, so there each part must have a card.
    if (parts.length > 1 && (mark.test("+") ? parts.every(hasCard) : parts.some(hasCard))) return parts;
  }
  return null;
}
