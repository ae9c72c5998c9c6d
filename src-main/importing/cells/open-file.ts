import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { Cancelled, type Task } from "../../../src-shared/task.ts";
import { damaged, type Contents, type Sheet } from "./cell.ts";
import { readDelimited } from "./delimited.ts";
import { decodeAll, decodePieces, encodingNotices, findEncoding, wideEncoding } from "./encoding.ts";
import { readHtml, unwrapWebArchive } from "./html.ts";
import { withHiddenRows } from "./ods.ts";
import { splitIfOneColumn } from "./one-column.ts";
import { readCompoundFile, readWithSheetJs } from "./other-workbooks.ts";
import { mainPart, readXlsx } from "./xlsx.ts";
import { openArchive, passwordProtected } from "./zip.ts";

/** A file whose container is known. It can be read many times. */
export interface OpenedFile {
  name: string;
  /** Text is decoded again when the user names an encoding. */
  contents: (encoding: string | undefined, task: Task) => Contents;
}

const unrelated: [RegExp, string][] = [
  [/^%PDF-/, "a PDF document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, "a picture"],
  [/^\{\\rtf/, "a word processor's document"],
  [/^(ID;P|TABLE\r?\n0,1\r?\n)/, "a SYLK or DIF file (save it as xlsx or CSV)"],
  [/^SQLite format 3/, "a database"],
  [/^(\p{Cc}\x8b|Rar!|7z\xbc\xaf)/u, "a compressed archive (unpack it first)"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "a JSON file"],
];

const notATable = (what: string) => new Refusal(`this is ${what}, not a spreadsheet or a table in text.`);

const workbook = (format: string, sheets: Sheet[]): Contents => ({ format, sheets, notices: [] });

function readZip(bytes: Buffer, task: Task): Contents {
  const archive = openArchive(bytes);
  const main = mainPart(archive) ?? "";
  if (/^(word|ppt)\//.test(main)) throw notATable(main.startsWith("word") ? "a Word document" : "a presentation");
  if (main.endsWith(".xml")) return workbook("Excel workbook", readXlsx(archive, main, task));

  const content = archive.get("content.xml");
  if (!content && !main.endsWith(".bin")) {
    throw [...archive.keys()].some((path) => path.startsWith("xl/")) ? damaged() : notATable("a zip archive");
  }
  if (archive.get("meta-inf/manifest.xml")?.().includes("encryption-data")) throw passwordProtected();
  if (archive.get("mimetype")?.().includes("spreadsheet") === false) throw notATable("a document");
  // Unpacking each part once proves its size and its checksum, which SheetJS takes on trust.
  const unpackedBytes = sumOf([...archive.values()], (unpack) => unpack().length);
  const sheets = readWithSheetJs(bytes, task, { unpackedBytes });
  if (!content) return workbook("Excel binary workbook", sheets);
  return workbook("OpenDocument spreadsheet", withHiddenRows(sheets, content()));
}

function readText(file: Buffer, chosenEncoding: string | undefined, task: Task): Contents {
  const isWebArchive = /^MIME-Version:/i.test(file.toString("latin1", 0, 20));
  const bytes = isWebArchive ? unwrapWebArchive(file) : file;
  const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, 2048))?.[1];
  const encoding = findEncoding(bytes, chosenEncoding, declared);
  const [start = ""] = decodePieces(bytes, encoding, 8192);
  const controls = start.replace(/\0+$/, "").match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 2 + start.length / 100 || /^\0+$/.test(start)) {
    throw new Refusal("this is not a spreadsheet or a table in text, or it is damaged.");
  }
  if (!isWebArchive && !/^\s*<[a-z!?]/i.test(start)) return readDelimited(bytes, encoding);

  const text = decodeAll(bytes, encoding);
  const notices = encodingNotices(encoding);
  if (/<(\w+:)?Workbook\b|<office:document\b/.test(start)) {
    if (!/(Workbook|document)>[\s\0]*$/.test(text.slice(-200))) throw damaged();
    const xml = Buffer.from(text.trimStart().replace(/^(<\?xml[^>]*\?>)?/, '<?xml version="1.0"?>'));
    return { format: "XML spreadsheet", sheets: readWithSheetJs(xml, task, {}), notices };
  }
  if (/^\s*<\?xml/.test(start) && !/<(html|table)\b/i.test(start)) throw notATable("an XML file");
  return { format: "Web page", sheets: readHtml(text, task), notices };
}

/** Null for text. The file's extension is never asked: exports are often named .xls whatever they are. */
function readBinary(bytes: Buffer, task: Task): Contents | null {
  const signature = bytes.toString("hex", 0, 4);
  if (/^504b0[357]0[468]/.test(signature)) return readZip(bytes, task);
  if (signature === "d0cf11e0") return workbook("Excel 97-2003 workbook", readCompoundFile(bytes, task));
  if (/^090[0248](0[468]|10)00/.test(signature) && !wideEncoding(bytes)) {
    return workbook("Early Excel workbook", readWithSheetJs(bytes, task, {}));
  }
  const start = bytes.toString("latin1", 0, 64);
  const found = unrelated.find(([pattern]) => pattern.test(start));
  if (found) throw notATable(found[1]);
  return null;
}

const tidied = (contents: Contents, task: Task): Contents => ({
  ...contents,
  sheets: contents.sheets.map((sheet) => splitIfOneColumn(sheet, task)),
});

/** Runs a step of reading, and puts the file's name before the cause of a refusal. */
export function aboutFile<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${name}: ${error.message}`) : error;
  }
}

/** Whatever goes wrong while a container is taken apart, such as an offset past its end, means that it is damaged. */
function unlessDamaged<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal || error instanceof Cancelled ? error : damaged();
  }
}

export function openFile({ name, bytes }: { name: string; bytes: Uint8Array }, task: Task): OpenedFile {
  return aboutFile<OpenedFile>(name, () => {
    if (bytes.length === 0) throw new Refusal("the file is empty.");
    if (bytes.length > limits.fileBytes) {
      throw new Refusal(`the file is too large: the limit is ${limits.fileBytes / 2 ** 20} MB. Split it by period.`);
    }
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const binary = unlessDamaged(() => readBinary(buffer, task));
    const found = tidied(binary ?? readText(buffer, undefined, task), task);
    if (binary) return { name, contents: () => found };
    return {
      name,
      contents: (encoding, later) =>
        encoding === undefined ? found : tidied(readText(buffer, encoding, later), later),
    };
  });
}
