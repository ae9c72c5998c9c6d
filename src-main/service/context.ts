import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { AppEvent } from "../../src-shared/contract/bridge.ts";
import type { Trouble, Workspace } from "../../src-shared/model/records.ts";
import { isDamage, NewerFormat } from "../store/errors.ts";
import { OwnData } from "../store/database/own-data.ts";
import { createSample, openSample, type SampleName } from "../store/database/sample-data.ts";
import type { Store } from "../store/store.ts";
import { HeldFiles } from "./held-files.ts";

export interface ServiceOptions {
  dataDir: string;
  version: string;
  emit: (event: AppEvent) => void;
  /** Works on the user's own data, whichever workspace the app was left in, and leaves that choice alone. */
  workspace?: "own";
  /** The bundle of reader-worker.ts. Without it, files are read on the service's own thread. */
  readerWorker?: string;
}

const samples = {
  sample: async () => (await import("../sample/index.ts")).sampleHospital,
  "on-site-sample": async () => (await import("../sample/on-site/index.ts")).onSiteSample,
};

/** What handlers work with. Nothing is opened before `open`. */
export class Context {
  readonly version: string;
  readonly own: OwnData;
  readonly files: HeldFiles;
  /** Present while a sample hospital is the workspace to come back to. It holds the name of that one. */
  readonly #sampleMarker: string | null;
  #sample: { name: SampleName; store: Store } | null = null;
  #resuming: Promise<void> | null = null;
  /** Counts the changes that a database's revision does not show, such as a new backup. */
  #otherChanges = 0;

  constructor({ dataDir, version, workspace, readerWorker }: ServiceOptions) {
    this.version = version;
    this.own = new OwnData(resolve(dataDir));
    this.files = new HeldFiles(readerWorker);
    this.#sampleMarker = workspace === "own" ? null : join(this.own.folder, "sample-is-open");
  }

  get workspace(): Workspace {
    return this.#sample?.name ?? "own";
  }

  /** The open workspace's. Refuses while the database is in trouble. */
  get store(): Store {
    return this.#sample?.store ?? this.own.store;
  }

  get trouble(): Trouble | null {
    return this.#sample ? null : this.own.trouble;
  }

  /** Differs whenever the screens should load again. */
  revision(): string {
    return `${this.#otherChanges} ${this.#sample?.store.revision() ?? this.own.revision()}`;
  }

  noteChange(): void {
    this.#otherChanges++;
  }

  async open(): Promise<void> {
    await (this.#resuming ??= this.#resume());
    if (!this.#sample) await this.own.open();
  }

  async #resume(): Promise<void> {
    if (this.#sampleMarker === null || !existsSync(this.#sampleMarker)) return;
    try {
      await this.openWorkspace(
        readFileSync(this.#sampleMarker, "utf8") === "on-site-sample" ? "on-site-sample" : "sample",
      );
    } catch {
      // If the folder is at fault, opening the user's own data will say so.
    }
  }

  async openWorkspace(workspace: Workspace, reset = false): Promise<void> {
    if (workspace === this.workspace && !(reset && workspace !== "own")) return;
    if (workspace === "own") {
      await this.own.open();
      this.#closeSample();
    } else {
      const generate = await samples[workspace]();
      // Nothing is awaited from here on: a call in between would land on the user's own data.
      this.#closeSample();
      const { folder } = this.own;
      const store = (reset ? null : openSample(folder, workspace)) ?? createSample(folder, workspace, generate());
      this.#sample = { name: workspace, store };
    }
    this.noteChange();
    this.#rememberWorkspace();
  }

  #rememberWorkspace(): void {
    if (this.#sampleMarker === null) return;
    if (this.#sample) writeFileSync(this.#sampleMarker, this.#sample.name);
    else rmSync(this.#sampleMarker, { force: true });
  }

  /** Follows up an error that may mean damage, and returns the trouble if it does. */
  async diagnose(error: unknown): Promise<Trouble | null> {
    if (!isDamage(error) && !(error instanceof NewerFormat)) return null;
    this.own.examine();
    if (this.own.trouble === null && this.#sample) await this.openWorkspace(this.#sample.name, true);
    return this.own.trouble;
  }

  #closeSample(): void {
    this.#sample?.store.close();
    this.#sample = null;
  }

  close(): void {
    this.files.close();
    this.#closeSample();
    this.own.close();
  }
}
