import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { Refusal } from "../../src-shared/refusal.ts";
import { PATIENT, randomLog } from "./random-logs.js";
import { accept, inFarTimeZones, read, rowsOf } from "./support.js";

const runs = (usual) => ({ numRuns: Number(process.env.RUNS ?? usual), endOnFailure: true });

test("a log reads back unchanged in any shape, container, encoding and spelling, and shows no patient", () => {
  inFarTimeZones(() => {
    const property = fc.property(randomLog, ({ bytes, rows }) => {
      const reading = accept(bytes);
      expect(reading.rows).toEqual(rows);
      expect(JSON.stringify(reading)).not.toMatch(new RegExp(`${PATIENT}|1987`));
    });
    fc.assert(property, runs(150));
  });
});

const harm = fc.record({
  kind: fc.constantFrom("overwrite", "overwrite", "remove", "insert", "cut"),
  where: fc.noBias(fc.nat(1e6)).map((share) => share / 1e6),
  bytes: fc.uint8Array({ minLength: 1, maxLength: 6 }),
});
const harms = fc.array(harm, { minLength: 1, maxLength: 4 });

function damage(file, { kind, where, bytes }) {
  const at = Math.floor(where * file.length);
  if (kind === "cut") return file.subarray(0, at);
  const added = kind === "remove" ? [] : [bytes];
  return Buffer.concat([file.subarray(0, at), ...added, file.subarray(at + (kind === "insert" ? 0 : bytes.length))]);
}

/** Null for a refusal. Any other error fails the test. */
function readOrRefuse(bytes) {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/^log: \S.*\.?$/);
    return null;
  }
}

const isZip = ({ bytes }) => bytes[0] === 0x50 && bytes[1] === 0x4b;

test("a damaged file gives a result or a refusal, and a damaged zip never gives a wrong result", () => {
  const property = fc.property(randomLog, harms, (log, all) => {
    const reading = readOrRefuse(all.reduce(damage, log.bytes));
    if (reading?.preview.rowsRead && isZip(log)) expect(rowsOf(reading.log)).toEqual(log.rows);
  });
  fc.assert(property, runs(200));
});

test("a sound zip around a damaged part gives a result or a refusal", () => {
  const property = fc.property(randomLog.filter(isZip), harms, fc.nat(), (log, all, pick) => {
    const parts = unzipSync(log.bytes);
    const paths = Object.keys(parts).filter((path) => /sheet|content|workbook|strings|styles/i.test(path));
    const path = paths[pick % paths.length];
    const reading = readOrRefuse(zipSync({ ...parts, [path]: all.reduce(damage, parts[path]) }, { level: 0 }));
    if (reading) expect(structuredClone(reading)).toEqual(reading);
  });
  fc.assert(property, runs(80));
});
