import { readFileSync } from "node:fs";
import * as XLSX from "xlsx";
import { toDayNumber } from "../../src-shared/days.ts";
import { rowsOf } from "./hospitals.js";

export const publicLogPath = ["logs", "sintef-surgery-2006-2008.xls"];

/** The SINTEF surgery log, with each surgical team standing in for a set type. */
export function readPublicLog(path) {
  const excelEpoch = toDayNumber("1899-12-30");
  const { Sheets, SheetNames } = XLSX.read(readFileSync(path), { dense: true });
  const teams = Map.groupBy(XLSX.utils.sheet_to_json(Sheets[SheetNames[0]]), (row) => row["Surgery Team"]);
  return Array.from(teams, ([name, cases]) => {
    const days = Map.groupBy(cases, (row) => excelEpoch + Math.floor(row["Arive at OR"]));
    const rows = Array.from(days, ([day, onDay]) => [day, onDay.length]);
    return rowsOf(
      name,
      rows.sort(([a], [b]) => a - b),
    );
  });
}
