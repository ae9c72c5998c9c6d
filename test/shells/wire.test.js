import fc from "fast-check";
import { expect, test } from "vitest";
import * as wire from "../../src-shared/contract/wire.ts";

const received = (parts) => Buffer.concat(parts);

test("a reply survives the wire, with or without bytes", () => {
  const file = fc.record({ name: fc.string({ unit: "grapheme" }), bytes: fc.uint8Array() });
  const backup = fc.record({ id: fc.string(), bytes: fc.nat() });
  const success = fc
    .oneof(file, backup, fc.constant(null), fc.array(fc.string()))
    .map((value) => ({ ok: true, value }));
  fc.assert(
    fc.property(fc.oneof(success, fc.string().map(wire.refused)), (reply) => {
      expect(wire.decodeReply(wire.encodeReply(reply))).toEqual(reply);
      expect(wire.unpackReply(structuredClone(wire.packReply(reply)))).toEqual(reply);
    }),
  );
});

test("a number that JSON lacks does not arrive as null, which would remove a row", () => {
  const body = { rows: [{ quantity: NaN }, { quantity: Infinity }, { quantity: null }] };
  const { rows } = wire.decodeMessage(received(wire.encodeRequest({ head: {}, body }))).body;
  expect(rows.map(({ quantity }) => quantity)).toEqual(["NaN", "Infinity", null]);
});
