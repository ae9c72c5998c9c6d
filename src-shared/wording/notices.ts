import { counted } from "../format.ts";
import type { Figures, Notice, NoticeCode, Place, Severity } from "../model/notice.ts";
import type { RowRules } from "../model/recipe.ts";

export const orderNames = { dmy: "day-month-year", mdy: "month-day-year", ymd: "year-month-day" };

export const ruleLabels: Record<keyof RowRules, string> = {
  totals: "Totals of the rows above them",
  repeats: "Rows that repeat other rows",
  hidden: "Hidden rows",
  struck: "Rows that are struck through",
};

export function quotedList(names: readonly string[], most = 30): string {
  const shown = names.slice(0, most).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

const theSheets = (sheets: string[]) => `the ${sheets.length === 1 ? "sheet" : "sheets"} ${quotedList(sheets, 5)}`;
const roleNames = { date: "date", set: "set type", procedure: "procedure" };
const orderReasons = {
  remembered: "as in the last file of this layout",
  span: "as any other order strews them over many years",
  dots: "as is the custom with dots",
};

export const HALF_CONVERTED =
  "Excel seems to have exchanged day and month in the dates up to the 12th, and left the rest as text.";

/** `column` is the heading of the notice's column, in quotation marks. */
type Wording<Code extends NoticeCode> = [Severity, (figures: Figures[Code], column: string) => string];

const wording: { [Code in NoticeCode]: Wording<Code> } = {
  encoding: [
    "reading",
    ({ name }) => `The text was read as ${name}. If accented letters look wrong, choose another encoding.`,
  ],
  "date-order": ["reading", ({ order, by }) => `Dates were read as ${orderNames[order]}, ${orderReasons[by]}.`],
  "dates-put-right": ["numbers", () => `${HALF_CONVERTED} They were put right.`],
  "fill-down": [
    "reading",
    ({ role, from }) =>
      from === "first-row"
        ? `Rows with no ${roleNames[role]} took the one above them, as in a grouped report.`
        : `Each row took its ${roleNames[role]} from the heading above it, as in a grouped report.`,
  ],
  "named-by-sheet": ["reading", ({ role }) => `Each row took its ${roleNames[role]} from the name of its sheet.`],
  "names-in-columns": ["reading", ({ columns }) => `Names were read from ${columns} columns.`],
  "counts-in-columns": ["reading", ({ headings }) => `The counts were read from ${quotedList(headings)}.`],
  "names-listed": [
    "reading",
    ({ mark }) =>
      `Cells that list several names with ${mark === "\n" ? "line breaks" : `"${mark}"`} counted for each of them.`,
  ],
  "names-counted": ["reading", () => 'A number such as "x2" beside a name was read as its quantity.'],
  "maybe-lists": [
    "doubt",
    ({ mark }) =>
      `Some names look like several set types joined by ${JSON.stringify(mark)}, and each counted as one name. To have them read as lists, write ";" between the set types.`,
  ],
  "maybe-counts": [
    "doubt",
    () =>
      'Some names differ only in a number, and were read as different set types. If it is a quantity, write it as "x2".',
  ],
  "quantity-guessed": ["doubt", (_, column) => `${column} was taken for the quantity.`],
  "no-quantity": ["doubt", () => "No column is headed as a quantity, so each row counted as one use."],
  "owned-guessed": ["doubt", (_, column) => `${column} was read as the number owned.`],
  "copies-counted": [
    "numbers",
    ({ copies }, column) =>
      `The numbers owned are a count of the ${counted(copies, "copy", "copies")} under ${column}.`,
  ],
  "columns-not-read": ["reading", ({ headings }) => `These columns were not read: ${quotedList(headings)}.`],
  "column-not-read": ["doubt", (_, column) => `The column ${column} was not read.`],
  "columns-not-sets": [
    "reading",
    ({ headings }) => `These columns were not read as set types: ${quotedList(headings)}.`,
  ],
  currency: [
    "reading",
    ({ sign }) => `Prices are marked ${sign}. They are shown, unconverted, in the currency chosen in Settings.`,
  ],
  "through-cards": ["reading", () => "Procedures were turned into set use by the preference cards."],
  "rows-as-cases": [
    "doubt",
    (_, column) =>
      `Each row counted as a whole case. If there is a row for each ${column}, read the log without cards.`,
  ],
  "cards-not-used": [
    "doubt",
    (_, column) =>
      `The names under ${column} were read as set types, as in the last file of this layout, though there are now preference cards for them.`,
  ],
  "several-cards": [
    "numbers",
    ({ procedures, cases }) =>
      `Left out ${counted(cases, "case")} of ${quotedList(procedures, 5)}: several surgeons have a card, but not theirs, and there is no general card.`,
  ],
  "shortages-added": ["numbers", (_, column) => `The shortages recorded under ${column} were added to the use.`],
  "shortages-included": [
    "reading",
    ({ quantity }, column) => `${column} was not added, since "${quantity}" already counts the sets that were short.`,
  ],
  "scan-step": [
    "numbers",
    ({ step, isOneKind }, column) =>
      `${column} records the steps of each set's round. Only scans of ${step} counted as uses${isOneKind ? ", and of those only the commonest kind" : ""}.`,
  ],
  "scan-kinds": ["doubt", (_, column) => `${column} has several kinds of scan, and each counted as a use.`],
  "maybe-scans": [
    "doubt",
    (_, column) => `${column} shows as many returns as uses, and all counted. If the rows are scans, head it "Event".`,
  ],
  "unknown-status": [
    "numbers",
    ({ values, action }, column) => {
      const what = values.every(({ value }) => value.length <= 2) ? "codes" : "values";
      const shown = values.slice(0, 12).map(({ value, rows }) => `"${value}" (${counted(rows, "row")})`);
      const rest = values.length > shown.length ? ` and ${values.length - shown.length} more` : "";
      return `${column} holds ${what} whose meaning is not known, and their rows ${action === "count" ? "counted" : "were left out"}: ${shown.join(", ")}${rest}.`;
    },
  ],
  "blank-status": ["numbers", (_, column) => `Rows with nothing under ${column} counted as uses.`],
  "planned-status": ["numbers", (_, column) => `Rows whose ${column} is scheduled or planned counted like any other.`],
  reversals: [
    "numbers",
    ({ rows, unmatched }) =>
      `${counted(rows, "reversal was", "reversals were")} subtracted from the latest use of the same set type.` +
      (unmatched > 0 ? ` For ${unmatched.toLocaleString("en")} of them, the use to take back is not in the file.` : ""),
  ],
  "cancelling-remarks": [
    "doubt",
    ({ first }, column) =>
      `Under ${column}, some rows speak of being cancelled or not used, the first on ${first}. They counted as uses. To leave one out, make its remark just "Cancelled".`,
  ],
  "hidden-sheet": [
    "numbers",
    ({ sheets, action }) =>
      action === "count"
        ? `Though hidden, ${theSheets(sheets)} counted too.`
        : `Left out ${theSheets(sheets)}: hidden, with days and set types that a visible sheet has too.`,
  ],
  "hidden-rows": [
    "doubt",
    ({ rows, sheets }) => `${counted(rows, "hidden row")} in ${theSheets(sheets)} counted like any other.`,
  ],
  "struck-rows": [
    "doubt",
    ({ rows, sheets }) =>
      `${counted(rows, "row")} with text that is struck through, in ${theSheets(sheets)}, counted like any other.`,
  ],
  totals: [
    "numbers",
    ({ names, action }) =>
      `${action === "count" ? "Counted as use" : "Left out as totals"}: ${quotedList(names, 8)}, whose counts add up others.`,
  ],
  "set-named-total": [
    "doubt",
    ({ name }) => `"${name}" was read as a set type, as its counts are not sums of other rows.`,
  ],
  "short-of-total": [
    "doubt",
    ({ stated, found }) =>
      `The file's own total is ${stated.toLocaleString("en")}, but its rows add up to ${found.toLocaleString("en")}. Rows may be missing.`,
  ],
  "cut-short": [
    "doubt",
    () => "The export seems to have been cut short at a row limit, so use may be missing. Export it again in parts.",
  ],
  "copied-days": [
    "numbers",
    ({ from, days, isInOrder }) =>
      (isInOrder ? `Rows from ${from} on repeat earlier rows, and counted twice: ` : "Some rows counted twice: ") +
      `${from}${days > 1 ? " and other days come" : " comes"} twice with the same counts. If they were pasted in twice, leave the copy out.`,
  ],
  "repeats-in-case": [
    "numbers",
    ({ rows, column, by }) =>
      `${counted(rows, "row has", "rows have")} the same "${column}" and "${by}" as another, and counted too. If one case took that set only once, it counted twice.`,
  ],
  "blocks-added": ["doubt", () => "Two blocks of a sheet have the same days and set types. Both were added up."],
  "sheets-added": [
    "numbers",
    ({ counts, sheets }) =>
      `Added ${counted(counts, "daily count")} in ${theSheets(sheets)} to those of the same day and set type in other sheets.`,
  ],
  "sites-pooled": [
    "numbers",
    ({ sites }, column) =>
      `${column === '""' ? "The workbook" : column} names ${sites.length} sites: ${quotedList(sites, 8)}. They were added up, as if they shared one stock.`,
  ],
  "after-last-date": ["numbers", ({ date }) => `The counts of the days after ${date} were left out.`],
  "times-not-read": [
    "reading",
    ({ headings }) =>
      `The times under ${quotedList(headings)} were not read. To plan by the hour, choose the columns of the start and the end.`,
  ],
  "times-missing": [
    "reading",
    ({ starts, ends }) =>
      `${[starts > 0 && `${counted(starts, "row has", "rows have")} no time`, ends > 0 && `${counted(ends, "row has", "rows have")} no end after the start`].filter(Boolean).join(", and ")}. Such rows count like any other.`,
  ],
  "half-days": [
    "numbers",
    ({ rows }) =>
      `No use starts after 12:59, and ${counted(rows, "row runs", "rows run")} from the morning into the next day. ` +
      "Times are read on a 24-hour clock: if these are afternoons, export them with AM and PM.",
  ],
  "days-from-start": [
    "numbers",
    ({ rows }, column) =>
      `${counted(rows, "row")} counted on the day under ${column}, which is a day off the row's date.`,
  ],
  "regular-dates": [
    "doubt",
    ({ apart }) =>
      `The dates are whole ${apart} apart. If the counts are ${apart === "months" ? "monthly" : "weekly"} totals, they cannot show a day's need.`,
  ],
  gap: ["doubt", ({ from, to }) => `There are no rows between ${from} and ${to}. Is a date mistyped?`],
};

export const notice = <Code extends NoticeCode>(code: Code, figures: Figures[Code], place: Place = {}): Notice =>
  ({ code, severity: wording[code][0], place, figures }) as Notice;

export function noticeText<Code extends NoticeCode>(given: { code: Code; figures: Figures[Code]; place: Place }) {
  return wording[given.code][1](given.figures, `"${given.place.column ?? ""}"`);
}
