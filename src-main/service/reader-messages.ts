import type { Failure } from "../../src-shared/contract/bridge.ts";
import type { ReadOptions } from "../../src-shared/model/reading.ts";
import type { Progress } from "../../src-shared/task.ts";
import type { Reading } from "../importing/index.ts";
import type { InputFile, Knowledge } from "./reader.ts";

/** A file's bytes are sent only to a worker that does not hold it yet. */
export type ReaderJob =
  { type: "open"; file: InputFile } | { type: "read"; file: InputFile; options: ReadOptions; knowledge: Knowledge };

export type ToReader = ReaderJob | { type: "forget"; id: string };

export type FromReader =
  | { type: "progress"; progress: Progress }
  | { type: "done"; reading: Reading | null }
  | { type: "failed"; failure: Failure };
