import { crc32 } from "node:zlib";
import { Damage } from "./errors.ts";
import { seriesBuilder, type Series } from "./series.ts";

// A packed series is a CRC-32 of the rest, then zigzag varints: the number of days and, for each day, the step from
// the day before, the count and the marks. That is three bytes for most days. SQLite checks the structure of its
// pages but not their content, hence the checksum.

const CHECKSUM_BYTES = 4;
const LONGEST_VARINT = 5;

export function pack({ days, counts, marks }: Series): Buffer {
  const bytes = Buffer.allocUnsafe(CHECKSUM_BYTES + LONGEST_VARINT * (1 + 3 * days.length));
  let end = CHECKSUM_BYTES;
  const write = (value: number) => {
    let rest = ((value << 1) ^ (value >> 31)) >>> 0;
    for (; rest > 0x7f; rest >>>= 7) bytes[end++] = (rest & 0x7f) | 0x80;
    bytes[end++] = rest;
  };
  write(days.length);
  for (let at = 0; at < days.length; at++) {
    write(at === 0 ? days[0] : days[at] - days[at - 1]);
    write(counts[at]);
    write(marks[at]);
  }
  bytes.writeUInt32LE(crc32(bytes.subarray(CHECKSUM_BYTES, end)));
  return bytes.subarray(0, end);
}

export function requireIntact(bytes: unknown): void {
  const intact =
    Buffer.isBuffer(bytes) &&
    bytes.length > CHECKSUM_BYTES &&
    bytes.readUInt32LE() === crc32(bytes.subarray(CHECKSUM_BYTES));
  if (!intact) throw new Damage("Stored counts do not match their checksum.");
}

export function unpack(bytes: Buffer): Series {
  requireIntact(bytes);
  let at = CHECKSUM_BYTES;
  const read = () => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte > 0x7f; shift += 7) {
      byte = bytes[at++];
      value |= (byte & 0x7f) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  };
  const length = read();
  const series = seriesBuilder(length);
  for (let done = 0, day = 0; done < length; done++) series.push((day += read()), read(), read());
  return series.finish();
}
