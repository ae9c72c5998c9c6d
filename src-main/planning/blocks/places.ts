import { changesFor, clashesIn, placeBlocks, type Placed } from "../../../src-shared/block-places.ts";
import type { BlockChange } from "../../../src-shared/model/block-changes.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { clashSentence, unknownBlockSentence } from "../../../src-shared/wording/blocks.ts";
import { blockWeek } from "./week.ts";

/** Where a scenario's changes put the blocks, and whom they put in two rooms. Null when every block is where it was. */
export function placesIn(
  hospital: Hospital,
  changes: readonly BlockChange[],
): { placed: Placed[]; notices: string[] } | null {
  if (changes.length === 0) return null;
  const { blocks, lacking } = blockWeek(hospital);
  if (lacking !== null) throw new Refusal(lacking);
  const { placed, unknown } = placeBlocks(blocks, changes);
  if (unknown.length > 0) throw new Refusal(unknownBlockSentence(unknown[0], blocks));
  if (changesFor(blocks, placed).length === 0) return null;
  return { placed, notices: clashesIn(blocks, placed).map(clashSentence) };
}
