import { caseGroupings, type CaseBreakdown } from "../../src-shared/model/cases.ts";
import { groupingLabels, unnamedGroup } from "../../src-shared/wording/cases.ts";
import { table, type Sheet } from "./table.ts";

const note =
  "A case is complete when it finds all its sets. Today leaves out the cases that take an uncounted set type.";

/** A sheet for each way that the data divides its cases. */
export function caseSheets(breakdown: CaseBreakdown | null): Sheet[] {
  return caseGroupings.flatMap((grouping) =>
    breakdown?.[grouping].length
      ? table(
          `Cases by ${grouping}`,
          breakdown[grouping],
          [
            [groupingLabels[grouping], "text", (row) => row.name ?? unnamedGroup],
            ["Cases a year", "whole", (row) => row.after.casesPerYear],
            ["Complete today", "service", (row) => row.known?.now.complete],
            ["Complete with the plan", "service", (row) => row.after.complete],
            ["Lacking a set a year today", "decimal", (row) => row.known?.now.incompletePerYear],
            ["Lacking a set a year with the plan", "decimal", (row) => row.after.incompletePerYear],
            ["Most often missing today", "prose", (row) => row.lacking.map(({ name }) => name).join("; ")],
          ],
          { notes: [note] },
        )
      : [],
  );
}
