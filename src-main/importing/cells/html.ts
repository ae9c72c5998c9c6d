import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { damaged, MOST_COLUMNS, sheetOf, tooManyRows, type Grid, type Sheet } from "./cell.ts";
import { attribute, decodeEntities } from "./markup.ts";

interface OpenTable extends Grid {
  /** For each column, the last row that a cell from above reaches into. */
  takenUntil: number[];
  struckRows: Set<number>;
  nextColumn: number;
  /** The column of the cell that is being read. */
  column: number | null;
}

function startCell(table: OpenTable, tag: string): void {
  const span = (name: string) => Math.min(Math.max(parseInt(attribute(tag, name) ?? "1") || 1, 1), MOST_COLUMNS);
  if (table.rows.length === 0) table.rows.push([]);
  const top = table.rows.length - 1;
  let column = table.nextColumn;
  while (table.takenUntil[column] >= top) column++;
  table.column = column;
  table.nextColumn = column + 1;
  if (!/span/i.test(tag)) return;
  const bottom = top + span("rowspan") - 1;
  table.nextColumn = column + span("colspan");
  if (table.nextColumn > MOST_COLUMNS) throw damaged();
  if (bottom === top) return;
  for (let taken = column; taken < table.nextColumn; taken++) table.takenUntil[taken] = bottom;
  table.merges.push({ top, bottom, column });
}

function addText(table: OpenTable | undefined, text: string): void {
  const cells = table?.rows.at(-1);
  if (!table || !cells || table.column === null) return;
  cells[table.column] = ((cells[table.column] as string | undefined) ?? "") + text;
}

/** Each table of a web page is a sheet. Cells stay text, and closing tags may be missing, as browsers allow. */
export function readHtml(html: string, task: Task): Sheet[] {
  const tables: OpenTable[] = [];
  const open: OpenTable[] = [];
  let rowCount = 0;
  const token =
    /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1>|$)|<[!?][^<>]*>|<(\/?[a-z][\w:-]*)((?:="[^"<]*"|[^<>])*)>|(<?[^<]+)/gi;
  for (let match: (string | undefined)[] | null; (match = token.exec(html));) {
    const [, , element = "", tag = "", text] = match;
    const name = element.toLowerCase();
    const table = open.at(-1);
    if (text !== undefined) addText(table, decodeEntities(text.replace(/\s+/g, " ")));
    else if (/^(br|\/p|\/div|\/li)$/.test(name)) addText(table, "\n");
    else if (name === "table") {
      tables.push({
        name: "",
        rows: [],
        merges: [],
        takenUntil: [],
        struckRows: new Set(),
        nextColumn: 0,
        column: null,
      });
      open.push(tables[tables.length - 1]);
    } else if (name === "/table") open.pop();
    else if (!table) continue;
    else if (name === "td" || name === "th") startCell(table, tag);
    else if (name === "/td" || name === "/th") table.column = null;
    else if (name === "tr") {
      if (++rowCount > limits.workbookRows) throw tooManyRows(limits.workbookRows);
      if (rowCount % 4096 === 0) {
        task.check();
        task.report({ label: "Opening the file", done: token.lastIndex, total: html.length });
      }
      table.rows.push([]);
      table.nextColumn = 0;
      table.column = null;
    }
    if (/^(s|strike|del)$/.test(name) || tag.includes("line-through")) table?.struckRows.add(table.rows.length);
  }
  if (rowCount === 0) throw new Refusal("this is a web page with no table in it, not a spreadsheet.");
  if (open.length > 0 && !/<\/(body|html)>/i.test(html.slice(-200))) throw damaged();
  return tables.map((table, index) => sheetOf({ ...table, name: `Table ${index + 1}` }));
}

/** A "single file web page" is an e-mail message, with the page in quoted-printable. */
export function unwrapWebArchive(bytes: Buffer): Buffer {
  const text = bytes.toString("latin1");
  if (!/quoted-printable/i.test(text.slice(0, 4096))) return bytes;
  const byte = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  return Buffer.from(text.replace(/=\r?\n/g, "").replace(/=([\dA-F]{2})/g, byte), "latin1");
}
