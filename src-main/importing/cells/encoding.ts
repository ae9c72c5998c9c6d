import { isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import { loadIconv } from "./libraries.cjs";
import type { Notice } from "../../../src-shared/model/notice.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import { bytesOf, guessCodePage } from "./code-pages.ts";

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
  return { ...guessCodePage(bytes), guessed: true };
}

/** One character of UTF-8, in bytes that are held as Latin-1. */
const utf8Character = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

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

export const encodingNotices = ({ name, guessed }: Encoding): Notice[] =>
  guessed ? [notice("encoding", { name })] : [];
