import type { Command } from "commander";
import { createFormat, listed, type Format } from "../../../../src-shared/format.ts";
import { toMoment } from "../../../../src-shared/minutes.ts";
import type { Schedule } from "../../../../src-shared/model/schedule.ts";
import {
  caseFixes,
  caseName,
  caseWhen,
  clockOn,
  fixes,
  lacking,
  likelyClosedNote,
  moveNote,
  shortWhen,
  slackOf,
  withoutCardNote,
} from "../../../../src-shared/wording/schedule.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { day } from "../values.ts";
import { paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

function scheduleText(schedule: Schedule, format: Format): string {
  const { period, shortages, incompleteCases, turns, cases, booked, short, unchecked } = schedule;
  if (period === null) return "Nothing is booked.";
  const casesUnchecked = cases ? cases.withoutCard + cases.uncounted : 0;
  return paragraphs(
    shortages.length > 0 &&
      table(shortages, [
        ["Day", (shortage) => shortWhen(shortage, format), "text"],
        ["Set type", (shortage) => shortage.set, "text"],
        ["Booked", (shortage) => format.whole(shortage.booked)],
        ["On the shelf", (shortage) => format.whole(shortage.onShelf)],
        ["Short", (shortage) => format.whole(shortage.short)],
        ["Any one of these fixes it", (shortage) => fixes(shortage, format).join("; "), "text"],
      ]),
    incompleteCases.length > 0 &&
      table(incompleteCases, [
        ["When", (each) => caseWhen(each, format), "text"],
        ["Case", caseName, "text"],
        ["Lacks", (each) => lacking(each, format).join("; "), "text"],
        ["Any one of these fixes it", (each) => caseFixes(each, format).join("; "), "text"],
      ]),
    turns.length > 0 &&
      table(turns, [
        ["Turn first", (turn) => turn.set, "text"],
        ["Needed by", (turn) => format.minute(turn.by), "text"],
        ["Free at", (turn) => clockOn(turn.date, turn.free, format), "text"],
        ["Comes from", (turn) => caseName(turn.from), "text"],
        ["Time", (turn) => slackOf(turn, format), "text"],
      ]),
    ...moveNote(schedule),
    `Short: ${format.whole(short)} of ${format.count(booked, "use")} booked for ${format.period(period)}.` +
      (unchecked > 0 ? ` Not checked: ${format.whole(unchecked)}.` : ""),
    cases !== null &&
      cases.total > cases.withoutCard &&
      `Incomplete: ${format.whole(cases.incomplete)} of ${format.count(cases.total, "case")}.` +
        (casesUnchecked > 0 ? ` Not checked: ${format.whole(casesUnchecked)}.` : ""),
  );
}

const momentFields = new Set(["start", "times", "nextBack", "free", "by"]);

/** A script gets times as `read --records` prints them, and not as minute numbers. */
function withMoments(value: unknown, field = ""): unknown {
  if (typeof value === "number") return momentFields.has(field) ? toMoment(value) : value;
  if (Array.isArray(value)) return value.map((each) => withMoments(each, field));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, withMoments(each, name)]));
}

export function addSchedule(program: Command): void {
  const command = program
    .command("schedule")
    .description("find the booked cases and days that will lack a set, and the sets to turn first")
    .option("--bookings <file>", "booked cases or set needs, instead of the stored ones")
    .option("--start <date>", "the first day to check (today)", day);
  analysis(command, async (source) => {
    const { start: from } = command.opts<{ start?: string }>();
    const schedule = await ask(source, "plan.schedule", { from }, task);
    const { notices, uncounted } = schedule;
    return {
      json: () => withMoments(schedule),
      text: (format) => scheduleText(schedule, format),
      workbook: workbookOf(source, { kind: "schedule", from }),
      notices: [
        ...likelyClosedNote(schedule).map((note) => `${note} Give such days with --closed-dates.`),
        ...notices,
        ...withoutCardNote(schedule, createFormat(source.hospital().settings)),
        ...(uncounted.length > 0 ? [`Not checked, for want of an owned count: ${listed(uncounted)}.`] : []),
      ],
    };
  });
}
