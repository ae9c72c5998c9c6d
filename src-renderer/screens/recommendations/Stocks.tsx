import { Anchor, Group, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import type { BriefLine, PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { isVendors } from "../../../src-shared/to-buy.ts";
import { moneyAtLeast, sparesNote } from "../../../src-shared/wording/budget.ts";
import { casesNotes } from "../../../src-shared/wording/cases.ts";
import { isTelling } from "../../../src-shared/wording/doubts.ts";
import { keepSparesNote, rangeText } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { DataTable, ExportButton, Notice, Notices, PlanWarnings, type Column } from "../../components/index.ts";
import { useFormat, type Call } from "../../data/index.ts";
import { blank, planColumns } from "./columns.tsx";
import { FilterBar, clearFilters } from "./FilterBar.tsx";
import { currentSort, defaultSort, filterSets, parseSort, totalsOf, writeSort } from "./filters.ts";
import { PlanNotes } from "./PlanNotes.tsx";
import { useRanges } from "./useRanges.ts";

const nameOf = ({ name }: BriefLine) => name;
const addressOf = ({ name }: BriefLine) => links.setType(name);

/** `settled` is false while a newer plan is on its way. */
export function Stocks({ plan, settled }: { plan: PlanBrief; settled: boolean }) {
  const format = useFormat();
  const { params } = useRoute();
  const [inView, setInView] = useState<BriefLine[]>([]);
  const { ranges, call: rangesCall } = useRanges(plan, settled, inView);
  const rows = useMemo(() => filterSets(plan.sets, params), [plan, params]);

  const all = useMemo(() => planColumns(format), [format]);
  const isCounted = plan.totals.known !== null;
  const { status } = params;
  const sort = parseSort(currentSort(params.sort ?? defaultSort(isCounted, status)));
  // Rows are drawn again only when they or their columns change, and not at each step of a new plan's progress.
  const columns = useMemo(() => {
    const range: Column<BriefLine> = {
      key: "range",
      header: "Likely range",
      width: 84,
      numeric: true,
      hint: "Where the best number would fall if the weeks of the log had come out differently.",
      cell: ({ name }) => {
        const found = ranges.get(name);
        return found && isTelling(found) ? rangeText(found, format) : blank;
      },
    };
    if (!isCounted) return [all.flagged, all.recommended, range, all.served, all.uses, all.busiest];
    const decision = status === "spare" ? [all.spare, all.idle] : [all.buy, all.cost];
    const service = sort.key === "shortages" ? all.shortages : all.now;
    return [all.flagged, ...decision, all.owned, all.recommended, range, service, all.after];
  }, [all, format, isCounted, ranges, status, sort.key]);
  const keepSpares = keepSparesNote(plan.sets, format, rows);
  const { cases, settings } = plan;
  const isUnweighed = (set: BriefLine) => set.decidedBy === "service" && set.price === null && !isVendors(set);
  const unweighed = settings.objective === "cost" ? plan.sets.filter(isUnweighed).length : 0;
  const notes = [
    ...sparesNote(rows, format),
    ...keepSpares,
    ...(cases ? casesNotes(cases, format) : []),
    ...plan.notices,
  ];

  return (
    <>
      <PlanWarnings plan={plan} />
      <FilterBar plan={plan} />
      {unweighed > 0 && (
        <Notice>
          The lowest cost needs a price. The service target still decides for {format.count(unweighed, "set type")}.
        </Notice>
      )}
      {status === "spare" && <Notices messages={keepSpares} />}
      <DataTable
        label="Recommendations"
        height="fill"
        columns={columns}
        rows={rows}
        rowKey={nameOf}
        rowHref={addressOf}
        sort={sort}
        onDrawn={setInView}
        onSort={(chosen) => setParams({ sort: writeSort(chosen) })}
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
        {/* The two take turns, so that the line never wraps and moves the table. */}
        <Group gap="md">
          <div hidden={rangesCall.busy}>
            <Sums rows={rows} of={plan.sets.length} />
          </div>
          <RangesProgress call={rangesCall} />
        </Group>
        <Group gap="md">
          <PlanNotes notices={notes} />
          <Anchor inherit href={links.to("recommendations", { view: "implied" })}>
            Implied costs
          </Anchor>
          <ExportButton
            request={{ kind: "plan", ranges: true }}
            secondary
            variant="transparent"
            size="compact-xs"
            fz={13}
            fw={400}
            px={0}
            leftSection={null}
          >
            Export with ranges
          </ExportButton>
        </Group>
      </Group>
    </>
  );
}

function Sums({ rows, of }: { rows: BriefLine[]; of: number }) {
  const format = useFormat();
  const { toBuy, purchaseCost, spare, idleValue, unpricedToBuy, unpricedSpare } = totalsOf(rows);
  const isFiltered = rows.length < of;
  const parts = [
    (isFiltered ? `${format.whole(rows.length)} of ` : "") + format.count(of, "set type"),
    // For all of the rows, the headline says it.
    isFiltered &&
      toBuy > 0 &&
      `buy ${format.count(toBuy, "set")}${purchaseCost > 0 ? ` for ${moneyAtLeast(purchaseCost, unpricedToBuy, format)}` : ""}`,
    spare > 0 &&
      `${format.count(spare, "spare set")}${idleValue > 0 ? ` worth ${moneyAtLeast(idleValue, unpricedSpare, format)}` : ""}`,
  ];
  return (
    <Text inherit role="status">
      {parts.filter(Boolean).join(" · ")}
    </Text>
  );
}

function RangesProgress({ call: { busy, error, cancel, retry } }: { call: Call<unknown> }) {
  const format = useFormat();
  if (!busy && !error) return null;

  const stopped = error?.kind === "failed" || error?.kind === "refused" ? format.message(error.message) : null;
  return (
    <Text inherit>
      {busy ? "Working out the ranges…" : (stopped ?? "Ranges were left out.")}{" "}
      <Anchor inherit component="button" onClick={busy ? cancel : retry}>
        {busy ? "Cancel" : "Work them out"}
      </Anchor>
    </Text>
  );
}
