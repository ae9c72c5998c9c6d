import type { Command } from "commander";
import { listed, type Format } from "../../../../src-shared/format.ts";
import type { Schedule } from "../../../../src-shared/model/schedule.ts";
import { fixes, likelyClosedNote, moveNote } from "../../../../src-shared/wording/schedule.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { day } from "../values.ts";
import { paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

function scheduleText({ period, shortages, booked, short, unchecked }: Schedule, format: Format): string {
  if (period === null) return "Nothing is booked.";
  return paragraphs(
    shortages.length > 0 &&
      table(shortages, [
        ["Day", (shortage) => format.dateWithWeekday(shortage.date), "text"],
        ["Set type", (shortage) => shortage.set, "text"],
        ["Booked", (shortage) => format.whole(shortage.booked)],
        ["On the shelf", (shortage) => format.whole(shortage.onShelf)],
        ["Short", (shortage) => format.whole(shortage.short)],
        ["Any one of these fixes it", (shortage) => fixes(shortage, format).join("; "), "text"],
      ]),
    ...moveNote(shortages),
    `Short: ${format.whole(short)} of ${format.count(booked, "use")} booked for ${format.period(period)}.` +
      (unchecked > 0 ? ` Not checked: ${format.whole(unchecked)}.` : ""),
  );
}

export function addSchedule(program: Command): void {
  const command = program
    .command("schedule")
    .description("find the booked days that will be short")
    .option("--bookings <file>", "booked cases or set needs, instead of the stored ones")
    .option("--start <date>", "the first day to check (today)", day);
  analysis(command, async (source) => {
    const { start: from } = command.opts<{ start?: string }>();
    const schedule = await ask(source, "plan.schedule", { from }, task);
    const { notices, uncounted } = schedule;
    return {
      json: () => schedule,
      text: (format) => scheduleText(schedule, format),
      workbook: workbookOf(source, { kind: "schedule", from }),
      notices: [
        ...likelyClosedNote(schedule).map((note) => `${note} Give such days with --closed-dates.`),
        ...notices,
        ...(uncounted.length > 0 ? [`Not checked, for want of an owned count: ${listed(uncounted)}.`] : []),
      ],
    };
  });
}
