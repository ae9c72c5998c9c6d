import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cardsIn, cardText, linesToSave } from "../../src-renderer/screens/data/cards.ts";
import { matching } from "../../src-renderer/screens/data/search.ts";
import { linkChanges, substitutesIn, whyNot } from "../../src-renderer/screens/data/substitutes.ts";
import { topicsIn } from "../../src-renderer/screens/help/topics.ts";
import { currencyChoices, localeChoices } from "../../src-renderer/screens/settings/regions.ts";
import { settings } from "../../src-shared/model/settings.ts";
import { openApp } from "../service/support.js";
import { root } from "../support/files.js";

const link = (lender, borrower, more) => ({ lender, borrower, bothWays: false, cost: null, costBack: null, ...more });

describe("substitutes", () => {
  test("a link is made, turned around, moved and removed without leaving a trace", async () => {
    const app = openApp();
    await app.save({ name: "A" }, { name: "B" }, { name: "C" });
    let before = null;
    for (const next of [
      link("A", "B", { bothWays: true, cost: 5, costBack: 9 }),
      link("B", "A"),
      link("C", "B"),
      null,
    ]) {
      await app.save(...linkChanges(before, next));
      expect(substitutesIn(await app.call("setTypes.list"))).toEqual(next ? [next] : []);
      before = next;
    }
  });

  test("a link that would replace another, or join three, says why", () => {
    const others = [link("A", "B")];
    expect(whyNot(link("A", "C"), others)).toMatch(/"A" is already linked with "B".*three/);
    expect(whyNot(link("C", "B"), others)).toMatch(/"B" is already linked with "A".*three/);
    expect(whyNot(link("B", "A"), others)).toMatch(/already linked/);
    expect(whyNot(link("C", "C"), others)).toMatch(/itself/);
    expect(whyNot(link("C", "D"), others)).toBeNull();
  });
});

test("a card's typed lines are tidied and added up", () => {
  const lines = linesToSave([
    { set: " Major ", quantity: 2 },
    { set: "", quantity: 5 },
    { set: "Eye", quantity: null },
    { set: "major", quantity: 1 },
  ]);
  expect(cardsIn(lines.map((line) => ({ procedure: "Hip", ...line }))).map(cardText)).toEqual(["3 × Major, Eye"]);
});

test("a search takes words in any order, without case or accents", () => {
  expect(matching(["Césarienne Major", "Major Basic"], "maj CESAR", (name) => [name, null])).toEqual([
    "Césarienne Major",
  ]);
});

test("every region and currency on offer is a valid setting, with a label of its own", () => {
  for (const [key, choices] of [
    ["locale", localeChoices("sw-KE")],
    ["currency", currencyChoices("ZZZ")],
  ]) {
    expect(choices.filter(([value]) => !settings.shape[key].safeParse(value).success)).toEqual([]);
    expect(new Set(choices.map(([, label]) => label)).size).toBe(choices.length);
  }
});

describe("help", () => {
  const guide = readFileSync(join(root, "docs/guide.md"), "utf8");

  test("has a topic for each heading, whatever the line ending", () => {
    const text = "# T\n\nIntro\n\n## One, two\n\n### H\n\nText\n\n## Three\n".replaceAll("\n", "\r\n");
    expect(topicsIn(text)).toEqual([
      { slug: "one-two", title: "One, two", markdown: "### H\n\nText" },
      { slug: "three", title: "Three", markdown: "" },
    ]);
  });

  test("links only to topics that exist", () => {
    const targets = [...guide.matchAll(/\]\(#([^)]*)\)/g)].map(([, slug]) => slug);
    expect(targets).not.toEqual([]);
    expect(topicsIn(guide).map(({ slug }) => slug)).toEqual(expect.arrayContaining(targets));
  });

  test("has none of the mathematician's words", () => {
    expect(guide).not.toMatch(/markov|base.stock|pmf|\brank/i);
  });
});
