import { instrumentWords } from "../table/vocabulary.ts";
import { having, plainWords } from "../values/words.ts";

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

/** Not enough to tell a column of set types by, but enough to tell it from one of people. */
const surgicalWords =
  having(`small, large, mini, micro, frag\\w*, general, open, heart, chest, eye, ear, nose, neck, hand, foot, bone, soft tissue,
  plastics?, neuro\\w*, gyn\\w*, uro\\w*, cardi\\w+, thora\\w+, trauma, power, ped(s|iatric), allgemein, gro(ß|ss), klein, knie, huft\\w*, tep`);

const readsSurgical = (name: string) => namesInstrument(name) || surgicalWords.test(plainWords(name));

/** Whether so few of the names are about surgery that they could all be something else. */
export const saysLittle = (names: readonly string[]): boolean => shareOfDistinct(names, readsSurgical) < 0.15;

/** Surgeons, staff and patients who come again are tallied too. */
export const mayBePeople = (names: readonly string[]): boolean =>
  shareOfDistinct(names, looksLikePerson) >= 0.6 && saysLittle(names);

/** "Doe, Jane", "Dr Doe" or "J. Doe". */
export const arePeople = (names: readonly string[]): boolean =>
  mayBePeople(names) && shareOfDistinct(names, (name) => /,|^(dr|mrs?|ms|miss|prof)\b|\b\p{L}\./iu.test(name)) >= 0.6;

const place = having("or, cent(er|re), clinic, department, dept, service, surgery, suite, unit, theat(re|er)s?");

/** "Major Basic", and not a specialty or a site such as "Ortho" or "Ortho Center". */
export const areSetTypes = (names: readonly string[]): boolean =>
  shareOfDistinct(
    names,
    (name) => namesInstrument(name) && /[ -]/.test(name.trim()) && !place.test(plainWords(name)),
  ) >= 0.3;
