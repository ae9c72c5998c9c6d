import { Cards } from "../../../src-shared/cards.ts";
import { textOf } from "../cells/cell.ts";
import { shareOf, type Column } from "../profile/table.ts";
import { rankOf, type Role } from "../vocabulary/headings.ts";
import { bodyParts, siteWords } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import { ColumnPicker } from "./column-picker.ts";
import { guessProcedure } from "./names.ts";

/** A "Site" may be a part of the body, and a "Location" a room or a shelf. */
export function guessSite(picker: ColumnPicker): Column | undefined {
  return picker.ranked("site").find((column) => {
    const share = (pattern: RegExp) => shareOf(column, (cell) => pattern.test(plainWords(textOf(cell))));
    if (column.filled === 0 || column.counts.size > 100) return false;
    return rankOf("site", column.words) === 10
      ? column.words !== "site" || share(bodyParts) < 0.3
      : share(siteWords) > 0.5 && share(/\d/) === 0;
  });
}

/** The columns that say which case a row belongs to, and whose it was. */
export function pickCase(picker: ColumnPicker, usesCards: boolean, cards: Cards) {
  const first = (role: Role) => picker.ranked(role).find(({ filled }) => filled > 0);
  const number = picker.pick("case", "Case number", () => first("case"));
  if (!usesCards) picker.pick("procedure", "Procedure", () => guessProcedure(picker, cards));
  const surgeon = picker.pick("surgeon", "Surgeon", () => first("surgeon"));
  picker.pick("block", "Block", () =>
    picker.ranked("block").find(({ words, filled }) => filled > 0 && (!surgeon || rankOf("block", words) === 10)),
  );
  picker.pick("copy", "Barcode", () => first("copy"));
  return number;
}
