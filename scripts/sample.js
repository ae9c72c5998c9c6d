// Writes the sample hospital's workbooks and the blank templates: node scripts/sample.js [FOLDER]
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bookingsWorkbook, cardsWorkbook, dailyUseWorkbook, setTypesWorkbook } from "../src-main/reports/stored.ts";
import { templateWorkbook } from "../src-main/reports/templates.ts";
import { sampleHospital } from "../src-main/sample/index.ts";

const folder = process.argv[2] ?? join(import.meta.dirname, "../assets");
const { log, setTypes, cards, bookings } = sampleHospital();
const origin = { synthetic: true };

const files = {
  "sample/synthetic-usage-log.xlsx": dailyUseWorkbook(log, origin),
  "sample/synthetic-set-types.xlsx": setTypesWorkbook(setTypes, origin),
  "sample/synthetic-preference-cards.xlsx": cardsWorkbook(cards, origin),
  "sample/synthetic-bookings.xlsx": bookingsWorkbook(bookings, origin),
  "templates/usage-log.xlsx": templateWorkbook("log"),
  "templates/set-types.xlsx": templateWorkbook("sets"),
  "templates/preference-cards.xlsx": templateWorkbook("cards"),
  "templates/bookings.xlsx": templateWorkbook("bookings"),
};

for (const [name, bytes] of Object.entries(files)) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  console.log(path);
}
