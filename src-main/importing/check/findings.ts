import type { Notice } from "../../../src-shared/model/notice.ts";
import type { Question } from "../../../src-shared/model/reading.ts";

/** What the checks report. They change nothing. */
export interface Findings {
  notices: Notice[];
  /** The file cannot be stored until these are answered. */
  questions: Question[];
  /** These have an assumed answer. */
  doubts: Question[];
}
