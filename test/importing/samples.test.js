import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fixture } from "../support/files.js";
import { accept, fileAt, inFarTimeZones, sorted } from "./support.js";

const expected = JSON.parse(readFileSync(fixture("imports/expected.json"), "utf8"));

describe("one log saved in many ways", () => {
  test.each(Object.entries(expected))("%s", (name, { rows, notice, refusal }) => {
    const file = fileAt(fixture("imports", name));
    inFarTimeZones(() => {
      if (refusal) return expect(() => accept(file)).toThrow(new RegExp(refusal, "i"));
      const reading = accept(file);
      expect(reading.rows).toEqual(sorted(rows));
      if (notice) expect(reading.notices).toMatch(new RegExp(notice, "i"));
    });
  });
});
