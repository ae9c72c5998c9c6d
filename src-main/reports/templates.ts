import type { FileKind } from "../../src-shared/model/reading.ts";
import { aboutSheet, cardsSheet, setTypesSheet, useSheet } from "./stored.ts";
import type { Sheet } from "./table.ts";
import { workbook, type Origin } from "./workbook.ts";

const privacy = "Leave out anything about patients. trayplan keeps only dates, set types and counts.";

const templates: Record<FileKind, { sheet: Sheet; about: string[] }> = {
  log: {
    sheet: useSheet("Daily use", []),
    about: [
      "Fill in the first sheet with the sets that were used, then import this file into trayplan.",
      "Date: the day of use.",
      "Set: the set type, such as Major Basic, without the number of the single copy.",
      "Quantity: how many were used. Rows for the same day and set type are added up.",
      "Half a year of use gives a good plan, and a year a better one.",
      privacy,
    ],
  },
  bookings: {
    sheet: useSheet("Bookings", []),
    about: [
      "Fill in the first sheet with the sets that booked cases will need, then import it on the Schedule screen.",
      "Date: the day of the case.",
      "Set: the set type, named as in your usage log.",
      "Quantity: how many are needed.",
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
      "Where a cell is empty, the default from Settings is used.",
    ],
  },
  cards: {
    sheet: cardsSheet([]),
    about: [
      "Preference cards turn a log of cases into a log of set use. Give a row for each set type that a procedure takes.",
      "Procedure: its name or code, as in your case log.",
      "Set: the set type.",
      "Quantity: how many of them one case takes.",
    ],
  },
};

/** A blank file of the given kind, with its instructions on a second sheet. */
export function templateWorkbook(kind: FileKind, origin: Origin = {}): Uint8Array {
  const { sheet, about } = templates[kind];
  return workbook([{ ...sheet, filter: false }, aboutSheet(about)], origin);
}
