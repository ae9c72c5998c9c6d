import type { Reading } from "../importing/index.ts";
import type { FileContent } from "../store/imports/run.ts";

/** What the store is given of a file that has been read. */
export const contentOf = ({ preview, log, records, cycles, cancelledDays, setTypes, cards }: Reading): FileContent => ({
  file: preview.file,
  kind: preview.kind,
  log,
  records,
  cycles,
  cancelledDays,
  setTypes,
  cards,
});
