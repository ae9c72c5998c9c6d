import { budgetHandlers } from "./budget.ts";
import { evidenceHandlers } from "./evidence.ts";
import { exportHandlers } from "./export.ts";
import { planHandlers } from "./plan.ts";
import { reviewHandlers } from "./review.ts";
import { scenarioHandlers } from "./scenarios.ts";
import { scheduleHandlers } from "./schedule.ts";

/** The handlers that change nothing, and so can answer from files as well as from the store. */
export const questionHandlers = {
  ...planHandlers,
  ...evidenceHandlers,
  ...budgetHandlers,
  ...scheduleHandlers,
  ...scenarioHandlers,
  ...reviewHandlers,
  ...exportHandlers,
};
