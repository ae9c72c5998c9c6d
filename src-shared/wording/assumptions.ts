import { describeWeekdays, type Period } from "../days.ts";
import { listed, type Format } from "../format.ts";
import type { Settings } from "../model/settings.ts";
import { turnaroundOf, type Turnaround } from "../model/turnaround.ts";
import { daysAwayLabel, estimateLabels, objectiveLabels } from "./labels.ts";

export interface AssumptionLine {
  label: string;
  text: string;
}

/** "4 hours, counted from 7:00 AM to 7:00 PM on open days". `hours` is the median of a measured one, where it is known. */
export function turnaroundLabel(turnaround: Turnaround, format: Format, hours?: number | null): string {
  switch (turnaround.kind) {
    case "days":
      return `${format.count(turnaround.days, "day")} away`;
    case "hours": {
      const { department } = turnaround;
      const when =
        department &&
        `, counted from ${format.time(department.opens)} to ${format.time(department.closes)} on open days`;
      return format.hours(turnaround.hours) + (when ?? "");
    }
    case "runs": {
      const runs = turnaround.runs.map((run) => `${format.time(run.leaves)} (back after ${format.hours(run.hours)})`);
      return `${runs.length === 1 ? "a run" : "runs"} at ${listed(runs, runs.length)}`;
    }
    case "measured":
      return typeof hours === "number" ? `${format.hours(hours)}, measured from scans` : "measured from scans";
  }
}

const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function turnaroundLines(settings: Settings, format: Format): [string, string][] {
  const turnaround = turnaroundOf(null, settings);
  if (turnaround.kind === "days") return [["Days away", daysAwayLabel(turnaround.days)]];
  const { leadMinutes } = settings;
  return [
    ["Turnaround", capitalized(turnaroundLabel(turnaround, format))],
    ["Lead time", leadMinutes === 0 ? "None" : `${format.duration(leadMinutes)} before each start`],
  ];
}

function targetLine({ objective, target, caseTarget, caseFloor }: Settings, format: Format): [string, string] {
  if (objective !== "cases") return ["Service target", `${format.percent(target)} of uses served`];
  return [
    "Case target",
    `${format.percent(caseTarget)} of cases complete, and ${format.percent(caseFloor)} of each set type's uses`,
  ];
}

/** What a plan rests on, for every report. A set type's own figures come before these defaults. */
export function assumptionLines(settings: Settings, period: Period | null, format: Format): AssumptionLine[] {
  const byTheDay = estimateLabels[settings.estimate] + (settings.hiddenDemand ? ", with hidden demand" : "");
  const lines: [string, string][] = [
    ["Period of data", period ? format.period(period) : "None"],
    ["Goal", objectiveLabels[settings.objective]],
    targetLine(settings, format),
    ...turnaroundLines(settings, format),
    ["Open days", describeWeekdays(settings.openDays)],
    ["Closed dates", format.whole(settings.closedDates.length)],
    ["Demand", settings.turnaround === null ? byTheDay : "Simulated from your own days"],
    ["Cost of a shortage", format.price(settings.shortageCost)],
    ["Life of a set", `${format.decimal(settings.lifeYears)} years`],
    ["Upkeep of a set", `${format.price(settings.upkeepPerYear)} a year`],
    ["Minimum", format.count(settings.minimum, "set")],
  ];
  return lines.map(([label, text]) => ({ label, text }));
}

/** What the comparison of shortage protocols rests on. */
export function protocolAssumptionLines(settings: Settings, format: Format): AssumptionLine[] {
  const cycle = (cost: number, turns: number) => `${format.price(cost)}, up to ${format.whole(turns)} a day per set`;
  return [
    { label: "A loan", text: format.price(settings.loanCost) },
    { label: "A rush cycle", text: cycle(settings.rushCost, settings.rushTurns) },
    { label: "An immediate-use cycle", text: cycle(settings.flashCost, settings.flashTurns) },
  ];
}
