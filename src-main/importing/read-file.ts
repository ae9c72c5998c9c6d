import { Cards } from "../../src-shared/cards.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import type { FilePreview, ReadOptions } from "../../src-shared/model/reading.ts";
import type { CardLine, SetTypeChange } from "../../src-shared/model/set-type.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import type { SetCycles, UseRecords } from "../../src-shared/model/use-records.ts";
import type { Task } from "../../src-shared/task.ts";
import { apply, nothingApplied } from "./apply/apply.ts";
import { aboutFile, type OpenedFile } from "./cells/open-file.ts";
import { check } from "./check/check.ts";
import { previewOf } from "./preview.ts";
import { layoutOf } from "./profile/table.ts";
import { propose } from "./propose/propose.ts";

export interface ReadContext {
  cards: readonly CardLine[];
  /** The options that were confirmed for the last file of a layout. */
  remembered: (layout: string) => ReadOptions | undefined;
}

export interface Reading {
  preview: FilePreview;
  /** A hash of the headings. It holds no cell values. */
  layout: string;
  /** What to remember for this layout once the file is stored. */
  confirmed: ReadOptions;
  /** Of a log or of bookings. Zeros are kept. */
  log: UseLog;
  /** Before cards: a row of a case log has its procedure and no set type. `log` is their sum, after cards. */
  records: UseRecords;
  /** The days of the rows that a status called off, ascending. The file covers them, though they may have no use. */
  cancelledDays: Int32Array;
  /** Of a scan log. */
  cycles: SetCycles[];
  /** Of a sets file. Only the file's columns are present, and a blank cell is null. */
  setTypes: SetTypeChange[];
  cards: CardLine[];
}

/** Doubts and bad rows are in the preview. Only a file that no answer could help is refused. */
export function readFile(opened: OpenedFile, options: ReadOptions, context: ReadContext, task: Task): Reading {
  return aboutFile(opened.name, () => {
    const contents = opened.contents(options.encoding ?? options.recipe?.encoding, task);
    const cards = new Cards(context.cards);
    const proposal = propose(opened.name, contents, options, { ...context, cards }, task);
    const { recipe, questions, shown, confirmed } = proposal;
    const applied =
      questions.length > 0 ? nothingApplied() : apply(recipe, contents.sheets, cards, options.lastDate, task);
    const checked = check(
      applied,
      questions.length > 0 ? { ...recipe, site: null } : recipe,
      proposal.choices.rules,
      context.cards,
    );
    const { records, cycles, setTypes } = applied;
    const lastDay = recipe.kind === "log" && options.lastDate ? toDayNumber(options.lastDate) : Infinity;
    const cancelledDays = Int32Array.from(applied.uses?.cancelledDays ?? [])
      .filter((day) => day <= lastDay)
      .sort();
    const preview = previewOf(opened.name, contents, proposal, applied, checked);
    return {
      preview,
      layout: layoutOf(shown.table),
      confirmed,
      log: checked.log,
      records,
      cancelledDays,
      cycles,
      setTypes,
      cards: applied.cards,
    };
  });
}
