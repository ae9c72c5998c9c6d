import type { SpecialtyTrend } from "../../../src-shared/model/plan.ts";
import { links } from "../../app/links.ts";
import { DataTable, Loaded, Section, type Column } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { NO_SPECIALTY } from "../recommendations/filters.ts";
import { mean, sparkPoints } from "../../../src-shared/wording/digest.ts";

export function Trends() {
  const format = useFormat();
  const trends = useCall("plan.trends", {});
  const unsplit = trends.data?.specialties.every(({ specialty }) => specialty === null);
  const columns: Column<SpecialtyTrend>[] = [
    {
      key: "specialty",
      header: "Specialty",
      cell: ({ specialty }) => specialty ?? (unsplit ? "All set types" : "No specialty"),
    },
    { key: "line", header: "Week by week", width: 170, cell: ({ uses }) => <Sparkline values={uses} /> },
    {
      key: "uses",
      header: "Uses a week",
      width: 100,
      numeric: true,
      cell: ({ uses }) => format.events(mean(uses)),
      sortBy: ({ uses }) => mean(uses),
    },
    {
      key: "change",
      header: "Change",
      width: 80,
      numeric: true,
      cell: ({ change }) => (change === null ? "–" : format.change(change)),
      sortBy: ({ change }) => change,
    },
  ];
  return (
    <Section title="Trend by specialty" description="The change is the later half of the period against the earlier.">
      <Loaded call={trends}>
        {({ specialties }) => (
          <DataTable
            label="Trend by specialty"
            columns={columns}
            rows={specialties}
            rowKey={({ specialty }) => specialty ?? NO_SPECIALTY}
            rowHref={({ specialty }) => links.to("recommendations", { specialty: specialty ?? NO_SPECIALTY })}
            height={261}
            empty="A trend needs at least one whole week of use."
          />
        )}
      </Loaded>
    </Section>
  );
}

/** The figures beside it say the same, so a screen reader skips it. */
function Sparkline({ values }: { values: number[] }) {
  return (
    <svg width={150} height={22} display="block" overflow="visible" aria-hidden>
      <polygon points={`0,22 ${sparkPoints(values, 150, 22)} 150,22`} fill="var(--accent)" opacity={0.12} />
      <polyline points={sparkPoints(values, 150, 22)} fill="none" stroke="var(--accent)" strokeLinejoin="round" />
    </svg>
  );
}
