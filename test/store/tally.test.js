import fc from "fast-check";
import { expect, test } from "vitest";
import { refuseOverlap, sumByName } from "../../src-main/store/imports/logs.ts";
import { pack, unpack } from "../../src-main/store/use/packing.ts";
import { expired } from "../../src-main/store/database/rotation.ts";
import { minus, plus, tallyBuilder } from "../../src-main/store/use/tally.ts";

const count = fc.integer({ min: -1e6, max: 1e6 });
const day = fc.oneof(fc.integer({ min: 0, max: 9 }), fc.integer({ min: 0, max: 50_000 }));
const tally = fc.uniqueArray(fc.tuple(day, count, count), { selector: ([first]) => first }).map((entries) => {
  const builder = tallyBuilder(entries.length);
  for (const entry of entries.sort(([a], [b]) => a - b)) builder.push(...entry);
  return builder.finish();
});

test("a tally comes back from its packing, and any flipped bit is noticed", () => {
  fc.assert(
    fc.property(tally, fc.nat(), (original, bit) => {
      const bytes = pack(original);
      expect(unpack(bytes)).toEqual(original);
      bytes[(bit >> 3) % bytes.length] ^= 1 << (bit & 7);
      expect(() => unpack(bytes)).toThrow(/checksum/);
    }),
  );
});

test("subtracting undoes adding", () => {
  fc.assert(fc.property(tally, tally, (a, b) => void expect(minus(plus(a, b), b)).toEqual(a)));
});

test("files combine by name, keep their zeros, and must not overlap", () => {
  const use = (name, days, counts) => ({ name, days: Int32Array.from(days), counts: Int32Array.from(counts) });
  const first = { file: "a.csv", log: [use("Tray", [1, 3], [0, 2])] };
  const apart = { file: "b.csv", log: [use("TRAY", [2], [5]), use("B", [3], [1])] };
  const overlapping = { file: "c.csv", log: [use("tray", [3], [4])] };
  expect(sumByName([...first.log, ...apart.log])).toEqual([use("Tray", [1, 2, 3], [0, 5, 2]), use("B", [3], [1])]);
  expect(() => refuseOverlap([first, apart])).not.toThrow();
  expect(() => refuseOverlap([first, apart, overlapping])).toThrow(/"a.csv" and "c.csv".*"tray" on 1970-01-04/);
});

test("two years of backups twice a day thin out to recent ones, days and months", () => {
  const manual = { madeAt: "2020-01-01T00:00:00.000Z", reason: "manual" };
  let kept = [manual];
  for (let time = Date.UTC(2025, 0, 1); time < Date.UTC(2027, 0, 1); time += 12 * 3_600_000) {
    kept.unshift({ madeAt: new Date(time).toISOString(), reason: "automatic" });
    const gone = expired(kept);
    kept = kept.filter((backup) => !gone.includes(backup));
  }
  expect(kept.pop()).toBe(manual);
  const distinct = (length) => new Set(kept.map(({ madeAt }) => madeAt.slice(0, length))).size;
  expect([kept.length, distinct(10), distinct(7)]).toEqual([23, 21, 12]);
  expect([kept[0].madeAt, kept.at(-1).madeAt]).toEqual(["2026-12-31T12:00:00.000Z", "2026-01-31T12:00:00.000Z"]);
});
