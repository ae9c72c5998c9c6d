import type { FileKind } from "../../src-shared/model/reading.ts";
import { aboutSheet, setTypesSheet } from "./stored.ts";
import { table, type Kind, type Sheet } from "./table.ts";
import { workbook, type Origin } from "./workbook.ts";

const privacy =
  "Leave out anything about patients. trayplan keeps dates, set types and counts, and times and cases only if you ask it to.";

const blankSheet = (name: string, kinds: Record<string, Kind>): Sheet =>
  table(
    name,
    [],
    Object.entries(kinds).map(([heading, kind]) => [heading, kind, () => null]),
  );

const useColumns: Record<string, Kind> = {
  Date: "day",
  Set: "text",
  Quantity: "whole",
  Start: "text",
  End: "text",
  "Case ID": "text",
  Procedure: "text",
  Surgeon: "text",
};

const aboutCases = [
  "The other columns may stay empty. They let trayplan plan by the hour, and for complete cases.",
  "Start: when the set is needed, such as 07:30.",
  "End: when the case is over. An end before the start is on the next day.",
  "Case ID: the same on all the rows of one case. It only groups them, and is not kept.",
  "Procedure: with preference cards, give a row for each case, and leave Set and Quantity empty.",
  "Surgeon: picks the surgeon's own card, and names the block.",
];

const templates: Record<FileKind, { sheet: Sheet; about: string[] }> = {
  log: {
    sheet: blankSheet("Daily use", useColumns),
    about: [
      "Fill in the first sheet with the sets that were used, then import this file into trayplan.",
      "Date: the day of use.",
      "Set: the set type, such as Major Basic, without the number of the single copy.",
      "Quantity: how many were used. Rows for the same day and set type are added up.",
      ...aboutCases,
      "Half a year of use gives a good plan, and a year a better one.",
      privacy,
    ],
  },
  bookings: {
    sheet: blankSheet("Bookings", useColumns),
    about: [
      "Fill in the first sheet with the sets that booked cases will need, then import it on the Schedule screen.",
      "Date: the day of the case.",
      "Set: the set type, named as in your usage log.",
      "Quantity: how many are needed.",
      ...aboutCases,
      "Bookings are kept apart from past use.",
      privacy,
    ],
  },
  sets: {
    sheet: setTypesSheet([]),
    about: [
      "Fill in the first sheet with a row for each set type, then import this file into trayplan.",
      "Set: the name, as in your usage log. It is the only column that must be filled in.",
      "Owned: how many you own, those away for repair included. With it, the plan says what to buy.",
      "Price: of one set. With it, the plan says what that costs.",
      "Life (years): how long a set lasts.",
      "Shortage cost: what one postponed or cancelled case costs.",
      "Target: the share of uses that must find a sterile set, such as 99%.",
      "Minimum: the fewest usable sets to keep, however rarely they are used.",
      "Out of service: how many are away for repair.",
      "Days away: open days that a used set spends at the sterilizer, from 0 (back by morning) to 5.",
      "Specialty: any grouping that you like, such as Orthopedics.",
      "Can cover: another set type that this one can stand in for.",
      "Substitution cost: the cost of each such use.",
      "Upkeep per year: repair and sharpening, for one set.",
      "Open days: the weekdays on which it is sterilized, such as Mon-Fri.",
      "Turnaround (hours): from the end of a case until the set is sterile on the shelf. It comes before Days away.",
      "Ownership: owned, consigned or loaner. Only owned sets are ever bought.",
      "Loan fee: what the vendor charges for each use of a consigned or loaner set.",
      "Where a cell is empty, the default from Settings is used.",
    ],
  },
  cards: {
    sheet: blankSheet("Cards", { Procedure: "text", Set: "text", Quantity: "whole", Surgeon: "text", Hold: "text" }),
    about: [
      "Preference cards turn a log of cases into a log of set use. Give a row for each set type that a procedure takes.",
      "Procedure: its name or code, as in your case log.",
      "Set: the set type.",
      "Quantity: how many of them one case takes.",
      "Surgeon: whose card this is. Leave it empty on the procedure's general card.",
      "Hold: Yes for a set that is picked but seldom opened, or the share of cases that open it, such as 20%.",
    ],
  },
};

/** A blank file of the given kind, with its instructions on a second sheet. */
export function templateWorkbook(kind: FileKind, origin: Origin = {}): Promise<Uint8Array> {
  const { sheet, about } = templates[kind];
  return workbook([{ ...sheet, filter: false }, aboutSheet(about)], origin);
}
