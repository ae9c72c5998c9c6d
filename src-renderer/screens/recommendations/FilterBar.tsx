import { Button, Group, Select, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { useMemo } from "react";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { statusLabels } from "../../../src-shared/wording/labels.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { useFormat } from "../../data/index.ts";
import { warningCounts } from "../../../src-shared/wording/digest.ts";
import { statuses } from "../../../src-shared/urgency.ts";
import { NO_SPECIALTY, specialtiesOf } from "./filters.ts";

export const clearFilters = () => setParams({ q: null, status: null, specialty: null, warning: null });

export function FilterBar({ plan: { sets, totals } }: { plan: PlanBrief }) {
  const format = useFormat();
  const { params } = useRoute();
  const specialties = useMemo(() => specialtiesOf(sets), [sets]);
  const warnings = useMemo(() => warningCounts(sets), [sets]);
  const option = (value: string, label: string, count: number) => ({
    value,
    label: `${label} (${format.whole(count)})`,
  });

  // One list offers both, and an address can still hold one of each.
  const shown = params.warning ? `warning ${params.warning}` : params.status ? `status ${params.status}` : "";
  const choices = [
    {
      group: "Status",
      items: statuses
        .filter((status) => (totals.known !== null && totals.byStatus[status] > 0) || status === params.status)
        .map((status) => option(`status ${status}`, statusLabels[status], totals.byStatus[status])),
    },
    {
      group: "Warning",
      items: [
        ...(warnings.length > 0 ? [option("warning any", "Any warning", totals.withWarnings)] : []),
        ...warnings.map(({ kind, count }) => option(`warning ${kind}`, warningLabels[kind], count)),
      ],
    },
  ].filter(({ items }) => items.length > 0);

  function show(choice: string | null) {
    const [key, value] = (choice ?? "").split(" ");
    setParams({ status: null, warning: null, ...(key && { [key]: value }) });
  }

  const look = {
    allowDeselect: false,
    comboboxProps: { keepMounted: false, width: 280, position: "bottom-start" },
  } as const;

  return (
    <Group gap="xs">
      <TextInput
        type="search"
        aria-label="Search set types"
        placeholder="Search"
        w={180}
        leftSection={<IconSearch size={16} aria-hidden />}
        value={params.q ?? ""}
        onChange={(event) => setParams({ q: event.target.value })}
      />
      {choices.length > 0 && (
        <Select
          {...look}
          aria-label="Show"
          w={240}
          data={[{ value: "", label: "All set types" }, ...choices]}
          value={shown}
          onChange={show}
        />
      )}
      {specialties.length > 0 && (
        <Select
          {...look}
          aria-label="Specialty"
          w={180}
          data={[
            { value: "", label: "Any specialty" },
            ...specialties.map((value) => ({ value, label: value })),
            { value: NO_SPECIALTY, label: "No specialty" },
          ]}
          value={params.specialty ?? ""}
          onChange={(specialty) => setParams({ specialty })}
        />
      )}
      {[params.q, params.status, params.specialty, params.warning].some(Boolean) && (
        <Button variant="subtle" onClick={clearFilters}>
          Clear filters
        </Button>
      )}
    </Group>
  );
}
