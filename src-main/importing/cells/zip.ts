import { crc32, inflateRawSync } from "node:zlib";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { damaged } from "./cell.ts";

/** From each part's path, in lower case, to a function that unpacks it. */
export type Archive = Map<string, () => Buffer>;

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const SEE_ZIP64 = 0xffffffff;

export const passwordProtected = () =>
  new Refusal("the file is password-protected. Open it, remove the password, and save a copy.");

function findDirectory(zip: Buffer): { count: number; start: number } {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged();
  if (end >= 20 && zip.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const end64 = Number(zip.readBigUInt64LE(end - 12));
    return { count: Number(zip.readBigUInt64LE(end64 + 32)), start: Number(zip.readBigUInt64LE(end64 + 48)) };
  }
  return { count: zip.readUInt16LE(end + 10), start: zip.readUInt32LE(end + 16) };
}

/** A size or offset that does not fit its field is in the entry's extra data, under the tag 1. */
function widen(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(SEE_ZIP64)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let used = 0;
  return fields.map((field) => (field === SEE_ZIP64 ? Number(extra.readBigUInt64LE(at + 4 + 8 * used++)) : field));
}

/**
 * Lists a zip file without unpacking it. Unpacking never goes past the size that the directory declares, and checks
 * the checksum, which the zip readers of the spreadsheet libraries do not: a flipped bit would be a wrong count.
 */
export function openArchive(zip: Buffer): Archive {
  const archive: Archive = new Map();
  const { count, start } = findDirectory(zip);
  let unpackedBytes = 0;
  for (let index = 0, at = start; index < count; index++) {
    if (zip.readUInt32LE(at) !== DIRECTORY_ENTRY) throw damaged();
    if (zip.readUInt16LE(at + 8) & 1) throw passwordProtected();
    const isStored = zip.readUInt16LE(at + 10) === 0;
    const checksum = zip.readUInt32LE(at + 16);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const fields = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
    const [size, packedSize, offset] = widen(fields, zip.subarray(nameEnd, extraEnd));
    const path = zip.toString("utf8", at + 46, nameEnd).replaceAll("\\", "/");
    archive.set(path.toLowerCase().replace(/^\//, ""), () => {
      const from = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
      const packed = zip.subarray(from, from + packedSize);
      // With room for the whole part in one chunk, zlib need not copy it to join the pieces.
      const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
      if (bytes.length !== size || crc32(bytes) !== checksum) throw damaged();
      return bytes;
    });
    unpackedBytes += size;
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  if (unpackedBytes > limits.unpackedWorkbookBytes) {
    const limit = limits.unpackedWorkbookBytes / 2 ** 20;
    throw new Refusal(`the workbook is too large: unpacked, it is over the limit of ${limit} MB. Save it as CSV.`);
  }
  return archive;
}
