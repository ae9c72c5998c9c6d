import type { Task } from "../../../src-shared/task.ts";
import { isBlank, textOf, type Sheet } from "./cell.ts";
import { readDelimited } from "./delimited.ts";

/** Excel puts each line whole in the first column when a text file has another country's separator, and saves it so. */
export function splitIfOneColumn(sheet: Sheet, task: Task): Sheet {
  const rows = sheet.head.filter((cells) => !cells.every(isBlank));
  const lines = rows.map((cells) => (cells.slice(1).every(isBlank) ? textOf(cells[0]) : ""));
  const isJoined = (separator: string) => lines.filter((line) => line.includes(separator)).length > 0.9 * lines.length;
  if (lines.length < 2 || lines.includes("") || ![",", ";", "\t", "|"].some(isJoined)) return sheet;
  const all: string[] = [];
  sheet.eachRow((cells) => all.push(cells.map(textOf).join("")) > 0, task);
  const [split] = readDelimited(Buffer.from(all.join("\n")), { name: "UTF-8", guessed: false }).sheets;
  return {
    ...split,
    name: sheet.name,
    hidden: sheet.hidden,
    hiddenRows: sheet.hiddenRows,
    struckRows: sheet.struckRows,
  };
}
