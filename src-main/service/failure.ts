import type { Failure } from "../../src-shared/contract/bridge.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { machineFault } from "../store/errors.ts";

/** A fault that another thread has already put into words. */
export class ReportedFailure extends Error {}

/** Any error, as a message that is fit to show. */
export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { kind: "refused", message: error.message };
  if (error instanceof Cancelled) return { kind: "cancelled", message: error.message };
  if (error instanceof ReportedFailure) return { kind: "failed", message: error.message };
  const [cause] = (error instanceof Error ? error.message : "").split("\n");
  const detail = cause === "" ? "" : ` (${cause.slice(0, 200)})`;
  return { kind: "failed", message: machineFault(error) ?? `trayplan met an unexpected problem${detail}.` };
}
