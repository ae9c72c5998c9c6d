import { nameKey } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { instrumentWords } from "../table/vocabulary.ts";

/** How a column writes several sets in one cell: "Major Basic x2; Lap Chole". */
export interface ListStyle {
  mark?: string;
  hasTimes?: boolean;
  /** Notices of what may be lists or quantities, and was read as names. */
  doubts?: string[];
}

const sureMarks = [";", "|", "\n"];
/** These are common inside names: "Hand, Small", "D+C", "Hand/Foot", "Plates and Screws". */
const weakMarks = [",", "+", "/", " & ", " and "];

/** A capital X belongs to a product's name, and an x between numbers to a size. */
const timesPattern =
  /^\s*(?<before>[1-9]\d?) ?[x×] (?!\d)|(?<=[^\d\s]) \(?[x×] ?(?<after>[1-9]\d?)\)?\s*$|[ ,-]+[([]?(?:[Qq]ty|QTY)[.:]? ?(?<labelled>[1-9]\d?)[)\]]?\s*$/;

/** A quantity, or the number of a copy or a size: "Basic (2)", "Basic - 2", "2 Basic". */
const bareNumber = /^[1-9] (?=\p{L})| ?(\([1-9]\)|- ?[1-9])$/u;

/** "D & C" and "T/A" stay whole. */
function split(text: string, mark: string): string[] {
  const isLetter = (part?: string) => /^\s*\p{L}\s*$/u.test(part ?? "");
  return text.split(mark).reduce<string[]>((parts, part) => {
    const joins = weakMarks.includes(mark) && isLetter(part) && isLetter(parts.at(-1));
    parts.push(joins ? `${parts.pop() ?? ""}${mark}${part}` : part);
    return parts;
  }, []);
}

function withTimes(text: string): { name: string; times: number } {
  const groups: Partial<Record<string, string>> = timesPattern.exec(text)?.groups ?? {};
  return { name: text.replace(timesPattern, ""), times: Number(groups.before ?? groups.after ?? groups.labelled ?? 1) };
}

const keyOf = (text: string) => nameKey(withTimes(text).name);

/** What the texts show, if `mark` parts a list. */
function evidenceFor(mark: string, texts: readonly string[]) {
  const pieces = texts.map((text) => split(text, mark));
  const written = pieces.filter((parts) => parts.length > 1);
  const lists = written.map((parts) => parts.map(keyOf));
  const alone = new Set(pieces.filter((parts) => parts.length === 1).map(([text]) => keyOf(text)));
  const mostAre = (test: (part: string) => boolean) =>
    lists.filter((parts) => parts.every(test)).length >= lists.length / 2;
  const all = lists.flat();
  const firsts = new Set(lists.map(([first]) => first));
  return {
    lists: lists.length,
    allKnown: mostAre((part) => alone.has(part)),
    /** Unlike "Small" or "Left side", each part could be a set type's whole name. */
    allWhole: mostAre((part) => alone.has(part) || (part.includes(" ") && instrumentWords.test(part))),
    allInstruments: all.every((part) => instrumentWords.test(part)),
    countsParts: written.some((parts) => parts.filter((part) => timesPattern.test(part)).length > 1),
    repeatsPart: lists.some((parts) => new Set(parts).size < parts.length),
    /** The end of a name, as in "Total Hip, Revision Tray", never stands alone or first. */
    moves: lists.some((parts) => parts.slice(1).some((part) => alone.has(part) || firsts.has(part))),
    recurs: all.some((part) => alone.has(part)) || new Set(all).size < all.length,
  };
}

function partsLists(mark: string, texts: readonly string[], isPlural: boolean): boolean {
  if (!texts.some((text) => text.includes(mark))) return false;
  const shown = evidenceFor(mark, texts);
  if (shown.lists === 0 || shown.countsParts) return shown.lists > 0;
  if (weakMarks.includes(mark)) return isPlural && (shown.allKnown || (shown.allWhole && shown.moves));
  // A line may also break within a name.
  if (mark === "\n") return shown.allKnown || shown.repeatsPart || (isPlural && (shown.moves || shown.allWhole));
  return shown.allKnown || shown.repeatsPart || (isPlural && (shown.recurs || shown.allInstruments));
}

/** `numberedAtLeast` names that come with several numbers are too many to be sizes or copies for sure. */
function doubtsAbout(names: readonly string[], isPlural: boolean, numberedAtLeast: number): string[] {
  const mark = weakMarks.find((each) => {
    const shown = names.some((name) => name.includes(each)) && evidenceFor(each, names);
    return shown && shown.lists > 1 && (shown.allKnown || (isPlural && shown.allWhole && shown.recurs));
  });
  const byStem = Map.groupBy(new Set(names.map(nameKey)), (name) => name.replace(bareNumber, ""));
  const isNumbered = [...byStem.values()].filter(({ length }) => length > 1).length >= numberedAtLeast;
  return [
    mark &&
      `Some names look like several set types joined by ${JSON.stringify(mark)}, and each counted as one name. To have them read as lists, write ";" between the set types.`,
    isNumbered &&
      'Some names differ only in a number, and were read as different set types. If it is a quantity, write it as "x2".',
  ].filter((doubt) => typeof doubt === "string");
}

/** Copies start at "(1)", while a quantity of one is left unwritten. */
const lacksFirst = (names: readonly string[]) =>
  names.some((name) => name.endsWith("(2)")) && !names.some((name) => name.endsWith("(1)"));

/** Decided from a column's own values. `words` is its heading. */
export function listStyleIn(values: readonly Cell[], words: string): ListStyle {
  const texts = [...new Set(values.map((cell) => textOf(cell).trim()))];
  const isPlural = /s( used| needed| required)?$/.test(words);
  const mark = [...sureMarks, ...weakMarks].find((each) => partsLists(each, texts, isPlural));
  const written = texts.flatMap((text) => (mark ? split(text, mark) : text));
  const parts = written.map(withTimes);
  // A number is a count if one name comes with different ones.
  const byName = Map.groupBy(parts, ({ name }) => nameKey(name));
  const varies = [...byName.values()].some((same) => same.some(({ times }) => times !== same[0].times));
  const isLabelled = written.some((text) => timesPattern.exec(text)?.groups?.labelled);
  const hasTimes = varies || isLabelled || (mark !== undefined && parts.some(({ times }) => times > 1));
  const names = [...new Set(parts.map(({ name }) => name.trim()))];
  return {
    mark,
    hasTimes,
    doubts: doubtsAbout(names, isPlural, mark ? 1 : isPlural || lacksFirst(names) ? 2 : Infinity),
  };
}

export const listNotices = ({ mark, hasTimes, doubts = [] }: ListStyle): string[] => [
  ...(mark
    ? [`Cells that list several names with ${mark === "\n" ? "line breaks" : `"${mark}"`} counted for each of them.`]
    : []),
  ...(hasTimes ? ['A number such as "x2" beside a name was read as its quantity.'] : []),
  ...doubts,
];

export function partsOf(cell: Cell, { mark, hasTimes }: ListStyle): { name: Cell; times: number }[] {
  if (typeof cell !== "string") return [{ name: cell, times: 1 }];
  const parts = mark ? split(cell, mark).filter((part) => part.trim()) : [];
  return (parts.length > 0 ? parts : [cell]).map((name) => (hasTimes ? withTimes(name) : { name, times: 1 }));
}
