import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

// SheetJS writes number formats but no other styling. So a cell that needs a look is given a marker as its number
// format, and the finished file's few styles are rewritten here.

const left = 'horizontal="left" vertical="top" indent="1"';
const right = 'horizontal="right" vertical="top"';

const looks = {
  heading: { font: 1, fill: 2, alignment: `${left} wrapText="1"` },
  numberHeading: { font: 1, fill: 2, alignment: `${right} wrapText="1"` },
  note: { font: 2, fill: 0, alignment: `${left} wrapText="1"` },
  prose: { font: 0, fill: 0, alignment: `${left} wrapText="1"` },
};
export type Look = keyof typeof looks;

export const markerOf = (look: Look): string => `"${look}"@`;

const font = (extra: string) => `<font>${extra}<name val="Calibri"/><family val="2"/></font>`;
const fonts = [font('<sz val="11"/>'), font('<b/><sz val="11"/><color rgb="FF153F72"/>'), font('<b/><sz val="11"/>')];
const headingFill = '<fill><patternFill patternType="solid"><fgColor rgb="FFE2EEFB"/></patternFill></fill>';

function restyle(styles: string): string {
  const lookOf = new Map<string, Look>();
  const formats: string[] = [];
  for (const [element, id, code] of styles.matchAll(/<numFmt numFmtId="(\d+)" formatCode="([^"]*)"\/>/g)) {
    const marked = /^&quot;(\w+)&quot;@$/.exec(code)?.[1];
    if (marked !== undefined && marked in looks) lookOf.set(id, marked as Look);
    else formats.push(element);
  }
  const style = (_: string, id: string) => {
    const look = lookOf.get(id);
    const plain = { font: 0, fill: 0, alignment: id === "49" ? left : right };
    const { font, fill, alignment } = look ? looks[look] : plain;
    return (
      `<xf numFmtId="${look ? 0 : id}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1" ` +
      `applyFont="1" applyFill="1" applyAlignment="1">${id === "0" ? "" : `<alignment ${alignment}/>`}</xf>`
    );
  };
  return styles
    .replace(/<numFmts.*<\/numFmts>/, () => `<numFmts count="${formats.length}">${formats.join("")}</numFmts>`)
    .replace(/<fonts.*<\/fonts>/, `<fonts count="${fonts.length}">${fonts.join("")}</fonts>`)
    .replace(/<fills count="2">(.*)<\/fills>/, `<fills count="3">$1${headingFill}</fills>`)
    .replace(/<xf numFmtId="(\d+)"[^>]*xfId="0"[^>]*\/>/g, style);
}

export interface SheetLayout {
  /** Counted from 1. */
  headingRow: number;
  /** Too wide to print on one page and still be read. */
  wide: boolean;
  freezeFirstColumn: boolean;
}

function layOut(sheet: string, { headingRow, wide, freezeFirstColumn }: SheetLayout, banner: string, paper: number) {
  const corner = freezeFirstColumn
    ? `xSplit="1" topLeftCell="B${headingRow + 1}" activePane="bottomRight"`
    : `topLeftCell="A${headingRow + 1}" activePane="bottomLeft"`;
  const page =
    `<pageSetup paperSize="${paper}" orientation="landscape" fitToWidth="${wide ? 2 : 1}" fitToHeight="0"/>` +
    `<headerFooter><oddHeader>&amp;L&amp;A&amp;R${banner}</oddHeader><oddFooter>&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>`;
  // A row's height is only a first guess: Excel may fit it again, as after sorting.
  const refit = (row: string, number: string, start: string) =>
    Number(number) > headingRow ? `<row r="${number}"${start}` : row;
  return sheet
    .replace(/<row r="(\d+)"( ht="[\d.]+") customHeight="1"/g, refit)
    .replace("<dimension", '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension')
    .replace(/(<sheetView [^>]*)\/>/, `$1><pane ySplit="${headingRow}" ${corner} state="frozen"/></sheetView>`)
    .replace(/<pageMargins[^>]*>/, (margins) => margins + page);
}

/** Adds bold frozen headings, wrapping and page setup. `banner` is plain words for the top of each printed page. */
export function finish(xlsx: Uint8Array, layouts: readonly SheetLayout[], banner: string, paper: "Letter" | "A4") {
  const files = unzipSync(xlsx);
  const edit = (path: string, change: (xml: string) => string) => {
    files[path] = strToU8(change(strFromU8(files[path])));
  };
  edit("xl/styles.xml", restyle);
  layouts.forEach((layout, index) => {
    edit(`xl/worksheets/sheet${index + 1}.xml`, (xml) => layOut(xml, layout, banner, paper === "A4" ? 9 : 1));
  });
  // A fixed time makes the same content give the same bytes.
  return zipSync(files, { level: 4, mtime: new Date(2000, 0, 1) });
}
