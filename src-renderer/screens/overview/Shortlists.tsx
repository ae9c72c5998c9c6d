import { Anchor } from "@mantine/core";
import type { PlanBrief, BriefLine } from "../../../src-shared/model/plan-brief.ts";
import { links } from "../../app/links.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { planColumns } from "../recommendations/columns.tsx";
import { busiest, mostAtRisk, mostIdle } from "../../../src-shared/wording/digest.ts";

const SHOWN = 5;

interface ShortlistProps {
  title: string;
  sets: BriefLine[];
  columns: Column<BriefLine>[];
  href: string;
  empty?: string;
}

function Shortlist({ title, sets, columns, href, empty }: ShortlistProps) {
  const format = useFormat();
  return (
    <Section
      title={title}
      actions={
        sets.length > 0 && <Anchor href={href}>See all {sets.length > SHOWN && format.whole(sets.length)}</Anchor>
      }
    >
      <DataTable
        label={title}
        columns={columns.map(({ sortBy, ...column }) => column)}
        rows={sets.slice(0, SHOWN)}
        rowKey={({ name }) => name}
        rowHref={({ name }) => links.setType(name)}
        empty={empty}
      />
    </Section>
  );
}

export function AtRisk({ plan }: { plan: PlanBrief }) {
  const { name, shortages, buy, cost } = planColumns(useFormat());
  return (
    <Shortlist
      title="Most at risk"
      sets={mostAtRisk(plan.sets)}
      columns={[name, shortages, buy, cost]}
      href={links.to("recommendations", { status: "short", sort: "-shortages" })}
      empty="No set type is short."
    />
  );
}

export function Idle({ plan }: { plan: PlanBrief }) {
  const { name, owned, spare, idle } = planColumns(useFormat());
  return (
    <Shortlist
      title="Most idle"
      sets={mostIdle(plan.sets)}
      columns={[name, owned, spare, idle]}
      href={links.to("recommendations", { status: "spare", sort: "-idle" })}
      empty="No set type has spare sets."
    />
  );
}

/** Stands in for the two above until the sets are counted. */
export function Busiest({ plan }: { plan: PlanBrief }) {
  const { name, uses, recommended, served } = planColumns(useFormat());
  return (
    <Shortlist
      title="Busiest set types"
      sets={busiest(plan.sets)}
      columns={[name, uses, recommended, served]}
      href={links.to("recommendations", { sort: "-uses" })}
    />
  );
}
