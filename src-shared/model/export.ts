import * as z from "zod";
import { backtestOptions } from "./evidence.ts";
import * as field from "./fields.ts";
import { fileKind } from "./reading.ts";
import { scenario } from "./scenario.ts";

export const protocolsRequest = z.strictObject({ set: field.name.nullable().default(null) });
export const turnaroundRequest = z.strictObject({
  set: field.name.nullable().default(null),
  daysAway: z.array(field.daysAway).min(1).max(6).default([0, 1, 2]),
});
export const budgetRequest = z.strictObject({ amount: field.money });
export const scheduleRequest = z.strictObject({ from: field.day.nullable().default(null) });

const of = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...shape });

/** Every workbook that can be exported. */
export const workbookRequest = z.discriminatedUnion("kind", [
  of("plan", { ranges: z.boolean().default(false) }),
  of("set-type", { name: field.name }),
  of("budget", budgetRequest.shape),
  of("schedule", scheduleRequest.shape),
  of("scenario", { scenario }),
  of("protocols", protocolsRequest.shape),
  of("turnaround", turnaroundRequest.shape),
  of("backtest", backtestOptions.shape),
  of("set-types", {}),
  of("daily-use", {}),
  of("cards", {}),
  of("bookings", {}),
  of("imports", {}),
  of("history", {}),
  of("template", { of: fileKind }),
]);
export type WorkbookRequest = z.infer<typeof workbookRequest>;

/** A file for the user to save, with a name to suggest. */
export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}
