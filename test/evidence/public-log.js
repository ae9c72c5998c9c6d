import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { read, utils } from "xlsx";
import { weekOf } from "../../src-main/demand/calendar.ts";
import { openFile, readFile } from "../../src-main/importing/index.ts";
import { unwatched } from "../../src-shared/task.ts";
import { rowsOf } from "./hospitals.js";

export const publicLogPath = ["logs", "sintef-surgery-2006-2008.xls"];

/** The SINTEF surgery log, with each surgical team standing in for a set type. */
export function readPublicLog(path) {
  const file = openFile({ name: basename(path), bytes: readFileSync(path) }, unwatched);
  const options = { columns: { date: "Arive at OR", set: "Surgery Team" } };
  return readFile(file, options, { cards: [], remembered: () => undefined }, unwatched).log;
}

const EXCEL_DAY_OF_1970 = 25_569;

/** The same cases sorted into other set types, as stand-ins for other hospitals. They are not independent of it. */
export function regroupPublicLog(path) {
  const [sheet] = Object.values(read(readFileSync(path)).Sheets);
  const cases = utils.sheet_to_json(sheet).map((row) => ({
    day: Math.floor(row["Arive at OR"]) - EXCEL_DAY_OF_1970,
    team: row["Surgery Team"],
    minutes: row["Actual Surgery TIME"],
    isEmergency: row.Emergency === "Yes",
  }));
  const weeks = cases.map(({ day }) => weekOf(day));
  const mirror = Math.min(...weeks) + Math.max(...weeks);
  const backwards = cases.map((each, index) => ({ ...each, day: each.day + 7 * (mirror - 2 * weeks[index]) }));
  const byTeam = ({ team }) => team;
  const byLength = (step, longest) => (each) => `${each.team} ${Math.min(longest, Math.floor(each.minutes / step))}`;
  const { true: emergencies, false: elective } = Object.groupBy(cases, (each) => each.isEmergency);
  return {
    "Weeks in reverse, so that use grows": logOf(backwards, byTeam),
    "Elective cases only": logOf(elective, byTeam),
    "Emergencies only": logOf(emergencies, byTeam),
    "Each team in 3 lengths of case": logOf(cases, byLength(90, 2)),
    "Each team in 10 lengths of case": logOf(cases, byLength(30, 9)),
  };
}

function logOf(cases, nameOf) {
  return [...Map.groupBy(cases, nameOf)].map(([name, own]) => {
    const days = [...Map.groupBy(own, (each) => each.day)].map(([day, onDay]) => [day, onDay.length]);
    return rowsOf(
      name,
      days.sort(([a], [b]) => a - b),
    );
  });
}

/** Every case as a use with its times, read without the importer. An end that is missing or impossible is left out. */
export function timedPublicUses(path) {
  const [sheet] = Object.values(read(readFileSync(path)).Sheets);
  const minuteOf = (serial) => Math.round((serial - EXCEL_DAY_OF_1970) * 1440);
  return utils.sheet_to_json(sheet).map((row, index) => {
    const [start, end] = [minuteOf(row["Arive at OR"]), minuteOf(row["Depart from OR"])];
    return { set: row["Surgery Team"], case: index, start, ...(end > start && { end }) };
  });
}
