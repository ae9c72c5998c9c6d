// Pure functions from results and stored data to the bytes of an xlsx file. CSV is in csv.ts, which loads no SheetJS.
export { backtestWorkbook } from "./backtest.ts";
export type { Basis } from "./basis.ts";
export { budgetWorkbook } from "./budget.ts";
export { protocolsWorkbook, scenarioWorkbook, turnaroundWorkbook } from "./comparisons.ts";
export { planWorkbook, setTypeWorkbook } from "./plan.ts";
export { scheduleWorkbook } from "./schedule.ts";
export {
  bookingsWorkbook,
  cardsWorkbook,
  dailyUseWorkbook,
  historyWorkbook,
  importsWorkbook,
  setTypesWorkbook,
} from "./stored.ts";
export { templateWorkbook } from "./templates.ts";
export type { Origin } from "./workbook.ts";
