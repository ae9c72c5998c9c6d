import { SegmentedControl, Text } from "@mantine/core";
import { useState } from "react";
import type { Format } from "../../../src-shared/format.ts";
import { caseGroupings, type CaseGroup, type CaseGrouping } from "../../../src-shared/model/cases.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { casesNotes, casesSentence, groupingLabels, unnamedGroup } from "../../../src-shared/wording/cases.ts";
import { DataTable, Loaded, Section, type Column } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";

/** A set type missing less often than this is not worth naming. */
const FEWEST_CASES = 0.5;

const columns = (grouping: CaseGrouping, format: Format): Column<CaseGroup>[] => {
  const figure = (header: string, read: (row: CaseGroup) => number | undefined, write: (value: number) => string) => ({
    key: header,
    header,
    numeric: true,
    width: 84,
    cell: (row: CaseGroup) => {
      const value = read(row);
      return value === undefined ? "Not known" : write(value);
    },
    sortBy: (row: CaseGroup) => read(row) ?? null,
  });
  const served = (share: number) => format.service(share);
  return [
    {
      key: "name",
      header: groupingLabels[grouping],
      cell: (row) => row.name ?? unnamedGroup,
      sortBy: (row) => row.name,
    },
    figure("Cases a year", (row) => row.after.casesPerYear, format.events),
    figure("Lack a set today", (row) => row.known?.now.incompletePerYear, format.events),
    figure("Complete today", (row) => row.known?.now.complete, served),
    figure("With the plan", (row) => row.after.complete, served),
    {
      key: "lacking",
      header: "Most often missing today",
      wrap: true,
      cell: ({ lacking }) =>
        lacking
          .filter(({ casesPerYear }) => casesPerYear >= FEWEST_CASES)
          .map(({ name, casesPerYear }) => `${name}\u00a0(${format.whole(casesPerYear)})`)
          .join(", "),
    },
  ];
};

/** Which cases find all their sets. Draws nothing without cases. */
export function CasesComplete({ plan: { cases } }: { plan: Pick<Plan, "cases"> }) {
  const format = useFormat();
  const call = useCall("plan.cases", {}, { enabled: cases !== null });
  const [wanted, setWanted] = useState<CaseGrouping | null>(null);
  if (!cases) return null;
  const offered = caseGroupings.filter((each) => call.data?.[each].length);
  const grouping = offered.find((each) => each === wanted) ?? offered.at(0);

  return (
    <Section
      title="Cases complete"
      description={casesSentence(cases, format)}
      actions={
        offered.length > 1 && (
          <SegmentedControl
            aria-label="Group the cases by"
            data={offered.map((value) => ({ value, label: groupingLabels[value] }))}
            value={grouping}
            onChange={setWanted}
          />
        )
      }
    >
      <Loaded call={call} label="Counting the cases">
        {(breakdown) =>
          breakdown && grouping ? (
            <DataTable
              label={`Cases by ${grouping}`}
              columns={columns(grouping, format)}
              rows={breakdown[grouping]}
              rowKey={(row) => row.name ?? ""}
            />
          ) : (
            <Text>The data names no specialty, procedure or surgeon to divide the cases by.</Text>
          )
        }
      </Loaded>
      <Text c="dimmed" fz={13}>
        {["A case is complete when it finds every one of its sets.", ...casesNotes(cases, format)].join(" ")}
      </Text>
    </Section>
  );
}
