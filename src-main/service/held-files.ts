import { createHash, randomUUID } from "node:crypto";
import { limits } from "../../src-shared/limits.ts";
import type { ReadOptions } from "../../src-shared/model/reading.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { sumOf } from "../../src-shared/sums.ts";
import type { Task } from "../../src-shared/task.ts";
import type { Reading } from "../importing/index.ts";
import { readerInWorker } from "./reader-thread.ts";
import { readerOnThisThread, type InputFile, type Knowledge, type Reader } from "./reader.ts";

/** A window that was closed mid-import never discards its files, and they may hold patient data. */
const IDLE_LIFE_MS = 2 * 3_600_000;
const MOST_BYTES_HELD = 3 * limits.fileBytes;
const READINGS_KEPT = 4;

interface Held {
  file: InputFile;
  /** By what each was read with, oldest first, so that storing after a preview does not read again. */
  readings: Map<string, Reading>;
  expiry: NodeJS.Timeout;
}

/** The files being imported. They are kept in memory only. */
export class HeldFiles {
  readonly #reader: Reader;
  readonly #held = new Map<string, Held>();

  constructor(readerWorker: string | undefined) {
    this.#reader = readerWorker === undefined ? readerOnThisThread() : readerInWorker(readerWorker);
  }

  async open(name: string, bytes: Uint8Array, task: Task): Promise<string> {
    const bytesHeld = sumOf([...this.#held.values()], ({ file }) => file.bytes.length);
    if (bytesHeld > 0 && bytesHeld + bytes.length > MOST_BYTES_HELD)
      throw new Refusal(`"${name}" does not fit beside the files already open. Import or discard those first.`);
    // A folder's name can say whose computer it was. The file's own is enough.
    const file = { id: randomUUID(), name: name.split(/[\\/]/).at(-1) || name, bytes };
    const expiry = setTimeout(() => this.discard(file.id), IDLE_LIFE_MS).unref();
    this.#held.set(file.id, { file, readings: new Map(), expiry });
    try {
      await this.#reader.open(file, task);
    } catch (error) {
      this.discard(file.id);
      throw error;
    }
    return file.id;
  }

  #get(id: string): Held {
    const held = this.#held.get(id);
    if (!held) throw new Refusal("That file is no longer open. Choose it again.");
    held.expiry.refresh();
    return held;
  }

  requireOpen(id: string): void {
    this.#get(id);
  }

  sizeOf(id: string): number {
    return this.#get(id).file.bytes.length;
  }

  async read(id: string, options: ReadOptions, knowledge: Knowledge, task: Task): Promise<Reading> {
    const { file, readings } = this.#get(id);
    const key = createHash("sha256")
      .update(JSON.stringify([options, knowledge]))
      .digest("hex");
    const reading = readings.get(key) ?? (await this.#reader.read(file, options, knowledge, task));
    readings.set(key, reading);
    for (const old of [...readings.keys()].slice(0, -READINGS_KEPT)) readings.delete(old);
    return reading;
  }

  discard(id: string): void {
    clearTimeout(this.#held.get(id)?.expiry);
    this.#held.delete(id);
    this.#reader.forget(id);
  }

  close(): void {
    for (const id of this.#held.keys()) this.discard(id);
  }
}
