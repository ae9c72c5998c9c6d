import { setTypeLabels } from "../../../src-shared/model/set-type.ts";
import type { Task } from "../../../src-shared/task.ts";
import { filledColumns, textOf } from "../cells/cell.ts";
import { headingsOf, shareOf, textsOf, type Column, type Table } from "../profile/table.ts";
import { isHeaded, rankOf, setFields, type ListRole } from "../vocabulary/headings.ts";
import { isOurs, totalOf } from "../vocabulary/labels.ts";
import { instrumentWords, specialty } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import { guessSite } from "./cases.ts";
import type { Choices, Proposed } from "./choices.ts";
import { ColumnPicker } from "./column-picker.ts";
import { firstNaming } from "./names.ts";
import { askForOneTable, holdsMoreNames } from "./second-table.ts";
import { statusTable } from "./statuses.ts";
import { placeOf } from "./table.ts";

/** "Life (months)" and "Price ($000)" are left unread, with a notice, rather than read in the wrong unit. */
const fitsUnit = (field: ListRole, heading: string) =>
  field === "turnaround"
    ? /hours|hrs|\bh\b|std/i.test(heading)
    : !/[([][^()]*(month|hour|hrs|week|cycle|uses|000|thousand|\bk\b)/i.test(heading);

/** A tracker lists each copy. A code that every row of a set type shares, or beside a number owned, is the product's. */
function guessCopy(picker: ColumnPicker, name: Column | null, owned: Column | null): Column | undefined {
  if (!name || name.counts.size >= name.filled || (owned && shareOf(owned, (cell) => /^[01]$/.test(textOf(cell))) < 1))
    return undefined;
  const tellsApart = ({ index }: Column) =>
    new Set(picker.table.body.map((cells) => `${textOf(cells[name.index])}\n${textOf(cells[index])}`)).size >
    new Set(name.values.map(textOf)).size;
  return [...picker.ranked("copy"), ...picker.free.filter(({ words }) => /^(id|asset|serial)$/.test(words))].find(
    (column) => tellsApart(column),
  );
}

/** Names that stand alone in their rows and head the rows below them, such as specialties. */
function sectionRows({ sheet, firstRow, columns }: Table, name: Column, task: Task): number[] {
  if (isOurs(sheet) || columns.length < 2) return [];
  const lone: { row: number; words: string; heads: boolean }[] = [];
  const totals = new Set(textsOf(name).map((text) => totalOf(text)?.isLast && totalOf(text)?.of));
  let [last, first] = [0, 0];
  sheet.eachRow((cells, row) => {
    const filled = filledColumns(cells);
    if (row < firstRow || filled.length === 0) return true;
    first ||= row;
    if (filled.length === 1 && filled[0] === name.index)
      lone.push({ row, words: plainWords(textOf(cells[name.index])), heads: false });
    else if (lone.at(-1)?.row === last) lone[lone.length - 1].heads = true;
    last = row;
    return true;
  }, task);
  const heads = lone.filter((line) => line.heads);
  // A set type of which nothing is known stands alone too, but not first, and not between all the others.
  const isSection = ({ words }: { words: string }) =>
    specialty.test(words.replace(/ (sets|trays|instruments)$/, "")) || !instrumentWords.test(words);
  const isPattern = heads.length > 1 && heads[0].row === first && heads.every(isSection);
  return heads
    .filter(
      ({ words }) => isPattern || totals.has(words) || (specialty.test(words) && /(ics|og(y|ie)|surgery)$/.test(words)),
    )
    .map(({ row }) => row);
}

export function proposeSets(table: Table, choices: Choices, task: Task): Proposed {
  const picker = new ColumnPicker(table, choices.columns);
  const guessName = () =>
    firstNaming(picker.ranked("set"), table) ?? picker.free.find(({ words }) => isHeaded("bareName", words));
  const name = picker.pick("set", setTypeLabels.name, guessName, true);
  if (!name) picker.ask("set", 'Which column holds the set type? A sets file needs a column headed "Set".');
  const second =
    name && picker.ranked("set").find((other) => other.words === name.words && holdsMoreNames(table, name, other));
  if (second) picker.questions.push(askForOneTable(second));
  const isDated = picker.ranked("date").some(({ words }) => rankOf("date", words) >= 9);
  if (
    table.days.length > 0 ||
    (isDated && picker.ranked("owned").length === 0 && picker.named("owned") === undefined)
  ) {
    picker.questions.push({
      message: 'This looks like a usage log, not a sets file: it has dates and no column "Owned".',
      flag: "",
      choices: [{ label: "Read it as a usage log", options: { kind: "log" } }],
    });
  }
  const fields = new Map(
    setFields.map((field) => {
      const headed = [...picker.ranked(field), ...(field === "owned" ? picker.ranked("quantity") : [])];
      return [
        field,
        picker.pick(field, setTypeLabels[field], () => headed.find(({ heading }) => fitsUnit(field, heading))),
      ];
    }),
  );
  const [owned = null, prices] = [fields.get("owned"), fields.get("price")];
  const copy = picker.pick("copy", "Barcode", () => guessCopy(picker, name, owned));
  const status = copy && picker.pick("status", "Status", () => picker.ranked("status").at(0));
  picker.pick("site", "Site", () => (copy || choices.site !== undefined ? guessSite(picker) : undefined));

  if (owned && rankOf("owned", owned.words) === 0 && !choices.columns?.owned) picker.tell("owned-guessed", {}, owned);
  const sign = /(?!\$)\p{Sc}/u.exec(prices ? [prices.heading, ...textsOf(prices)].join() : "")?.[0];
  if (sign) picker.tell("currency", { sign });
  const unread = headingsOf(picker.free.filter(({ words }) => words !== ""));
  if (unread) picker.tell("columns-not-read", { headings: unread });
  const rows = name ? sectionRows(table, name, task) : [];
  return {
    table,
    picker,
    numbers: [...fields].flatMap(([field, column]) =>
      column && field !== "specialty" && field !== "canCover" ? column : [],
    ),
    recipe: {
      sheet: table.sheet.name,
      shape: "rows",
      columns: picker.roles,
      useCards: false,
      fillDown: null,
      statuses: status ? [statusTable(status, "copies", choices.statuses)] : [],
      found: { ...placeOf(table), otherLevel: rows.length > 0 ? { is: "outer", rows } : undefined },
    },
  };
}
