import { Anchor, Group, Popover, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import type { Plan, SetPlan } from "../../../src-shared/model/plan.ts";
import { moneyAtLeast, sparesNote } from "../../../src-shared/wording/budget.ts";
import { keepSparesNote, rangeText } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { DataTable, ExportButton, Notice, Notices, PlanWarnings, type Column } from "../../components/index.ts";
import { useFormat, type Call } from "../../data/index.ts";
import { blank, planColumns } from "./columns.tsx";
import { FilterBar, clearFilters } from "./FilterBar.tsx";
import { defaultSort, filterSets, parseSort, totalsOf, writeSort } from "./filters.ts";
import { useRanges } from "./useRanges.ts";

const nameOf = ({ name }: SetPlan) => name;
const addressOf = ({ name }: SetPlan) => links.setType(name);

/** `settled` is false while a newer plan is on its way. */
export function Stocks({ plan, settled }: { plan: Plan; settled: boolean }) {
  const format = useFormat();
  const { params } = useRoute();
  const [inView, setInView] = useState<SetPlan[]>([]);
  const { ranges, call: rangesCall } = useRanges(plan, settled, inView);
  const rows = useMemo(() => filterSets(plan.sets, params), [plan, params]);

  const all = useMemo(() => planColumns(format), [format]);
  const hasSpecialties = plan.sets.some(({ specialty }) => specialty !== null);
  const isCounted = plan.totals.known !== null;
  const { status } = params;
  // Rows are drawn again only when they or their columns change, and not at each step of a new plan's progress.
  const columns = useMemo(() => {
    const range: Column<SetPlan> = {
      key: "range",
      header: "Likely range",
      width: 88,
      numeric: true,
      hint: "Where the best number would fall if the weeks of the log had come out differently.",
      cell: ({ name }) => {
        const found = ranges.get(name);
        return found ? rangeText(found, format) : blank;
      },
    };
    return [
      all.name,
      all.notes,
      ...(hasSpecialties ? [all.specialty] : []),
      ...(isCounted && !status ? [all.status] : []),
      ...(isCounted ? [all.owned] : [all.uses, all.busiest]),
      all.recommended,
      range,
      ...(isCounted ? [all.now, all.after, status === "spare" ? all.idle : all.cost] : [all.served]),
      ...(isCounted && status === "short" ? [all.shortages] : []),
    ];
  }, [all, format, hasSpecialties, isCounted, ranges, status]);
  const unweighed =
    plan.settings.objective === "cost" ? plan.sets.filter((set) => set.decidedBy === "service").length : 0;

  return (
    <>
      <FilterBar plan={plan} />
      <PlanWarnings plan={plan} />
      <Notices messages={[...sparesNote(rows, format), ...keepSparesNote(plan.sets, format, rows)]} />
      {unweighed > 0 && (
        <Notice>
          The lowest cost needs a price. The service target still decides for {format.count(unweighed, "set type")}.
        </Notice>
      )}
      <DataTable
        label="Recommendations"
        height="fill"
        columns={columns}
        rows={rows}
        rowKey={nameOf}
        rowHref={addressOf}
        sort={parseSort(params.sort ?? defaultSort(isCounted, status))}
        onDrawn={setInView}
        onSort={(sort) => setParams({ sort: writeSort(sort) })}
        empty={
          <>
            No set type matches.{" "}
            <Anchor component="button" onClick={clearFilters}>
              Show them all
            </Anchor>
          </>
        }
      />
      <Group justify="space-between" gap="xs" fz={13} c="dimmed">
        <Sums rows={rows} of={plan.sets.length} />
        <Group gap="md">
          <RangesProgress call={rangesCall} />
          <PlanNotes notices={plan.notices} />
          <ExportButton
            request={{ kind: "plan", ranges: true }}
            secondary
            variant="subtle"
            size="compact-xs"
            leftSection={null}
          >
            Export with ranges
          </ExportButton>
        </Group>
      </Group>
    </>
  );
}

function Sums({ rows, of }: { rows: SetPlan[]; of: number }) {
  const format = useFormat();
  const { toBuy, purchaseCost, spare, idleValue, unpriced, unpricedToBuy, unpricedSpare } = totalsOf(rows);
  const parts = [
    (rows.length === of ? "" : `${format.whole(rows.length)} of `) + format.count(of, "set type"),
    toBuy > 0 &&
      `buy ${format.count(toBuy, "set")}${purchaseCost > 0 ? ` for ${moneyAtLeast(purchaseCost, unpricedToBuy, format)}` : ""}`,
    spare > 0 &&
      `${format.count(spare, "spare set")}${idleValue > 0 ? ` worth ${moneyAtLeast(idleValue, unpricedSpare, format)}` : ""}`,
    unpriced > 0 && `no price for ${format.count(unpriced, "set type")}`,
  ];
  return (
    <Text inherit role="status">
      {parts.filter(Boolean).join(" · ")}
    </Text>
  );
}

function PlanNotes({ notices }: { notices: string[] }) {
  const format = useFormat();
  if (notices.length === 0) return null;
  return (
    <Popover width={520} position="top-end" shadow="md">
      <Popover.Target>
        <Anchor component="button">{format.count(notices.length, "note")} on this plan</Anchor>
      </Popover.Target>
      <Popover.Dropdown p={0}>
        <Notices tone="neutral" messages={notices} />
      </Popover.Dropdown>
    </Popover>
  );
}

function RangesProgress({ call: { busy, error, cancel, retry } }: { call: Call<unknown> }) {
  const format = useFormat();
  if (!busy && !error) return null;

  const stopped = error?.kind === "failed" || error?.kind === "refused" ? format.message(error.message) : null;
  return (
    <Text inherit>
      {busy ? "Working out the ranges…" : (stopped ?? "Ranges were left out.")}{" "}
      <Anchor component="button" onClick={busy ? cancel : retry}>
        {busy ? "Cancel" : "Work them out"}
      </Anchor>
    </Text>
  );
}
