import type { scheduleCalls, scheduleWorkbooks } from "../../../src-shared/contract/tables/schedule.ts";
import { today } from "../../../src-shared/days.ts";
import { lookAhead } from "../../planning/schedule/look-ahead.ts";
import type { Questions, Writers } from "../handler.ts";

export const scheduleHandlers: Questions<typeof scheduleCalls> = {
  "plan.schedule": ({ from }, { store }, task) => {
    const { log, detail } = store.booked();
    return lookAhead(store.hospital(), log, { from, today: today(), detail }, task);
  },
};

export const scheduleWriters: Writers<typeof scheduleWorkbooks> = {
  schedule: async (request, { context, task, basis }) => {
    const { scheduleWorkbook } = await import("../../reports/schedule.ts");
    return scheduleWorkbook(await scheduleHandlers["plan.schedule"](request, context, task), await basis());
  },
};
