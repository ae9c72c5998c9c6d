import type { Command } from "commander";
import { logShape, type ReadOptions } from "../../../src-shared/model/reading.ts";
import { choice, day, given } from "./values.ts";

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

export interface FileFlags extends Omit<ReadOptions, "kind" | "columns"> {
  dateColumn?: string;
  setColumn?: string;
  quantityColumn?: string;
  cards?: string;
  skipBadRows?: boolean;
  add?: boolean;
}

export function readOptionsOf(flags: FileFlags): ReadOptions {
  const { sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate } = flags;
  const columns = given({ date: flags.dateColumn, set: flags.setColumn, quantity: flags.quantityColumn });
  return given({ sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate, columns });
}
