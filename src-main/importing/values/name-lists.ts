import { nameKey } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { instrumentWords } from "../table/vocabulary.ts";

/** How a column writes several sets in one cell: "Major Basic x2; Lap Chole". */
export interface ListStyle {
  mark?: string;
  hasTimes?: boolean;
}

/** A capital X belongs to a product's name, and an x between numbers to a size. */
const timesPattern = /^\s*(?<before>[1-9]\d?) ?[x×] (?!\d)|(?<=[^\d\s]) \(?[x×] ?(?<after>[1-9]\d?)\)?\s*$/;

function withTimes(text: string): { name: string; times: number } {
  const groups: Partial<Record<string, string>> = timesPattern.exec(text)?.groups ?? {};
  return { name: text.replace(timesPattern, ""), times: Number(groups.before ?? groups.after ?? 1) };
}

const keyOf = (text: string) => nameKey(withTimes(text).name);

function listMarkIn(texts: readonly string[], isPlural: boolean): string | undefined {
  return [";", "|", "\n", ",", "+"].find((mark) => {
    const written = texts.filter((text) => text.includes(mark)).map((text) => text.split(mark));
    if (written.length === 0) return false;
    const lists = written.map((parts) => parts.map(keyOf));
    const alone = new Set(texts.filter((text) => !text.includes(mark)).map(keyOf));
    const allKnown = lists.filter((parts) => parts.every((part) => alone.has(part))).length >= lists.length / 2;
    const countsParts = written.some((parts) => parts.filter((part) => timesPattern.test(part)).length > 1);
    // Commas and plus signs are common inside names: "Hand, Small", "D+C".
    if (/[,+]/.test(mark)) return countsParts || (isPlural && allKnown);
    if (countsParts || allKnown || lists.some((parts) => new Set(parts).size < parts.length)) return true;
    const all = lists.flat();
    const recurs = all.some((part) => alone.has(part)) || new Set(all).size < all.length;
    return isPlural && (recurs || all.every((part) => instrumentWords.test(part)));
  });
}

/** Decided from a column's own values. `words` is its heading. */
export function listStyleIn(values: readonly Cell[], words: string): ListStyle {
  const texts = [...new Set(values.map((cell) => textOf(cell).trim()))];
  const mark = listMarkIn(texts, /s( used| needed| required)?$/.test(words));
  const parts = texts.flatMap((text) => (mark ? text.split(mark) : text)).map(withTimes);
  // A number is a count if one name comes with different ones.
  const byName = Map.groupBy(parts, ({ name }) => nameKey(name));
  const varies = [...byName.values()].some((same) => same.some(({ times }) => times !== same[0].times));
  return { mark, hasTimes: varies || (mark !== undefined && parts.some(({ times }) => times > 1)) };
}

export function partsOf(cell: Cell, { mark, hasTimes }: ListStyle): { name: Cell; times: number }[] {
  if (typeof cell !== "string") return [{ name: cell, times: 1 }];
  const parts = mark ? cell.split(mark).filter((part) => part.trim()) : [];
  return (parts.length > 0 ? parts : [cell]).map((name) => (hasTimes ? withTimes(name) : { name, times: 1 }));
}
