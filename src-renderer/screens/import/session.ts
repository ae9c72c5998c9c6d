import type { Input, Output } from "../../../src-shared/contract/calls.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { FileKind, FilePreview, ReadOptions } from "../../../src-shared/model/reading.ts";
import type { ImportEffect, ImportPreview } from "../../../src-shared/model/records.ts";
import type { Progress } from "../../../src-shared/task.ts";
import type { CallControls, request } from "../../data/client.ts";

/** One file of the dialog. */
export interface Entry {
  key: number;
  name: string;
  /** Null until the service holds the file, and for good if it would not take it. */
  fileId: string | null;
  options: ReadOptions;
  /** The options before each of the user's choices, to step back through. */
  earlier: ReadOptions[];
  /** The latest reading that succeeded. It outlives a refusal, so that its choices can still be corrected. */
  preview: FilePreview | null;
  refusal: string | null;
}

/** A file's options, and the way to read it again with others. */
export interface Correcting {
  options: ReadOptions;
  onChoose: (options: ReadOptions) => void;
}

/** How the files are laid over what is stored. */
export type StoringChoices = Pick<Input<"imports.commit">, "add" | "partDays" | "keepCases" | "countsFrom">;

export interface ImportState {
  entries: Entry[];
  choices: StoringChoices;
  /** Of the user's own data before this import, even while a sample is open. */
  own: Pick<ImportPreview, "keepsCases" | "storedSetTypes">;
  effect: ImportEffect | null;
  /** Why the files cannot be stored together, or why storing them failed. */
  problem: string | null;
  working: "reading" | "storing" | null;
  progress: Progress | null;
  stored: Output<"imports.commit"> | null;
}

/** The user's answer in this dialog, else their standing one. Undefined while they have never given one. */
export const keepsCasesIn = ({ choices, own }: ImportState) => choices.keepCases ?? own.keepsCases ?? undefined;

export const offersCases = (previews: readonly (FilePreview | null)[]): boolean =>
  previews.some((preview) => preview !== null && (preview.hasTimes || preview.hasCases));

const MOST_FILES = 200;
const messageOf = (failure: unknown) => (failure instanceof Error ? failure.message : String(failure));
const isCancellation = (failure: unknown) =>
  failure instanceof Error && "kind" in failure && failure.kind === "cancelled";

/** A refusal names its file. The longest name wins, since "log.csv" is also in "old log.csv". */
const blamed = (entries: Entry[], message: string) =>
  entries.length === 1
    ? entries[0]
    : entries.toSorted((a, b) => b.name.length - a.name.length).find(({ name }) => message.includes(name));

/** The files of one import, from being picked to being stored. It knows nothing of React. */
export class ImportSession {
  state: ImportState = {
    entries: [],
    choices: {},
    own: { keepsCases: null, storedSetTypes: 0 },
    effect: null,
    problem: null,
    working: null,
    progress: null,
    stored: null,
  };
  readonly #request: typeof request;
  readonly #listeners = new Set<() => void>();
  readonly #closed = new AbortController();
  #running = new AbortController();
  #opening: Promise<unknown> = Promise.resolve();
  #keys = 0;

  constructor(call: typeof request) {
    this.#request = call;
  }

