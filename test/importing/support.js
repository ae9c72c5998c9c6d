import { readFileSync } from "node:fs";
import { basename } from "node:path";
import * as XLSX from "xlsx";
import { noticesOf, openFile, readFile, requireClean } from "../../src-main/importing/index.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { toMoment } from "../../src-shared/minutes.ts";
import { NONE } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";

export const fileAt = (path) => ({ name: basename(path), bytes: readFileSync(path) });

/** `source` is a file, its bytes, or its text. */
export function open(source) {
  const file = source.bytes && source.name ? source : { name: "log", bytes: Buffer.from(source) };
  return openFile(file, unwatched);
}

export function read(source, options = {}, { cards = [], remembered = () => undefined } = {}) {
  return readFile(open(source), options, { cards, remembered }, unwatched);
}

export const sorted = (rows) => rows.toSorted((a, b) => (a.join("\n") < b.join("\n") ? -1 : 1));

/** A log as `[date, set, quantity]` rows, without zeros. */
export const rowsOf = (log) =>
  sorted(
    log.flatMap(({ name, days, counts }) =>
      [...days].flatMap((day, at) => (counts[at] > 0 ? [[toDay(day), name, counts[at]]] : [])),
    ),
  );

/** Reads as the command line does, and throws what it would refuse. */
export function accept(source, options, context) {
  const reading = read(source, options, context);
  requireClean(reading.preview, { skipBadRows: false });
  return { ...reading, rows: rowsOf(reading.log), notices: noticesOf(reading.preview).join("\n") };
}

export const lines = (...texts) => `${texts.join("\n")}\n`;

export const dateCell = (day, z = "yyyy-mm-dd") => ({ t: "n", v: toDayNumber(day) + 25569, z });

/** `sheets` maps each name to its rows. `adjust` may change the SheetJS workbook before it is written. */
export function workbook(sheets, { bookType = "xlsx", adjust = () => undefined, ...options } = {}) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  adjust(book);
  return XLSX.write(book, { type: "buffer", bookType, ...options });
}

/** Runs `check` with the clock far to the east of Greenwich, and far to the west. */
export function inFarTimeZones(check) {
  const before = process.env.TZ;
  try {
    for (const zone of ["Pacific/Kiritimati", "America/Los_Angeles"]) {
      process.env.TZ = zone;
      if (new Date(0).getTimezoneOffset() === 0) throw new Error("The time zone did not change.");
      check();
    }
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

/** A reading's records, before cards, as rows of the given fields. Times are text, and what is not known is null. */
export function recordRows({ records }, fields = ["start", "end", "set", "quantity"]) {
  const valueOf = (field, value) => {
    if (value === NONE) return null;
    if (field === "start" || field === "end") return toMoment(value);
    return field === "day" ? toDay(value) : (records.names[field]?.[value] ?? value);
  };
  return Array.from(records.day, (_, row) => fields.map((field) => valueOf(field, records[field][row])));
}

export const codesOf = ({ preview }) => preview.findings.map(({ code }) => code);
