import { InvalidArgumentError, Option, type Command } from "commander";
import { isDay, parseWeekdays, type Day } from "../../../src-shared/days.ts";
import { estimate, objective } from "../../../src-shared/model/fields.ts";
import { logShape, type ReadOptions } from "../../../src-shared/model/reading.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { SourceRequest } from "../../service/scripting/index.ts";
import { dataFolder } from "../data-folder.ts";
import { inputFile } from "./read-file.ts";

// A value that cannot be parsed is wrong usage. One that parses but is impossible is refused where it is used.

export function number(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    throw new InvalidArgumentError("Write a plain number, such as 25000 or 2.5.");
  }
  return Number(text);
}

/** Much of the world writes fifty thousand as 50.000. */
export function money(text: string): number {
  if (/^[1-9]\d{0,2}\.\d\d0$/.test(text.trim())) {
    throw new InvalidArgumentError("Write an amount with no mark between the thousands, and at most two decimals.");
  }
  return number(text);
}

export const percent = (text: string): number => number(text.replace(/\s*%$/, ""));

export function day(text: string): Day {
  if (!isDay(text)) throw new InvalidArgumentError("Write a date as year-month-day, such as 2026-02-13.");
  return text;
}

export const listOf =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value[] =>
    text.split(",").map((part) => parse(part.trim()));

function weekdays(text: string) {
  const parsed = parseWeekdays(text);
  if (!parsed) throw new InvalidArgumentError("Write weekdays such as mon-fri or mon,wed,fri.");
  return parsed;
}

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

export const withFileOptions = (command: Command): Command =>
  command
    .optionsGroup("Reading files:")
    .option("--date-column <heading>", "the column of dates")
    .option("--set-column <heading>", "the column of set types or, with cards, of procedures")
    .option("--quantity-column <heading>", "the column of counts")
    .option("--sheet <name>", "read only this sheet")
    .addOption(choice("--date-order <order>", "how to read dates such as 03/04/2026", ["dmy", "mdy", "ymd"]))
    .addOption(choice("--shape <shape>", "how the log is laid out", logShape.options))
    .addOption(choice("--decimal-mark <mark>", "how to read numbers such as 1.234", [".", ","]))
    .option("--encoding <name>", "the encoding of a text file, such as windows-1252")
    .option("--cards <file>", "preference cards, which turn procedures into set use")
    .option("--last-date <date>", "leave out a log's use after this day, such as cases still to come", day)
    .option("--skip-bad-rows", "leave out rows that cannot be read, instead of refusing the file")
    .option("--add", "sum use that two files, or a file and the store, have for the same day");

export const withPlanOptions = (command: Command): Command =>
  command
    .optionsGroup("Planning (a set type's own figure comes first):")
    .option("--sets <file>", "owned counts, prices and other facts of each set type")
    .option("--target <percent>", "the share of uses to serve, such as 99", percent)
    .addOption(choice("--objective <goal>", "meet the target, or find the lowest total cost", objective.options))
    .option("--days-away <days>", "open days that a used set is away, 0 to 5", number)
    .option("--open-days <days>", "weekdays on which sterilization works, such as mon-fri", weekdays)
    .option("--closed-dates <dates>", "holidays, such as 2026-12-25,2027-01-01", listOf(day))
    .addOption(choice("--estimate <method>", "how demand is estimated from the log", estimate.options))
    .option("--hidden-demand", "allow for use that went unrecorded when every set was out")
    .option("--from <date>", "the first day of the log to use", day)
    .option("--to <date>", "the last day of the log to use", day)
    .option("--shortage-cost <amount>", "the cost of a postponed or cancelled case", money)
    .option("--loan-cost <amount>", "the cost of borrowing or renting a set", money)
    .option("--rush-cost <amount>", "the cost of a rush cycle", money)
    .option("--flash-cost <amount>", "the cost of an immediate-use cycle", money);

export const withOutputOptions = (command: Command): Command =>
  command
    .optionsGroup("Output:")
    .option("--json", "print JSON instead of text")
    .option("--xlsx <out>", "also write a workbook");

const settingFlags = [
  "target",
  "objective",
  "daysAway",
  "openDays",
  "closedDates",
  "estimate",
  "hiddenDemand",
  "from",
  "to",
  "shortageCost",
  "loanCost",
  "rushCost",
  "flashCost",
] as const;

export interface Flags
  extends Partial<Pick<Settings, (typeof settingFlags)[number]>>, Omit<ReadOptions, "kind" | "columns"> {
  data?: string;
  dateColumn?: string;
  setColumn?: string;
  quantityColumn?: string;
  cards?: string;
  sets?: string;
  bookings?: string;
  changes?: string;
  skipBadRows?: boolean;
  add?: boolean;
  json?: boolean;
  xlsx?: string;
}

const given = <Fields extends object>(fields: Fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as {
    [Key in keyof Fields]: Exclude<Fields[Key], undefined>;
  };

function targetOf(percentage: number | undefined): number | undefined {
  if (percentage === undefined) return undefined;
  if (percentage > 0 && percentage <= 1) {
    throw new Refusal(`--target is in percent, and ${percentage}% is surely not meant. For 99%, write --target 99.`);
  }
  // Shifting the decimal point keeps 99.9 exactly 0.999, where dividing would not.
  return Number(`${percentage.toFixed(10)}e-2`);
}

/** What the arguments and flags of a command say to read, and with which settings. */
export function sourceRequest(paths: readonly string[], flags: Flags): SourceRequest {
  const { sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate } = flags;
  if (lastDate && paths.length === 0) {
    throw new Refusal("--last-date is for reading a log file. To plan from part of the stored use, give --to.");
  }
  const columns = given({ date: flags.dateColumn, set: flags.setColumn, quantity: flags.quantityColumn });
  const settings = Object.fromEntries(settingFlags.map((flag) => [flag, flags[flag]]));
  const optional = (path?: string) => (path === undefined ? undefined : inputFile(path));
  return {
    logs: paths.map(inputFile),
    bookings: optional(flags.bookings),
    sets: optional(flags.sets),
    cards: optional(flags.cards),
    options: given({ sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate, columns }),
    skipBadRows: flags.skipBadRows ?? false,
    add: flags.add ?? false,
    dataDir: () => dataFolder(flags.data),
    overrides: given({ ...settings, target: targetOf(flags.target) }),
  };
}
