import { describeWeekdays, type Period } from "../days.ts";
import type { Format } from "../format.ts";
import type { Settings } from "../model/settings.ts";
import { daysAwayLabel, estimateLabels, objectiveLabels } from "./labels.ts";

export interface AssumptionLine {
  label: string;
  text: string;
}

/** What a plan rests on, for every report. A set type's own figures come before these defaults. */
export function assumptionLines(settings: Settings, period: Period | null, format: Format): AssumptionLine[] {
  const lines: [string, string][] = [
    ["Period of data", period ? format.period(period) : "None"],
    ["Goal", objectiveLabels[settings.objective]],
    ["Service target", `${format.percent(settings.target)} of uses served`],
    ["Days away", daysAwayLabel(settings.daysAway)],
    ["Open days", describeWeekdays(settings.openDays)],
    ["Closed dates", format.whole(settings.closedDates.length)],
    ["Demand", estimateLabels[settings.estimate] + (settings.hiddenDemand ? ", with hidden demand" : "")],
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
