import type { ReadOptions } from "../../src-shared/model/reading.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import type { Task } from "../../src-shared/task.ts";
import type { OpenedFile, Reading } from "../importing/index.ts";

export interface InputFile {
  id: string;
  name: string;
  bytes: Uint8Array;
}

/** What the store knows that bears on reading a file, as plain data that can cross to another thread. */
export interface Knowledge {
  cards: CardLine[];
  /** By layout. */
  mappings: Record<string, ReadOptions>;
}

/** Opens each file once, and reads it as often as its options change. */
export interface Reader {
  open: (file: InputFile, task: Task) => Promise<void>;
  read: (file: InputFile, options: ReadOptions, knowledge: Knowledge, task: Task) => Promise<Reading>;
  forget: (id: string) => void;
}

export function readerOnThisThread(): Reader {
  const opened = new Map<string, OpenedFile>();

  async function open({ id, name, bytes }: InputFile, task: Task): Promise<OpenedFile> {
    const { openFile } = await import("../importing/index.ts");
    const file = opened.get(id) ?? openFile({ name, bytes }, task);
    opened.set(id, file);
    return file;
  }

  return {
    open: async (file, task) => {
      await open(file, task);
    },
    read: async (file, options, { cards, mappings }, task) => {
      const { readFile } = await import("../importing/index.ts");
      return readFile(await open(file, task), options, { cards, remembered: (layout) => mappings[layout] }, task);
    },
    forget: (id) => void opened.delete(id),
  };
}
