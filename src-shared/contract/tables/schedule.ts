import { scheduleRequest, type Schedule } from "../../model/schedule.ts";
import { call, workbook } from "./call.ts";

export const scheduleCalls = {
  /** From today where bookings reach that far, unless `from` says otherwise. */
  "plan.schedule": call<Schedule>()(scheduleRequest),
};

export const scheduleWorkbooks = [workbook("schedule", scheduleRequest.shape)] as const;
