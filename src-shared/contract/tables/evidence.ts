import * as z from "zod";
import {
  backtestOptions,
  type Backtest,
  type ClosedDateSuggestion,
  type Contradiction,
  type LogReplay,
  type StockRange,
} from "../../model/evidence.ts";
import * as field from "../../model/fields.ts";
import type { Replay, SetDetail } from "../../model/set-detail.ts";
import { call, given, named, names, nothing, workbook } from "./call.ts";

export const evidenceCalls = {
  /** For the named set types, or all. */
  "plan.ranges": call<(StockRange & { name: string })[]>()(given({ names: names.optional() })),
  "plan.setType": call<SetDetail>()(named),
  /** A partner is held at its recommended stock, unless `partnerAsOwned`. `day` asks for the picture of that day. */
  "plan.replay": call<Replay>()(
    named.extend({ sets: field.stock, partnerAsOwned: z.boolean().default(false), day: field.day.optional() }),
  ),
  "plan.backtest": call<Backtest>()(backtestOptions),
  "plan.contradiction": call<Contradiction | null>()(nothing),
  /** Every set type, with the sets owned on each day. It covers the whole log, unless the settings choose dates. */
  "plan.replayLog": call<LogReplay>()(nothing),
  /** Whether the plan's turnaround in hours is the longest under which the log is possible. */
  "plan.isLongestTurnaround": call<boolean>()(nothing),
  "plan.closedDates": call<ClosedDateSuggestion[]>()(nothing),
};

export const evidenceWorkbooks = [
  workbook("set-type", named.shape),
  workbook("replay", {}),
  workbook("backtest", backtestOptions.shape),
] as const;
