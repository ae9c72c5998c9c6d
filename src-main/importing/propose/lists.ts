import type { Notice } from "../../../src-shared/model/notice.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import type { Column } from "../profile/table.ts";
import { splitList, sureMarks, timesPattern, weakMarks, withTimes, type ListStyle } from "../values/name-lists.ts";
import { instrumentWords } from "../vocabulary/names.ts";

// Whether cells list several sets, decided from every name of every sheet.

/** A quantity, or the number of a copy or a size: "Basic (2)", "Basic - 2", "2 Basic". */
const bareNumber = /^[1-9] (?=\p{L})| ?(\([1-9]\)|- ?[1-9])$/u;

const keyOf = (text: string) => nameKey(withTimes(text).name);

/** What the texts show, if `mark` parts a list. */
function evidenceFor(mark: string, texts: readonly string[]) {
  const pieces = texts.map((text) => splitList(text, mark));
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
function doubtsAbout(names: readonly string[], isPlural: boolean, numberedAtLeast: number): Notice[] {
  const mark = weakMarks.find((each) => {
    const shown = names.some((name) => name.includes(each)) && evidenceFor(each, names);
    return shown && shown.lists > 1 && (shown.allKnown || (isPlural && shown.allWhole && shown.recurs));
  });
  const byStem = Map.groupBy(new Set(names.map(nameKey)), (name) => name.replace(bareNumber, ""));
  const isNumbered = [...byStem.values()].filter(({ length }) => length > 1).length >= numberedAtLeast;
  return [...(mark ? [notice("maybe-lists", { mark })] : []), ...(isNumbered ? [notice("maybe-counts", {})] : [])];
}

/** Copies start at "(1)", while a quantity of one is left unwritten. */
const lacksFirst = (names: readonly string[]) =>
  names.some((name) => name.endsWith("(2)")) && !names.some((name) => name.endsWith("(1)"));

/** The columns are one column of several sheets. */
export function proposeLists(columns: readonly Column[], notices: Notice[]): ListStyle | undefined {
  const texts = [...new Set(columns.flatMap(({ counts }) => Array.from(counts.keys(), (text) => String(text).trim())))];
  const isPlural = /s( used| needed| required)?$/.test(columns.at(0)?.words ?? "");
  const mark = [...sureMarks, ...weakMarks].find((each) => partsLists(each, texts, isPlural));
  const written = texts.flatMap((text) => (mark ? splitList(text, mark) : text));
  const parts = written.map(withTimes);
  // A number is a count if one name comes with different ones.
  const byName = Map.groupBy(parts, ({ name }) => nameKey(name));
  const varies = [...byName.values()].some((same) => same.some(({ times }) => times !== same[0].times));
  const isLabelled = written.some((text) => timesPattern.exec(text)?.groups?.labelled);
  const hasTimes = varies || isLabelled || (mark !== undefined && parts.some(({ times }) => times > 1));
  const names = [...new Set(parts.map(({ name }) => name.trim()))];
  if (mark) notices.push(notice("names-listed", { mark }));
  if (hasTimes) notices.push(notice("names-counted", {}));
  notices.push(...doubtsAbout(names, isPlural, mark ? 1 : isPlural || lacksFirst(names) ? 2 : Infinity));
  return mark || hasTimes ? { mark, hasTimes } : undefined;
}
