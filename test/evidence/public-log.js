import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { openFile, readFile } from "../../src-main/importing/index.ts";
import { unwatched } from "../../src-shared/task.ts";

export const publicLogPath = ["logs", "sintef-surgery-2006-2008.xls"];

/** The SINTEF surgery log, with each surgical team standing in for a set type. */
export function readPublicLog(path) {
  const file = openFile({ name: basename(path), bytes: readFileSync(path) }, unwatched);
  const options = { columns: { date: "Arive at OR", set: "Surgery Team" } };
  return readFile(file, options, { cards: [], remembered: () => undefined }, unwatched).log;
}
