import type { ReadOptions } from "../../src-shared/model/reading.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Reading } from "../importing/index.ts";
import { latestCards } from "../store/cards.ts";
import { readMappings } from "../store/mappings.ts";
import type { Context } from "./context.ts";

export interface BatchFile {
  fileId: string;
  options: ReadOptions;
}

/** Reads the files of one import, in their order. Its cards files serve its case logs, wherever they stand in it. */
export async function readBatch(batch: readonly BatchFile[], { own, files }: Context, task: Task): Promise<Reading[]> {
  if (new Set(batch.map(({ fileId }) => fileId)).size < batch.length)
    throw new Refusal("The same file is in this import twice.");
  const storedCards = own.store.cards();
  const mappings = own.store.read(readMappings);
  const cardsFiles = new Map<BatchFile, Reading>();
  const read = (file: BatchFile) => {
    const cards = latestCards([storedCards, ...batch.map((each) => cardsFiles.get(each)?.cards ?? [])]);
    return files.read(file.fileId, file.options, { cards, mappings }, task);
  };

  // Only reading tells a cards file. They are small, so in this order a long log is usually read after them, and the
  // second pass finds its reading kept.
  const weight = ({ fileId, options }: BatchFile) => (options.kind === "cards" ? 0 : files.sizeOf(fileId));
  const unknown = batch.filter(({ options }) => batch.length > 1 && (options.kind ?? "cards") === "cards");
  for (const file of unknown.sort((a, b) => weight(a) - weight(b))) {
    try {
      const reading = await read(file);
      if (reading.preview.kind === "cards") cardsFiles.set(file, reading);
    } catch (error) {
      // It may only have lacked the cards. If not, the second pass refuses it.
      if (!(error instanceof Refusal)) throw error;
    }
  }

  const readings = [];
  for (const file of batch) readings.push(cardsFiles.get(file) ?? (await read(file)));
  return readings;
}
