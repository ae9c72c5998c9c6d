import { Button, Group, Select, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { useMemo } from "react";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { statusLabels } from "../../../src-shared/wording/labels.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { useFormat } from "../../data/index.ts";
import { warningCounts } from "../overview/digest.ts";
import { NO_SPECIALTY, specialtiesOf, statuses } from "./filters.ts";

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

  const filter = (key: string, label: string, all: string, width: number, data: { value: string; label: string }[]) => (
    <Select
      aria-label={label}
      w={width}
      allowDeselect={false}
      comboboxProps={{ keepMounted: false, width: 280, position: "bottom-start" }}
      data={[{ value: "", label: all }, ...data]}
      value={params[key] ?? ""}
      onChange={(value) => setParams({ [key]: value })}
    />
  );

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
      {(totals.known ?? params.status) &&
        filter(
          "status",
          "Status",
          "Any status",
          150,
          statuses.map((status) => option(status, statusLabels[status], totals.byStatus[status])),
        )}
      {specialties.length > 0 &&
        filter("specialty", "Specialty", "Any specialty", 170, [
          ...specialties.map((value) => ({ value, label: value })),
          { value: NO_SPECIALTY, label: "No specialty" },
        ])}
      {warnings.length > 0 &&
        filter("warning", "Warning", "Warned or not", 170, [
          option("any", "Any warning", totals.withWarnings),
          ...warnings.map(({ kind, count }) => option(kind, warningLabels[kind], count)),
        ])}
      {[params.q, params.status, params.specialty, params.warning].some(Boolean) && (
        <Button variant="subtle" onClick={clearFilters}>
          Clear filters
        </Button>
      )}
    </Group>
  );
}
