import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { links, parseRoute, withParams } from "../../src-renderer/app/links.ts";
import {
  fromPercent,
  numberStyle,
  readNumber,
  toPercent,
  writeNumber,
} from "../../src-renderer/components/number-style.ts";
import { changesToSave, linkOf, linkProblem } from "../../src-renderer/components/set-type-form.ts";
import { sortRows } from "../../src-renderer/components/sorting.ts";
import { palette } from "../../src-renderer/theme/palette.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";

describe("addresses", () => {
  test("any name and any search come back as they went in", () => {
    const text = fc.string({ unit: "grapheme", minLength: 1 });
    const awkward = fc.constantFrom("a/b?c#d", "100%", "a+b &c=d", "..");
    fc.assert(
      fc.property(fc.oneof(text, awkward), fc.oneof(text, awkward), (name, q) => {
        const { hash } = new URL(links.setType(name, { q }), "http://localhost/");
        expect(parseRoute(hash)).toEqual({ screen: "set", name, params: { q } });
      }),
    );
  });

  test.each(["", "#", "#/", "#/nowhere", "#/set/", "#/constructor"])("%j leads to the Overview", (hash) => {
    expect(parseRoute(hash).screen).toBe("overview");
  });

  test("a broken escape is taken as typed", () => {
    expect(parseRoute("#/set/100%").name).toBe("100%");
  });

  test("changing parameters keeps the others and drops the emptied", () => {
    const route = parseRoute("#/recommendations?status=short&q=knee");
    expect(withParams(route, { q: "", sort: "-cost" })).toBe("#/recommendations?status=short&sort=-cost");
  });
});

describe("sorting", () => {
  test("blanks come last in either direction", () => {
    expect(sortRows([2, null, 10, 1], (row) => row, false)).toEqual([1, 2, 10, null]);
    expect(sortRows([2, null, 10, 1], (row) => row, true)).toEqual([10, 2, 1, null]);
  });

  test("numbers in names count as numbers, and ties keep their order", () => {
    expect(sortRows(["Tray 10", "tray 3", "Tray 2"], (row) => row, false)).toEqual(["Tray 2", "tray 3", "Tray 10"]);
    expect(sortRows(["b", "a", "c"], () => 1, true)).toEqual(["b", "a", "c"]);
  });
});

describe("number fields", () => {
  const styleOf = (locale) => numberStyle({ locale, currency: "USD" });

  test.each([
    ["en-US", " $24,000.50 ", 24000.5],
    ["en-US", "99.5%", 99.5],
    ["en-US", "-.5", -0.5],
    ["en-US", "1.", 1],
    ["en-US", "", null],
    ["en-IN", "12,34,567", 1234567],
    ["de-DE", "1.200,05", 1200.05],
    ["fr-FR", "4 200.5", 4200.5],
    ...["4,5", "42,00", "0,995", "1.2.3", "12k", "1e3", "-", "."].map((text) => ["en-US", text, undefined]),
    ...["99.5", "1,200.50", "1,200.500"].map((text) => ["de-DE", text, undefined]),
  ])("in %s read %j as %s", (locale, text, number) => {
    expect(readNumber(text, styleOf(locale))).toBe(number);
  });

  test("read back what they show", () => {
    const locales = fc.constantFrom("en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "en-IN");
    fc.assert(
      fc.property(locales, fc.integer(), (locale, cents) => {
        expect(readNumber(writeNumber(cents / 100, styleOf(locale)), styleOf(locale))).toBe(cents / 100);
      }),
    );
  });

  test("show cents in full", () => {
    expect([9500, 9500.5, 0.125].map((price) => writeNumber(price, styleOf("en-US"), 2))).toEqual([
      "9,500",
      "9,500.50",
      "0.125",
    ]);
  });

  test("follow the locale", () => {
    expect(numberStyle({ locale: "en-US", currency: "USD" })).toEqual({ decimal: ".", group: ",", currencySign: "$" });
    expect(numberStyle({ locale: "de-DE", currency: "EUR" })).toEqual({ decimal: ",", group: ".", currencySign: "€" });
  });

  test("a percentage survives being stored as a fraction", () => {
    expect(fromPercent(99.9)).toBe(0.999);
    for (let hundredths = 0; hundredths <= 10_000; hundredths += 7) {
      expect(toPercent(fromPercent(hundredths / 100))).toBe(hundredths / 100);
    }
  });
});

describe("the form of a set type", () => {
  const types = (covers) => ["A", "B", "C"].map((name) => ({ ...blankSetType(name), canCover: covers[name] ?? null }));
  const link = (partner, direction) => ({ partner, direction, cost: null, partnerCost: null });

  test("saves only the fields that were changed", () => {
    const all = types({});
    const before = { ...all[0], price: 100, openDays: [0, 1] };
    const edited = { ...before, owned: 3, price: null, openDays: [0, 1] };
    expect(changesToSave(before, edited, link(null, "covers"), all)).toEqual([{ name: "A", owned: 3, price: null }]);
  });

  test("any link can become any other, and leaves nothing of the old one", () => {
    const starts = [{}, { A: "B" }, { B: "A" }, { A: "B", B: "A" }];
    const ends = [
      [link(null, "covers"), {}],
      [link(null, "both"), {}],
      [link("B", "covered"), { B: "A" }],
      [link("C", "covers"), { A: "C" }],
      [link("C", "both"), { A: "C", C: "A" }],
    ];
    for (const start of starts) {
      for (const [wanted, end] of ends) {
        const all = types(start);
        const changes = changesToSave(all[0], all[0], wanted, all);
        const saved = all.map((one) => ({ ...one, ...changes.find(({ name }) => name === one.name) }));
        expect(saved).toEqual(types(end));
        if (wanted.partner) expect(linkOf(saved[0], saved)).toEqual(wanted);
      }
    }
  });

  test("will not take a substitute from a third set type", () => {
    expect(linkProblem("A", link("B", "covered"), types({ B: "C" }))).toMatch(/"B" is already linked with "C"/);
    expect(linkProblem("A", link("B", "both"), types({ B: "a" }))).toBeNull();
  });
});

test.each(["light", "dark"])("every %s text colour has AA contrast on every ground", (scheme) => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const channel = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
      return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const ink of ["text", "dimmed", "accent", "bad", "good", "warn", "neutral"]) {
    for (const ground of ["page", "surface", "raised"]) {
      const ratio = luminance(palette[scheme][ink]) / luminance(palette[scheme][ground]);
      expect(Math.max(ratio, 1 / ratio), `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
    }
  }
});
