import { runInNewContext } from "node:vm";
import type { CellObject, ParsingOptions } from "xlsx";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import { checkWidths, damaged, EPOCH_1900, EPOCH_1904, errorCell, sheetOf, tooManyRows, uncalculated } from "./cell.ts";
import type { Cell, Sheet } from "./cell.ts";
import { loadSheetJs } from "./libraries.cjs";
import { numberFormat, type NumberFormat } from "./number-formats.ts";
import { passwordProtected } from "./zip.ts";

const errorCodes = new Map(
  Object.entries({ 0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A" }),
);

/** Runs a job of SheetJS's on so many bytes. */
function guarded<T>(job: () => T, bytes: number): T {
  // SheetJS remarks on number formats to the console, where they would pass for notices.
  const { error, log } = console;
  console.error = console.log = () => undefined;
  try {
    // A damaged file can send it round in circles, and only a script's time limit stops a synchronous loop.
    return runInNewContext("job()", { job }, { timeout: 20_000 + Math.ceil(bytes / 200) }) as T;
  } catch (cause) {
    throw cause instanceof Error && /password|encrypt/i.test(cause.message) ? passwordProtected() : damaged();
  } finally {
    Object.assign(console, { error, log });
  }
}

const options: ParsingOptions = {
  type: "buffer",
  dense: true,
  // Hidden rows are reported only with the styles.
  cellStyles: true,
  cellText: false,
  cellHTML: false,
  sheetRows: limits.workbookRows + 1,
};

/** Reads xls, xlsb, ods and Excel 2003 XML. With `stale`, the stored results of formulas are not to be believed. */
export function readWithSheetJs(source: Buffer, task: Task, { unpackedBytes = source.length, stale = false }): Sheet[] {
  task.report({ label: "Opening the workbook", done: 0, total: 0 });
  const { read } = loadSheetJs();
  const workbook = guarded(() => read(source, { ...options }), unpackedBytes);
  const epoch = workbook.Workbook?.WBProps?.date1904 ? EPOCH_1904 : EPOCH_1900;
  const formats = new Map<CellObject["z"], NumberFormat>();

  function convert(cell: CellObject | undefined): Cell {
    if (!cell) return undefined;
    if (cell.f !== undefined && (stale || cell.t === "z" || cell.v === undefined || Number.isNaN(cell.v))) {
      return uncalculated;
    }
    if (cell.t === "z" || cell.v === undefined) return cell.t === "e" ? errorCell("") : undefined;
    if (cell.t === "e") return errorCell(errorCodes.get(String(cell.v)) ?? "");
    if (typeof cell.v !== "number") return cell.t === "b" ? String(cell.v).toUpperCase() : String(cell.v);
    if (!Number.isFinite(cell.v)) return errorCell("");
    const format = formats.get(cell.z) ?? numberFormat(String(cell.z ?? ""), epoch);
    formats.set(cell.z, format);
    return format(cell.v);
  }

  let rowCount = 0;
  return workbook.SheetNames.map((name, index) => {
    task.check();
    if (!Object.hasOwn(workbook.Sheets, name)) throw damaged();
    const sheet = workbook.Sheets[name];
    const data = (sheet["!data"] ?? []) as (CellObject[] | undefined)[];
    rowCount += data.length;
    if (rowCount > limits.workbookRows) throw tooManyRows(limits.workbookRows);
    checkWidths(data);
    const hiddenRows = new Set<number>();
    sheet["!rows"]?.slice(0, data.length).forEach((row, at) => row.hidden && hiddenRows.add(at + 1));
    return sheetOf({
      name,
      epoch,
      hiddenRows,
      hidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
      rows: data.map((cells) => cells?.map(convert)),
      merges: (sheet["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, bottom: e.r, column: s.c })),
    });
  });
}

const BEGIN_RECORD = 0x809;
const END_RECORD = 0x0a;
const UNCALCULATED_RECORD = 0x5e;

interface CompoundFiles {
  read: (bytes: Buffer, options: { type: "buffer" }) => unknown;
  find: (container: unknown, path: string) => { content: Uint8Array } | null;
}

/** An xls file is a compound file, as are Word's old documents and every encrypted Office file. */
export function readCompoundFile(bytes: Buffer, task: Task): Sheet[] {
  const files = loadSheetJs().CFB as CompoundFiles;
  const container = guarded(() => files.read(bytes, { type: "buffer" }), bytes.length);
  if (files.find(container, "EncryptedPackage")) throw passwordProtected();
  const stream = files.find(container, "Workbook") ?? files.find(container, "Book");
  if (!stream && files.find(container, "WordDocument"))
    throw new Refusal("this is a Word document, not a spreadsheet.");
  if (!stream) throw new Refusal("this is not a spreadsheet, or it is damaged.");

  // SheetJS passes over the mark of a sheet saved before it was calculated, and over a sheet that is cut short.
  const records = Buffer.from(stream.content);
  let stale = false;
  let unfinished = 0;
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2)) {
    const type = records.readUInt16LE(at);
    if (type === BEGIN_RECORD) unfinished++;
    if (type === END_RECORD) unfinished--;
    if (type === UNCALCULATED_RECORD) stale = true;
  }
  if (unfinished > 0) throw damaged();
  return readWithSheetJs(records, task, { stale });
}
