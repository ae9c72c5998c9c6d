import { startOf, timeOf } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { poisson } from "../../solver/distribution.ts";
import { hashOf, sampler, seededRandom } from "../../solver/random.ts";
import type { Outlook } from "../growth.ts";
import { FIRST_DRAWN_DAY, inOrderOfStart, joinUses, type Uses } from "../uses/uses.ts";
import type { DrawnUses } from "./draw.ts";
import { slotOf } from "./slots.ts";

/** A new block's cases vary from week to week as chance arrivals do, and take their times from the uses in `like`. */
export function withBlocks(drawn: DrawnUses, blocks: Outlook["blocks"], like: Uses, seed: number): DrawnUses {
  const { weeks, usesPerWeek, ...uses } = drawn;
  const added: { day: number; model: number }[] = [];
  blocks.forEach(({ weekday, quantity }, block) => {
    const random = seededRandom(hashOf(seed, block));
    const nextCount = sampler(poisson(quantity), random);
    for (let day = weekday; day < 7 * weeks; day += 7) {
      for (let left = nextCount(); left > 0; left--)
        added.push({ day, model: Math.floor(random() * like.start.length) });
    }
  });
  const column = (of: (day: number, model: number, place: number) => number) =>
    Int32Array.from(added, ({ day, model }, place) => of(day, model, place));
  const startAt = (day: number, model: number) => startOf(FIRST_DRAWN_DAY + day) + timeOf(like.start[model]);
  const joined = joinUses(uses, {
    start: column(startAt),
    end: column((day, model) => startAt(day, model) + like.end[model] - like.start[model]),
    held: column((_, model) => like.held[model]),
    luck: column((_day, _model, place) => hashOf(seed, place)),
    logged: column(() => NONE),
    slot: column((day) => slotOf(day, 0)),
  });
  return { ...inOrderOfStart(joined), weeks, usesPerWeek: usesPerWeek + sumOf(blocks, ({ quantity }) => quantity) };
}
