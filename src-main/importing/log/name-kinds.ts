import { instrumentWords } from "../table/vocabulary.ts";
import { plainWords } from "../values/words.ts";

// Whether names read like those of set types, or of people.

export const namesInstrument = (name: string): boolean => instrumentWords.test(plainWords(name));

/** "Jane Doe", "Doe, J", "Dr Doe" or "J. Doe", and not "Type A". */
function looksLikePerson(name: string): boolean {
  const text = name.trim();
  const words = text.split(/[\s,.]+/).filter(Boolean);
  const isWords = words.length >= 2 && words.length <= 4 && words.every((word) => /^\p{L}[\p{L}'’-]*$/u.test(word));
  return isWords && !/^\p{L}+ \p{L}$/u.test(text);
}

function shareOfDistinct(names: readonly string[], test: (name: string) => boolean): number {
  const distinct = [...new Set(names)];
  return distinct.filter(test).length / (distinct.length || 1);
}

export const instrumentShare = (names: readonly string[]): number => shareOfDistinct(names, namesInstrument);

/** Surgeons, staff and patients who come again are tallied too. Among set types, some read like instruments. */
export const mayBePeople = (names: readonly string[]): boolean =>
  shareOfDistinct(names, looksLikePerson) >= 0.6 && instrumentShare(names) < 0.15;
