import type { Day } from "../../src-shared/days.ts";
import { scenarioReportNames, type ScenarioReportRequest } from "./layouts/scenario-requests.ts";

export type ReportRequest =
  | { kind: "summary" }
  | { kind: "recommendations" }
  | { kind: "monthly" }
  | { kind: "approved-plan"; id: number }
  /** Without an amount, for all that the plan would buy. */
  | { kind: "capital-request"; amount?: number }
  | { kind: "set-type"; name: string }
  | ScenarioReportRequest
  | { kind: "schedule"; from?: Day | null }
  | { kind: "huddle"; from?: Day | null; day: Day };

export const reportNames: Record<ReportRequest["kind"], string> = {
  summary: "One-page summary",
  recommendations: "Full recommendations",
  monthly: "Monthly report",
  "approved-plan": "Approved plan",
  "capital-request": "Capital request",
  "set-type": "Set type sheet",
  ...scenarioReportNames,
  schedule: "Coming shortages",
  huddle: "Morning huddle",
};

/** A name for the PDF that every file system accepts. */
export function pdfName(request: ReportRequest, day: Day): string {
  const subject = "name" in request ? request.name : "scenario" in request ? request.scenario.name : "";
  const words = `${reportNames[request.kind]} ${subject}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${Array.from(words.join("-").toLowerCase()).slice(0, 60).join("")}-${day}.pdf`;
}
