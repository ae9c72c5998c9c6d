import type { WorkbookRequest } from "../../../src-shared/contract/calls.ts";
import { today } from "../../../src-shared/days.ts";
import { contradictionOf } from "../../planning/evidence/contradiction.ts";
import type { Handlers, ReadContext, Writing } from "../handler.ts";
import { budgetWriters } from "./budget.ts";
import { dataWriters } from "./data-workbooks.ts";
import { evidenceWriters } from "./evidence.ts";
import { planHandlers, planWriters } from "./plan.ts";
import { reviewWriters } from "./review.ts";
import { scenarioWriters } from "./scenarios.ts";
import { scheduleWriters } from "./schedule.ts";

// Each writer imports its report only when it is asked: the workbook library is slow to load, and most runs never export.
const writers: Record<WorkbookRequest["kind"], (request: never, writing: Writing) => Promise<Uint8Array>> = {
  ...dataWriters,
  ...planWriters,
  ...evidenceWriters,
  ...budgetWriters,
  ...scheduleWriters,
  ...scenarioWriters,
  ...reviewWriters,
};

const restsOnTodaysPlan = ({ kind }: WorkbookRequest) => !(kind in dataWriters || kind in reviewWriters);

const templateNames = { log: "usage log", bookings: "bookings", sets: "set types", cards: "preference cards" };

function fileName(request: WorkbookRequest, synthetic: boolean): string {
  if (request.kind === "template") return `trayplan ${templateNames[request.of]} template.xlsx`;
  if (request.kind === "review") return `trayplan ${synthetic ? "sample " : ""}monthly report ${today()}.xlsx`;
  const own = request.kind === "set-type" ? request.name : request.kind === "scenario" ? request.scenario.name : null;
  const subject = own?.replace(/[\\/:*?"<>|]+/g, " ").slice(0, 80) ?? request.kind.replace("-", " ");
  return `trayplan ${synthetic ? "sample " : ""}${subject} ${today()}.xlsx`.replace(/ +/g, " ");
}

export const exportHandlers: Handlers<"export", ReadContext> = {
  "export.workbook": async (request, context, task) => {
    task.report({ label: "Writing the workbook", done: 0, total: 0 });
    const hospital = context.store.hospital();
    const contradiction = restsOnTodaysPlan(request) ? await contradictionOf(hospital, task) : null;
    const origin = { settings: hospital.settings, synthetic: context.workspace !== "own", contradiction };
    const basis = async () => {
      const { period } = await planHandlers["plan.get"]({ quick: true }, context, task);
      return { ...origin, period };
    };
    const bytes = await writers[request.kind](request as never, { context, task, origin, basis });
    return { name: fileName(request, origin.synthetic), bytes };
  },
};
