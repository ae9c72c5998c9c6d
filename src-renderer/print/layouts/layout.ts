import type { ReactNode } from "react";
import type { Plan } from "../../../src-shared/model/plan.ts";
import type { Basis } from "../paper/Paper.tsx";
import type { ReportRequest } from "../requests.ts";

/** For each kind of report, how to fetch what it needs and lay it out. */
export type Layouts<Kind extends ReportRequest["kind"]> = {
  [Each in Kind]: (request: Extract<ReportRequest, { kind: Each }>, plan: Plan, basis: Basis) => ReactNode;
};
