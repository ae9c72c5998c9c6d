import { isAscii, isUtf8 } from "node:buffer";
import { loadChardet, loadIconv } from "./libraries.cjs";

/** The letters beyond a to z of each language. A wrong code page mixes up the letters of several. */
const western = ["àâçéèêëîïôùûüœ", "äöüßé", "áéíóúñü", "àèéìòù", "áàâãçéêíóôõú", "åäöé", "æøåé", "áéíóúýðþæö"];
const central = ["ąćęłńóśźż", "áčďéěíňóřšťúůýžľôä", "áéíóöőúüű", "ăâîşţ", "čćđšž"];
/** The first wins a tie. */
const codePages: [string, string[]][] = [
  ["Windows-1252", western],
  ["Windows-1250", central],
  ["MacRoman", western],
  ["CP850", western],
  ["ISO-8859-2", central],
  ["Windows-1254", ["çğıöşüİ"]],
  ["Windows-1257", ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"]],
];

const anySign = /[\u00a0’–€£¥°®™©§µ×½¼¾²³‘“”«»—…•·ºªØ]/;

/** The share of the characters beyond ASCII that could stand where they do in words of one language. */
function plausibility(text: string, alphabets: string[]): number {
  const found = Array.from(text.matchAll(/[^\0-\x7f]/g), ({ 0: character, index }) => {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
    const inWord = /\p{L}/u.test(before) && /\p{L}/u.test(after);
    const signs = inWord ? /[\u00a0’–]/ : /\p{L}/u.test(before) ? /[\u00a0’–°®™©²³”»—…ºª]/ : anySign;
    const isSign = signs.test(character);
    const oddCase = /\p{Ll}\p{Lu}|\p{Lu}\p{Lu}\p{Ll}/u.test(before + character + after) && /\p{Lu}/u.test(character);
    return { character, isSign, oddCase };
  });
  const fitting = (letters: string) =>
    found.filter(({ character, isSign, oddCase }) => isSign || (!oddCase && letters.includes(character)));
  const inOne = Math.max(...alphabets.map((letters) => fitting(letters + letters.toUpperCase()).length));
  const all = alphabets.join("");
  return (inOne + fitting(all + all.toUpperCase()).length) / (2 * found.length || 1);
}

export const bytesOf = (latin1: string) => Buffer.from(latin1, "latin1");

/** The commonest letters of other alphabets. They make up half of a text in its own code page, and far less in another. */
const commonest: [string, string][] = [
  ["Windows-1251", "оеаинтср"],
  ["KOI8-R", "оеаинтср"],
  ["ISO-8859-5", "оеаинтср"],
  ["Windows-1253", "αάοόιίεέτσνη"],
  ["Windows-1255", "יוהלרתמא"],
  ["Windows-1256", "األيمونر"],
];

/** Signs, half-width kana, the rarest Greek letter, a capital within a word, and a Greek or Hebrew final letter that is not final. */
const misread = /[^\p{L}\0-\x7f№]|[ｦ-ﾟΰ]|\p{Ll}\p{Lu}|\p{Lu}\p{Lu}\p{Ll}|[ςךםןףץ]\p{L}/gu;

const countIn = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function guessOtherAlphabet(sample: Buffer): string {
  const scores = commonest.map(([name, letters]) => {
    const text = loadIconv().decode(sample, name);
    // Each of these code pages has its small letters where another has its capitals.
    const [small, capital] = [letters, letters.toUpperCase()].map((some) =>
      countIn(text, new RegExp(`[${some}]`, "gu")),
    );
    // Where Windows has a code page for an alphabet, the others are far rarer.
    return Math.max(small, 0.8 * capital) * (name.startsWith("Windows") ? 1 : 0.6) - 3 * countIn(text, misread);
  });
  return commonest[scores.indexOf(Math.max(...scores))][0];
}

/** Three kana or common kanji. Their second bytes may be ASCII, so they pass for Latin words with many accents. */
const shiftJisWord = /^(?:\x82[\x9f-\xf1]|\x83[@-\x96]|\x81\x5b|[\x88-\x98][@-\xfc]){3}/;

/** For words with no Latin letters. Only there is chardet sure of a short sample, and only of East Asian text. */
function guessOtherScript(words: string[]): string {
  const sample = bytesOf(`${words.join(" ")} `.repeat(8));
  const readsWell = (name: string) => {
    const text = loadIconv().decode(sample, name);
    return countIn(text, misread) < text.length / 20;
  };
  const alphabet = guessOtherAlphabet(sample);
  const matches = loadChardet()
    .analyse(sample)
    .flatMap(({ name }) =>
      /JIS|EUC|GB|Big5/i.test(name) ? name : /125[1356]|KOI8|8859-[5-8]$/i.test(name) ? alphabet : [],
    );
  const names = [...matches, alphabet, "GB18030"];
  return names.find(readsWell) ?? names[0];
}

/** For text that is not Unicode. It is `mixed` if part of it is UTF-8 all the same. */
export function guessCodePage(bytes: Buffer): { name: string; mixed: boolean } {
  const found = new Set<string>();
  for (let start = 0; start < bytes.length && found.size < 500; start += 1 << 20) {
    const piece = bytes.subarray(start, start + (1 << 20));
    if (isAscii(piece)) continue;
    for (const [word] of piece.toString("latin1").matchAll(/[@-~]{0,2}[\x80-\xff][@-~\x80-\xff]{0,80}/g))
      found.add(word);
  }
  const words = [...found].slice(0, 500);
  const legacy = words.filter((word) => !isUtf8(bytesOf(word)));
  const mixed = legacy.length <= 0.8 * words.length;
  const manyAre = (pattern: RegExp) => !mixed && legacy.filter((word) => pattern.test(word)).length > legacy.length / 3;
  if (manyAre(shiftJisWord)) return { name: "Shift_JIS", mixed };
  if (manyAre(/[\x80-\xff]{4}/)) return { name: guessOtherScript(legacy), mixed };
  const sample = bytesOf(legacy.join(" "));
  const scores = codePages.map(([name, alphabets]) => plausibility(loadIconv().decode(sample, name), alphabets));
  return { name: codePages[scores.indexOf(Math.max(...scores))][0], mixed };
}
