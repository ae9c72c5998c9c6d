import { isAscii, isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import { Refusal } from "../../../src-shared/refusal.ts";
import { loadChardet, loadIconv } from "./libraries.cjs";

export interface Encoding {
  name: string;
  /** Nothing in the file names it. */
  guessed: boolean;
  /** Part of it is UTF-8, as when two exports were pasted together. */
  mixed?: boolean;
}

const marks = [
  ["UTF-32LE", "fffe0000"],
  ["UTF-32BE", "0000feff"],
  ["UTF-16LE", "fffe"],
  ["UTF-16BE", "feff"],
];

/** UTF-16 or UTF-32, by its byte-order mark or by the zero bytes of its digits and separators. */
export function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = marks.find(([, mark]) => start.startsWith(mark));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 8) return undefined;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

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

/** One character of UTF-8, in bytes that are held as Latin-1. */
const utf8Character = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

const bytesOf = (latin1: string) => Buffer.from(latin1, "latin1");

/** For words with no Latin letters. Only there is chardet sure of a short sample. */
function guessOtherScript(words: string[]): string {
  const sample = bytesOf(`${words.join(" ")} `.repeat(8));
  const script = /125[1356]|KOI8|8859-[5-8]$|JIS|EUC|GB|Big5/i;
  const matches = loadChardet().analyse(sample);
  const readsWell = (name: string) => {
    const text = loadIconv().decode(sample, name);
    return (text.match(/[^\p{L}\0-\x7f]|\p{Ll}\p{Lu}/gu)?.length ?? 0) < text.length / 20;
  };
  const names = [...matches.map(({ name }) => name).filter((name) => script.test(name)), "Windows-1251", "GB18030"];
  return names.find(readsWell) ?? names[0];
}

function guessCodePage(bytes: Buffer): Encoding {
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
  if (!mixed && legacy.filter((word) => /[\x80-\xff]{4}/.test(word)).length > legacy.length / 3) {
    return { name: guessOtherScript(legacy), guessed: true };
  }
  const sample = bytesOf(legacy.join(" "));
  const scores = codePages.map(([name, alphabets]) => plausibility(loadIconv().decode(sample, name), alphabets));
  return { name: codePages[scores.indexOf(Math.max(...scores))][0], guessed: true, mixed };
}

/** `chosen` is the user's word, and `declared` the file's, which is often wrong. */
export function findEncoding(bytes: Buffer, chosen?: string, declared?: string): Encoding {
  const wide = wideEncoding(bytes);
  if (chosen !== undefined) {
    const isKnown: boolean = loadIconv().encodingExists(chosen);
    if (!isKnown || /base64|hex/i.test(chosen)) {
      throw new Refusal(`the encoding "${chosen}" is not known. Try utf-8, utf-16le, windows-1252 or windows-1250.`);
    }
    if (/^utf-?8$/i.test(chosen) && !isUtf8(bytes)) throw new Refusal("the file is not in the encoding UTF-8.");
    return { name: chosen, guessed: false };
  }
  if (wide) return { name: wide, guessed: false };
  if (isUtf8(bytes)) return { name: "UTF-8", guessed: false };
  if (declared && !/^utf|ascii|8859-1$/i.test(declared) && loadIconv().encodingExists(declared)) {
    return { name: declared, guessed: false };
  }
  return guessCodePage(bytes);
}

/** The text in pieces, so that a large file is never in memory twice. */
export function* decodePieces(bytes: Buffer, { name, mixed }: Encoding, pieceBytes: number): Generator<string> {
  const decoder = name === "UTF-8" ? new StringDecoder() : loadIconv().getDecoder(name);
  const decodeRun = (run: string) =>
    run
      .split(utf8Character)
      .map((part, at) => (at % 2 ? bytesOf(part).toString() : decoder.write(bytesOf(part))))
      .join("");
  for (let start = 0, end: number; start < bytes.length; start = end) {
    end = start + pieceBytes;
    if (mixed) end = bytes.indexOf("\n", end) + 1 || bytes.length;
    const piece = bytes.subarray(start, end);
    const text = mixed ? piece.toString("latin1").replace(/[\x80-\xff]+/g, decodeRun) : decoder.write(piece);
    yield start === 0 ? text.replace(/^\ufeff+/, "") : text;
  }
}

export const decodeAll = (bytes: Buffer, encoding: Encoding): string =>
  [...decodePieces(bytes, encoding, bytes.length)].join("");

export const encodingNotices = ({ name, guessed }: Encoding): string[] =>
  guessed ? [`The text was read as ${name}. If accented letters look wrong, choose another encoding.`] : [];
