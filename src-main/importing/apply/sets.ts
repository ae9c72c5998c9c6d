import { describeWeekdays, parseWeekdays } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { ReadOptions } from "../../../src-shared/model/reading.ts";
import { setType, setTypeLabels, type SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isBlank, textOf, type Cell } from "../cells/cell.ts";
import { firstNaming } from "../log/guess-names.ts";
import { tooManySetTypes } from "../log/tally.ts";
import type { Outcome } from "../outcome.ts";
import { ColumnPicker } from "../table/column-picker.ts";
import { badCell, badRow, leftOut, shown, wasRead } from "../table/fate.ts";
import { Ledger } from "../table/ledger.ts";
import { askForOneTable, holdsMoreNames } from "../table/second-table.ts";
import type { Table } from "../table/table.ts";
import { isBareName, rankOf, type ListRole } from "../table/vocabulary.ts";
import { readName } from "../values/names.ts";
import { fractionOf, isPercentage, type NumberReader } from "../values/numbers.ts";
import { isNot, Problem } from "../values/problem.ts";
import { quotedList } from "../values/words.ts";
import { DUPLICATE, listAside, readList } from "./list-walk.ts";

type Value = SetTypeChange[ListRole];

const fields = Object.keys(setTypeLabels).filter((field) => field !== "name") as ListRole[];

/** "Life (months)" and "Price ($000)" are left unread, with a notice, rather than read in the wrong unit. */
const otherUnit = /[([][^()]*(month|hour|hrs|week|cycle|uses|000|thousand|\bk\b)/i;

const isUnknown = (cell: Cell) =>
  isBlank(cell) || /^\s*([-–—?]|n\/?a|null|unknown|tbd|\p{Sc}\s*-)\s*$/iu.test(textOf(cell));

function readValue(field: ListRole, cell: Cell, isDelimited: boolean, readNumber: NumberReader): Value | Problem {
  if (field === "specialty" || field === "canCover") {
    return isBlank(cell) || /^\s*([-–—]|n\/a|null)\s*$/i.test(textOf(cell)) ? null : readName(cell, isDelimited);
  }
  if (isUnknown(cell)) return null;
  if (field === "openDays") return parseWeekdays(textOf(cell)) ?? isNot(cell, "a list of weekdays such as Mon-Fri");
  const number = readNumber(cell);
  if (number instanceof Problem) return number;
  if (field === "target") return number > 1 && !isPercentage(cell) ? fractionOf(number) : number;
  return isPercentage(cell) ? isNot(cell, "a plain number") : number;
}

function checked(field: ListRole, value: Value | Problem): Value | Problem {
  if (value instanceof Problem || value === null) return value;
  const result = setType.shape[field].safeParse(value);
  return result.success ? result.data : new Problem(result.error.issues[0].message);
}

function describe(field: ListRole, value: Value): string | number {
  if (Array.isArray(value)) return describeWeekdays(value);
  return field === "target" && typeof value === "number" ? `${Number((100 * value).toFixed(8))}%` : (value ?? "");
}

function findColumns(table: Table, options: ReadOptions) {
  const picker = new ColumnPicker(table, options.columns);
  const guessName = () =>
    firstNaming(picker.ranked("set"), table) ?? picker.free.find(({ words }) => isBareName(words));
  const name = picker.pick("set", setTypeLabels.name, guessName, true);
  if (!name) picker.ask("set", 'Which column holds the set type? A sets file needs a column headed "Set".');
  const second =
    name && picker.ranked("set").find((other) => other.words === name.words && holdsMoreNames(table, name, other));
  if (second) picker.questions.push(askForOneTable(second));
  const isDated = picker.ranked("date").some(({ words }) => rankOf("date", words) >= 9);
  if (table.daysAcross || (isDated && picker.ranked("owned").length === 0 && picker.named("owned") === undefined)) {
    const choices = [{ label: "Read it as a usage log", options: { kind: "log" as const } }];
    picker.questions.push({
      message: 'This looks like a usage log, not a sets file: it has dates and no column "Owned".',
      flag: "",
      choices,
    });
  }
  const present = fields.flatMap((field) => {
    const headed = [...picker.ranked(field), ...(field === "owned" ? picker.ranked("quantity") : [])];
    const guess = () => headed.find(({ heading }) => !otherUnit.test(heading));

    const column = picker.pick(field, setTypeLabels[field], guess);
    return column ? { field, column, index: column.index } : [];
  });
  return { picker, name, present };
}

/** `tables` share one layout. */
export function readSets(tables: Table[], options: ReadOptions, remembered: ReadOptions, task: Task): Outcome {
  const { picker, name: key, present } = findColumns(tables[0], options);
  const found = { tables, shape: "rows" as const, columns: picker.choices };
  if (!key || picker.questions.length > 0) return { ...found, ledger: new Ledger(picker.questions) };

  const changes = new Map<string, SetTypeChange>();
  const { free } = picker;
  const unreadOf = new Map<string, string>();
  const ledger = readList(tables, [options, remembered], task, (readNumber) => {
    changes.clear();
    return (table, cells) => {
      const aside = listAside(table, key, cells);
      if (aside) return leftOut(aside);
      const isDelimited = table.sheet.separator !== null;
      const name = readName(cells[key.index], isDelimited);
      if (name instanceof Problem) return badCell(setTypeLabels.name, key.index, name);

      const change: SetTypeChange = { name };
      for (const { field, index } of present) {
        const value = checked(field, readValue(field, cells[index], isDelimited, readNumber));
        if (value instanceof Problem) return badCell(setTypeLabels[field], index, value);
        Object.assign(change, { [field]: value });
      }
      if (nameKey(change.canCover ?? "") === nameKey(name)) return badRow(`"${name}" cannot cover itself`);
      if ((change.outOfService ?? 0) > (change.owned ?? Infinity)) return badRow("Out of service is more than Owned");
      const earlier = changes.get(nameKey(name));
      const unread = free.map(({ index }) => textOf(cells[index])).join("\t");
      if (earlier) {
        const isSame = JSON.stringify({ ...earlier, name }) === JSON.stringify(change);
        // A row for each copy, or for each store room, would have to be added up.
        const mayAddUp = change.owned === 1 || (Boolean(change.owned) && unread !== unreadOf.get(nameKey(name)));
        return isSame && !mayAddUp
          ? leftOut(DUPLICATE)
          : badRow(`"${name}" is listed twice: give each set type one row`);
      }
      unreadOf.set(nameKey(name), unread);
      if (changes.set(nameKey(name), change).size > limits.setTypes) throw tooManySetTypes();
      return wasRead(() => [
        shown(setTypeLabels.name, cells[key.index], name),
        ...present.map(({ field, index }) => shown(setTypeLabels[field], cells[index], describe(field, change[field]))),
      ]);
    };
  });
  const [owned, prices] = ["owned", "price"].map((role) => present.find(({ field }) => field === role)?.column);
  if (owned && rankOf("owned", owned.words) === 0 && !options.columns?.owned)
    ledger.notices.add(`"${owned.heading}" was read as the number owned.`);
  const sign = /(?!\$)\p{Sc}/u.exec([prices?.heading, ...(prices?.values.map(textOf) ?? [])].join())?.[0];
  if (sign)
    ledger.notices.add(`Prices are marked ${sign}. They are shown, unconverted, in the currency chosen in Settings.`);
  const unread = free.filter(({ words }) => words !== "").map(({ heading }) => heading);
  if (unread.length > 0) ledger.notices.add(`These columns were not read: ${quotedList(unread)}.`);
  return { ...found, ledger, setTypes: [...changes.values()] };
}
