import { Cards } from "../../../src-shared/cards.ts";
import type { Day } from "../../../src-shared/days.ts";
import type { Recipe } from "../../../src-shared/model/recipe.ts";
import type { CardLine, SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { noRecords, type SetCycles, type UseRecords } from "../../../src-shared/model/use-records.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isBlank, type Sheet } from "../cells/cell.ts";
import { saysCutShort } from "../vocabulary/labels.ts";
import { applyCardsFile } from "./cards.ts";
import { reasons } from "./fate.ts";
import { Ledger } from "./ledger.ts";
import { applyLog } from "./log.ts";
import { applySets } from "./sets.ts";
import { Source } from "./source.ts";
import { Uses } from "./uses.ts";

/** What a recipe makes of a file. */
export interface Applied {
  ledger: Ledger;
  /** Of a log or of bookings: the uses as the file has them, and as records. */
  uses?: Uses;
  records: UseRecords;
  cycles: SetCycles[];
  setTypes: SetTypeChange[];
  cards: CardLine[];
}

export const nothingApplied = (): Applied => ({
  ledger: new Ledger(),
  records: noRecords,
  cycles: [],
  setTypes: [],
  cards: [],
});

/** Reads the cells as the recipe says, and guesses nothing. Every row ends as read, left out or bad. */
export function apply(
  recipe: Recipe,
  sheets: readonly Sheet[],
  cards: Cards,
  lastDate: Day | undefined,
  task: Task,
): Applied {
  const applied = nothingApplied();
  const { ledger } = applied;
  const sources = recipe.tables.flatMap((table) =>
    sheets
      .filter(({ name }) => name === table.sheet)
      .slice(0, 1)
      .map((sheet) => new Source(sheet, table, recipe, ledger)),
  );
  if (recipe.kind === "sets") applied.setTypes = applySets(sources, task);
  else if (recipe.kind === "cards") applied.cards = applyCardsFile(sources, task);
  else Object.assign(applied, applyLog(sources, cards, recipe.kind === "log" ? lastDate : undefined, task));

  for (const sheet of sheets.filter((each) => !sources.some((source) => source.sheet === each))) {
    let rows = 0;
    sheet.eachRow((cells) => (rows += Number(!cells.every(isBlank))) >= 0, task);
    if (sheet.head.some(saysCutShort) && rows < 30) ledger.tell("cut-short", {}, { sheet: sheet.name ?? undefined });
    const isOurAbout = sheet.name === "About" && sheet.head.at(0)?.[0] === "About this workbook";
    if (rows > 0)
      ledger.leaveOut(isOurAbout ? reasons.about : `in the sheet "${sheet.name ?? ""}", which was not read`, rows);
  }
  return applied;
}
