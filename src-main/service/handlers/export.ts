import { today, type Period } from "../../../src-shared/days.ts";
import type { WorkbookRequest } from "../../../src-shared/model/export.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Handlers, ReadContext } from "../handler.ts";
import { planHandlers } from "./plan.ts";

const EVERY_ENTRY = 1_000_000;

const templateNames = { log: "usage log", bookings: "bookings", sets: "set types", cards: "preference cards" };

/** Results come from the same handlers as the screens' do, so the two cannot disagree. */
async function build(request: WorkbookRequest, context: ReadContext, task: Task): Promise<Uint8Array> {
  // SheetJS takes a while to load, and most runs never export.
  const reports = await import("../../reports/index.ts");
  if (request.kind === "template") return reports.templateWorkbook(request.of);

  const { store } = context;
  const { settings, setTypes, log } = store.hospital();
  const origin = { settings, synthetic: context.workspace === "sample" };
  const basisOver = (period: Period | null) => ({ ...origin, period });
  const basis = async () => basisOver((await planHandlers["plan.get"]({ quick: true }, context, task)).period);

  switch (request.kind) {
    case "plan":
      return reports.planWorkbook(await planHandlers["plan.get"]({ quick: false }, context, task), {
        ranges: request.ranges ? await planHandlers["plan.ranges"]({}, context, task) : null,
        synthetic: origin.synthetic,
      });
    case "set-type": {
      const detail = await planHandlers["plan.setType"](request, context, task);
      const own = setTypes.find(({ name }) => name === detail.plan.name);
      return reports.setTypeWorkbook(detail, await basis(), own);
    }
    case "budget": {
      const { period, sets } = await planHandlers["plan.get"]({ quick: false }, context, task);
      return reports.budgetWorkbook(await planHandlers["plan.budget"](request, context, task), basisOver(period), sets);
    }
    case "schedule":
      return reports.scheduleWorkbook(await planHandlers["plan.schedule"](request, context, task), await basis());
    case "scenario":
      return reports.scenarioWorkbook(await planHandlers["plan.scenario"](request, context, task), await basis());
    case "protocols":
      return reports.protocolsWorkbook(await planHandlers["plan.protocols"](request, context, task), await basis());
    case "turnaround":
      return reports.turnaroundWorkbook(await planHandlers["plan.turnaround"](request, context, task), await basis());
    case "backtest": {
      const { historyWeeks, testWeeks } = request;
      const backtest = await planHandlers["plan.backtest"]({ historyWeeks, testWeeks }, context, task);
      return reports.backtestWorkbook(backtest, basisOver(null));
    }
    case "set-types":
      return reports.setTypesWorkbook(setTypes, origin);
    case "daily-use":
      return reports.dailyUseWorkbook(log, origin);
    case "cards":
      return reports.cardsWorkbook(store.cards(), origin);
    case "bookings":
      return reports.bookingsWorkbook(store.bookings(), origin);
    case "imports":
      return reports.importsWorkbook(store.imports(), origin);
    case "history":
      return reports.historyWorkbook(store.history(EVERY_ENTRY), origin);
  }
}

function fileName(request: WorkbookRequest, synthetic: boolean): string {
  if (request.kind === "template") return `trayplan ${templateNames[request.of]} template.xlsx`;
  const own = request.kind === "set-type" ? request.name : request.kind === "scenario" ? request.scenario.name : null;
  const subject = own?.replace(/[\\/:*?"<>|]+/g, " ").slice(0, 80) ?? request.kind.replace("-", " ");
  return `trayplan ${synthetic ? "sample " : ""}${subject} ${today()}.xlsx`.replace(/ +/g, " ");
}

export const exportHandlers: Handlers<"export", ReadContext> = {
  "export.workbook": async (request, context, task) => {
    task.report({ label: "Writing the workbook", done: 0, total: 0 });
    const synthetic = context.workspace === "sample";
    return { name: fileName(request, synthetic), bytes: await build(request, context, task) };
  },
};
