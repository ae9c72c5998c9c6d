import { toDayNumber, weekdayNames, weekdayOf, type Day } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import type { ComingShortage, Schedule } from "../../src-shared/model/schedule.ts";
import {
  caseFixes,
  caseName,
  clockOn,
  fixes,
  lacking,
  likelyClosedNote,
  moveNote,
  slackOf,
  withoutCardNote,
} from "../../src-shared/wording/schedule.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { table, when, yesNo, type Column } from "./table.ts";

const dateColumns: Column<{ date: Day }>[] = [
  ["Date", "day", ({ date }) => date],
  ["Weekday", "text", ({ date }) => weekdayNames[weekdayOf(toDayNumber(date))]],
];

export function scheduleWorkbook(schedule: Schedule, basis: Basis): Promise<Uint8Array> {
  const format = createFormat(basis.settings);
  const sheets = [
    ...when(
      schedule.cases,
      table("Incomplete cases", schedule.incompleteCases, [
        ...dateColumns,
        ["Start", "text", ({ date, start }) => (start === null ? null : clockOn(date, start, format))],
        ["Procedure", "text", (row) => row.procedure],
        ["Surgeon", "text", (row) => row.surgeon],
        ["Lacks", "prose", (row) => lacking(row, format).join("; ")],
        ["What would fix it", "prose", (row) => caseFixes(row, format).join(". Or: ")],
      ]),
    ),
    ...when(
      schedule.byTheHour,
      table("Turn first", schedule.turns, [
        ...dateColumns,
        ["Set", "text", (turn) => turn.set],
        ["Comes from", "text", (turn) => caseName(turn.from)],
        ["Free at", "text", (turn) => clockOn(turn.date, turn.free, format)],
        ["Needed for", "text", (turn) => caseName(turn.to)],
        ["Needed by", "text", (turn) => clockOn(turn.date, turn.by, format)],
        ["Time", "text", (turn) => slackOf(turn, format)],
      ]),
    ),
    table("Coming shortages", schedule.shortages, [
      ...dateColumns,
      ["Set", "text", (row) => row.set],
      ["Booked", "whole", (row) => row.booked],
      ["On the shelf", "whole", (row) => row.onShelf],
      ["Covered", "whole", (row) => row.covered],
      ["Covered by", "text", (row) => row.substitute],
      ["Short", "whole", (row) => row.short],
      ...when<Column<ComingShortage>>(schedule.byTheHour, [
        "Short at",
        "text",
        ({ date, times }) => times?.map((start) => clockOn(date, start, format)).join(", "),
      ]),
      ["What would fix it", "prose", (row) => (row.short > 0 ? fixes(row, format).join(". Or: ") : null)],
    ]),
    table("Days", schedule.days, [
      ...dateColumns,
      ["Open day", "text", (day) => yesNo(day.open)],
      ["Booked", "whole", (day) => day.booked],
      ["Short", "whole", (day) => day.short],
      ["Set types short", "whole", (day) => day.setTypesShort],
    ]),
    ...when(
      schedule.uncounted.length > 0,
      table("Not checked", schedule.uncounted, [
        ["Set", "text", (name) => name],
        ["Why", "text", () => "Owned count not known"],
      ]),
    ),
  ];
  return resultWorkbook(sheets, basis, [
    { label: "Booked days", text: schedule.period ? format.period(schedule.period) : "None" },
    ...labelled("Note", [
      ...likelyClosedNote(schedule),
      ...schedule.notices,
      ...withoutCardNote(schedule, format),
      ...moveNote(schedule),
    ]),
  ]);
}
