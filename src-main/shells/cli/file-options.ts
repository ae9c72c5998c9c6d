import type { Command } from "commander";
import { check } from "../../../src-shared/check.ts";
import { logShape, type ReadOptions } from "../../../src-shared/model/reading.ts";
import { recipe, type Recipe } from "../../../src-shared/model/recipe.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { readJson } from "./read-file.ts";
import { choice, day, given } from "./values.ts";

export const withFileOptions = (command: Command): Command =>
  command
    .optionsGroup("Reading files:")
    .option("--date-column <heading>", "the column of dates")
    .option("--set-column <heading>", "the column of set types or, with cards, of procedures")
    .option("--quantity-column <heading>", "the column of counts")
    .option("--start-column <heading>", "the column of the times at which uses start")
    .option("--end-column <heading>", "the column of the times at which they end")
    .option("--case-column <heading>", "the column of case numbers, which group rows and are then forgotten")
    .option("--block-column <heading>", "the column of blocks, teams or rooms")
    .option("--site-column <heading>", "the column of sites")
    .option("--site <name>", 'read only this site; "*" adds them all up')
    .option("--recipe <file>", "read as this recipe says: see the command recipe")
    .option("--strict", "refuse whatever the app would ask about, such as an unknown status")
    .option("--sheet <name>", "read only this sheet")
    .addOption(choice("--date-order <order>", "how to read dates such as 03/04/2026", ["dmy", "mdy", "ymd"]))
    .addOption(choice("--shape <shape>", "how the log is laid out", logShape.options))
    .addOption(choice("--decimal-mark <mark>", "how to read numbers such as 1.234", [".", ","]))
    .option("--encoding <name>", "the encoding of a text file, such as windows-1252")
    .option("--cards <file>", "preference cards, which turn procedures into set use")
    .option("--last-date <date>", "leave out a log's use after this day, such as cases still to come", day)
    .option("--skip-bad-rows", "leave out rows that cannot be read, instead of refusing the file")
    .option("--add", "sum use that two files, or a file and the store, have for the same day");

const columnRoles = ["date", "set", "quantity", "start", "end", "case", "block", "site"] as const;

export interface FileFlags
  extends
    Omit<ReadOptions, "kind" | "columns" | "recipe">,
    Partial<Record<`${(typeof columnRoles)[number]}Column`, string>> {
  recipe?: string;
  cards?: string;
  skipBadRows?: boolean;
  strict?: boolean;
  add?: boolean;
}

function recipeAt(path: string): Recipe {
  const json = readJson(path);
  try {
    return check(recipe, json);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${path} is not a recipe. ${error.message}`) : error;
  }
}

export function readOptionsOf(flags: FileFlags): ReadOptions {
  const { sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate, site } = flags;
  const columns = given(
    Object.fromEntries(columnRoles.map((role) => [role, flags[`${role}Column`]])),
  ) as ReadOptions["columns"];
  const own = flags.recipe === undefined ? undefined : recipeAt(flags.recipe);
  return given({ sheet, dateOrder, shape, decimalMark, encoding, useCards, lastDate, site, columns, recipe: own });
}
