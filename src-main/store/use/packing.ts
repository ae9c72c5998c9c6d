import { crc32 } from "node:zlib";
import { Damage } from "../errors.ts";
import { tallyBuilder, type Tally } from "./tally.ts";

// Packed data is a CRC-32 of the rest, then whole numbers as zigzag varints, then any text. SQLite checks the structure
// of its pages but not their content, hence the checksum.

const CHECKSUM_BYTES = 4;
const LONGEST_VARINT = 5;

export class Packer {
  readonly #bytes: Buffer;
  #end = CHECKSUM_BYTES;

  constructor(mostNumbers: number) {
    this.#bytes = Buffer.allocUnsafe(CHECKSUM_BYTES + LONGEST_VARINT * mostNumbers);
  }

  write(value: number): void {
    let rest = ((value << 1) ^ (value >> 31)) >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.#bytes[this.#end++] = (rest & 0x7f) | 0x80;
    this.#bytes[this.#end++] = rest;
  }

  finish(text = ""): Buffer {
    const bytes = Buffer.concat([this.#bytes.subarray(0, this.#end), Buffer.from(text)]);
    bytes.writeUInt32LE(crc32(bytes.subarray(CHECKSUM_BYTES)));
    return bytes;
  }
}

export function requireIntact(bytes: unknown): asserts bytes is Buffer {
  const intact =
    Buffer.isBuffer(bytes) &&
    bytes.length > CHECKSUM_BYTES &&
    bytes.readUInt32LE() === crc32(bytes.subarray(CHECKSUM_BYTES));
  if (!intact) throw new Damage("Stored counts do not match their checksum.");
}

export class Unpacker {
  readonly #bytes: Buffer;
  #at = CHECKSUM_BYTES;

  constructor(bytes: unknown) {
    requireIntact(bytes);
    this.#bytes = bytes;
  }

  read(): number {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte > 0x7f; shift += 7) {
      byte = this.#bytes[this.#at++];
      value |= (byte & 0x7f) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  }

  /** What follows the last number. */
  text(): string {
    return this.#bytes.toString("utf8", this.#at);
  }
}

/** The number of days and, for each, the step from the day before, the count and the marks: mostly three bytes. */
export function pack({ days, counts, marks }: Tally): Buffer {
  const packer = new Packer(1 + 3 * days.length);
  packer.write(days.length);
  for (let at = 0; at < days.length; at++) {
    packer.write(at === 0 ? days[0] : days[at] - days[at - 1]);
    packer.write(counts[at]);
    packer.write(marks[at]);
  }
  return packer.finish();
}

export function unpack(bytes: Buffer): Tally {
  const numbers = new Unpacker(bytes);
  const length = numbers.read();
  const tally = tallyBuilder(length);
  for (let done = 0, day = 0; done < length; done++)
    tally.push((day += numbers.read()), numbers.read(), numbers.read());
  return tally.finish();
}
