import fc from "fast-check";
import { expect, test } from "vitest";
import { fewestSets, replay } from "../../src-main/solver/replay.ts";
import { sum, upTo } from "./brute-force.js";
import { whole } from "./cases.js";

test.each([
  [10, [0, 1, 1, 0]],
  [11, [0, 0, 1, 0]],
  [12, [0, 0, 0, 0]],
])("Appendix B: demands 4, 7, 5, 0 with %d sets", (stock, shortages) => {
  expect([...replay([4, 7, 5, 0], stock, 1).shortages]).toEqual(shortages);
});

const history = fc.array(whole(0, 6), { maxLength: 30 });

test("each day opens with the stock less what the last days away used", () => {
  fc.assert(
    fc.property(history, whole(0, 15), whole(0, 5), (demands, stock, daysAway) => {
      const { onHand, shortages, shortageTotal, demandTotal } = replay(demands, stock, daysAway);
      const used = demands.map((demand, day) => Math.min(demand, onHand[day]));
      expect([...onHand]).toEqual(used.map((_, day) => stock - sum(used.slice(Math.max(0, day - daysAway), day))));
      expect([...shortages]).toEqual(demands.map((demand, day) => demand - used[day]));
      expect([shortageTotal, demandTotal]).toEqual([sum(shortages), sum(demands)]);
    }),
  );
});

test("the fewest sets in hindsight are the first stock that meets the target", () => {
  fc.assert(
    fc.property(history, whole(0, 5), fc.constantFrom(0, 50, 90, 99, 100), (demands, daysAway, percent) => {
      const meets = (stock) => 100 * replay(demands, stock, daysAway).shortageTotal <= (100 - percent) * sum(demands);
      expect(fewestSets(demands, daysAway, percent / 100)).toBe(upTo(36).find(meets));
    }),
  );
});
