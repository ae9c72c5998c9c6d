// Writes a random log in any shape, container and spelling, for the property tests to read back.
import fc from "fast-check";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { dateCell, sorted, workbook } from "./support.js";

const names = [
  "Major Basic",
  "Césarienne",
  "Lap Chole",
  "Total Knee",
  "Total Hip",
  'Retractor 6" Deep',
  "Hand, Small",
  "Hüfte groß",
  "Eye; Cataract",
  "Birth Set",
  "Filter Tray",
  "A&E <Suture>",
  "00123",
  "1-2",
  "12E3",
  "=Drill",
];

const months = "January February March April May June July August September October November December".split(" ");
const parts = (day) => day.split("-");
const dateSpellings = {
  iso: (day) => day,
  stamp: (day) => `${day}T23:45:00-08:00`,
  compact: (day) => parts(day).join(""),
  slashes: (day) => parts(day).join("/"),
  dayFirst: (day) => parts(day).reverse().join("/"),
  dots: (day) => `${parts(day).reverse().join(".")} 00:15`,
  american: (day) => `${+parts(day)[1]}/${+parts(day)[2]}/${day.slice(2, 4)} 7:05 PM`,
  short: (day) => `${parts(day)[2]}-${months[parts(day)[1] - 1].slice(0, 3)}-${day.slice(2, 4)}`,
  long: (day) => `${months[parts(day)[1] - 1]} ${+parts(day)[2]}, ${parts(day)[0]}`,
  cell: (day) => dateCell(day, "m/d/yy"),
};

const headings = [
  ["Date", "Set", "Quantity"],
  ["SURGERY_DATE", "INSTRUMENT_TYPE_C_NAME", "QTY"],
  ["Datum", "Sieb", "Anzahl"],
  ["Date d'intervention", "Boîte", "Quantité"],
  ["Fecha", "Bandeja", "Cantidad"],
  ["DateUsed", " tray name ", "Count"],
];

export const PATIENT = "Zebulon Quixote";
const BORN = "1987-06-05";

const groupsOf = (uses, key) => [...Map.groupBy(uses, key)];
const countOf = (uses, day, set) => uses.find((use) => use.day === day && use.set === set)?.count;
const sum = (uses) => uses.reduce((total, { count }) => total + count, 0);
const distinct = (uses, key) => [...new Set(uses.map((use) => use[key]))];

const shapes = {
  counts: (uses, [date, set, quantity], spell) => [
    [date, set, quantity],
    ...uses.map((use) => [spell(use.day), use.set, use.count]),
  ],
  perUse: (uses, [date, set], spell) => [
    ["Patient", "DOB", set, "Room", date],
    ...uses.flatMap((use) => Array.from({ length: use.count }, () => [PATIENT, BORN, use.set, 4, spell(use.day)])),
  ],
  subtotals: (uses, [date, set, quantity], spell) => [
    [date, set, quantity],
    ...groupsOf(uses, ({ day }) => day).flatMap(([day, group]) => [
      ...group.map((use) => [spell(day), use.set, use.count]),
      [undefined, "Subtotal", sum(group)],
      [],
      [date, set, quantity],
    ]),
  ],
  byDay: (uses, [date, set, quantity], spell) => [
    [date, set, quantity],
    ...groupsOf(uses, ({ day }) => day).flatMap(([day, group]) => [
      [spell(day), undefined, undefined],
      ...group.map((use) => [undefined, use.set, use.count]),
    ]),
  ],
  bySet: (uses, [date, set, quantity], spell) => [
    [set, date, quantity],
    ...groupsOf(uses, (use) => use.set).flatMap(([name, group]) => [
      [name, undefined, undefined],
      ...group.map((use) => [undefined, spell(use.day), use.count]),
    ]),
  ],
  setsAcross: (uses, [date], spell) => [
    [date, ...distinct(uses, "set"), "Total"],
    ...groupsOf(uses, ({ day }) => day).map(([day, group]) => [
      spell(day),
      ...distinct(uses, "set").map((set) => countOf(uses, day, set)),
      sum(group),
    ]),
  ],
  daysAcross: (uses, [, set], spell) => [
    [set, ...distinct(uses, "day").map(spell), "Total"],
    ...groupsOf(uses, (use) => use.set).map(([name, group]) => [
      name,
      ...distinct(uses, "day").map((day) => countOf(uses, day, name)),
      sum(group),
    ]),
  ],
};

const escaped = (cell) => `${cell ?? ""}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const html = (rows) =>
  `<table>${rows.map((row) => `<tr>${row.map((cell) => `<td>${escaped(cell)}`).join("")}`).join("\n")}</table>`;

function write(sheets, { container, delimiter, newline, quotes, encoding, addBOM }) {
  if (container === "html") return iconv.encode(`<html>${sheets.map(html).join("")}</html>`, encoding, { addBOM });
  if (container !== "text") {
    const named = Object.fromEntries(sheets.map((rows, at) => [`Part ${at + 1}`, rows]));
    return workbook(named, { bookType: container, bookSST: quotes });
  }
  const text = sheets.flat().map((row) => Papa.unparse([row], { delimiter, quotes, escapeFormulae: true }));
  return iconv.encode(text.join(newline), encoding, { addBOM });
}

const use = fc.record({ day: fc.nat(70), set: fc.constantFrom(...names), count: fc.integer({ min: 1, max: 9 }) });

const plan = fc.record({
  uses: fc.uniqueArray(use, { selector: ({ day, set }) => `${day} ${set}`, maxLength: 25 }),
  year: fc.integer({ min: 2005, max: 2040 }),
  shape: fc.constantFrom(...Object.keys(shapes)),
  spelling: fc.constantFrom(...Object.keys(dateSpellings)),
  headings: fc.constantFrom(...headings),
  container: fc.constantFrom("text", "text", "text", "html", "xlsx", "xlsx", "xlsm", "xlsb", "biff8", "ods", "xlml"),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf8", "utf16le", "utf16be", "windows-1252", "macroman"),
  addBOM: fc.boolean(),
  quotes: fc.boolean(),
  hasTitle: fc.boolean(),
  sheetPerMonth: fc.boolean(),
});

export const randomLog = plan.map((how) => {
  const start = toDayNumber(`${how.year}-11-20`);
  // The first day, a 20th, settles the order of day and month.
  const drawn = [{ day: 0, set: "Minor Basic", count: 2 }, ...how.uses];
  const uses = drawn
    .map((each) => ({ ...each, day: toDay(start + each.day) }))
    .sort((a, b) => a.day.localeCompare(b.day));
  const isText = ["text", "html"].includes(how.container);
  const spell = dateSpellings[isText && how.spelling === "cell" ? "iso" : how.spelling];
  const title = how.hasTitle ? [[`Usage report for ${PATIENT}`], ["Printed", spell("2041-03-21")], []] : [];
  const footer = how.hasTitle ? [[], ["Page 1 of 1"]] : [];
  const periods = groupsOf(uses, ({ day }) => (how.sheetPerMonth && !isText ? day.slice(0, 7) : ""));
  const sheets = periods.map(([, group]) => [...title, ...shapes[how.shape](group, how.headings, spell), ...footer]);
  const rows = sorted(uses.map(({ day, set, count }) => [day, set, count]));
  const { uses: all, ...description } = how;
  return {
    bytes: write(sheets, how),
    rows,
    [fc.toStringMethod]: () => JSON.stringify({ ...description, all, sheets }),
  };
});
