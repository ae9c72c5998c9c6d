import type { Command } from "commander";
import { estimate, objective } from "../../../src-shared/model/fields.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { SourceRequest } from "../../service/scripting/index.ts";
import { dataFolder } from "../data-folder.ts";
import { readOptionsOf, type FileFlags } from "./file-options.ts";
import { inputFile } from "./read-file.ts";
import { turnaroundSettings, type TurnaroundFlags } from "./turnaround-flags.ts";
import {
  choice,
  clockRange,
  day,
  given,
  hoursOrMeasured,
  listOf,
  money,
  number,
  percent,
  run,
  weekdays,
} from "./values.ts";

export const withPlanOptions = (command: Command): Command =>
  command
    .optionsGroup("Planning (a set type's own figure comes first):")
    .option("--sets <file>", "owned counts, prices and other facts of each set type")
    .option("--target <percent>", "the share of uses to serve, such as 99", percent)
    .option("--case-target <percent>", "the share of cases to find all their sets, such as 99", percent)
    .addOption(
      choice(
        "--objective <goal>",
        "meet the target, find the lowest total cost, or meet the case target",
        objective.options,
      ),
    )
    .option("--days-away <days>", "open days that a used set is away, 0 to 5", number)
    .option(
      "--turnaround-hours <hours>",
      'plan by the hour: the hours until a used set is back, or "measured"',
      hoursOrMeasured,
    )
    .option("--department-hours <hours>", "when those hours count on open days, such as 07:00-19:00", clockRange)
    .option("--runs <runs>", "runs to an outside sterilizer and their hours, such as 11:00+6,17:30+13", listOf(run))
    .option("--lead-minutes <minutes>", "by the hour: how long before its start a use needs its set", number)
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
  "caseTarget",
  "daysAway",
  "leadMinutes",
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

export interface Flags extends Partial<Pick<Settings, (typeof settingFlags)[number]>>, FileFlags, TurnaroundFlags {
  data?: string;
  sets?: string;
  bookings?: string;
  changes?: string;
  json?: boolean;
  xlsx?: string;
}

function shareOf(flag: string, percentage: number | undefined): number | undefined {
  if (percentage === undefined) return undefined;
  if (percentage > 0 && percentage <= 1) {
    throw new Refusal(`${flag} is in percent, and ${percentage}% is surely not meant. For 99%, write ${flag} 99.`);
  }
  // Shifting the decimal point keeps 99.9 exactly 0.999, where dividing would not.
  return Number(`${percentage.toFixed(10)}e-2`);
}

function goalOf({ objective: goal, caseTarget }: Flags): Settings["objective"] | undefined {
  if (caseTarget === undefined) return goal;
  if (goal === undefined || goal === "cases") return "cases";
  throw new Refusal(`--case-target is a goal of its own, so it cannot go with --objective ${goal}.`);
}

/** What the arguments and flags of a command say to read, and with which settings. */
export function sourceRequest(paths: readonly string[], flags: Flags): SourceRequest {
  if (flags.lastDate && paths.length === 0) {
    throw new Refusal("--last-date is for reading a log file. To plan from part of the stored use, give --to.");
  }
  const settings = Object.fromEntries(settingFlags.map((flag) => [flag, flags[flag]]));
  const optional = (path?: string) => (path === undefined ? undefined : inputFile(path));
  return {
    logs: paths.map(inputFile),
    bookings: optional(flags.bookings),
    sets: optional(flags.sets),
    cards: optional(flags.cards),
    options: readOptionsOf(flags),
    skipBadRows: flags.skipBadRows ?? false,
    strict: flags.strict,
    add: flags.add ?? false,
    dataDir: () => dataFolder(flags.data),
    overrides: given({
      ...settings,
      ...turnaroundSettings(flags),
      objective: goalOf(flags),
      target: shareOf("--target", flags.target),
      caseTarget: shareOf("--case-target", flags.caseTarget),
    }),
  };
}
