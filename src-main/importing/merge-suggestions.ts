import type { MergeSuggestion } from "../../src-shared/model/reading.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { exactly, plainWords } from "./vocabulary/words.ts";

/** Shorter words differ by one letter too often: Hip and Lip, Hand and Band. */
const SHORTEST_MISSPELT = 5;

/** Real words that are one slip of the finger from another real word. */
const trueWords =
  exactly(`micro\\w*, macro\\w*, intra\\w*, inter\\w*, infra\\w*, ureter\\w*, urethr\\w*, ileum, ilium, ileal,
  iliac, [ae][bdcn]duct\\w*, (endo|ecto|exo)\\w*, \\w*o(s?)tomy, peroneal, perineal, right, light, tight, large, laser, lower,
  power, small, short, inner, outer, renal, rectal, dental, mental, spine, spinal, x+l\\w*, x+s\\w*, [ivx]+`);

/** "#003", "003", "copy 2" and "(2)" number the copies of a set type. "#1" and "#2" may be the halves of one set. */
function copyNumber(name: string): { stem: string; number: number; isSure: boolean } | null {
  const parts = /^(.*?\p{L}.*?)[\s_-]*(?:(#|\bno\.?|\bnr\.?|\bcopy|\()\s*(\d{1,5})\)?|[\s_-](0\d{1,4}))$/iu.exec(name);
  if (!parts) return null;
  const [, stem, mark = "", number = "", padded = ""] = parts;
  if (/\b(size|sz|part|level|layer|of|gauge|fr|mm|blade)$/i.test(stem)) return null;
  // "Scope 030" is an angle.
  const isSure = number.startsWith("0") || /^0+\d$/.test(padded) || /copy/i.test(mark);
  return { stem, number: Number(number + padded), isSure };
}

function copySuggestions(names: readonly string[]): MergeSuggestion[] {
  const byKey = new Map(names.map((name) => [nameKey(name), name]));
  const copies = names.flatMap((name) => {
    const copy = copyNumber(name);
    return copy ? { ...copy, name } : [];
  });
  return [...Map.groupBy(copies, ({ stem }) => nameKey(stem))].flatMap(([key, group]) => {
    const plain = byKey.get(key);
    const isSystem = /\b(system|implants?|trials?|loaner)\b/.test(key);
    const isCounted = group.every(({ number }) => number <= 2 * group.length);
    const areCopies = group.some(({ isSure }) => isSure) || (group.length >= 3 && isCounted && !isSystem);
    const members = [plain ?? [], group.map(({ name }) => name)].flat();
    return areCopies && members.length > 1
      ? { names: members, into: plain ?? group[0].stem, reason: "copy-number" }
      : [];
  });
}

/** One letter added, dropped or changed, or two neighbours exchanged. The first letter is rarely the slip. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const rest = (word: string, skip: number) => word.slice(at + skip);
  const areExchanged = a[at] === b[at + 1] && a[at + 1] === b[at] && rest(a, 2) === rest(b, 2);
  return (
    at > 0 && (areExchanged || rest(a, 1) === rest(b, 1) || rest(a, 1) === rest(b, 0) || rest(a, 0) === rest(b, 1))
  );
}

/** Punctuation counts where it is part of a size or a code: 3.5 is not 35, and A+ is not A. */
const wordsOf = (name: string) =>
  plainWords(
    name
      .replace(/(?<=\d)[^\p{L}\d]+(?=\d)/gu, "x0x")
      .replaceAll("+", " plus ")
      .replaceAll("&", " and "),
  ).split(" ");

function spellingSuggestions(names: readonly string[]): MergeSuggestion[] {
  const words = names.map(wordsOf);
  const groupOf = names.map((_, index) => index);
  const root = (index: number): number => (groupOf[index] === index ? index : (groupOf[index] = root(groupOf[index])));
  const frequency = new Map<string, number>();
  for (const word of words.flat()) frequency.set(word, (frequency.get(word) ?? 0) + 1);

  // Names one slip apart are equal once a letter is dropped from one or both, so no two need be compared otherwise.
  const first = new Map<string, { index: number; word: string }>();
  function meet(key: string, index: number, word: string): void {
    const other = first.get(key);
    if (!other) return void first.set(key, { index, word });
    if (other.word !== word) {
      const areBothReal = [word, other.word].every((each) => trueWords.test(each) || (frequency.get(each) ?? 0) >= 3);
      const isShort = Math.max(word.length, other.word.length) < SHORTEST_MISSPELT;
      if (areBothReal || isShort || !isOneSlipApart(word, other.word)) return;
    }
    groupOf[root(index)] = root(other.index);
  }
  words.forEach((parts, index) => {
    if (parts.join("") !== "") meet(parts.join(""), index, "");
    parts.forEach((word, at) => {
      if (word.length < SHORTEST_MISSPELT - 1 || word.length > 30 || /\d/.test(word)) return;
      const around = `${parts.slice(0, at).join(" ")}|${parts.slice(at + 1).join(" ")}|`;
      meet(around + word, index, word);
      for (let cut = 1; cut < word.length; cut++) meet(around + word.slice(0, cut) + word.slice(cut + 1), index, word);
    });
  });

  // The spelling whose rarest word is the commonest is likely the right one. The earlier name wins a tie.
  const support = (index: number) =>
    Math.min(...words[index].map((word) => (frequency.get(word) ?? 0) + Number(trueWords.test(word))));
  return [...Map.groupBy(names.keys(), root).values()]
    .filter((group) => group.length > 1 && group.length <= 5)
    .map((group) => ({
      names: group.map((index) => names[index]),
      into: names[group.reduce((best, index) => (support(index) > support(best) ? index : best))],
      reason: "spelling",
    }));
}

/** Names that may be one set type. No name is in two suggestions. Give the most used names first. */
export function suggestMerges(names: readonly string[]): MergeSuggestion[] {
  const distinct = [...Map.groupBy(names, nameKey).values()].map(([name]) => name);
  const copies = copySuggestions(distinct);
  const taken = new Set(copies.flatMap((suggestion) => suggestion.names));
  const spellings = spellingSuggestions(distinct.filter((name) => !taken.has(name)));
  return [...copies, ...spellings].sort((a, b) => compareNames(a.into, b.into));
}
