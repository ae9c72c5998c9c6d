import { placeBlocks } from "../../../src-shared/block-places.ts";
import { weekdayNames } from "../../../src-shared/days.ts";
import type { BlockChange } from "../../../src-shared/model/block-changes.ts";
import type { Peak } from "../../../src-shared/model/blocks.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { servingOrder } from "../../solver/shelf/needs.ts";
import { shortagesByStock } from "../../solver/shelf/ranks.ts";
import { solveOne } from "../stocks/solve.ts";
import { drawSet, rankDrawn, slotsOf, weekdaysOf, weeksFor } from "./draws.ts";
import { VALUING_SEED } from "./effect.ts";
import { stockNeeded, subjectsOf } from "./subjects.ts";
import { blockWeek } from "./week.ts";

/** A peak is a moment at which a use takes the last of the sets needed, or finds none. */
export async function peakOf(
  hospital: Hospital,
  name: string,
  moves: readonly BlockChange[],
  task: Task,
): Promise<Peak> {
  const { group, side } = await solveOne(hospital, name, task);
  const { timetable, subjects } = subjectsOf(hospital, [group]);
  const subject = subjects[side];
  const { history, rule, set } = subject;
  const { records, sources, blockCount } = timetable;
  const slots = slotsOf(timetable, placeBlocks(blockWeek(hospital).blocks, moves).placed);
  const weekdays = weekdaysOf(slots);
  const weeks = weeksFor(20_000, history.usesPerWeek, 104);
  const drawn = drawSet(timetable, history, slots, { seed: VALUING_SEED, weeks });
  const ranked = rankDrawn(drawn, weekdays, rule);
  const last = stockNeeded(shortagesByStock(ranked.ranks), subject.allowed(), 1);

  const holders: number[] = [];
  const copies = new Float64Array(slots.length);
  const peaks = weekdayNames.map(() => 0);
  for (const use of servingOrder(ranked)) {
    const [rank, slot] = [ranked.ranks[use], drawn.slot[ranked.drawn[use]]];
    holders[rank - 1] = slot;
    if (rank < last) continue;
    peaks[weekdays[slot]]++;
    // A use takes the lowest copy that is free, so every lower one is out.
    for (let copy = 0; copy < rank; copy++) copies[holders[copy]]++;
  }

  const [allPeaks, allCopies] = [sum(peaks) || 1, sum(copies) || 1];
  return {
    set: set.name,
    weekdays: peaks.map((count) => count / allPeaks),
    blocks: slots
      .flatMap(({ source, weekday }, slot) => {
        if (source >= blockCount || weekday === null || copies[slot] === 0) return [];
        // The slots of background demand lie between those of the blocks and those of their copies.
        const place = slot < blockCount ? slot : slot - sources.length + blockCount;
        return [{ name: records.names.block[sources[source].name], weekday, place, share: copies[slot] / allCopies }];
      })
      .sort((a, b) => b.share - a.share),
    background: sum(copies.subarray(blockCount, sources.length)) / allCopies,
  };
}