  subscribe = (listener: () => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  addFiles(files: readonly File[], kind?: FileKind): Promise<void> {
    for (const file of files) {
      const key = ++this.#keys;
      const refusal = this.state.entries.length >= MOST_FILES ? `Import at most ${MOST_FILES} files at a time.` : null;
      const entry = {
        key,
        name: file.name,
        fileId: null,
        options: kind ? { kind } : {},
        earlier: [],
        preview: null,
        refusal,
      };
      this.#set({ entries: [...this.state.entries, entry] });
      // One at a time, so that only one file's bytes are in the window's memory.
      if (!refusal) this.#opening = this.#opening.then(() => this.#open(key, file));
    }
    return this.read();
  }

  remove(key: number): Promise<void> {
    this.#discard(this.state.entries.filter((entry) => entry.key === key));
    this.#set({ entries: this.state.entries.filter((entry) => entry.key !== key) });
    return this.read();
  }

  choose(key: number, options: ReadOptions): Promise<void> {
    this.#change(key, (entry) => ({ options, earlier: [...entry.earlier, entry.options] }));
    return this.read();
  }

  stepBack(key: number): Promise<void> {
    this.#change(key, ({ options, earlier }) => ({
      options: earlier.at(-1) ?? options,
      earlier: earlier.slice(0, -1),
    }));
    return this.read();
  }

  decide(change: StoringChoices): Promise<void> {
    this.#set({ choices: { ...this.state.choices, ...change } });
    return this.read();
  }

  /** Reads the files again. A refused one is set aside, so that the others can still be checked. */
  async read(): Promise<void> {
    const controls = this.#begin("reading");
    await this.#opening;
    let batch = this.state.entries.filter(({ fileId }) => fileId !== null);
    let outcome: Partial<ImportState> = { effect: null };
    while (batch.length > 0 && !controls.signal.aborted) {
      const reply = await this.#request("imports.preview", this.#batch(batch), controls).catch(messageOf);
      if (this.#running.signal !== controls.signal) return;
      if (typeof reply !== "string") {
        batch.forEach(({ key }, index) => this.#change(key, () => ({ preview: reply.files[index], refusal: null })));
        const { effect, conflict, keepsCases, storedSetTypes } = reply;
        const assumed = keepsCasesIn(this.state) ?? true;
        this.#set({ own: { keepsCases, storedSetTypes } });
        if (offersCases(reply.files) && assumed !== (keepsCasesIn(this.state) ?? true)) continue;
        outcome = { effect, problem: conflict };
        break;
      }
      const culprit = blamed(batch, reply);
      if (culprit) this.#change(culprit.key, () => ({ refusal: reply }));
      else outcome = { effect: null, problem: reply };
      batch = culprit ? batch.filter((entry) => entry !== culprit) : [];
    }
    if (!controls.signal.aborted) this.#set({ ...outcome, working: null, progress: null });
  }

  async store(skipBadRows: boolean, keepCases = keepsCasesIn(this.state)): Promise<void> {
    const controls = this.#begin("storing");
    try {
      const stored = await this.#request(
        "imports.commit",
        { ...this.#batch(this.state.entries), keepCases, skipBadRows, strict: true },
        controls,
      );
      this.#set({ stored });
    } catch (failure) {
      this.#set({ problem: isCancellation(failure) ? null : messageOf(failure) });
    }
    this.#set({ working: null, progress: null });
  }

  cancel(): void {
    this.#running.abort();
  }

  /** Lets go of the files, which may hold patient data. */
  close(): void {
    this.#closed.abort();
    this.#running.abort();
    this.#running = new AbortController();
    this.#discard(this.state.entries);
    this.state = { ...this.state, entries: [] };
  }

  async #open(key: number, file: File): Promise<void> {
    const isWanted = () => this.state.entries.some((entry) => entry.key === key);
    if (!isWanted()) return;
    try {
      if (file.size > limits.fileBytes) {
        throw new Error(`${file.name} is larger than ${limits.fileBytes / 2 ** 20} MB. Export a shorter period.`);
      }
      const content = await file.arrayBuffer().catch(() => {
        throw new Error(`${file.name} could not be read. It may be a folder, or locked by another program.`);
      });
      const { fileId } = await this.#request(
        "imports.open",
        { name: file.name, bytes: new Uint8Array(content) },
        { signal: this.#closed.signal, onProgress: (progress) => this.#set({ progress }) },
      );
      if (isWanted()) this.#change(key, () => ({ fileId }));
      else this.#discard([{ fileId }]);
    } catch (failure) {
      this.#change(key, () => ({ refusal: messageOf(failure) }));
    }
  }

  #begin(working: ImportState["working"]): Required<CallControls> {
    this.#running.abort();
    const { signal } = (this.#running = new AbortController());
    this.#set({ working, problem: null, progress: null });
    return { signal, onProgress: (progress) => !signal.aborted && this.#set({ progress }) };
  }

  #batch(entries: readonly Entry[]) {
    const files = entries.map(({ fileId, options }) => ({ fileId: fileId ?? "", options }));
    // Until the user answers, the preview shows what keeping would store, since some files are of no use without it.
    return { files, ...this.state.choices, replace: "period" as const, keepCases: keepsCasesIn(this.state) ?? true };
  }

  #discard(entries: readonly Pick<Entry, "fileId">[]): void {
    const fileIds = entries.flatMap(({ fileId }) => fileId ?? []);
    // A service that cannot answer has been restarted, and holds no files.
    if (fileIds.length > 0) this.#request("imports.discard", { fileIds }).catch(() => null);
  }

  #change(key: number, change: (entry: Entry) => Partial<Entry>): void {
    this.#set({
      entries: this.state.entries.map((entry) => (entry.key === key ? { ...entry, ...change(entry) } : entry)),
    });
  }

  #set(change: Partial<ImportState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) listener();
  }
}
