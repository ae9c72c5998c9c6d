import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { AppEvent } from "../../src-shared/contract/bridge.ts";
import type { Trouble, Workspace } from "../../src-shared/model/records.ts";
import { isDamage, NewerFormat } from "../store/errors.ts";
import { OwnData } from "../store/own-data.ts";
import { createSample, openSample } from "../store/sample-data.ts";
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

/** What handlers work with. Nothing is opened before `open`. */
export class Context {
  readonly version: string;
  readonly own: OwnData;
  readonly files: HeldFiles;
  /** Present while the sample hospital is the workspace to come back to. */
  readonly #sampleMarker: string | null;
  #sample: Store | null = null;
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
    return this.#sample ? "sample" : "own";
  }

  /** The open workspace's. Refuses while the database is in trouble. */
  get store(): Store {
    return this.#sample ?? this.own.store;
  }

  get trouble(): Trouble | null {
    return this.#sample ? null : this.own.trouble;
  }

  /** Differs whenever the screens should load again. */
  revision(): string {
    return `${this.#otherChanges} ${this.#sample?.revision() ?? this.own.revision()}`;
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
    // If the folder is at fault, opening the user's own data will say so.
    await this.openWorkspace("sample").catch(() => undefined);
  }

  async openWorkspace(workspace: Workspace, reset = false): Promise<void> {
    if (workspace === this.workspace && !(reset && workspace === "sample")) return;
    if (workspace === "own") {
      await this.own.open();
      this.#closeSample();
    } else {
      const { sampleHospital } = await import("../sample/index.ts");
      // Nothing is awaited from here on: a call in between would land on the user's own data.
      this.#closeSample();
      this.#sample = (reset ? null : openSample(this.own.folder)) ?? createSample(this.own.folder, sampleHospital());
    }
    this.noteChange();
    this.#rememberWorkspace();
  }

  #rememberWorkspace(): void {
    if (this.#sampleMarker === null) return;
    if (this.#sample) writeFileSync(this.#sampleMarker, "");
    else rmSync(this.#sampleMarker, { force: true });
  }

  /** Follows up an error that may mean damage, and returns the trouble if it does. */
  async diagnose(error: unknown): Promise<Trouble | null> {
    if (!isDamage(error) && !(error instanceof NewerFormat)) return null;
    this.own.examine();
    if (this.own.trouble === null && this.#sample) await this.openWorkspace("sample", true);
    return this.own.trouble;
  }

  #closeSample(): void {
    this.#sample?.close();
    this.#sample = null;
  }

  close(): void {
    this.files.close();
    this.#closeSample();
    this.own.close();
  }
}
