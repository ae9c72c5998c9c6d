import { posix } from "node:path";
import { limits } from "../../../src-shared/limits.ts";
import type { Task } from "../../../src-shared/task.ts";
import { damaged, EPOCH_1900, EPOCH_1904, sheetOf, type Sheet } from "./cell.ts";
import { attribute, contentOf, isTrue, tagsNamed } from "./markup.ts";
import { builtInPattern, numberFormat, type NumberFormat } from "./number-formats.ts";
import { isStruck, readSharedStrings, readWorksheet, type Workbook } from "./xlsx-cells.ts";
import type { Archive } from "./zip.ts";

// SheetJS reads the other workbook formats. This one is read here because it is the one that comes with half a million
// rows, and because SheetJS misreads some in silence: it drops cells with lower-case addresses, gives a formula with no
// result the value 0, and reports hidden rows only at the price of every cell's style.

function part(archive: Archive, path: string): Buffer {
  const bytes = archive.get(path.toLowerCase())?.();
  if (!bytes) throw damaged();
  const xml = bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString("utf16le", 2)) : bytes;
  if (!xml.includes("<!--")) return xml;
  const commentOrText = /<!--[^]*?(?:-->|$)|(<!\[CDATA\[[^]*?(?:\]\]>|$))/g;
  return Buffer.from(xml.toString("latin1").replace(commentOrText, "$1"), "latin1");
}

/** The parts that a part refers to. The archive itself has the path "". */
function relationsOf(archive: Archive, path: string) {
  const folder = posix.dirname(path);
  const xml = part(archive, posix.join(folder, "_rels", `${posix.basename(path)}.rels`)).toString();
  return tagsNamed(xml, "Relationship").map((tag) => {
    const target = attribute(tag, "Target") ?? "";
    return {
      id: attribute(tag, "Id"),
      type: posix.basename(attribute(tag, "Type") ?? ""),
      path: target.startsWith("/") ? target.slice(1) : posix.join(folder, target),
    };
  });
}

/** The path of the main part of an Office document: `xl/workbook.xml`, `word/document.xml`, ... */
export function mainPart(archive: Archive): string | undefined {
  if (!archive.has("_rels/.rels")) return undefined;
  return relationsOf(archive, "").find(({ type }) => type === "officeDocument")?.path;
}

function readFormats(styles: string, epoch: number): NumberFormat[] {
  const patterns = new Map<number, string | undefined>();
  for (const tag of tagsNamed(contentOf(styles, "numFmts"), "numFmt")) {
    patterns.set(Number(attribute(tag, "numFmtId")), attribute(tag, "formatCode"));
  }
  return tagsNamed(contentOf(styles, "cellXfs"), "xf").map((tag) => {
    const id = Number(attribute(tag, "numFmtId") ?? 0);
    return numberFormat(patterns.get(id) ?? builtInPattern(id), epoch);
  });
}

/** For each style, whether its text is struck through. */
function readStrikes(styles: string): boolean[] {
  const [, ...fonts] = contentOf(styles, "fonts").split(/<(?:\w+:)?font(?=[\s/>])/);
  return tagsNamed(contentOf(styles, "cellXfs"), "xf").map((tag) =>
    isStruck(fonts.at(Number(attribute(tag, "fontId") ?? 0)) ?? ""),
  );
}

function trustInFormulas(calculation: string): Workbook["formulas"] {
  const isOff = (name: string) => /^(0|false)$/.test(attribute(calculation, name) ?? "");
  if (attribute(calculation, "calcMode") === "manual" && isOff("calcCompleted")) return "stale";
  return isTrue(attribute(calculation, "fullCalcOnLoad")) ? "zero-is-placeholder" : "current";
}

export function readXlsx(archive: Archive, path: string, task: Task): Sheet[] {
  const xml = part(archive, path).toString();
  const relations = relationsOf(archive, path);
  const related = (type: string) => {
    const found = relations.find((relation) => relation.type === type && archive.has(relation.path.toLowerCase()));
    return found ? part(archive, found.path) : Buffer.alloc(0);
  };
  const epoch = isTrue(attribute(tagsNamed(xml, "workbookPr").join(), "date1904")) ? EPOCH_1904 : EPOCH_1900;
  const styles = related("styles").toString();
  const workbook: Workbook = {
    ...readSharedStrings(related("sharedStrings"), task),
    formats: readFormats(styles, epoch),
    struckStyles: readStrikes(styles),
    formulas: trustInFormulas(tagsNamed(xml, "calcPr").join()),
    rowsLeft: limits.workbookRows,
  };
  return tagsNamed(xml, "sheet").flatMap((tag) => {
    const relation = relations.find(({ id }) => id === attribute(tag, "id"));
    if (relation?.type !== "worksheet") return [];
    const cells = readWorksheet(part(archive, relation.path), workbook, task);
    const hidden = /hidden/i.test(attribute(tag, "state") ?? "");
    return sheetOf({ ...cells, name: attribute(tag, "name") ?? "", hidden, epoch });
  });
}
