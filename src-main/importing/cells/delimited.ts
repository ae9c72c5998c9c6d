import Papa from "papaparse";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { EPOCH_1900, headOf, MOST_COLUMNS, tooManyRows, type Contents, type Row, type RowVisitor } from "./cell.ts";
import { decodePieces, encodingNotices, type Encoding } from "./encoding.ts";

const PIECE_BYTES = 1 << 17;
const LONGEST_LINE = 1 << 22;
/** A quoted field that runs on for more lines than this is taken for a quotation mark that was never closed. */
const MOST_LINES_IN_FIELD = 50;

/** Commas also occur inside names and numbers, so the rarer separators win a close call. */
const separators = new Map([
  ["\t", { label: "tabs", weight: 1.3 }],
  [";", { label: "semicolons", weight: 1.2 }],
  ["|", { label: "bars", weight: 1.1 }],
  [",", { label: "commas", weight: 1 }],
  ["~", { label: "tildes", weight: 0.9 }],
  ["^", { label: "carets", weight: 0.9 }],
]);

const unclosedQuote: Row = [{ kind: "fault", text: "has a quotation mark that is never closed" }];

const parse = (text: string, delimiter: string) => Papa.parse<string[]>(text, { delimiter, newline: "\n" });

/** The separator that cuts the most lines into the same number of fields, and leaves dates and numbers whole. */
function findSeparator(start: string): string | undefined {
  const declared = /^"?sep=(.)"?\s*$/im.exec(start.slice(0, 10))?.[1];
  if (declared) return declared;
  const lines = start.split(/[\r\n]+/, 200).map((line) => line.replace(/"[^"]*"/g, "0"));
  let best: { separator?: string; score: number } = { score: lines.length / 4 };
  for (const [separator, { weight }] of separators) {
    const rows = lines.map((line) => line.split(separator)).filter((fields) => fields.length > 1);
    const alike = [...Map.groupBy(rows, (fields) => fields.length).values()].map((group) => group.length);
    const withValue = rows.filter((fields) => fields.some((field) => /^[\d\s/.:-]{6,}$/.test(field))).length;
    const score = weight * Math.max(0, ...alike) + withValue / 2 + rows.length / 4;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

/** Where each column after the first starts, if a database has underlined the headings with a run of dashes each. */
function ruledEdges(start: string): number[] {
  const [, headings = "", ruler = ""] = /^(.+)\r?\n( *-{2,}(?: +-{2,})+) *$/m.exec(start.slice(0, 8192)) ?? [];
  if (/[,;\t]/.test(headings)) return [];
  return Array.from(ruler.matchAll(/-+/g), ({ index }) => index).slice(1);
}

/** A line of columns that are aligned with spaces. One that runs over an edge is cut at its wide gaps instead. */
function withTabs(line: string, edges: readonly number[]): string {
  const fits = edges.length > 0 && edges.every((edge) => edge > line.length || line[edge - 1] === " ");
  if (!fits) return line.replace(/^ +/, "").replace(/ {2,}/g, "\t");
  return [0, ...edges].map((edge, at) => line.slice(edge, edges.at(at)).trim()).join("\t");
}

/** Two stray quotation marks on different lines make one field of the rows between them, without any error. */
function swallowsRows(fields: string[], separator: string): boolean {
  if (fields.length < 2 || !fields.some((field) => field.includes("\n"))) return false;
  const lines = fields.join(separator).split("\n");
  return lines.every((line) => line === "" || (line.split(separator).length >= fields.length && /\d/.test(line)));
}

/** Takes each line alone where it can, so that a stray quotation mark spoils one row and not the rest of the file. */
function parseWithCare(text: string, separator: string, isLast: boolean): { rows: Row[]; rest: string } {
  const lines = text.split("\n");
  const rows: Row[] = [];
  for (let first = 0; first < lines.length; first++) {
    const alone = parse(lines[first], separator);
    if (!alone.errors.some(({ code }) => code === "MissingQuotes")) {
      rows.push(alone.data.at(0) ?? []);
      continue;
    }
    const end = first + MOST_LINES_IN_FIELD;
    if (end > lines.length && !isLast) return { rows, rest: `${lines.slice(first).join("\n")}\n` };
    const joined = Papa.parse<string[]>(lines.slice(first, end).join("\n"), {
      delimiter: separator,
      newline: "\n",
      preview: 1,
    });
    const [fields] = joined.data;
    if (joined.errors.length === 0 && !swallowsRows(fields, separator)) {
      rows.push(fields);
      first += fields.join("").split("\n").length - 1;
    } else {
      // `"Big" Retractor` only starts with a quotation mark.
      const isPaired = lines[first].split('"').length % 2 === 1;
      rows.push(isPaired ? lines[first].split(separator) : unclosedQuote);
    }
  }
  return { rows, rest: "" };
}

function parseLines(text: string, separator: string, isLast: boolean): { rows: Row[]; rest: string } {
  if (text === "") return { rows: [[]], rest: "" };
  const { data, errors } = parse(text, separator);
  const isSound = errors.length === 0 && !(text.includes('"') && data.some((row) => swallowsRows(row, separator)));
  return isSound ? { rows: data, rest: "" } : parseWithCare(text, separator, isLast);
}

function checkLineCount(bytes: Buffer): void {
  if (bytes.length <= limits.textRows) return;
  const lineEnd = bytes.includes(10) ? 10 : 13;
  let lines = 0;
  for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) {
    if (++lines > limits.textRows + 1) throw tooManyRows(limits.textRows);
  }
}

/** Rows are parsed anew on each reading and never held, so that memory does not grow with the file. */
export function readDelimited(bytes: Buffer, encoding: Encoding): Contents {
  checkLineCount(bytes);
  const [start = ""] = decodePieces(bytes, encoding, PIECE_BYTES);
  const edges = ruledEdges(start);
  const found = edges.length > 0 ? undefined : findSeparator(start);
  const isAligned = edges.length > 0 || (found === undefined && /\S {2,}\S/.test(start));
  const separator = found ?? "\t";
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const spaceBeforeQuote = new RegExp(`(?<=${mark}) +(?=")`, "g");
  // Databases write a quotation mark inside a field as \" where spreadsheets write "".
  const backslashed = new RegExp(String.raw`(?<=^|${mark})"(?:[^"\\\n]|\\.)*"(?=${mark}|$)`, "gm");
  const unescaped = (field: string) =>
    field.includes('\\"') ? field.replace(/\\(["\\])/g, (_, sign: string) => (sign === '"' ? '""' : sign)) : field;
  const isSpaced = (start.match(spaceBeforeQuote)?.length ?? 0) > 0 && !start.includes(`${separator}"`);

  function tidy(lines: string): string {
    const text = lines.includes("\r") ? lines.replace(/\r*\n|\r/g, "\n") : lines;
    if (isAligned) return text.replace(/.+/g, (line) => withTabs(line, edges));
    const tight = isSpaced ? text.replace(spaceBeforeQuote, "") : text;
    return tight.includes('\\"') ? tight.replace(backslashed, unescaped) : tight;
  }

  function eachRow(visit: RowVisitor, task: Task): void {
    let row = 0;
    let done = 0;
    let rest = "";
    for (const piece of decodePieces(bytes, encoding, PIECE_BYTES)) {
      task.check();
      task.report({ label: "Reading rows", done, total: bytes.length });
      done += PIECE_BYTES;
      const text = rest + piece;
      // A last carriage return waits for the line feed that may start the next piece.
      const end = text.lastIndexOf("\n") + 1 || text.lastIndexOf("\r", text.length - 2) + 1;
      rest = text.slice(end);
      if (end > 0 && !visitLines(text.slice(0, end), false)) return;
      if (rest.length > LONGEST_LINE) throw new Refusal(`row ${row + 1} is too long to be a row of a table.`);
    }
    // Old programs end a file with a control character, and some pad it with zeros.
    const last = rest.replace(/(?<![^\P{Cc}\t])[^\P{Cc}\t]+$/u, "");
    if (last !== "") visitLines(last, true);

    function visitLines(lines: string, isLast: boolean): boolean {
      const parsed = parseLines(tidy(lines).replace(/\n$/, ""), separator, isLast);
      rest = parsed.rest + rest;
      if (row + parsed.rows.length > limits.textRows + 1) throw tooManyRows(limits.textRows);
      if (parsed.rows.some(({ length }) => length > MOST_COLUMNS))
        throw new Refusal(`the file has more than ${MOST_COLUMNS.toLocaleString("en")} columns, which is the limit.`);
      return parsed.rows.every((cells) => visit(cells, ++row));
    }
  }

  const [head, none] = [headOf(eachRow), new Set<number>()];
  const label = isAligned ? "aligned with spaces" : found && (separators.get(found)?.label ?? `"${found}"`);
  return {
    format: ["Text", label, encoding.name].filter(Boolean).join(", "),
    sheets: [
      { name: null, hidden: false, hiddenRows: none, struckRows: none, epoch: EPOCH_1900, separator, head, eachRow },
    ],
    notices: encodingNotices(encoding),
  };
}
