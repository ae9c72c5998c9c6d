// Writes the sample hospitals' workbooks and the blank templates: node scripts/sample.js [FOLDER]
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bookingsWorkbook, cardsWorkbook, dailyUseWorkbook, setTypesWorkbook } from "../src-main/reports/stored.ts";
import { templateWorkbook } from "../src-main/reports/templates.ts";
import { table } from "../src-main/reports/table.ts";
import { workbook } from "../src-main/reports/workbook.ts";
import { sampleHospital } from "../src-main/sample/index.ts";
import { onSiteSample } from "../src-main/sample/on-site/index.ts";
import { toMoment } from "../src-shared/minutes.ts";
import { syntheticLabel } from "../src-shared/wording/labels.ts";

const folder = process.argv[2] ?? join(import.meta.dirname, "../assets");
const { log, setTypes, cards, bookings } = sampleHospital();
const origin = { synthetic: true };

const onSite = onSiteSample();

/** As an operating-room system would export them. */
function casesWorkbook(name, { start, end, procedure, surgeon, names }) {
  const cases = table(
    name,
    [...start.keys()],
    [
      ["Case ID", "text", (row) => `${name[0]}${100_001 + row}`],
      ["Start", "text", (row) => toMoment(start[row])],
      ["End", "text", (row) => toMoment(end[row])],
      ["Procedure", "text", (row) => names.procedure[procedure[row]]],
      ["Surgeon", "text", (row) => names.surgeon[surgeon[row]]],
    ],
  );
  const about = table("About", [syntheticLabel], [["About this workbook", "text", (line) => line]], { filter: false });
  return workbook([cases, about], origin);
}

const files = {
  "sample/synthetic-usage-log.xlsx": dailyUseWorkbook(log, origin),
  "sample/synthetic-set-types.xlsx": setTypesWorkbook(setTypes, origin),
  "sample/synthetic-preference-cards.xlsx": cardsWorkbook(cards, origin),
  "sample/synthetic-bookings.xlsx": bookingsWorkbook(bookings, origin),
  "sample/synthetic-on-site-cases.xlsx": casesWorkbook("Cases", onSite.cases),
  "sample/synthetic-on-site-set-types.xlsx": setTypesWorkbook(onSite.setTypes, origin),
  "sample/synthetic-on-site-cards.xlsx": cardsWorkbook(onSite.cards, origin),
  "sample/synthetic-on-site-bookings.xlsx": casesWorkbook("Bookings", onSite.bookedCases),
  "templates/usage-log.xlsx": templateWorkbook("log"),
  "templates/set-types.xlsx": templateWorkbook("sets"),
  "templates/preference-cards.xlsx": templateWorkbook("cards"),
  "templates/bookings.xlsx": templateWorkbook("bookings"),
};

for (const [name, bytes] of Object.entries(files)) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, await bytes);
  console.log(path);
}
