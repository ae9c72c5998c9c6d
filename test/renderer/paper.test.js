import fc from "fast-check";
import { expect, test } from "vitest";
import { cssString } from "../../src-renderer/print/paper/css-string.ts";
import { roundTicks } from "../../src-renderer/components/ticks.ts";
import { pdfName } from "../../src-renderer/print/requests.ts";

test("any text survives as a CSS string, and cannot end it", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      const [, inner] = /^"((?:[A-Za-z0-9]|\\[0-9a-f]{6} )*)"$/.exec(cssString(text));
      expect(inner.replace(/\\(.{6}) /g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)))).toBe(text);
    }),
  );
});

test("axes have round ticks that span the data", () => {
  expect(roundTicks(0, 34, 4)).toEqual([0, 10, 20, 30, 40]);
  expect(roundTicks(0, 0.3, 4, 0.1)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(roundTicks(0, 0, 4, 1)).toEqual([0, 1]);
});

test("a PDF's name holds no path", () => {
  const name = pdfName({ kind: "set-type", name: '../Hüfte 3/4" <b>' }, "2026-12-21");
  expect(name).toBe("set-type-sheet-hüfte-3-4-b-2026-12-21.pdf");
});
